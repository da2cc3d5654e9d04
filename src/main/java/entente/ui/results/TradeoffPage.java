package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.charts.TradeoffChart;
import entente.charts.table.ResultTables;
import entente.study.Result;
import entente.study.Result.CurvePoint;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Parts;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The CO₂ curve, with a slider that moves every other view to one of its plans. */
final class TradeoffPage implements ResultPage {
    private final Stand stand;
    private final FigureView figure;
    private final TablePanel toll;
    private final Slider slider = Parts.named(new Slider(), "deterioration");
    private final Label chosen = label("", "figure", "deterioration");
    private final Label excuse = paragraph("", "muted");
    private final HBox body;
    private final ScrollPane page;
    private List<CurvePoint> points = List.of();
    private List<Object> drawn = List.of();
    private boolean isShowing;

    TradeoffPage(Stand stand) {
        this.stand = stand;
        figure = new FigureView(stand, "tradeoff");
        toll = new TablePanel(stand, "toll");
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setBlockIncrement(1);
        slider.setSnapToTicks(true);
        slider.setShowTickMarks(true);
        slider.valueProperty().subscribe(() -> choose((int) Math.round(slider.getValue())));
        HBox.setHgrow(slider, Priority.ALWAYS);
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

    /** The first point of a fair deal is the run's own plan. */
    private void choose(int index) {
        var runs = stand.studio.runs();
        if (!isShowing && index < points.size()) {
            boolean isOwn = runs.run()
                    .filter(run -> run.result().plan().equals(points.get(index).plan()))
                    .isPresent();
            runs.showPoint(
                    isOwn
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(points.get(index).deterioration()));
        }
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        points = result.curve();
        excuse.setText(
                points.isEmpty() && result.alternatives().isComplete()
                        ? Text.of("window.noCurve")
                        : points.size() < 3 ? stand.excuse(result) : "");
        Parts.show(excuse, !excuse.getText().isEmpty());
        Parts.show(body, !points.isEmpty());
        var index = IntStream.range(0, points.size())
                .filter(i -> points.get(i).plan().equals(result.plan()))
                .findFirst();
        List<Object> wanted = List.of(points, index, stand.shade());
        if (points.isEmpty() || wanted.equals(drawn)) {
            return;
        }
        drawn = wanted;
        isShowing = true;
        slider.setMax(Math.max(1, points.size() - 1));
        if (!slider.isValueChanging()) {
            slider.setValue(index.orElse(0));
        }
        isShowing = false;
        chosen.setText(Numbers.percent(points.get(index.orElse(0)).deterioration()));
        figure.show(shade -> TradeoffChart.of(result, index, shade));
        toll.show(new ResultTables(result).toll(index.orElse(0)));
    }
}
