package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.present.chart.TradeoffChart;
import entente.present.table.ResultTables;
import entente.study.Result;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.Co2Curve.CurvePoint;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The CO₂ curve, with a slider that moves every other view to one of its plans. */
final class TradeoffPage implements ResultPage {
    private final ResultsContext context;
    private final FigureView figure;
    private final TablePanel toll;
    private final PointSlider slider = new PointSlider("deterioration", this::choose);
    private final Label chosen = label("", "figure", "deterioration");
    private final Label excuse = paragraph("", "muted");
    private final HBox body;
    private final ScrollPane page;
    private List<CurvePoint> points = List.of();
    private List<Object> drawn = List.of();

    TradeoffPage(ResultsContext context) {
        this.context = context;
        figure = new FigureView(context, "tradeoff", Subject.CO2);
        toll = new TablePanel(context, "toll");

        var caption = label(Text.of("window.deterioration"), "muted");
        caption.setLabelFor(slider);
        var left = styled(new VBox(figure, styled(new HBox(caption, chosen, slider), "button-row")), "result-page");
        HBox.setHgrow(left, Priority.ALWAYS);
        var side = styled(scrolling(toll), "toll");
        side.setPrefHeight(0);
        body = styled(new HBox(left, side), "side-by-side");
        VBox.setVgrow(body, Priority.ALWAYS);
        page = ResultPage.filling(excuse, body);
    }

    private void choose(int index) {
        if (index < points.size()) {
            context.app.runs().showPlan(Optional.of(points.get(index).plan()));
        }
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        points = Co2Curve.in(result);
        excuse.setText(
                points.isEmpty() && result.isComplete()
                        ? Text.of("window.noCurve")
                        : points.size() < 3 ? context.excuse(result) : "");
        Parts.show(excuse, !excuse.getText().isEmpty());
        Parts.show(body, !points.isEmpty());
        var index = IntStream.range(0, points.size())
                .filter(i -> points.get(i).plan().equals(result.plan()))
                .findFirst();
        List<Object> wanted = List.of(points, index, context.shade());
        if (points.isEmpty() || wanted.equals(drawn)) {
            return;
        }
        drawn = wanted;
        slider.show(points.size(), index.orElse(0));
        chosen.setText(Numbers.percent(points.get(index.orElse(0)).deterioration()));
        figure.show(shade -> TradeoffChart.of(result, index, shade));
        toll.show(new ResultTables(result).toll(index.orElse(0)));
    }
}
