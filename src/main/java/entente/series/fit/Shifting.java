package entente.series.fit;

import entente.series.ReadingLog;
import entente.series.time.WallTimes;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Brings another period's data to the horizon. The time of day is kept in UTC, so the sun stays where it was. */
final class Shifting {
    private static final int DAY = WallTimes.DAY;
    private static final int WEEK = 7 * DAY;

    private Shifting() {}

    /** Each step takes the same date of the nearest year that the data has. 29 February takes the 28th where it must. */
    static Track byYears(Track data, long from, long to, ReadingLog log) {
        int first = time(data.start()).getYear();
        int last = time(data.end() - 1).getYear();
        int years = time((data.start() + data.end()) / 2).getYear()
                - time((from + to) / 2).getYear();
        var shifted = taken(
                data,
                from,
                to,
                time -> IntStream.rangeClosed(first, last)
                        .boxed()
                        .sorted(Comparator.comparing(
                                year -> Math.abs(year - time(time).getYear() - years)))
                        .mapToLong(year -> time(time).withYear(year).toEpochSecond(ZoneOffset.UTC) / 60));
        log.note(
                "data.did.year",
                Integer.toString(time((data.start() + data.end()) / 2).getYear()));
        if (hasLeapDay(data.start(), data.end()) != hasLeapDay(from, to)) {
            log.note(hasLeapDay(from, to) ? "data.did.leapFilled" : "data.did.leapDropped");
        }
        return shifted;
    }

    /** By the whole weeks that come nearest to whole years, so that Mondays stay Mondays. */
    static Track byWeeks(Track data, long from, long to, ReadingLog log) {
        double year = 365.2425 * DAY;
        long weeks = Math.round(Math.round((data.start() + data.end() - from - to) / 2.0 / year) * year / WEEK);
        log.note("data.did.weeks", Math.abs(weeks));
        return taken(data, from, to, time -> LongStream.of(0, -52, 52).map(more -> time + (weeks + more) * WEEK));
    }

    /** The data again and again, before its start and after its end. */
    static Track repeated(Track data, long from, long to) {
        return taken(
                data,
                Math.min(from, data.start()),
                Math.max(to, data.end()),
                time -> LongStream.of(data.start() + Math.floorMod(time - data.start(), data.end() - data.start())));
    }

    /** Each step gets the number of the first of its candidate times that the data holds. */
    private static Track taken(Track data, long from, long to, LongFunction<LongStream> candidates) {
        var frame = data.part(data.indexOf(from), data.indexOf(to - 1) + 1);
        return new Track(
                        frame.start(),
                        data.step(),
                        IntStream.range(0, frame.numbers().length)
                                .mapToDouble(i -> candidates
                                        .apply(frame.timeOf(i))
                                        .filter(data::holds)
                                        .mapToDouble(time -> data.numbers()[data.indexOf(time)])
                                        .findFirst()
                                        .orElse(Double.NaN))
                                .toArray())
                .trimmed();
    }

    private static boolean hasLeapDay(long from, long to) {
        return LongStream.iterate(from, time -> time < to, time -> time + DAY)
                .mapToObj(Shifting::time)
                .anyMatch(time -> time.getMonthValue() == 2 && time.getDayOfMonth() == 29);
    }

    private static LocalDateTime time(long minutes) {
        return LocalDateTime.ofEpochSecond(60 * minutes, 0, ZoneOffset.UTC);
    }
}
