package entente.lp.interior;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells which columns are at a bound in every optimum, from the end of a path. Their distances from the bound fall as fast as
 * the gap does, while the others hardly change (Tapia's indicator).
 */
final class Vanishing {
    /** Two points are compared only if the gap has fallen by this factor between them. */
    private static final double FALL = 10;

    /** A column further from its bound is not taken to end there, however it moves. */
    private static final double NEAR = 1e-2;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Seen(double complementarity, double[] distances) {}

    private @Nullable Seen earlier;
    private @Nullable Seen recent;

    /** To be called at each point near the end of the path. */
    void watch(NewtonSystem newton) {
        if (recent == null || newton.complementarity * FALL <= recent.complementarity()) {
            earlier = recent;
            recent = new Seen(newton.complementarity, newton.distances());
        }
    }

    /** For each column, as seen from the last point that was watched. Empty if the path was too short to tell. */
    Optional<boolean[]> atBounds(NewtonSystem newton) {
        return Optional.ofNullable(earlier).map(before -> {
            double[] distances = newton.distances();
            double halfway = Math.sqrt(newton.complementarity / before.complementarity());
            boolean[] atBounds = new boolean[distances.length];
            for (int column = 0; column < distances.length; column++) {
                atBounds[column] = distances[column] < Math.min(NEAR, halfway * before.distances()[column]);
            }
            return atBounds;
        });
    }
}
