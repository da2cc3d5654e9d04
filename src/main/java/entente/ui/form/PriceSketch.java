package entente.ui.form;

import entente.present.chart.Downsampling;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.Units;
import entente.project.contract.Link;
import entente.project.time.Horizon.Span;
import entente.project.time.Timeline;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Parts;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polyline;

/** A small chart of a contract's price over the horizon. */
final class PriceSketch extends VBox {
    private static final double HEIGHT = 44;
    private static final int MOST_STRETCHES = 150;

    private final Polyline line = Parts.styled(new Polyline(), "price-line");
    private final Pane plot = Parts.styled(new Pane(line), "price-plot");
    private final Label caption = Parts.named(Parts.paragraph("", "muted", "small-print"), "price-caption");
    private Timeline prices = Timeline.of(0);

    PriceSketch() {
        line.setManaged(false);
        plot.setMinHeight(HEIGHT);
        plot.widthProperty().subscribe(this::draw);
        getChildren().addAll(plot, caption);
    }

    /** The project must have passed its checks. Its first years and its first scenario are shown. */
    void show(Project project, String contract) {
        var then = project.in(project.operatingCases().get(0));
        var own = then.contract(contract).orElseThrow();
        prices = new ContractRules(then).prices(own.link());
        var range = prices.stream().summaryStatistics();
        String unit = Units.of(then, own.link(), Link.PRICE).orElse("");
        String words = range.getMin() == range.getMax()
                ? Text.of("contract.sketch.flat", Numbers.withUnit(range.getMin(), unit))
                : Text.of(
                        "contract.sketch.range",
                        Numbers.rounded(range.getMin()),
                        Numbers.withUnit(range.getMax(), unit),
                        Numbers.rounded(range.getAverage()));
        caption.setText(
                project.scenarios().isEmpty()
                        ? words
                        : Text.of(
                                "common.problem",
                                Text.of(
                                        "check.scenario",
                                        project.scenarios().get(0).label()),
                                words));
        draw();
    }

    private void draw() {
        var range = prices.stream().summaryStatistics();
        var points = new ArrayList<Double>();
        for (int step : Downsampling.of(prices, new Span(0, prices.length()), MOST_STRETCHES)) {
            double height = range.getMax() > range.getMin()
                    ? (prices.at(step) - range.getMin()) / (range.getMax() - range.getMin())
                    : 0.5;
            double y = HEIGHT * (0.88 - 0.76 * height);
            points.addAll(List.of(
                    plot.getWidth() * step / prices.length(), y, plot.getWidth() * (step + 1) / prices.length(), y));
        }
        line.getPoints().setAll(points);
    }
}
