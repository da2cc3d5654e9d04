package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.charts.SatisfactionBars;
import entente.charts.Shade;
import entente.project.Component;
import entente.study.Result;
import entente.study.Summary;
import entente.text.Text;
import entente.ui.look.Charts;
import java.util.ArrayList;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One result: the verdict, the totals, the satisfaction bars and a card for each actor. */
final class Overview extends VBox {
    private static final double BAR_PITCH = 36;
    private static final double AXIS_HEIGHT = 28;

    Overview(Result result, Shade shade) {
        getStyleClass().add("overview");
        var summary = new Summary(result);
        var verdict = paragraph(summary.verdict(), "page-title");
        verdict.setId("verdict");
        var context = paragraph(
                Text.of(
                        "window.resultContext",
                        result.project().study().method().label(),
                        summary.horizon(),
                        summary.proof()),
                "muted");
        getChildren()
                .add(styled(
                        new HBox(
                                styled(new VBox(verdict, context), "verdict"),
                                spacer(),
                                total(Text.of("result.heading.totalCost"), summary.totalCost()),
                                total(Text.of("window.co2"), summary.co2())),
                        "result-heading"));
        summary.notes().forEach(note -> getChildren().add(paragraph(note, "muted")));
        if (!result.standings().isEmpty()) {
            getChildren().add(bars(result, shade));
        }
        var cards = new ArrayList<VBox>();
        result.standings().forEach(standing -> cards.add(new ActorCard(result.plan(), standing)));
        var outside = new Facts(result.plan(), Component.MARKET);
        if (!outside.getChildren().isEmpty()) {
            cards.add(styled(
                    new VBox(label(Text.of("window.builtOutside"), "actor-name"), outside), "panel", "actor-card"));
        }
        getChildren().add(new CardGrid(cards));
    }

    private static VBox total(String name, String figure) {
        var total = styled(new VBox(label(name, "muted", "small-print"), label(figure, "figure")), "total");
        total.setMinWidth(USE_PREF_SIZE);
        return total;
    }

    private static VBox bars(Result result, Shade shade) {
        var viewer = Charts.still(SatisfactionBars.of(result, shade));
        viewer.setId("satisfaction-bars");
        viewer.setMinHeight(
                AXIS_HEIGHT + BAR_PITCH * Math.max(2, result.standings().size()));
        viewer.setPrefHeight(viewer.getMinHeight());

        var heading = styled(
                new HBox(
                        label(Text.of("window.satisfaction"), "section-title"),
                        label(Text.of("window.satisfaction.help"), "muted")),
                "panel-heading");
        return styled(new VBox(heading, viewer), "panel");
    }
}
