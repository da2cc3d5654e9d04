package entente.study.groups;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.ProgramBuilder;
import entente.lp.search.Solvers;
import entente.model.accounts.CashFlows;
import entente.model.accounts.Ledger;
import entente.model.plan.Payments;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.contract.Contract;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Brings the actors as near to given net incomes as the contracts' price ranges can, so that the side payments are as small as can be. */
final class PricesFirst {
    /** Among prices that leave the same side payments, those nearest to the listed ones are chosen. */
    private static final double SHIFT_WEIGHT = 1e-3;

    private PricesFirst() {}

    /** The incomes go by the actors' ids. The plan's flows stay as they are, and it is left without side payments. */
    static Plan towards(Plan plan, Map<String, Double> incomes) {
        var project = plan.project();
        var listed = Payments.aside(Payments.negotiatedAt(plan, Contract::listedPrice), Map.of());
        var program = new ProgramBuilder();
        var objective = new Linear.Sum();
        var received = new HashMap<String, Linear>();
        var rises = new HashMap<String, Linear>();
        for (var contract : project.sortedById().contracts()) {
            ToDoubleFunction<String> worth = account -> project.periods().stream()
                    .mapToDouble(period -> plan.quantity(contract.link(), period)
                            * CashFlows.borneFactor(
                                    project,
                                    new Ledger.Heading(account, contract.id(), Ledger.Category.CONTRACT_PAYMENTS),
                                    period))
                    .sum();
            double perPrice = worth.applyAsDouble(contract.seller());
            contract.priceRange()
                    .filter(range -> contract.hasOnePrice() && perPrice > Tolerances.LEAST_BUILT_SIZE)
                    .ifPresent(range -> {
                        var more = program.addColumn(0, perPrice * (range.highest() - contract.listedPrice()));
                        var less = program.addColumn(0, perPrice * (contract.listedPrice() - range.lowest()));
                        objective.add(more.plus(less), SHIFT_WEIGHT);
                        received.merge(contract.seller(), more.minus(less), Linear::plus);
                        received.merge(
                                contract.buyer(),
                                less.minus(more).times(worth.applyAsDouble(contract.buyer()) / perPrice),
                                Linear::plus);
                        rises.put(contract.id(), more.minus(less).times(1 / perPrice));
                    });
        }
        if (rises.isEmpty()) {
            return listed;
        }
        for (var actor : project.actorsById()) {
            var gets = program.addColumn(0, Double.POSITIVE_INFINITY);
            var gives = program.addColumn(0, Double.POSITIVE_INFINITY);
            objective.add(gets.plus(gives));
            program.requireEqual(
                    received.getOrDefault(actor.id(), Linear.ZERO).plus(gets).minus(gives),
                    Linear.constant(Objects.requireNonNull(incomes.get(actor.id()))
                            + listed.ledger().netCostOf(actor.id())));
        }
        var solution = new Solvers(Solvers.Choice.HIGHS).solve(program.minimise(objective.total()), Monitor.NONE);
        return Payments.negotiatedAt(
                listed,
                contract -> contract.listedPrice() + solution.value(rises.getOrDefault(contract.id(), Linear.ZERO)));
    }
}
