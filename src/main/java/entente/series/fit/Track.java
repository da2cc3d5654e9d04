package entente.series.fit;

import entente.project.time.Horizon;
import entente.series.time.WallTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Numbers on even steps from a start, NaN where one is missing. Times are minutes since 1970. */
@SuppressWarnings("ArrayRecordComponent") // A file may have millions of rows, and these are never compared.
record Track(long start, int step, double[] numbers) {
    long end() {
        return timeOf(numbers.length);
    }

    long timeOf(int index) {
        return start + (long) step * index;
    }

    /** Of the step that holds the time; perhaps before the first or after the last. */
    int indexOf(long time) {
        return (int)
                Math.max(Integer.MIN_VALUE / 2, Math.min(Integer.MAX_VALUE / 2, Math.floorDiv(time - start, step)));
    }

    boolean holds(long time) {
        return time >= start && time < end();
    }

    /** The steps from {@code from} up to, but without, {@code to}. Any beyond its own are missing. */
    Track part(int from, int to) {
        return new Track(
                timeOf(from),
                step,
                IntStream.range(from, to)
                        .mapToDouble(i -> i >= 0 && i < numbers.length ? numbers[i] : Double.NaN)
                        .toArray());
    }

    /** Without the missing steps at both ends. */
    Track trimmed() {
        var given = IntStream.range(0, numbers.length)
                .filter(i -> !Double.isNaN(numbers[i]))
                .summaryStatistics();
        return given.getCount() == 0 ? part(0, 0) : part(given.getMin(), given.getMax() + 1);
    }

    Track times(double factor) {
        return new Track(
                start,
                step,
                DoubleStream.of(numbers).map(number -> number * factor).toArray());
    }

    /** Each run of missing steps. */
    List<Horizon.Span> gaps() {
        var gaps = new ArrayList<Horizon.Span>();
        for (int from = 0, to = 0; to <= numbers.length; to++) {
            if (to == numbers.length || !Double.isNaN(numbers[to])) {
                if (to > from) {
                    gaps.add(new Horizon.Span(from, to));
                }
                from = to + 1;
            }
        }
        return gaps;
    }

    /** In one of the ways of {@link Topic#GAPS}. Where a way has nothing to go by, the nearest number serves. */
    Track filled(String way) {
        double[] full = numbers.clone();
        int day = Math.max(1, WallTimes.DAY / step);
        for (var gap : gaps()) {
            double before = numbers[gap.from() > 0 ? gap.from() - 1 : gap.to()];
            double after = gap.to() < numbers.length ? numbers[gap.to()] : before;
            for (int i = gap.from(); i < gap.to(); i++) {
                int dayAfter = i + (gap.to() - i + day - 1) / day * day;
                full[i] = switch (way) {
                    case "zero" -> 0;
                    case "line" -> before + (after - before) * (i - gap.from() + 1) / (gap.to() - gap.from() + 1);
                    case "day-before" ->
                        i >= day
                                ? full[i - day]
                                : dayAfter < numbers.length && !Double.isNaN(numbers[dayAfter])
                                        ? numbers[dayAfter]
                                        : before;
                    default -> before;
                };
            }
        }
        return new Track(start, step, full);
    }
}
