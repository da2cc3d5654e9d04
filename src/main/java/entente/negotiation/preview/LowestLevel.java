package entente.negotiation.preview;

import entente.lp.Program;
import entente.model.formulation.Blends;
import entente.numerics.Tolerances;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * Two numbers between which the fair deal's lowest satisfaction is proven to lie, before any is given up for less CO₂.
 *
 * <p>The lower one is reached by a real blend of plans, even if every scale is as demanding as it may be. The upper one is
 * not exceeded by the pool's relaxation, even if every scale is as lenient as it may be.
 */
record LowestLevel(double low, double high) {
    /** What the exact solve's own floors and tolerances may add to its distance from the true optimum. */
    private static final double ALLOWANCE = 3 * Tolerances.LEAST_DETERIORATION;

    /** Empty where it is open who is ranked, where no blend keeps the red lines, or where the relaxation proves nothing. */
    static Optional<LowestLevel> of(PreviewTable table, SmallPrograms programs) {
        if (table.ranked().isEmpty() || !table.stakes().stream().allMatch(Stake::isSure)) {
            return Optional.empty();
        }
        var low = low(table, programs);
        var high = low.isPresent() ? high(table, programs) : OptionalDouble.empty();
        return high.isPresent() && low.getAsDouble() < high.getAsDouble() + ALLOWANCE
                ? Optional.of(new LowestLevel(low.getAsDouble() - ALLOWANCE, high.getAsDouble() + ALLOWANCE))
                : Optional.empty();
    }

    /** How far the true value may lie from this one. */
    double distanceFrom(double level) {
        return Math.max(high - level, level - low);
    }

    /** A higher target lowers a positive satisfaction, but raises a negative one. So the sign decides which end is demanding. */
    private static OptionalDouble low(PreviewTable table, SmallPrograms programs) {
        if (table.ranked().stream()
                .allMatch(stake -> Double.isFinite(stake.target().high()))) {
            var level = ofRealBlend(table, programs, stake -> stake.target().high());
            if (level.orElse(0) >= 0) {
                return level;
            }
        }
        return ofRealBlend(table, programs, stake -> stake.target().low()).stream()
                .map(level -> Math.min(0, level))
                .findFirst();
    }

    /** Plans that cannot be blended with the heavier ones are left out, until the blend is a plan. */
    private static OptionalDouble ofRealBlend(
            PreviewTable table, SmallPrograms programs, ToDoubleFunction<Stake> target) {
        var closed = new BitSet();
        while (true) {
            var deal = table.program(
                    table.known().blends().without(closed),
                    DealProgram.HARD,
                    0,
                    stake ->
                            PreviewTable.protectedIncome(stake, stake.target().mostReported()) - stake.tolerance() / 8);
            var solution = programs.prove(
                    raising(deal, table.ranked(), stake -> stake.walkAway().high(), target));
            if (solution.isEmpty()) {
                return OptionalDouble.empty();
            }
            var clashing = Blends.clashing(
                    table.project(), table.known().plans(), solution.get().values());
            clashing.andNot(closed);
            if (clashing.isEmpty()) {
                return OptionalDouble.of(deal.valueOf(solution.get()));
            }
            closed.or(clashing);
        }
    }

    private static OptionalDouble high(PreviewTable table, SmallPrograms programs) {
        var level = ofRelaxation(table, programs, stake -> stake.target().low());
        if (level.orElse(0) >= 0) {
            return level;
        }
        return table.ranked().stream()
                        .allMatch(stake -> Double.isFinite(stake.target().high()))
                ? OptionalDouble.of(Math.min(
                        0,
                        ofRelaxation(table, programs, stake -> stake.target().high())
                                .orElse(0)))
                : OptionalDouble.of(0);
    }

    /**
     * The blend of the lower bound gives all unranked actors their floors at once, so the exact solve does too. It may miss
     * them by no more than all their tolerances together.
     */
    private static OptionalDouble ofRelaxation(
            PreviewTable table, SmallPrograms programs, ToDoubleFunction<Stake> target) {
        double slack = table.stakes().stream()
                .filter(stake -> !stake.seemsRanked())
                .mapToDouble(stake -> stake.tolerance() + Tolerances.SIGNING * Math.abs(stake.money()))
                .sum();
        var deal = table.program(
                table.known().relaxation(),
                DealProgram.HARD,
                Tolerances.AUDIT,
                stake -> PreviewTable.protectedIncome(stake, stake.target().leastReported()) - slack);
        // With no limit to its worst outcome, an actor may be content with any plan.
        var limited = table.ranked().stream()
                .filter(stake -> Double.isFinite(stake.walkAway().low()))
                .toList();
        return programs.prove(raising(deal, limited, stake -> stake.walkAway().low(), target)).stream()
                .mapToDouble(deal::valueOf)
                .findFirst();
    }

    /** The program that raises the lowest of these actors' satisfactions. */
    static Program raising(
            DealProgram deal, List<Stake> rising, ToDoubleFunction<Stake> walkAway, ToDoubleFunction<Stake> target) {
        var lowest = deal.addSatisfaction(Double.NEGATIVE_INFINITY, 1);
        rising.forEach(stake -> deal.requireSatisfaction(
                stake.actor(), walkAway.applyAsDouble(stake), target.applyAsDouble(stake), lowest));
        return deal.maximise(lowest);
    }
}
