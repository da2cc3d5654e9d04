package entente.series.fit;

import entente.series.Choices;
import entente.series.Column;
import entente.series.Doubt;
import entente.series.Reading;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.UnitWords;
import entente.series.Words;
import entente.series.time.Slots;
import entente.text.Text;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Amounts that keep rising, which may be a meter's running total and no amounts per row. */
public final class Meters {
    private static final int FEWEST_RISES = 11;

    /** A meter falls only when it is reset, rolls over or is replaced. Amounts per row fall about as often as they rise. */
    private static final int RISES_PER_FALL = 5;

    /** A step across a reset is believed if its amount is at most so many times the largest of the other steps'. */
    private static final int LARGEST_STEP = 2;

    private record Moves(long rises, long falls) {
        static Moves of(double[] numbers) {
            double[] given = DoubleStream.of(numbers)
                    .filter(number -> !Double.isNaN(number))
                    .toArray();
            return new Moves(
                    IntStream.range(1, given.length)
                            .filter(i -> given[i] > given[i - 1])
                            .count(),
                    IntStream.range(1, given.length)
                            .filter(i -> given[i] < given[i - 1])
                            .count());
        }

        boolean onlyRise() {
            return rises >= FEWEST_RISES && falls == 0;
        }

        boolean mostlyRise() {
            return rises > 2 * falls;
        }
    }

    private Meters() {}

    /** The numbers are in order of time. Under a heading such as "Meter reading", fewer of them are enough. */
    static boolean mayBeReadings(double[] numbers, Column column) {
        var moves = Moves.of(numbers);
        return (moves.rises() >= FEWEST_RISES && moves.rises() >= RISES_PER_FALL * moves.falls())
                || (Words.RUNNING_TOTAL.in(column.heading()) && moves.mostlyRise());
    }

    static Doubt doubt(Reading reading) {
        boolean falls = Moves.of(reading.held().stream().toArray()).falls() > 0;
        return new Doubt(
                reading.file(),
                "",
                Topic.AMOUNTS,
                Text.of(
                        falls ? "data.ask.amountsWithResets" : "data.ask.amounts",
                        Text.quoted(reading.column().name())),
                Topic.AMOUNTS.keywords());
    }

    /** The numbers of the slots' rows, as amounts per row if the user has said that they are running totals. */
    public static double[] perRow(
            double[] numbers, Column column, Optional<String> unit, Slots slots, Choices choices, ReadingLog log) {
        if (choices.is(Topic.AMOUNTS, "per-row")) {
            return numbers;
        }
        boolean isAmount = unit.map(UnitWords::isMetered).orElse(Words.RUNNING_TOTAL.in(column.heading()));
        var moves = Moves.of(numbers);
        if (choices.get(Topic.AMOUNTS).isEmpty()) {
            if (isAmount && mayBeReadings(numbers, column)) {
                log.note("data.did.mayBeCumulative");
            }
            return numbers;
        } else if (!moves.onlyRise() && !((isAmount || unit.isEmpty()) && moves.mostlyRise())) {
            // The answer holds for all columns, and some may be no meters.
            if (isAmount) {
                log.note("data.did.notCumulative");
            }
            return numbers;
        }
        log.note("data.did.cumulative");
        return amounts(withoutDropouts(numbers, log), slots, log);
    }

    /** A meter that falls and then goes on where it was has only failed to answer. */
    private static double[] withoutDropouts(double[] numbers, ReadingLog log) {
        double[] readings = numbers.clone();
        int dropouts = 0;
        for (int i = 1; i < readings.length; i++) {
            if (readings[i] < readings[i - 1]) {
                int next = i + 1;
                while (next < readings.length && (readings[next] == readings[i] || Double.isNaN(readings[next]))) {
                    next++;
                }
                if (next < readings.length && readings[next] >= readings[i - 1]) {
                    Arrays.fill(readings, i, next, Double.NaN);
                    dropouts++;
                }
            }
        }
        if (dropouts > 0) {
            log.note("data.did.meterDropout", dropouts);
        }
        return readings;
    }

    private static double[] amounts(double[] readings, Slots slots, ReadingLog log) {
        int way = "end".equals(log.understood.get(Topic.STAMPS)) ? -1 : 1;
        double[] amounts = IntStream.range(0, readings.length)
                .mapToDouble(i -> rise(readings, slots, i, way))
                .toArray();
        double believable = LARGEST_STEP
                * DoubleStream.of(amounts).filter(rise -> rise > 0).max().orElse(0);
        var falls = new TreeMap<String, Integer>();
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] < 0) {
                double before = way > 0 ? readings[i] : readings[i] - amounts[i];
                double after = way > 0 ? readings[i] + amounts[i] : readings[i];
                double fullDial = Math.pow(10, Math.floor(Math.log10(before)) + 1);
                // A meter that is reset every day passes 10 or 100 by chance, and is then far from having a full dial.
                boolean rollsOver = fullDial >= 20 * believable && fullDial - before + after <= believable;
                boolean restarts = after > 0 && after <= believable && after < before / 2;
                amounts[i] = rollsOver ? fullDial - before + after : restarts ? after : Double.NaN;
                falls.merge(
                        rollsOver
                                ? "data.did.meterRollsOver"
                                : restarts ? "data.did.meterRestarts" : "data.did.meterFalls",
                        1,
                        Integer::sum);
            }
        }
        falls.forEach(log::note);
        return amounts;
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
