package entente.model.plan;

import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.accounts.Charge;
import entente.model.accounts.Charges;
import entente.model.accounts.Ledger;
import entente.project.Project;
import entente.project.time.Horizon.Span;
import entente.project.time.OperatingCase;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** What a plan moves, pays and emits within any span of its steps. Over the horizon it agrees with the ledger. */
public final class Totals {
    private final Plan plan;
    private final Project project;
    private final double hours;

    /** Running totals: each array holds the sum up to the start of every step, and ends with the horizon's sum. */
    private final Map<Trace, double[]> traces = new HashMap<>();

    private final Map<Booking, double[]> entries = new LinkedHashMap<>();

    private record Booking(Ledger.Heading heading, OperatingCase operatingCase) {}

    public Totals(Plan plan) {
        this.plan = plan;
        project = plan.project();
        hours = project.horizon().stepHours();
    }

    public Plan plan() {
        return plan;
    }

    public Span horizon() {
        return new Span(0, project.horizon().steps());
    }

    /** The total of one of the plan's rates over the span. */
    public double of(String element, Measure measure, Span span) {
        double[] before = traces.computeIfAbsent(new Trace(element, measure), trace -> {
            double[] sums = new double[project.horizon().steps() + 1];
            accumulate(sums, plan.timeline(element, measure)::at);
            return sums;
        });
        return before[span.to()] - before[span.from()];
    }

    /** The ledger of the span. Side payments and what follows from building are spread evenly over time. */
    public Ledger ledger(Span span) {
        if (entries.isEmpty()) {
            // From here on a negotiated price is the one that the plan chose.
            for (var each : project.operatingCases()) {
                new Charges(project.in(each).withPricesFixed(contract -> plan.negotiatedPrice(contract, each.period())))
                        .all()
                        .forEach(charge -> enter(charge, each));
            }
        }
        var running = entries.entrySet().stream()
                .map(entry -> new Ledger.Entry(
                        entry.getKey().heading(),
                        entry.getKey().operatingCase(),
                        entry.getValue()[span.to()] - entry.getValue()[span.from()]));
        double share = (double) (span.to() - span.from()) / horizon().to();
        var building = plan.ledger().lumpEntries().stream().map(entry -> entry.withAmount(share * entry.amount()));
        return new Ledger(project, Stream.concat(running, building).toList());
    }

    private void enter(Charge charge, OperatingCase operatingCase) {
        double[] rates = new double[horizon().to()];
        Arrays.fill(rates, charge.quantity().constant());
        for (var trace : charge.quantity().traces()) {
            var timeline = Settlement.followsFromFlow(trace.measure())
                    ? new Settlement(plan, trace.element()).rate(trace.measure(), operatingCase)
                    : plan.timeline(trace.in(operatingCase));
            Arrays.setAll(rates, step -> rates[step] + timeline.at(Charge.Quantity.index(trace, step)));
        }
        var settled = plan.timelines().get(new Trace(charge.element(), Measure.PRICE, operatingCase));
        boolean isAtContractPrice = charge.category() == Ledger.Category.CONTRACT_PAYMENTS
                || charge.category() == Ledger.Category.TAKE_OR_PAY;
        var price = settled == null || !isAtContractPrice ? charge.price() : new Charge.ByStep(settled);
        charge.forEachSide((heading, sign) -> accumulate(
                entries.computeIfAbsent(new Booking(heading, operatingCase), absent -> new double[rates.length + 1]),
                step -> sign * rates[step] * price.at(step)));
    }

    private void accumulate(double[] before, IntToDoubleFunction perHour) {
        double sum = 0;
        for (int step = 0; step + 1 < before.length; step++) {
            sum += hours * perHour.applyAsDouble(step);
            before[step + 1] += sum;
        }
    }
}
