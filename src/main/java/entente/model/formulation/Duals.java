package entente.model.formulation;

import entente.lp.Program;
import entente.lp.Solution;
import entente.model.accounts.Discounting;
import entente.model.plan.ShadowPrice;
import entente.numerics.Tolerances;
import entente.project.Scenario;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.contract.Link;
import entente.project.parameter.Parameter;
import entente.project.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Reads from a solved program what its limits are worth. */
record Duals(SizingVariables sizing, List<OperationBlock> blocks, Program solved, Solution solution) {
    /** Those that limit a rate in every step. */
    private static final Set<Parameter> RATES =
            Set.of(Source.LIMIT, Outlet.LIMIT, Link.LIMIT, Storage.MAX_CHARGE, Storage.MAX_DISCHARGE);

    List<Limit> bindingLimits() {
        var binding = new LinkedHashMap<List<String>, Limit>();
        Consumer<Limit> add = limit -> binding.putIfAbsent(
                List.of(limit.element().id(), limit.parameter().key()), limit);
        sizes().keySet().forEach(add);
        blocks.forEach(block -> block.limitRows.forEach((limit, rows) -> {
            if (!limit.parameter().equals(Demand.DEMAND)
                    && rows.stream().anyMatch(row -> Math.abs(solution.dual(row)) > Tolerances.BINDING_DUAL)) {
                add.accept(limit);
            }
        }));
        return List.copyOf(binding.values());
    }

    Map<Limit, Double> worthOfLimits() {
        double[] values = solution.values();
        var worths = new LinkedHashMap<Limit, Double>();
        sizes().forEach((limit, saving) -> worths.put(
                limit,
                saving
                        * values[
                                Objects.requireNonNull(
                                                sizing.sizes.get(limit.element().id()))
                                        .last()]));
        var byPlace = new HashMap<List<String>, Limit>();
        blocks.forEach(block -> block.limitRows.forEach((limit, rows) -> {
            if (!limit.parameter().equals(Demand.DEMAND)) {
                worths.merge(
                        byPlace.computeIfAbsent(
                                List.of(limit.element().id(), limit.parameter().key()), absent -> limit),
                        rows.stream()
                                .mapToDouble(row -> Math.abs(solution.dual(row)) * used(row, values))
                                .sum(),
                        Double::sum);
            }
        }));
        worths.values().removeIf(worth -> worth <= 0);
        return worths;
    }

    /** How much the row's limit allows where it binds: the larger of its two sides. */
    private double used(int row, double[] values) {
        double raising = 0;
        double lowering = 0;
        for (int entry = solved.rowStart(row); entry < solved.rowStart(row + 1); entry++) {
            double term = solved.value(entry) * values[solved.column(entry)];
            raising += Math.max(0, term);
            lowering += Math.max(0, -term);
        }
        return Math.max(raising, lowering);
    }

    /** The sizes that are held below what would pay, with what one more unit of size would save. */
    private Map<Limit, Double> sizes() {
        var savings = new LinkedHashMap<Limit, Double>();
        double[] reducedCosts = solved.reducedCosts(solution.duals());
        sizing.sizes.forEach((id, staged) -> {
            double saving = -staged.columns().stream()
                    .distinct()
                    .mapToDouble(column -> Math.min(0, reducedCosts[column]))
                    .sum();
            var component = blocks.get(blocks.size() - 1).project.get(id, Component.class);
            if (saving > Tolerances.BINDING_DUAL) {
                savings.put(
                        new Limit(component, component.size().orElseThrow().optimised() ? Size.MAX_SIZE : Size.SIZE),
                        saving);
            }
        });
        return savings;
    }

    List<ShadowPrice> shadowPrices() {
        var prices = new ArrayList<ShadowPrice>();
        var byScenario = new LinkedHashMap<List<String>, Double>();
        var shared = new LinkedHashMap<List<String>, Double>();
        for (var block : blocks) {
            block.limitRows.forEach((limit, rows) -> {
                var parameter = limit.parameter();
                double saving = 0 - rows.stream().mapToDouble(solution::dual).sum();
                var key = List.of(limit.element().id(), parameter.key());
                if (parameter.equals(Carrier.UNSERVED_SHARE) || parameter.equals(Demand.UNSERVED_SHARE)) {
                    byScenario.merge(
                            List.of(key.get(0), key.get(1), block.operatingCase.scenario()),
                            saving / block.horizon.stepHours(),
                            Double::sum);
                } else if (parameter.equals(Demand.DEMAND)) {
                    shared.merge(
                            key,
                            -saving
                                    / block.horizon.hours()
                                    / Discounting.of(block.project)
                                            .over(Period.WHOLE_LIFE)
                                            .moneyFactor(),
                            Double::sum);
                } else if (RATES.contains(parameter)
                        && saving > Tolerances.BINDING_DUAL
                        && block.project.elements().containsKey(key.get(0))) {
                    shared.merge(key, saving, Double::sum);
                }
            });
        }
        sizes().forEach((limit, saving) -> {
            // A margin says nothing of a whole further unit, or of building at all.
            var size = ((Component) limit.element()).size().orElseThrow();
            if (size.unit().isEmpty() && size.highest() > 0 && Double.isFinite(size.highest())) {
                shared.put(List.of(limit.element().id(), limit.parameter().key()), saving);
            }
        });
        byScenario.forEach((key, value) -> prices.add(new ShadowPrice(key.get(0), key.get(1), key.get(2), value)));
        shared.forEach((key, value) -> prices.add(new ShadowPrice(key.get(0), key.get(1), Scenario.NONE, value)));
        return prices;
    }
}
