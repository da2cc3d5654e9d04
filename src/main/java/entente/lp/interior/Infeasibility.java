package entente.lp.interior;

import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution.Status;
import entente.numerics.Tolerances;

/**
 * Seeks and checks a proof that a program has no solution (Farkas' lemma): a weighted sum of its rows that demands more than any values
 * within the columns' bounds can give. The weights are the duals of a path. The check uses the unscaled program.
 */
final class Infeasibility {
    /** A column without a bound may seem to help the sum by this share of its terms, which is rounding noise. */
    private static final double NOISE = 1e-9;

    private static final int MOST_ITERATIONS = 50;

    /** Scaled residuals this small show that the program has a solution, or is too near to one for a proof. */
    private static final double KEPT = 1e-7;

    private Infeasibility() {}

    /**
     * Follows a path without costs. Its values come to keep the rows, or else its duals become the proof.
     *
     * @param size of the start; see {@link Start#cold}
     * @return INFEASIBLE, STOPPED, or FAILED where there is no proof
     */
    static Status seek(StandardForm form, NewtonSystem newton, double size, Monitor monitor) {
        newton.countCosts(false);
        try {
            Start.cold(newton, size);
            var path = new CentralPath(newton);
            for (int iteration = 0; iteration < MOST_ITERATIONS && newton.primalError() > KEPT; iteration++) {
                if (monitor.stopRequested()) {
                    return Status.STOPPED;
                }
                path.advance(false);
                if (form.isDisprovenBy(newton.duals())) {
                    return Status.INFEASIBLE;
                }
            }
            return Status.FAILED;
        } finally {
            newton.countCosts(true);
        }
    }

    /** @param weights none may point at a missing bound of its row */
    static boolean isProven(Program program, double[] lower, double[] upper, double[] weights) {
        double[] sums = new double[program.columns()];
        double[] terms = new double[sums.length];
        double excess = 0;
        double size = 0;
        for (int row = 0; row < program.rows(); row++) {
            if (weights[row] != 0) {
                double demanded = weights[row] * (weights[row] > 0 ? program.rowLower(row) : program.rowUpper(row));
                excess += demanded;
                size += Math.abs(demanded);
                for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                    sums[program.column(k)] += weights[row] * program.value(k);
                    terms[program.column(k)] += Math.abs(weights[row] * program.value(k));
                }
            }
        }
        double meanTerms = Lanes.sum(0, terms) / Math.max(1, terms.length);
        for (int column = 0; column < sums.length; column++) {
            double bound = sums[column] > 0 ? upper[column] : lower[column];
            if (Double.isFinite(bound)) {
                excess -= sums[column] * bound;
                size += Math.abs(sums[column] * bound);
            } else if (Math.abs(sums[column]) > NOISE * (meanTerms + terms[column])) {
                return false;
            }
        }
        return excess > Tolerances.FEASIBILITY * size;
    }
}
