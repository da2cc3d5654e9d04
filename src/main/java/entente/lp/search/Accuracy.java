package entente.lp.search;

import entente.lp.Solution;
import entente.numerics.Tolerances;

/**
 * How near to the optimum a search must come.
 *
 * @param acceptedGap the gap at which it may end, or zero for the true optimum
 * @param unit gaps are shares of the objective, or of this unit where the objective is smaller
 */
public record Accuracy(double acceptedGap, double unit) {
    public static final Accuracy EXACT = new Accuracy(0, 1);

    /** An exact search tells objectives near zero apart as finely as objectives of this share of the unit. */
    private static final double NEAR_ZERO = 0.1;

    /** A branch whose bound is this high or higher cannot improve enough on the solution to be worth a search. */
    double cutOff(Solution best) {
        if (!best.isFound()) {
            return Double.POSITIVE_INFINITY;
        }
        double size = Math.abs(best.objective());
        return best.objective()
                - Math.max(
                        acceptedGap * Math.max(size, unit), Tolerances.PRUNING_GAP * Math.max(size, NEAR_ZERO * unit));
    }

    /** Whether the solution is found, and its bound proves it good enough. */
    public boolean isMetBy(Solution solution) {
        return solution.withGapUnit(unit).gap() <= acceptedGap;
    }
}
