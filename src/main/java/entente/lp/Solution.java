package entente.lp;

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

    private Solution(Status status, double[] values, double[] duals, double objective) {
        this.status = status;
        this.values = values;
        this.duals = duals;
        this.objective = objective;
    }

    /** Takes the arrays over. A dual is the objective's rise for each unit by which the row's bound rises. */
    public static Solution optimal(Program program, double[] values, double[] duals) {
        return new Solution(Status.OPTIMAL, values, duals, program.objectiveAt(values));
    }

    public static Solution without(Status status) {
        return new Solution(status, new double[0], new double[0], Double.NaN);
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
