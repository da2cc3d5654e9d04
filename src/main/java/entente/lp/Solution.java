package entente.lp;

import entente.numerics.Tolerances;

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

    private Solution(Status status, double[] values, double[] duals, double objective, double bound) {
        this.bound = bound;
        this.status = status;
        this.values = values;
        this.duals = duals;
        this.objective = objective;
    }

    /** Takes the arrays over. A dual is the objective's rise for each unit by which the row's bound rises. */
    public static Solution optimal(Program program, double[] values, double[] duals) {
        double objective = program.objectiveAt(values);
        return new Solution(Status.OPTIMAL, values, duals, objective, objective);
    }

    public static Solution without(Status status) {
        return new Solution(
                status,
                new double[0],
                new double[0],
                Double.NaN,
                status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    }

    /** The same solution, from a search that has only proven that no objective lies below this one. */
    public Solution withBound(double proven) {
        return new Solution(status, values, duals, objective, proven);
    }

    /** Whether there are values. After a search they may still be a {@link #gap} away from the optimum. */
    public boolean isFound() {
        return status == Status.OPTIMAL;
    }

    /** No solution has a lower objective. It is infinite for a program that is proven to have none. */
    public double bound() {
        return bound;
    }

    /** How far the objective lies above the bound, as a share. Infinite where nothing is found. */
    public double gap() {
        return isFound() ? gap(objective, bound) : Double.POSITIVE_INFINITY;
    }

    public static double gap(double objective, double bound) {
        double relative = (objective - bound) / Math.max(1, Math.max(Math.abs(objective), Math.abs(bound)));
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
