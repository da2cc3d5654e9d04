package entente.model.plan;

import entente.model.Trace;
import entente.model.accounts.Charge;
import entente.model.accounts.Ledger;
import entente.project.contract.Contract;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import java.nio.FloatBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A solved plan without its contract prices, which change who pays whom and never what is feasible. It holds its
 * timelines in single precision, as hundreds are kept.
 *
 * @param ledger expected over any scenarios, without side payments, and without the payments of the contracts in {@code quantities}
 * @param quantities what each contract that has one price for the horizon carries, by {@link #key}
 */
public record KeptPlan(
        Map<String, Double> sizes, Ledger ledger, Map<String, Double> quantities, Map<Trace, FloatBuffer> timelines) {
    public KeptPlan {
        sizes = Collections.unmodifiableMap(new LinkedHashMap<>(sizes));

        quantities = Map.copyOf(quantities);
        timelines = Map.copyOf(timelines);
    }

    public static KeptPlan of(Plan plan) {
        var quantities = new HashMap<String, Double>();
        plan.project().contracts().stream()
                .filter(Contract::hasOnePrice)
                .forEach(contract -> plan.project()
                        .periods()
                        .forEach(period ->
                                quantities.put(key(contract.id(), period), plan.quantity(contract.link(), period))));
        var ledger = plan.ledger()
                .expected()
                .only(entry -> !quantities.containsKey(key(
                                entry.heading().element(), entry.operatingCase().period()))
                        && entry.heading().category() != Ledger.Category.SIDE_PAYMENTS);
        var timelines = new HashMap<Trace, FloatBuffer>();
        plan.timelines().forEach((trace, timeline) -> {
            // An idle timeline is kept empty.
            var numbers =
                    FloatBuffer.allocate(timeline.stream().anyMatch(number -> number != 0) ? timeline.length() : 0);
            IntStream.range(0, numbers.capacity()).forEach(step -> numbers.put(step, (float) timeline.at(step)));
            timelines.put(trace, numbers);
        });
        return new KeptPlan(plan.sizes(), ledger, quantities, timelines);
    }

    /** Names a contract in one period. */
    public static String key(String contract, Period period) {
        return period.isWholeLife() ? contract : contract + "~" + period.firstYear();
    }

    public double size(String component, OperatingCase operatingCase) {
        if (operatingCase.period().isWholeLife()) {
            return sizes.getOrDefault(component, 0.0);
        }
        var size = timeline(new Trace(component, Trace.Measure.SIZE, operatingCase));
        return size.capacity() == 0 ? 0 : size.get(0);
    }

    public boolean isWhole() {
        return !timelines.isEmpty();
    }

    /** The account's costs less its income, without the contracts that can be repriced. */
    public double ownCost(String account) {
        return ledger.netCostOf(account);
    }

    /** The whole horizon's quantity of a charge that belongs to a contract with one price. */
    public double quantity(Charge charge, Period period, Horizon horizon) {
        return charge.quantity().constant() * horizon.hours()
                + charge.quantity().traces().stream()
                        .mapToDouble(flow ->
                                Objects.requireNonNull(quantities.get(key(flow.element(), period)), flow.element()))
                        .sum();
    }

    public long bytes() {
        return timelines.values().stream()
                .mapToLong(numbers -> (long) Float.BYTES * numbers.capacity())
                .sum();
    }

    public double quantity(Contract contract) {
        return Objects.requireNonNull(quantities.get(contract.id()), contract.id());
    }

    public FloatBuffer timeline(Trace trace) {
        return Objects.requireNonNull(timelines.get(trace), trace.element());
    }

    /** The figures that a deal depends on, each under a key of its own: each account's own costs, each contract's quantity, and the CO₂. */
    public Map<String, Double> totals() {
        var totals = new HashMap<>(quantities);
        ledger.totals()
                .forEach(entry -> totals.merge(
                        entry.heading().category().isMoney()
                                ? entry.heading().account()
                                : entry.heading().category() == Ledger.Category.CO2_AVOIDED ? " " : "",
                        entry.amount(),
                        Double::sum));
        return totals;
    }
}
