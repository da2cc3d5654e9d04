package entente.model.plan;

import entente.model.Trace;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.project.contract.Contract;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes who pays whom in a plan, and leaves its sizes and flows as they are. The caller must audit the outcome. */
public final class Payments {
    private Payments() {}

    /** The plan with these side payments in place of its own. Each is what an actor receives, in the terms of the ledger's totals. */
    public static Plan aside(Plan plan, Map<String, Double> received) {
        var project = plan.project();
        double factor = Discounting.of(project).moneyFactor();
        var others = plan.ledger().entries().stream()
                .filter(entry -> entry.heading().category() != Ledger.Category.SIDE_PAYMENTS);
        var own = project.actors().stream()
                .map(actor -> new Ledger.Entry(
                        new Ledger.Heading(actor.id(), actor.id(), Ledger.Category.SIDE_PAYMENTS),
                        OperatingCase.OVERALL,
                        -received.getOrDefault(actor.id(), 0.0) / factor))
                .filter(entry -> entry.amount() != 0);
        return withLedger(plan, Stream.concat(others, own).toList());
    }

    /** The plan with these prices for the contracts that have one price range for all years. */
    public static Plan negotiatedAt(Plan plan, ToDoubleFunction<Contract> price) {
        var fixed = plan.project()
                .withAll(plan.project().contracts().stream()
                        .filter(contract -> contract.isNegotiated() && contract.hasOnePrice())
                        .map(contract -> contract.fixedAt(price.applyAsDouble(contract)))
                        .toList());
        return withLedger(
                plan,
                new Plan(fixed, plan.sizes(), plan.timelines(), plan.ledger())
                        .rebooked()
                        .ledger()
                        .entries());
    }

    /** The plan with each contract settled at a price of its own in each step and scenario. */
    public static Plan settledAt(Plan plan, BiFunction<Contract, OperatingCase, Timeline> prices) {
        var project = plan.project();
        var cases = project.operatingCases();
        double[] weights = cases.stream().mapToDouble(project::shareOf).toArray();
        var timelines = new HashMap<>(plan.timelines());
        for (var contract : project.contracts()) {
            var trace = new Trace(contract.id(), Trace.Measure.PRICE);
            var each = cases.stream().map(one -> prices.apply(contract, one)).toList();
            timelines.put(trace, Timeline.mean(each, weights));
            IntStream.range(0, cases.size()).forEach(i -> timelines.put(trace.in(cases.get(i)), each.get(i)));
        }
        return new Plan(project, plan.sizes(), timelines, plan.ledger(), plan.proof()).rebooked();
    }

    private static Plan withLedger(Plan plan, List<Ledger.Entry> entries) {
        return new Plan(
                plan.project(), plan.sizes(), plan.timelines(), new Ledger(plan.project(), entries), plan.proof());
    }
}
