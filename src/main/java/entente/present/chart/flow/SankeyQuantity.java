package entente.present.chart.flow;

import entente.model.accounts.Discounting;
import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.model.plan.Totals;
import entente.present.chart.Figure;
import entente.present.chart.Shade;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.parameter.Parameter;
import entente.project.time.Horizon.Span;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a Sankey diagram follows: one carrier, or else energy, money or CO₂. */
public record SankeyQuantity(Sort sort, String carrier, String label) {
    public enum Sort {
        CARRIER,
        ENERGY,
        MONEY,
        CO2
    }

    /** The project's main carrier first. */
    public static List<SankeyQuantity> of(Project project) {
        var main = project.mainCarrier();
        var carriers = project.linkedCarriers().stream()
                .sorted(Comparator.comparing(carrier -> !main.equals(Optional.of(carrier))))
                .map(carrier -> new SankeyQuantity(Sort.CARRIER, carrier.id(), UserText.oneLine(carrier.name())));
        var others = Stream.of(Sort.ENERGY, Sort.MONEY, Sort.CO2)
                .map(sort -> new SankeyQuantity(sort, "", Text.of("report.matter." + Parameter.keyword(sort))));
        return Stream.concat(carriers, others).toList();
    }

    public FlowGraph graph(Totals totals, Span span, boolean byActor) {
        var basis = TimeBasis.of(totals.plan().project());
        var discounting = Discounting.of(basis.project());
        // The whole horizon stands for the time that results are shown for. A part of it is shown as it is.
        boolean isWhole = span.equals(totals.horizon());
        double money = isWhole ? basis.money(1) : 1 / discounting.moneyFactor();
        double co2 = isWhole ? basis.co2(1) : 1 / discounting.horizons();
        return switch (sort) {
            case CARRIER, ENERGY -> new PhysicalFlows(totals, span, this, byActor).graph(isWhole ? basis.amount(1) : 1);
            case MONEY, CO2 ->
                new BookedFlows(totals.plan().project(), totals.ledger(span), byActor)
                        .graph(sort == Sort.MONEY, sort == Sort.MONEY ? money : co2);
        };
    }

    public Figure figure(Totals totals, Span span, boolean byActor, Shade shade) {
        var project = totals.plan().project();
        var plot = new SankeyPlot(graph(totals, span, byActor), shade);
        var unknown = project.linkedCarriers().stream()
                .filter(each -> each.energyContent().isEmpty())
                .map(Carrier::name)
                .toList();
        String note = (span.equals(totals.horizon())
                        ? TimeBasis.of(project).note().text()
                        : Text.of(
                                "window.horizonSpan",
                                project.horizon().describe(span.from()),
                                project.horizon().describe(span.to())))
                + (sort == Sort.ENERGY && !unknown.isEmpty()
                        ? " " + Text.of("report.flows.noContent", Text.all(unknown))
                        : "");
        return Figure.of(title(), note, plot, shade, plot.leastHeight());
    }

    /** By actor, with few words and no loops, for a small panel. */
    public Figure overHorizon(Totals totals, Shade shade) {
        var plot = new SankeyPlot(graph(totals, totals.horizon(), true).withoutLoops(), shade);
        return Figure.of(
                title(),
                Text.of(
                        "report.flows.totals",
                        TimeBasis.of(totals.plan().project()).span()),
                plot,
                shade,
                60 + plot.labelsHeight());
    }

    /** Only what flows from seller to buyer under the contracts for this carrier, which says nothing of what goes on within an actor. */
    public Figure underContracts(Plan plan, Shade shade) {
        var project = plan.project();
        var places = new Places(project);
        var flows = new FlowGraph.Builder();
        project.contracts().stream()
                .filter(contract ->
                        project.carrierOf(contract.link()).orElseThrow().id().equals(carrier))
                .forEach(contract -> flows.add(
                        places.account(contract.seller()),
                        places.account(contract.buyer()),
                        plan.quantity(contract),
                        places.colour(contract.seller())));
        var basis = TimeBasis.of(project);
        String unit = project.find(carrier, Carrier.class).map(Carrier::unit).orElse("");
        var plot = new SankeyPlot(flows.build(amount -> Numbers.withUnit(basis.amount(amount), unit)), shade);
        return Figure.of(title(), Text.of("shared.flows.note", basis.span()), plot, shade, 60 + plot.labelsHeight());
    }

    private String title() {
        return sort == Sort.CARRIER
                ? Text.of("report.flows.carrier", UserText.inSentence(label))
                : Text.of("report.flows." + Parameter.keyword(sort));
    }
}
