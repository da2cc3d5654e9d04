package entente.series.time;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.cells.Day;
import entente.series.cells.Stamp;
import entente.series.table.Body;
import entente.text.Text;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each row's time on the file's own clock, once the order of day and month and any typical year are settled.
 *
 * @param days since 1970
 * @param minutes since that day's midnight, up to and with 24:00
 * @param offsets minutes east of Greenwich, or {@link Stamp#ABSENT}
 * @param hasLateDays whether rows after midnight bore the date before, and were moved on
 * @param isTypical whether the file names no year, or takes each month from another
 */
@SuppressWarnings("ArrayRecordComponent") // A file may have millions of rows, and these are never compared.
public record WallTimes(
        int[] days,
        int[] minutes,
        int[] offsets,
        boolean areIntervals,
        boolean arePacked,
        boolean hasLateDays,
        boolean isTypical) {
    public static final int DAY = 1440;

    private static final int PLAIN_YEAR = 2001;
    private static final int LEAP_YEAR = 2004;

    static WallTimes of(Body body, TimeSource source, Choices choices, ReadingLog log) throws BadInput {
        int[] rows = body.rows();
        var stamps = new Stamp[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            var stamp =
                    source.stamps().apply(row).filter(Stamp::hasDate).orElseThrow(() -> notATime(body, source, row));
            // The rows of a day share one date, which more than halves the memory.
            stamps[i] = i > 0 && stamp.day().equals(stamps[i - 1].day()) ? stamp.on(stamps[i - 1].day()) : stamp;
        }
        boolean monthFirst = isMonthFirst(body, source, stamps, choices, log);
        var year = typicalYear(stamps, monthFirst);
        year.ifPresent(common -> log.note("data.did.typical", Integer.toString(common)));
        int[] days = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            var day = stamps[i].day();
            days[i] = (int) day.in(year.orElse(day.year()), monthFirst)
                    .orElseThrow(() -> notATime(body, source, row))
                    .toEpochDay();
        }
        int[] minutes =
                Stream.of(stamps).mapToInt(stamp -> (stamp.clock() + 29) / 60).toArray();
        boolean hasLateDays = LateDays.rollOver(days, minutes, log);
        boolean hasEnds = offsetsAreEnds(stamps);
        return new WallTimes(
                days,
                minutes,
                Stream.of(stamps)
                        .mapToInt(
                                stamp -> hasEnds || stamp.offset() == Stamp.ABSENT ? Stamp.ABSENT : stamp.offset() / 60)
                        .toArray(),
                hasEnds || stamps[0].isInterval(),
                stamps[0].day().form() == Day.Form.PACKED,
                hasLateDays,
                year.isPresent());
    }

    private static BadInput notATime(Body body, TimeSource source, int row) {
        return body.cells().error(row, Text.of("data.notATime", source.text(body.cells(), row)));
    }

    /** In "00:00-01:00" the second time looks like an offset, but it moves on with the first. */
    private static boolean offsetsAreEnds(Stamp[] stamps) {
        var first = stamps[0];
        var later = Stream.of(stamps)
                .filter(stamp -> stamp.clock() != first.clock())
                .limit(48)
                .toList();
        return first.offset() != Stamp.ABSENT
                && Stream.of(stamps).limit(48).allMatch(stamp -> stamp.offset() <= 0)
                && 2
                                * later.stream()
                                        .filter(stamp -> stamp.offset() != Stamp.ABSENT
                                                && Math.floorMod(
                                                                stamp.clock()
                                                                        + stamp.offset()
                                                                        - first.clock()
                                                                        - first.offset(),
                                                                Stamp.DAY_SECONDS)
                                                        == 0)
                                        .count()
                        > later.size();
    }

    private static boolean isMonthFirst(Body body, TimeSource source, Stamp[] stamps, Choices choices, ReadingLog log)
            throws BadInput {
        var open =
                Stream.of(stamps).map(Stamp::day).filter(Day::isOpen).distinct().toList();
        if (open.isEmpty()) {
            return false;
        }
        boolean monthFirst;
        if (choices.get(Topic.DATE_ORDER).isPresent()) {
            monthFirst = choices.is(Topic.DATE_ORDER, "month-first");
        } else if (open.stream().anyMatch(day -> Math.max(day.first(), day.second()) > 12)) {
            monthFirst = open.stream().filter(day -> day.second() > 12).count()
                    > open.stream().filter(day -> day.first() > 12).count();
        } else if (source.name().matches("(?i).*(?:mm[-/.](?:dd|jj|tt)|(?:dd|jj|tt)[-/.]mm)[-/.][yaj]{2}.*")) {
            monthFirst = source.name().matches("(?i).*mm[-/.](?:dd|jj|tt)[-/.][yaj]{2}.*");
        } else if (open.stream().allMatch(day -> day.form() == Day.Form.DOTTED || day.first() == day.second())) {
            monthFirst = false;
        } else if (Stream.of(stamps).anyMatch(stamp -> stamp.clock() != stamps[0].clock())
                && followOn(open, true) != followOn(open, false)) {
            monthFirst = followOn(open, true);
            log.note(monthFirst ? "data.did.monthFirst" : "data.did.dayFirst");
        } else {
            int first = IntStream.range(0, stamps.length)
                    .filter(i -> stamps[i].day().isOpen()
                            && stamps[i].day().first() != stamps[i].day().second())
                    .findFirst()
                    .orElseThrow();
            int row = body.rows()[first];
            throw body.cells()
                    .doubt(
                            row,
                            Topic.DATE_ORDER,
                            Text.of("data.ask.dateOrder", source.text(body.cells(), row)),
                            Topic.DATE_ORDER.keywords());
        }
        log.found(Topic.DATE_ORDER, monthFirst ? "month-first" : "day-first");
        return monthFirst;
    }

    /** Whether the days follow one another without a break. */
    private static boolean followOn(List<Day> days, boolean monthFirst) {
        var span = days.stream()
                .flatMap(day -> day.in(day.year() == 0 ? LEAP_YEAR : day.year(), monthFirst).stream())
                .mapToLong(LocalDate::toEpochDay)
                .summaryStatistics();
        return span.getMax() - span.getMin() + 1 == days.size();
    }

    /** The year in which to place rows that have none, or that change their year only from one month to the next. */
    private static OptionalInt typicalYear(Stamp[] stamps, boolean monthFirst) {
        int jumps = 0;
        boolean hasLeapDay = false;
        boolean isInOrder = true;
        for (int i = 0; i < stamps.length; i++) {
            var day = stamps[i].day();
            var before = stamps[Math.max(0, i - 1)].day();
            int months = day.month(monthFirst) - before.month(monthFirst);
            hasLeapDay |= day.month(monthFirst) == 2 && day.first() + day.second() == 31;
            jumps += day.year() == before.year() ? 0 : 1;
            isInOrder &= months == 1 || (months == 0 && day.year() == before.year());
        }
        int year = stamps[0].day().year();
        if (year != 0 && !(isInOrder && jumps > 0)) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                year != 0 && Year.isLeap(year) == hasLeapDay ? year : hasLeapDay ? LEAP_YEAR : PLAIN_YEAR);
    }

    int size() {
        return days.length;
    }

    /** Minutes since 1970 on the file's clock. */
    long at(int index) {
        return (long) days[index] * DAY + minutes[index];
    }
}
