package entente.series.time;

import entente.project.Limits;
import entente.project.check.BadInput;
import entente.project.time.Horizon;
import entente.series.ReadingLog;
import entente.series.table.Body;
import entente.text.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/**
 * The even steps on which a table's rows lie.
 *
 * @param stepMinutes 0 where the file does not tell
 * @param rowMinutes how long most rows last, which is longer than a step for days or months of unequal length
 * @param rows the sheet's rows, oldest first
 * @param firsts the step at which each starts; rows of the same time share one
 * @param spans how many steps each lasts
 */
@SuppressWarnings("ArrayRecordComponent") // A file may have millions of rows, and these are never compared.
public record Slots(
        Optional<Instant> start,
        int stepMinutes,
        int rowMinutes,
        int[] rows,
        int[] firsts,
        int[] spans,
        boolean isTypical) {
    private static final int DAY = WallTimes.DAY;

    /** So many equal distances in a row are a coarser part of the file, and no gaps. */
    private static final int RUN = 12;

    public static Slots byPosition(int[] rows, int stepMinutes) {
        return new Slots(
                Optional.empty(),
                stepMinutes,
                stepMinutes,
                rows,
                IntStream.range(0, rows.length).toArray(),
                IntStream.of(rows).map(row -> 1).toArray(),
                false);
    }

    /** The starts are in minutes since 1970, in the order of the body's rows. */
    static Slots of(Body body, TimeSource source, long[] starts, WallTimes wall, ReadingLog log) throws BadInput {
        int[] order = IntStream.range(0, starts.length)
                .filter(i -> starts[i] != Timing.SKIPPED)
                .toArray();
        if (!isSorted(order, starts)) {
            log.note(isFalling(starts) ? "data.did.reverse" : "data.did.sort");
            order = IntStream.of(order)
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> starts[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        int[] rows = IntStream.of(order).map(i -> body.rows()[i]).toArray();
        long[] times = IntStream.of(order).mapToLong(i -> starts[i]).toArray();
        long[] distinct = withoutRepeats(times);
        int usual = usualStep(distinct);
        boolean isCalendar =
                usual >= DAY - 60 && IntStream.of(wall.minutes()).allMatch(minutes -> minutes == wall.minutes()[0]);
        long[] lengths = isCalendar ? calendarLengths(distinct, usual) : lengths(distinct, usual, log);
        long step = isCalendar
                ? LongStream.concat(
                                LongStream.of(lengths), LongStream.of(distinct).map(time -> time - distinct[0]))
                        .reduce(0, ArithmeticUtils::gcd)
                : LongStream.of(lengths).min().orElseThrow();
        int[] firsts = new int[rows.length];
        int[] spans = new int[rows.length];
        for (int i = 0, place = 0; i < rows.length; i++) {
            place += times[i] == distinct[place] ? 0 : 1;
            long since = times[i] - times[0];
            if (step > 0 && (since % step != 0 || (place > 0 && distinct[place - 1] + lengths[place - 1] > times[i]))) {
                throw body.cells().error(rows[i], Text.of("data.uneven", source.text(body.cells(), rows[i]), usual));
            } else if (!Horizon.STEP_MINUTES.range().contains((double) Math.max(1, step))
                    || (since + lengths[place]) / Math.max(1, step) > 2L * Limits.DATA_ROWS) {
                int odd = i < rows.length / 2 ? 0 : i;
                throw body.cells().error(rows[odd], Text.of("data.farApart", source.text(body.cells(), rows[odd])));
            }
            firsts[i] = step == 0 ? 0 : (int) (since / step);
            spans[i] = step == 0 ? 1 : (int) (lengths[place] / step);
        }
        return new Slots(
                Optional.of(Instant.ofEpochSecond(60 * times[0])),
                (int) step,
                isCalendar ? (usual + 60) / DAY * DAY : (int) step,
                rows,
                firsts,
                spans,
                wall.isTypical());
    }

    private static boolean isSorted(int[] order, long[] starts) {
        return IntStream.range(1, order.length).allMatch(i -> starts[order[i]] >= starts[order[i - 1]]);
    }

    private static long[] withoutRepeats(long[] sorted) {
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
    }

    static boolean isFalling(long[] times) {
        return IntStream.range(1, times.length)
                                .map(i -> Long.compare(times[i], times[i - 1]))
                                .sum()
                        * 3L
                < -IntStream.range(1, times.length)
                        .filter(i -> times[i] != times[i - 1])
                        .count();
    }

    /** The most frequent distance between neighbours in time, and the shortest of several; 0 for a single time. */
    static int usualStep(long[] times) {
        long[] sorted = withoutRepeats(LongStream.of(times).sorted().toArray());
        var counts = new TreeMap<Long, Integer>();
        IntStream.range(1, sorted.length).forEach(i -> counts.merge(sorted[i] - sorted[i - 1], 1, Integer::sum));
        return counts.entrySet().stream()
                .reduce((first, next) -> next.getValue() > first.getValue() ? next : first)
                .map(usual -> (int) Math.min(Integer.MAX_VALUE / 2, usual.getKey()))
                .orElse(0);
    }

    /** A file may change its step on the way, as markets did from hours to quarters. */
    private static long[] lengths(long[] times, int usual, ReadingLog log) {
        long[] lengths = new long[times.length];
        for (int from = 0, to = 1; to < times.length; to++) {
            long distance = times[from + 1] - times[from];
            if (to + 1 == times.length || times[to + 1] - times[to] != distance) {
                if (to - from >= RUN && (distance <= 60 || distance == usual)) {
                    Arrays.fill(lengths, from, to, distance);
                }
                from = to;
            }
        }
        long current =
                LongStream.of(lengths).filter(length -> length > 0).findFirst().orElse(usual);
        long shortest =
                LongStream.of(lengths).filter(length -> length > 0).min().orElse(usual);
        for (int i = 0; i < times.length; i++) {
            current = lengths[i] > 0 ? lengths[i] : current;
            lengths[i] = i + 1 < times.length && times[i + 1] - times[i] < current ? shortest : current;
        }
        long longest = LongStream.of(lengths).max().orElseThrow();
        if (longest > shortest) {
            log.note("data.did.mixed", longest, shortest);
        }
        return lengths;
    }

    /** Days and months last until the next, an hour more or less where the clocks change. */
    private static long[] calendarLengths(long[] times, int usual) {
        boolean areMonths = usual >= 28 * DAY - 60 && usual <= 31 * DAY + 60;
        return IntStream.range(0, times.length)
                .mapToLong(i -> {
                    long whole = areMonths
                            ? (long) LocalDate.ofEpochDay(Math.floorDiv(times[i], DAY) + 2)
                                            .lengthOfMonth()
                                    * DAY
                            : (usual + 60L) / DAY * DAY;
                    return i + 1 < times.length && Math.abs(times[i + 1] - times[i] - whole) <= 60
                            ? times[i + 1] - times[i]
                            : whole;
                })
                .toArray();
    }

    int length() {
        return firsts[rows.length - 1] + spans[rows.length - 1];
    }

    /** The places in {@link #rows} of those that have the time of the row before. */
    public int[] repeats() {
        return IntStream.range(1, rows.length)
                .filter(i -> firsts[i] == firsts[i - 1])
                .toArray();
    }
}
