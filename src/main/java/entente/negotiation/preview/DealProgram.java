package entente.negotiation.preview;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A program about a deal, written on the figures of any {@link FigureSpace}. Its duals are weights on the actors and the CO₂.
 * Its objective is measured as a satisfaction.
 */
final class DealProgram {
    /** The price of a floor that must hold. */
    static final double HARD = Double.POSITIVE_INFINITY;

    /** A row that holds an actor's net income up, or with no actor the CO₂ down. Both are divided by the unit. */
    private record Row(int index, Optional<String> actor, double unit) {}

    private final FigureSpace space;
    private final Prices prices;
    private final double breachPrice;
    private final ProgramBuilder program;
    private final Map<String, Linear.Sum> incomes = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Linear.Sum penalty = new Linear.Sum();

    /** @param breachPrice what the objective loses for each unit by which a floor or the cap is missed */
    DealProgram(FigureSpace space, Prices prices, double breachPrice) {
        this.space = space;
        this.prices = prices;
        this.breachPrice = breachPrice;
        program = space.program().extend();
        prices.figures
                .actors()
                .forEach(actor -> income(actor).add(space.figures().get(prices.figures.ownCost(actor)), -1));
        for (var trade : prices.trades) {
            var payment = payment(trade);
            income(trade.seller()).add(payment, trade.received());
            income(trade.buyer()).add(payment, -1);
        }
        if (prices.hasSidePayments) {
            var all = new Linear.Sum();
            for (String actor : prices.figures.actors()) {
                var received = program.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                income(actor).add(received);
                all.add(received);
            }
            program.requireEqual(all.total(), Linear.ZERO);
        }
    }

    Linear incomeOf(Actor actor) {
        return income(actor.id()).total();
    }

    private Linear.Sum income(String actor) {
        return incomes.computeIfAbsent(actor, absent -> new Linear.Sum());
    }

    private Linear payment(Prices.Trade trade) {
        var carried = space.figures().get(trade.quantity());
        if (trade.lowest() == trade.highest()) {
            return carried.times(trade.lowest());
        }
        var quantity = program.addColumn(0, Double.POSITIVE_INFINITY);
        var surcharge = program.addColumn(0, Double.POSITIVE_INFINITY);
        program.requireEqual(quantity, carried);
        program.requireAtMost(surcharge, quantity.times(trade.highest() - trade.lowest()));
        return quantity.times(trade.lowest()).plus(surcharge);
    }

    /** A new unknown, measured as a satisfaction. */
    Linear addSatisfaction(double lowest, double highest) {
        return program.addColumn(lowest * space.rowScale(), highest * space.rowScale())
                .times(1 / space.rowScale());
    }

    /** Holds the actor's satisfaction between these two net incomes at or above the given one. Returns the row. */
    int requireSatisfaction(Actor actor, double walkAway, double target, Linear least) {
        double unit = target - walkAway;
        return require(
                Optional.of(actor.id()), income(actor.id()).total().minus(Linear.constant(walkAway)), unit, least);
    }

    /** @param unit the money that counts as one unit of a breach */
    void floor(Actor actor, double leastIncome, double unit) {
        requireSatisfaction(actor, leastIncome, leastIncome + unit, breach().times(-1));
    }

    void capCo2(double most, double unit) {
        require(Optional.empty(), Linear.constant(most).minus(co2()), unit, breach().times(-1));
    }

    Linear co2() {
        return space.figures().get(prices.figures.co2());
    }

    private Linear breach() {
        if (breachPrice == HARD) {
            return Linear.ZERO;
        }
        var breach = addSatisfaction(0, Double.POSITIVE_INFINITY);
        penalty.add(breach, breachPrice);
        return breach;
    }

    private int require(Optional<String> actor, Linear margin, double unit, Linear least) {
        int index = program.requireAtLeast(margin.times(space.rowScale() / unit), least.times(space.rowScale()));
        rows.add(new Row(index, actor, unit));
        return index;
    }

    Program maximise(Linear objective) {
        return program.minimise(penalty.total().minus(objective).times(space.rowScale()));
    }

    boolean keepsFloors(Solution solution) {
        return solution.value(penalty.total()) <= Tolerances.FEASIBILITY;
    }

    /** The maximised objective, less the price of all breaches. */
    double valueOf(Solution solution) {
        return -solution.objective() / space.rowScale();
    }

    /** By actor, what one more unit of its net income would add to the objective. */
    Map<String, Double> actorWeights(Solution solution) {
        var weights = new HashMap<String, Double>();
        rows.forEach(row -> row.actor()
                .ifPresent(actor -> weights.merge(actor, solution.dual(row.index()) / row.unit(), Double::sum)));
        return weights;
    }

    /** What one kilogram less of CO₂ would add to the objective, by loosening the cap. */
    double co2Weight(Solution solution) {
        return rows.stream()
                .filter(row -> row.actor().isEmpty())
                .mapToDouble(row -> solution.dual(row.index()) / row.unit())
                .sum();
    }
}
