package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.present.Summary;
import entente.present.chart.SatisfactionBars;
import entente.present.chart.flow.SankeyQuantity;
import entente.present.table.DisplayTable.Cell;
import entente.project.component.Component;
import entente.study.Result;
import entente.study.explain.Spread;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One result: the verdict, the totals, the satisfaction bars and a card for each actor. */
final class Overview implements ResultPage {
    private static final double NARROWEST_CARD = 222;

    private final ResultsContext context;
    private final VBox content = styled(new VBox(), "result-page");
    private final ScrollPane page = scrolling(content);
    private final FigureView bars;
    private final FigureView flows;
    private List<Object> drawn = List.of();

    Overview(ResultsContext context) {
        this.context = context;
        bars = new FigureView(context, "satisfaction-bars", Subject.SATISFACTION);
        flows = new FigureView(context, "overview-flows", Subject.FLOWS);
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        List<Object> wanted = List.of(result.plan(), result.scales(), context.shade());
        if (wanted.equals(drawn)) {
            return;
        }
        drawn = wanted;
        var summary = new Summary(result);
        var verdict = Parts.named(paragraph(UserText.shortened(summary.verdict(), 260), "page-title"), "verdict");
        var setting = paragraph(
                Text.of(
                        "window.resultContext",
                        result.project().study().method().label(),
                        summary.horizon(),
                        summary.proof()),
                "muted");
        content.getChildren()
                .setAll(styled(
                        new HBox(
                                styled(new VBox(verdict, setting), "verdict"),
                                spacer(),
                                total(summary.named("result.heading.totalCost"), summary.totalCost()),
                                total(
                                        summary.named("window.co2"),
                                        Cell.bookedCo2(
                                                        result.project(),
                                                        result.plan().ledger().co2())
                                                .text())),
                        "result-heading"));
        summary.notes().forEach(note -> content.getChildren().add(paragraph(note, "muted")));
        if (!result.standings().isEmpty()) {
            bars.show(shade -> SatisfactionBars.of(result, shade));
            content.getChildren().add(bars);
        }
        var cards = new ArrayList<VBox>();
        var stakes = result.standings().isEmpty() ? List.<Spread.Stakes>of() : new Spread(result).stakes();
        result.standings()
                .forEach(standing -> cards.add(new ActorCard(
                        result.plan(),
                        standing,
                        stakes.stream()
                                .filter(each -> each.expected().equals(standing))
                                .findFirst())));
        var outside = new Facts(result.plan(), Component.MARKET);
        if (!outside.getChildren().isEmpty()) {
            cards.add(styled(
                    new VBox(
                            label(
                                    Text.of(
                                            result.project().actors().isEmpty()
                                                    ? "report.sweep.design"
                                                    : "window.builtOutside"),
                                    "actor-name"),
                            outside),
                    "panel",
                    "actor-card"));
        }
        content.getChildren().add(new CardGrid(cards, NARROWEST_CARD, 3));
        if (result.standings().isEmpty()) {
            var totals = context.totals();
            flows.show(shade -> SankeyQuantity.of(result.project()).get(0).overHorizon(totals, shade));
            content.getChildren().add(flows);
        }
    }

    private static VBox total(String name, String figure) {
        var total = styled(new VBox(label(name, "muted", "small-print"), label(figure, "figure")), "total");
        total.setMinWidth(Region.USE_PREF_SIZE);
        return total;
    }
}
