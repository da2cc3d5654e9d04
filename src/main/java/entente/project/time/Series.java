package entente.project.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Rates, prices or shares over time. It keeps its own start and step, so changing the horizon loses no data.
 *
 * @param source where the numbers come from, in the user's words
 */
public record Series(
        String id, String name, String unit, String source, Instant start, int stepMinutes, Timeline values) {

    /** The key by which a variant, a move or a sweep multiplies a series: SERIES.scale. */
    public static final String SCALE = "scale";

    public Instant startOf(int index) {
        return start.plusSeconds(60L * stepMinutes * index);
    }

    public Instant end() {
        return startOf(values.length());
    }

    public boolean covers(Horizon horizon) {
        return !start.isAfter(horizon.start()) && !end().isBefore(horizon.startOf(horizon.steps()));
    }

    /** The mean over each step of a horizon that it covers, times the factor. Means keep a rate's total. */
    public Timeline over(Horizon horizon, double factor) {
        long offset = Duration.between(start, horizon.start()).toSeconds();
        long step = 60L * horizon.stepMinutes();
        if (horizon.stepMinutes() == stepMinutes && offset % step == 0) {
            return values.part((int) (offset / step), horizon.steps(), factor);
        }
        return Timeline.generate(horizon.steps(), t -> factor * mean(offset + t * step, offset + (t + 1) * step));
    }

    private double mean(long from, long to) {
        long own = 60L * stepMinutes;
        double mean = 0;
        for (int index = (int) (from / own); index * own < to; index++) {
            double overlap = (double) Math.min(to, (index + 1) * own) - Math.max(from, index * own);
            mean += values.at(index) * (overlap / (to - from));
        }
        return mean;
    }

    public Series times(double factor) {
        return new Series(
                id,
                name,
                unit,
                source,
                start,
                stepMinutes,
                Timeline.generate(values.length(), step -> factor * values.at(step) + 0.0));
    }

    /** The factor of up to ten digits that turns this series into the other, if there is one. */
    public OptionalDouble factorTo(Series other) {
        if (equals(other)) {
            return OptionalDouble.of(1);
        }
        return IntStream.range(0, Math.min(values.length(), other.values.length()))
                .filter(step -> values.at(step) != 0)
                .limit(1)
                .mapToDouble(step -> other.values.at(step) / values.at(step))
                .filter(Double::isFinite)
                .map(ratio -> new BigDecimal(ratio, new MathContext(10)).doubleValue())
                .filter(factor -> times(factor).equals(other))
                .findFirst();
    }

    public Series withId(String changed) {
        return new Series(changed, name, unit, source, start, stepMinutes, values);
    }
}
