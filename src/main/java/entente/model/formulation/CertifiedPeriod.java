package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.search.Switch;
import entente.numerics.Tolerances;

/**
 * One matching period of a converter, which either certifies nothing or keeps its CO₂ limit.
 *
 * @param rule its first set is the certified output, and its second the CO₂ above the limit
 * @param overLimit that CO₂ as it follows from the flows. It is negative below the limit.
 * @param output what the converter gives in the period
 * @param isLong whether the period has too many steps for a window of the search
 */
public record CertifiedPeriod(Switch rule, Linear overLimit, Linear output, boolean isLong) {
    public boolean exceedsLimit(double[] values) {
        return overLimit.valueAt(values) > Tolerances.NEGLIGIBLE_AMOUNT * Math.max(1, overLimit.magnitudeAt(values));
    }

    /** Nothing pushes the column of the CO₂ above the limit down, so a solver may leave it too high. */
    public void correct(double[] values) {
        values[rule.second().get(0)] = exceedsLimit(values) ? overLimit.valueAt(values) : 0;
    }
}
