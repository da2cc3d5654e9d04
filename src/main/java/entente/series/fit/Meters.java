package entente.series.fit;

import entente.series.Choices;
import entente.series.Doubt;
import entente.series.Reading;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.UnitWords;
import entente.series.time.Slots;
import entente.text.Text;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Amounts that only rise, which may be a meter's running total and no amounts per row. */
public final class Meters {
    private static final int FEWEST_RISES = 11;

    private Meters() {}

    /** The numbers are in order of time. */
    static boolean onlyRise(DoubleStream numbers) {
        double[] given = numbers.filter(number -> !Double.isNaN(number)).toArray();
        return IntStream.range(1, given.length).allMatch(i -> given[i] >= given[i - 1])
                && IntStream.range(1, given.length)
                                .filter(i -> given[i] > given[i - 1])
                                .count()
                        >= FEWEST_RISES;
    }

    static Doubt doubt(Reading reading) {
        return new Doubt(
                reading.file(),
                "",
                Topic.AMOUNTS,
                Text.of("data.ask.amounts", Text.quoted(reading.column().name())),
                Topic.AMOUNTS.keywords());
    }

    /** The numbers of the slots' rows, as amounts per row if the user has said that they are running totals. */
    public static double[] perRow(
            double[] numbers, Optional<String> unit, Slots slots, Choices choices, ReadingLog log) {
        if (choices.is(Topic.AMOUNTS, "per-row")) {
            return numbers;
        }
        boolean isAmount = unit.filter(UnitWords::isMetered).isPresent();
        boolean rises = onlyRise(DoubleStream.of(numbers));
        if (choices.get(Topic.AMOUNTS).isEmpty()) {
            if (rises && isAmount) {
                log.note("data.did.mayBeCumulative");
            }
            return numbers;
        } else if (!rises) {
            if (isAmount) {
                log.note("data.did.notCumulative");
            }
            return numbers;
        }
        log.note("data.did.cumulative");
        int way = "end".equals(log.understood.get(Topic.STAMPS)) ? -1 : 1;
        return IntStream.range(0, numbers.length)
                .mapToDouble(i -> rise(numbers, slots, i, way))
                .toArray();
    }

    /** Towards the reading at the step's other end, one row on or one back; NaN where the file lacks that. */
    private static double rise(double[] numbers, Slots slots, int row, int way) {
        int[] firsts = slots.firsts();
        int other = row;
        while (other >= 0 && other < numbers.length && firsts[other] == firsts[row]) {
            other += way;
        }
        int earlier = Math.min(row, other);
        int later = Math.max(row, other);
        return earlier >= 0 && later < numbers.length && firsts[earlier] + slots.spans()[earlier] == firsts[later]
                ? numbers[later] - numbers[earlier]
                : Double.NaN;
    }
}
