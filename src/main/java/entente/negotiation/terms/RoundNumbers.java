package entente.negotiation.terms;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers that people would say aloud. */
public final class RoundNumbers {
    private RoundNumbers() {}

    /** The largest of 1, 2 and 5 times a power of ten that is no more than this. */
    public static double roundStep(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }

    public static double snapped(double value, double step) {
        return new BigDecimal(step, new MathContext(1))
                .multiply(BigDecimal.valueOf(Math.round(value / step)))
                .doubleValue();
    }
}
