package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.present.Summary;
import entente.present.chart.SatisfactionBars;
import entente.present.chart.flow.SankeyQuantity;
import entente.present.section.Block;
import entente.present.section.FirstPage;
import entente.present.shared.Disclosure;
import entente.present.table.DisplayTable.Cell;
import entente.project.component.Component;
import entente.project.secrecy.Audience;
import entente.study.Result;
import entente.study.advice.BetterPrices;
import entente.study.explain.Spread;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.help.Subject;
import entente.ui.look.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jfree.chart.entity.ChartEntity;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** One result: the verdict, the totals, the satisfaction bars and a card for each actor. */
final class Overview implements ResultPage {
    private static final double NARROWEST_CARD = 222;

    private final ResultsContext context;
    private final VBox content = styled(new VBox(), "result-page");
    private final ScrollPane page = scrolling(content);
    private final FigureView bars;
    private final FigureView flows;
    private final Caveats caveats = new Caveats("overview-caveats");
    private List<Object> drawn = List.of();
    private Optional<Result> shown = Optional.empty();

    Overview(ResultsContext context) {
        this.context = context;
        bars = new FigureView(context, "satisfaction-bars", Subject.SATISFACTION);
        flows = new FigureView(context, "overview-flows", Subject.FLOWS);
        bars.onClick(this::actorAt, this::explain);
    }

    private Optional<String> actorAt(ChartEntity entity) {
        return shown.filter(result -> context.adviceOn(result).isPresent())
                .flatMap(result -> SatisfactionBars.actorAt(entity).stream()
                        .mapToObj(place -> result.project().actors().get(place).id())
                        .findFirst());
    }

    private void explain(String actorId) {
        shown.ifPresent(result -> context.adviceOn(result).ifPresent(advice -> advice.explain(page, result, actorId)));
    }

    private Node questions(Advice advice, Result result) {
        var row = styled(new HBox(), "button-row");
        if (!BetterPrices.movable(result.project()).isEmpty()) {
            row.getChildren()
                    .add(Parts.textButton(
                            "overview-better",
                            MaterialDesignH.HANDSHAKE_OUTLINE,
                            Text.of("window.better.open"),
                            () -> advice.seekBetterPrices(page, result.project(), Optional.of(result))));
        }
        advice.stableSplit(result, "overview-stable").ifPresent(row.getChildren()::add);
        advice.truerScales(result, "overview-truer-scales").ifPresent(row.getChildren()::add);
        row.getChildren().add(label(Text.of("window.explain.hint"), "muted"));
        return row;
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        shown = Optional.of(result);
        var summary = new Summary(result);
        List<Object> wanted = List.of(
                result.plan(),
                result.scales(),
                context.shade(),
                summary.verdict(),
                summary.reasons(),
                result.notes(),
                context.solves.isOutOfDate());
        if (wanted.equals(drawn)) {
            return;
        }
        drawn = wanted;
        var advice = context.adviceOn(result);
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
        if (!summary.reasons().isEmpty()) {
            content.getChildren().add(Parts.named(paragraph(String.join(" ", summary.reasons())), "reasons"));
        }
        caveats.show(summary.notes());
        content.getChildren().add(caveats);
        if (result.project().actors().isEmpty()) {
            content.getChildren()
                    .add(new CardGrid(
                            new FirstPage(result)
                                    .answers().stream()
                                            .filter(answer -> !answer.detail().isEmpty())
                                            .map(Overview::card)
                                            .toList(),
                            NARROWEST_CARD,
                            3));
        }
        if (!result.standings().isEmpty() && result.project().period().isWholeLife()) {
            bars.show(shade -> SatisfactionBars.of(result, shade));
            content.getChildren().add(bars);
            advice.ifPresent(found -> content.getChildren().add(questions(found, result)));
        }
        content.getChildren()
                .add(new TablePanel(context, "overview-contracts")
                        .showIfAny(new Disclosure(result, Audience.FACILITATOR)
                                .deliveries()
                                .titled(Text.of("window.agreedPrices"))));
        var cards = new ArrayList<VBox>();
        var stakes = result.standings().isEmpty() ? List.<Spread.Stakes>of() : new Spread(result).stakes();
        result.standings()
                .forEach(standing -> cards.add(new ActorCard(
                        result.plan(),
                        standing,
                        stakes.stream()
                                .filter(each -> each.expected().equals(standing))
                                .findFirst(),
                        advice.map(any -> () -> explain(standing.actor().id())))));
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
        if (result.standings().isEmpty()) {
            var totals = context.totals();
            flows.show(shade -> SankeyQuantity.of(result.project()).get(0).overHorizon(totals, shade));
            HBox.setHgrow(flows, Priority.ALWAYS);
            cards.forEach(card -> card.setMinWidth(1.4 * NARROWEST_CARD));
            var row = styled(new HBox(cards.toArray(Node[]::new)), "side-by-side");
            row.getChildren().add(flows);
            content.getChildren().add(row);
        } else {
            content.getChildren().add(new CardGrid(cards, NARROWEST_CARD, 3));
        }
    }

    private static VBox total(String name, String figure) {
        var total = styled(new VBox(label(name, "muted", "small-print"), label(figure, "figure")), "total");
        total.setMinWidth(Region.USE_PREF_SIZE);
        return total;
    }

    private static VBox card(Block.Answer answer) {
        return styled(
                new VBox(
                        label(answer.question(), "muted", "small-print"),
                        paragraph(answer.gist(), "section-title"),
                        paragraph(answer.detail(), "muted")),
                "panel");
    }
}
