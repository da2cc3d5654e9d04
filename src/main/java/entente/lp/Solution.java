package entente.lp;

import entente.numerics.Tolerances;
import java.util.Optional;

/** What a solver found. Values and duals are there only when the status is {@link Status#OPTIMAL}. */
public final class Solution {
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        STOPPED,
        /** The solver could not settle the program; another may. */
        FAILED
    }

    private final Status status;
    private final double[] values;
    private final double[] duals;
    private final double objective;
    private final double bound;
    private final double gapUnit;
    private final double inheritedGap;
    private final Optional<AtBounds> atBounds;

    private Solution(Status status, double[] values, double[] duals, double objective, Optional<AtBounds> atBounds) {
        this.status = status;
        this.values = values;
        this.duals = duals;
        this.objective = objective;
        this.atBounds = atBounds;
        bound = switch (status) {
            case OPTIMAL -> objective;
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case UNBOUNDED, STOPPED, FAILED -> Double.NEGATIVE_INFINITY;
        };
        gapUnit = 1;
        inheritedGap = 0;
    }

    private Solution(Solution base, double bound, double gapUnit, double inheritedGap) {
        status = base.status;
        values = base.values;
        duals = base.duals;
        objective = base.objective;
        atBounds = base.atBounds;
        this.bound = bound;
        this.gapUnit = gapUnit;
        this.inheritedGap = inheritedGap;
    }

    /** Takes the arrays over. A dual is the objective's rise for each unit by which the row's bound rises. */
    public static Solution optimal(Program program, double[] values, double[] duals) {
        return new Solution(Status.OPTIMAL, values, duals, program.objectiveAt(values), Optional.empty());
    }

    /** An {@link #optimal} solution that lies in the middle of all optima. */
    public static Solution central(Program program, double[] values, double[] duals, AtBounds atBounds) {
        return new Solution(Status.OPTIMAL, values, duals, program.objectiveAt(values), Optional.of(atBounds));
    }

    public static Solution without(Status status) {
        return new Solution(status, new double[0], new double[0], Double.NaN, Optional.empty());
    }

    /** An unbounded answer whose values are a direction in which the objective falls for ever. */
    public static Solution endless(double[] direction) {
        return new Solution(Status.UNBOUNDED, direction, new double[0], Double.NaN, Optional.empty());
    }

    /** The same solution, from a search that has only proven that no objective lies below this one. */
    public Solution withBound(double proven) {
        return new Solution(this, proven, gapUnit, inheritedGap);
    }

    /** The same answer with other values, for a change that leaves its objective no worse. */
    public Solution withValues(double[] changed) {
        return new Solution(
                new Solution(status, changed, duals, objective, Optional.empty()), bound, gapUnit, inheritedGap);
    }

    /** The same solution, whose gap is a share of this unit wherever the objective is smaller than the unit. */
    public Solution withGapUnit(double unit) {
        return new Solution(this, bound, unit, inheritedGap);
    }

    /** The same solution, of a program that was written from an earlier solution and so shares that one's doubt. */
    public Solution restingOn(Solution earlier) {
        return new Solution(this, bound, gapUnit, Math.max(inheritedGap, earlier.gapWithEarlier()));
    }

    /** Present only for a {@link #central} solution. */
    Optional<AtBounds> atBounds() {
        return atBounds;
    }

    /** Whether there are values. After a search they may still be a {@link #gap} away from the optimum. */
    public boolean isFound() {
        return status == Status.OPTIMAL;
    }

    /** Whether this one is found, and the other is not found or has a higher objective. */
    public boolean isBetterThan(Solution other) {
        return isFound() && (!other.isFound() || objective < other.objective);
    }

    /** No solution has a lower objective. It is infinite for a program that is proven to have none. */
    public double bound() {
        return bound;
    }

    /** How far the objective lies above the bound, as a share. Infinite where nothing is found, and 1 where no bound is known. */
    public double gap() {
        return isFound() ? gap(objective, bound, gapUnit) : Double.POSITIVE_INFINITY;
    }

    /** The largest gap of this solution and of all that it is {@link #restingOn}. */
    public double gapWithEarlier() {
        return Math.max(gap(), inheritedGap);
    }

    public static double gap(double objective, double bound) {
        return gap(objective, bound, 1);
    }

    private static double gap(double objective, double bound, double unit) {
        if (Double.isInfinite(bound)) {
            return bound < 0 ? 1 : 0;
        }
        double relative = (objective - bound) / Math.max(unit, Math.max(Math.abs(objective), Math.abs(bound)));
        return relative < Tolerances.NEGLIGIBLE_GAP ? 0 : relative;
    }

    public Status status() {
        return status;
    }

    public double objective() {
        return objective;
    }

    public double value(Linear expression) {
        return expression.valueAt(values);
    }

    public double magnitude(Linear expression) {
        return expression.magnitudeAt(values);
    }

    public double dual(int row) {
        return duals[row];
    }

    public double[] values() {
        return values.clone();
    }

    public double[] duals() {
        return duals.clone();
    }
}
