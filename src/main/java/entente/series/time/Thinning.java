package entente.series.time;

import entente.series.ReadingLog;
import entente.series.Topic;
import java.time.Duration;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/** A column's numbers and their steps, which are longer than the table's where it fills only every few rows. */
@SuppressWarnings("ArrayRecordComponent") // A file may have millions of rows, and these are never compared.
public record Thinning(Slots slots, double[] numbers) {
    /** Fewer numbers may be evenly apart by chance. */
    private static final int FEWEST = 12;

    /** The numbers are in the order of the slots' rows. */
    public static Thinning of(Slots slots, double[] numbers, ReadingLog log) {
        int[] filled = IntStream.range(0, numbers.length)
                .filter(i -> !Double.isNaN(numbers[i]))
                .map(i -> slots.firsts()[i])
                .toArray();
        int every = IntStream.of(filled).map(step -> step - filled[0]).reduce(0, ArithmeticUtils::gcd);
        long minutes = (long) every * slots.stepMinutes();
        if (slots.start().isEmpty()
                || filled.length < FEWEST
                || every < 2
                || WallTimes.DAY % minutes != 0
                || 2L * filled.length * every < filled[filled.length - 1] - filled[0]
                || IntStream.of(slots.spans()).anyMatch(span -> span > 1)) {
            return new Thinning(slots, numbers);
        }
        int[] kept = IntStream.range(0, numbers.length)
                .filter(i -> (slots.firsts()[i] - filled[0]) % every == 0)
                .toArray();
        int first = slots.firsts()[kept[0]];
        // Where times are ends, a number may stand in the last row of its longer step.
        boolean isLast = "end".equals(log.understood.get(Topic.STAMPS)) && first % every == every - 1;
        long late = (long) (isLast ? first - every + 1 : first) * slots.stepMinutes();
        log.note("data.did.thin", every, minutes);
        return new Thinning(
                new Slots(
                        slots.start().map(start -> start.plus(Duration.ofMinutes(late))),
                        (int) minutes,
                        (int) minutes,
                        IntStream.of(kept).map(i -> slots.rows()[i]).toArray(),
                        IntStream.of(kept)
                                .map(i -> (slots.firsts()[i] - first) / every)
                                .toArray(),
                        IntStream.of(kept).map(i -> 1).toArray(),
                        slots.isTypical()),
                IntStream.of(kept).mapToDouble(i -> numbers[i]).toArray());
    }
}
