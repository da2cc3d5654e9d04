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

    /** The part of the check that most often fails, and that can end at the first broken row. */
    public static boolean keepsRows(Program program, double[] values) {
        for (int row = 0; row < program.rows(); row++) {
            if (breach(program, row, values) > Tolerances.FEASIBILITY) {
                return false;
            }
        }
        return true;
    }

    private static double breach(Program program, int row, double[] values) {
        double activity = 0;
        double terms = 0;
        for (int k = program.rowStart[row]; k < program.rowStart[row + 1]; k++) {
            double term = program.entryValue[k] * values[program.entryColumn[k]];
            activity += term;
            terms += Math.abs(term);
        }
        double share = program.rowStart[row + 1] - program.rowStart[row] > SHORT_ROW ? 1 : SHORT_ROW_SHARE;
        return Math.max(program.rowLower(row) - activity, activity - program.rowUpper(row)) / (1 + share * terms);
    }

    public static Optimality of(Program program, double[] values, double[] duals) {
        return new Errors(program, values, duals).all();
    }

    /** Adds up the errors, with a method for one row and for one column. Java compiles those far sooner than one long loop. */
    private static final class Errors {
        private final Program program;
        private final double[] values;
        private final double[] duals;

        /** For each column, the size of what the rows' duals pay for it. */
        private final double[] dualTerms;

        private double costScale;
        private double objectiveTerms;
        private double allDualTerms;
        private double primalError;
        private double dualError;
        private double gap;

        Errors(Program program, double[] values, double[] duals) {
            this.program = program;
            this.values = values;
            this.duals = duals;
            dualTerms = new double[program.columns()];
        }

        Optimality all() {
            for (int column = 0; column < program.columns(); column++) {
                addCost(column);
            }
            costScale = costScale > 0 ? costScale : 1;
            for (int row = 0; row < program.rows(); row++) {
                addRow(row);
            }
            // Costs span orders of magnitude, so a column with tiny terms is judged against the average column.
            double meanTerms = (costScale + allDualTerms) / Math.max(1, program.columns());
            double[] reduced = program.reducedCosts(duals);
            for (int column = 0; column < program.columns(); column++) {
                addColumn(column, reduced[column], meanTerms);
            }
            double scale = Math.max(Math.abs(program.objectiveAt(values)), 0.01 * (objectiveTerms + costScale));
            return new Optimality(primalError, dualError, Math.abs(gap) / scale);
        }

        private void addCost(int column) {
            costScale = Math.max(costScale, Math.abs(program.cost(column)));
            objectiveTerms += Math.abs(program.cost(column) * values[column]);
        }

        private void addRow(int row) {
            for (int k = program.rowStart[row]; k < program.rowStart[row + 1]; k++) {
                double term = Math.abs(program.entryValue[k] * duals[row]);
                dualTerms[program.entryColumn[k]] += term;
                allDualTerms += term;
            }
            primalError = Math.max(primalError, breach(program, row, values));
            double bound = duals[row] > 0 ? program.rowLower(row) : program.rowUpper(row);
            if (Double.isFinite(bound)) {
                gap += duals[row] * (program.activity(row, values) - bound);
            } else {
                dualError = Math.max(dualError, Math.abs(duals[row]) / costScale);
            }
        }

        private void addColumn(int column, double reduced, double meanTerms) {
            double value = values[column];
            double lower = program.lower(column);
            double upper = program.upper(column);
            primalError = Math.max(primalError, Math.max(lower - value, value - upper) / (1 + Math.abs(value)));
            double distance = Math.abs(value - (reduced > 0 ? lower : upper));
            double error = Math.abs(reduced) / (meanTerms + dualTerms[column] + Math.abs(program.cost(column)));
            if (Double.isInfinite(distance)) {
                dualError = Math.max(dualError, error);
            } else if (error > Tolerances.FEASIBILITY || distance <= 1 + Math.abs(value)) {
                gap += Math.abs(reduced) * distance;
            } else {
                // Rounding noise times a far bound says nothing; it counts as it would with no bound.
                gap += Math.abs(reduced * value);
            }
        }
    }
}
