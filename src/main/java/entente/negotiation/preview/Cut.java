package entente.negotiation.preview;

import entente.numerics.Tolerances;
import java.util.Optional;

/**
 * What one solved program proves: no plan's weighted sum of figures lies below a limit. Since the figures do not depend on
 * the contract prices, a cut stays true when the prices move.
 *
 * @param limit already lowered by all that the solver's tolerances allow
 * @param optimum present where the program minimised just this sum, and ran to its end
 */
record Cut(Vector weights, double limit, Optional<Optimum> optimum) {
    /**
     * The least sum that was found.
     *
     * @param gap of the search for whole numbers and for the directions of storages
     * @param noise how far the solver's tolerances may have moved the value
     */
    record Optimum(double value, double gap, double noise) {}

    /** How far a solved objective of this size may lie from the true optimum, if its terms add up to this magnitude. */
    static double noise(double objective, double magnitude) {
        return 2 * (Tolerances.OPTIMALITY_GAP * Math.abs(objective) + Tolerances.FEASIBILITY * magnitude);
    }
}
