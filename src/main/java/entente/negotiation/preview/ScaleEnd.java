package entente.negotiation.preview;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known of an actor's target or walk-away value at some prices. All three numbers are the actor's net income, so
 * that more is better for every kind of actor.
 *
 * @param value the one that a preview uses: typed, solved, or else reached by a plan of the pool
 * @param low the true value is proven to be no less; it may be minus infinity
 * @param high the true value is proven to be no more; it may be infinity
 * @param gap that of the program which gave the value at these very prices; zero for a typed value, and empty if it is previewed
 * @param weights whose program finds the true value; empty for a typed value
 */
record ScaleEnd(double value, double low, double high, OptionalDouble gap, Optional<Vector> weights) {
    static ScaleEnd typed(double value) {
        return new ScaleEnd(value, value, value, OptionalDouble.of(0), Optional.empty());
    }

    /** The least of a weighted sum over all plans. Empty while the pool has no plan. */
    static Optional<ScaleEnd> least(Vector weights, Knowledge known, SmallPrograms programs) {
        var cut = known.solved(weights);
        if (cut.isPresent()) {
            var optimum = cut.get().optimum().orElseThrow();
            return Optional.of(new ScaleEnd(
                    optimum.value(),
                    cut.get().limit(),
                    optimum.value() + optimum.noise(),
                    OptionalDouble.of(optimum.gap()),
                    Optional.of(weights)));
        }
        return known.bestPoint(weights).map(point -> {
            double reached = weights.dot(point);
            double limit = Math.min(reached, programs.limit(known.relaxation(), weights));
            return new ScaleEnd(
                    reached,
                    limit,
                    reached + Cut.noise(0, weights.magnitude(point)),
                    OptionalDouble.empty(),
                    Optional.of(weights));
        });
    }

    ScaleEnd negated() {
        return new ScaleEnd(-value, -high, -low, gap, weights);
    }

    boolean isPreviewed() {
        return gap.isEmpty();
    }

    /** Whether the exact solve would find this very value. */
    boolean isExact() {
        return gap.equals(OptionalDouble.of(0));
    }

    /** The least value that an exact solve could report. */
    double leastReported() {
        return isExact() ? value : low;
    }

    double mostReported() {
        return isExact() ? value : high;
    }
}
