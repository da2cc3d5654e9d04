package entente.lp;

import entente.numerics.Tolerances;

/**
 * How far values and duals are from an optimum of the original, unscaled program. All three errors are relative.
 *
 * @param primalError the worst breach of a row or a bound, against the row's terms
 * @param dualError the worst reduced cost or dual that points towards a missing bound, against the column's terms
 * @param gap the objective's distance from the bound that the duals prove, against the objective's terms
 */
public record Optimality(double primalError, double dualError, double gap) {

    private static final int SHORT_ROW = 20;

    /** A balance is held closer than a sum over time, as its terms may be a large flow in a circle that is later removed. */
    private static final double SHORT_ROW_SHARE = 1e-4;

    /** False also where an error is NaN. */
    public boolean isProven() {
        return primalError <= Tolerances.FEASIBILITY
                && dualError <= Tolerances.FEASIBILITY
                && gap <= Tolerances.OPTIMALITY_GAP;
    }

    public static Optimality of(Program program, double[] values, double[] duals) {
        double primalError = 0;
        double dualError = 0;
        double gap = 0;
        double largestCost = 0;
        double objectiveTerms = 0;
        for (int column = 0; column < program.columns(); column++) {
            largestCost = Math.max(largestCost, Math.abs(program.cost(column)));
            objectiveTerms += Math.abs(program.cost(column) * values[column]);
        }
        double costScale = largestCost > 0 ? largestCost : 1;

        double[] dualTerms = new double[program.columns()];
        for (int row = 0; row < program.rows(); row++) {
            double terms = 0;
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                terms += Math.abs(program.value(k) * values[program.column(k)]);
                dualTerms[program.column(k)] += Math.abs(program.value(k) * duals[row]);
            }
            double activity = program.activity(row, values);
            double lower = program.rowLower(row);
            double upper = program.rowUpper(row);
            double share = program.rowStart(row + 1) - program.rowStart(row) > SHORT_ROW ? 1 : SHORT_ROW_SHARE;
            primalError = Math.max(primalError, Math.max(lower - activity, activity - upper) / (1 + share * terms));
            double bound = duals[row] > 0 ? lower : upper;
            if (Double.isFinite(bound)) {
                gap += duals[row] * (activity - bound);
            } else {
                dualError = Math.max(dualError, Math.abs(duals[row]) / costScale);
            }
        }

        // Costs span orders of magnitude, so a column with tiny terms is judged against the average column.
        double meanTerms = costScale / Math.max(1, program.columns());
        for (double terms : dualTerms) {
            meanTerms += terms / dualTerms.length;
        }
        double[] reduced = program.reducedCosts(duals);
        for (int column = 0; column < program.columns(); column++) {
            double value = values[column];
            double lower = program.lower(column);
            double upper = program.upper(column);
            primalError = Math.max(primalError, Math.max(lower - value, value - upper) / (1 + Math.abs(value)));
            double distance = Math.abs(value - (reduced[column] > 0 ? lower : upper));
            double error = Math.abs(reduced[column]) / (meanTerms + dualTerms[column] + Math.abs(program.cost(column)));
            if (Double.isInfinite(distance)) {
                dualError = Math.max(dualError, error);
            } else if (error > Tolerances.FEASIBILITY || distance <= 1 + Math.abs(value)) {
                gap += Math.abs(reduced[column]) * distance;
            } else {
                // Rounding noise times a far bound says nothing; it counts as it would with no bound.
                gap += Math.abs(reduced[column] * value);
            }
        }
        double scale = Math.max(Math.abs(program.objectiveAt(values)), 0.01 * (objectiveTerms + costScale));
        return new Optimality(primalError, dualError, Math.abs(gap) / scale);
    }
}
