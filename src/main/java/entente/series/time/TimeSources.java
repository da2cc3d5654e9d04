package entente.series.time;

import entente.project.parameter.Unit;
import entente.project.time.Horizon;
import entente.series.Column;
import entente.series.UnitWords;
import entente.series.Words;
import entente.series.Zones;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.series.cells.CompactDates;
import entente.series.cells.Day;
import entente.series.cells.NumberCell;
import entente.series.cells.Stamp;
import entente.series.cells.Workbooks;
import entente.series.table.Body;
import entente.series.table.Headings;
import entente.series.table.Transposer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds every way in which a table gives times, the most telling first. */
public final class TimeSources {
    private static final int GLANCE = 200;
    private static final Pattern DATE_IN_TEXT =
            Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}(?:[T ]\\d\\d?:\\d\\d(?::\\d\\d)?Z?)?");

    private final Body body;
    private final Cells cells;
    private final Headings headings;
    private final int[] first;

    public TimeSources(Body body, Headings headings) {
        this.body = body;
        this.headings = headings;
        cells = body.cells();
        first = Arrays.copyOf(body.rows(), Math.min(GLANCE, body.rows().length));
    }

    public List<TimeSource> all() {
        var all = new ArrayList<TimeSource>();
        for (var column : columns()) {
            dates(column).map(this::withHours).ifPresent(all::add);
        }
        var parts = new DateParts(body, headings, first);
        parts.named().map(this::withHours).ifPresent(all::add);
        if (all.isEmpty()) {
            parts.abbreviated().or(parts::unnamed).map(this::withHours).ifPresent(all::add);
        }
        if (all.isEmpty()) {
            counter().flatMap(this::elapsed).ifPresent(all::add);
        }
        var zoneless = all.stream().filter(this::lacksZone).toList();
        if (zoneless.size() == 1) {
            all.set(all.indexOf(zoneless.get(0)), ZoneColumn.addTo(zoneless.get(0), body, columns()));
        }
        all.sort(Comparator.comparing(this::rank).reversed());
        return all;
    }

    /** Columns that count like a calendar under headings that are not understood. They give times only if the user agrees. */
    public Optional<TimeSource> guessed() {
        return new DateParts(body, headings, first).guessed();
    }

    private boolean lacksZone(TimeSource source) {
        return Zones.stated(source.name(), headings.remarks()).isEmpty()
                && source.stamps()
                        .apply(first[0])
                        .filter(stamp -> stamp.offset() == Stamp.ABSENT)
                        .isPresent();
    }

    private List<Column> columns() {
        return headings.columns().subList(0, body.contents().size());
    }

    private CellType content(Column column) {
        return body.contents().get(column.index());
    }

    /** Times that differ from row to row, then those that need no zone, then starts before ends. */
    private int rank(TimeSource source) {
        var stamps = IntStream.of(Body.sample(body.rows()))
                .mapToObj(source.stamps())
                .flatMap(Optional::stream)
                .toList();
        boolean hasOffset = stamps.stream().allMatch(stamp -> stamp.offset() != Stamp.ABSENT);
        var zone = Zones.stated(source.name(), headings.remarks()).or(() -> Zones.inRemarks(headings.remarks()));
        int clarity = hasOffset
                ? 3
                : zone.map(known -> known.getRules().isFixedOffset() ? 2 : 1).orElse(0);
        boolean varies = stamps.stream().distinct().count() > Math.max(1, stamps.size() / 20);
        return (varies ? 32 : 0)
                + (stamps.stream().anyMatch(stamp -> stamp.clock() > 0) ? 16 : 0)
                + 2 * clarity
                + (Words.END.in(source.name()) ? 0 : 1);
    }

    private Optional<TimeSource> dates(Column column) {
        int index = column.index();
        if (content(column) == CellType.DATE) {
            return Optional.of(new TimeSource(column, row -> Stamp.read(cells.at(row, index))));
        }
        boolean isNamed = Words.TIME.in(column.heading())
                && UnitWords.split(column.heading())
                        .unit()
                        .filter(unit -> !unit.matches("(?i)m?s|utc|d|y.*"))
                        .isEmpty();
        if (content(column) != CellType.NUMBER
                || !(isNamed || (index == 0 && body.contents().size() > 1))) {
            return Optional.empty();
        }
        double[] numbers = numbers(column);
        double step = usualStep(numbers);
        if (CompactDates.fill(cells, first, index)) {
            return Optional.of(new TimeSource(column, row -> CompactDates.read(cells.at(row, index))));
        } else if (within(numbers, 20_000, 80_000)
                && (isNamed || (step < 1 && step > 0 && isSpaced(numbers, 1440, 0.05)))) {
            return Optional.of(new TimeSource(
                    column,
                    row -> number(row, index)
                            .filter(days -> days > 0 && days < 1e6)
                            .map(days -> Stamp.of(Workbooks.serial(days)))));
        }
        int perSecond = numbers[0] > 1e11 ? 1000 : 1;
        if (within(numbers, 3e8 * perSecond, 4e9 * perSecond)
                && (isNamed || (step > 0 && isSpaced(numbers, 1.0 / 60 / perSecond, 1e-6)))) {
            return Optional.of(new TimeSource(
                    column,
                    row -> number(row, index)
                            .filter(count -> Math.abs(count) < 1e11 * perSecond)
                            .map(count -> {
                                var stamp = Stamp.of(
                                        LocalDateTime.ofEpochSecond(Math.round(count / perSecond), 0, ZoneOffset.UTC));
                                return new Stamp(stamp.day(), stamp.seconds(), 0, false);
                            })));
        }
        return Optional.empty();
    }

    private Optional<Double> number(int row, int column) {
        return Optional.of(NumberCell.plain(cells.at(row, column))).filter(Double::isFinite);
    }

    private double[] numbers(Column column) {
        return IntStream.of(first)
                .mapToDouble(row -> NumberCell.plain(cells.at(row, column.index())))
                .toArray();
    }

    static boolean within(double[] numbers, double lowest, double highest) {
        return DoubleStream.of(numbers).allMatch(number -> number >= lowest && number <= highest);
    }

    /** The median distance between neighbours that differ; 0 where none do. */
    static double usualStep(double[] numbers) {
        double[] steps = IntStream.range(1, numbers.length)
                .mapToDouble(i -> Math.abs(numbers[i] - numbers[i - 1]))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }

    /** Whether there are enough of them, all on whole minutes, and nearly all one step apart. */
    private static boolean isSpaced(double[] numbers, double minutesPerUnit, double slack) {
        double step = usualStep(numbers);
        return numbers.length > 2
                && DoubleStream.of(numbers)
                        .allMatch(number -> Math.abs(Math.IEEEremainder(number * minutesPerUnit, 1)) <= slack)
                && IntStream.range(1, numbers.length)
                                .filter(i ->
                                        Math.abs(Math.abs(numbers[i] - numbers[i - 1]) - step) * minutesPerUnit > 0.5
                                                && numbers[i] != numbers[i - 1])
                                .count()
                        <= (numbers.length + 4) / 10;
    }

    private TimeSource withHours(TimeSource dates) {
        return dates.sort() == TimeSource.Sort.PERIODS
                ? dates
                : hourBeside(dates)
                        .map(hours -> partsOfHoursBeside(hours).orElse(hours))
                        .orElse(dates);
    }

    /** Numbered hours, joined with a next column of minutes, or of quarters or other intervals that count from 1. */
    private Optional<TimeSource> partsOfHoursBeside(TimeSource hours) {
        int hour = hours.columns().get(hours.columns().size() - 1);
        if (hours.sort() != TimeSource.Sort.PERIODS || hour + 2 >= columns().size()) {
            return Optional.empty();
        }
        var column = columns().get(hour + 1);
        double[] numbers = numbers(column);
        int last = (int) DoubleStream.of(numbers).max().orElse(0);
        var hourNumbers = IntStream.of(body.rows())
                .mapToObj(hours.stamps())
                .flatMap(Optional::stream)
                .mapToInt(stamp -> stamp.clock() / 3600)
                .summaryStatistics();
        boolean countsFromOne = hourNumbers.getMin() == 1 && hourNumbers.getMax() == 24;
        boolean areMinutes = Words.MINUTE.is(column.heading()) && within(numbers, 0, 59) && usualStep(numbers) > 0;
        boolean areIntervals =
                Words.HOUR.in(column.heading()) && within(numbers, 1, 12) && usualStep(numbers) == 1 && 60 % last == 0;
        if (!(areMinutes && hourNumbers.getMax() < 24)
                && !(areIntervals && (countsFromOne || hourNumbers.getMin() == 0))) {
            return Optional.empty();
        }
        return Optional.of(new TimeSource(
                hours.name() + " + " + column.heading(),
                Stream.concat(hours.columns().stream(), Stream.of(hour + 1)).toList(),
                TimeSource.Sort.CLOCK,
                row -> hours.stamps()
                        .apply(row)
                        .flatMap(stamp -> number(row, hour + 1).map(part -> {
                            double seconds = stamp.clock()
                                    + (areMinutes ? 60 * part : 3600 * ((part - 1) / last - (countsFromOne ? 1 : 0)));
                            return new Stamp(stamp.day(), (int) Math.round(seconds), stamp.offset(), areIntervals);
                        }))));
    }

    /** A column of dates with no time of day, joined with the column that gives it. */
    private Optional<TimeSource> hourBeside(TimeSource dates) {
        int date = Collections.max(dates.columns());
        if (IntStream.of(first)
                .mapToObj(dates.stamps())
                .flatMap(Optional::stream)
                .anyMatch(stamp -> stamp.clock() > 0)) {
            return Optional.empty();
        }
        return columns().stream()
                .filter(column -> !dates.columns().contains(column.index()) && isHours(column, dates, date))
                .min(Comparator.comparing(
                        column -> (column.index() > date ? 0 : 1000) + Math.abs(column.index() - date)))
                .map(column -> {
                    int hour = column.index();
                    double[] numbers = numbers(column);
                    boolean isFraction = within(numbers, 0, 1) && usualStep(numbers) < 1 && usualStep(numbers) > 0;
                    boolean isPacked = within(numbers, 0, 2400) && !within(numbers, 0, 100);
                    boolean countsPeriods = content(column) != CellType.CLOCK && !isFraction && !isPacked;
                    IntFunction<Optional<Stamp>> clock = row -> content(column) == CellType.CLOCK
                            ? Stamp.read(cells.at(row, hour))
                            : countsPeriods
                                    ? hourNumber(row, hour).stream()
                                            .mapToObj(number -> clock(number * 3600.0))
                                            .findFirst()
                                    : number(row, hour)
                                            .filter(number -> number >= 0 && number <= 2400)
                                            .map(number -> clock(
                                                    isFraction
                                                            ? number * Stamp.DAY_SECONDS
                                                            : Math.floor(number / 100) * 3600 + number % 100 * 60));
                    return new TimeSource(
                            dates.name() + " + " + column.heading(),
                            Stream.concat(dates.columns().stream(), Stream.of(hour))
                                    .toList(),
                            countsPeriods ? TimeSource.Sort.PERIODS : TimeSource.Sort.CLOCK,
                            row -> dates.stamps()
                                    .apply(dateRow(row, date))
                                    .flatMap(day -> clock.apply(row).map(time -> time.on(day.day()))));
                });
    }

    private OptionalInt hourNumber(int row, int column) {
        return Transposer.hourNumber(CompactDates.whole(cells.at(row, column)));
    }

    static Stamp clock(double seconds) {
        return new Stamp(Day.NONE, (int) Math.round(seconds), Stamp.ABSENT, false);
    }

    /** A date holds for the rows below it that have none. */
    private int dateRow(int row, int column) {
        int above = row;
        while (above > Math.max(0, row - 1500) && cells.at(above, column).isEmpty()) {
            above--;
        }
        return above;
    }

    private boolean isHours(Column column, TimeSource dates, int date) {
        if (content(column) == CellType.CLOCK) {
            return true;
        }
        boolean datesRepeat = IntStream.of(first)
                        .mapToObj(row -> dates.stamps().apply(dateRow(row, date)))
                        .distinct()
                        .count()
                < first.length;
        double[] counts = IntStream.of(first)
                .mapToDouble(row -> hourNumber(row, column.index()).orElse(-1))
                .toArray();
        boolean isNamed = Words.HOUR.in(column.name()) && (within(counts, 0, 100) || within(numbers(column), 0, 2400));
        boolean countsUp = column.index() == date + 1
                && body.contents().size() > date + 2
                && within(counts, 0, 100)
                && usualStep(counts) == 1;
        return datesRepeat && (isNamed || countsUp);
    }

    /** A column that only counts the rows, or the time since their start. */
    public Optional<Column> counter() {
        return columns().stream()
                .filter(column -> content(column) == CellType.CLOCK || counts(column))
                .findFirst();
    }

    private boolean counts(Column column) {
        boolean measures = UnitWords.split(column.heading())
                .unit()
                .flatMap(UnitWords::known)
                .filter(unit -> Unit.conversion(unit, "s").isEmpty())
                .isPresent();
        if (content(column) != CellType.NUMBER || body.contents().size() == 1 || measures) {
            return false;
        }
        double[] numbers = numbers(column);
        boolean isEven = isSpaced(numbers, 1e3, 0.5) && usualStep(numbers) > 0;
        boolean isUnnamedIndex =
                column.index() == 0 && Headings.isUnnamed(column) && numbers[0] <= 1 && usualStep(numbers) == 1;
        return Words.COUNTER.is(column.heading()) ? isEven || numbers.length <= 2 : isEven && isUnnamedIndex;
    }

    /** The minutes between the rows, where the counter has a unit or is a clock. */
    public OptionalInt minutesOf(Column counter) {
        double minutes = content(counter) == CellType.CLOCK
                ? usualStep(IntStream.of(first)
                                .mapToObj(row -> Stamp.read(cells.at(row, counter.index())))
                                .flatMap(Optional::stream)
                                .mapToDouble(Stamp::clock)
                                .toArray())
                        / 60
                : usualStep(numbers(counter)) * secondsPerUnit(counter) / 60;
        return Horizon.STEP_MINUTES.range().contains(Math.rint(minutes))
                ? OptionalInt.of((int) Math.rint(minutes))
                : OptionalInt.empty();
    }

    private static double secondsPerUnit(Column counter) {
        return counter.unit()
                .or(() -> UnitWords.known(counter.heading()))
                .map(unit -> Unit.conversion(unit, "s").orElse(0))
                .orElse(0.0);
    }

    /** A counter with a unit, whose start stands under its heading or in a remark on the start. */
    private Optional<TimeSource> elapsed(Column counter) {
        double unit = secondsPerUnit(counter);
        return Stream.concat(
                        headings.below().stream()
                                .filter(row -> counter.index() < row.size())
                                .map(row -> row.get(counter.index())),
                        Stream.concat(
                                Stream.of(counter.heading()),
                                headings.remarks().stream().filter(Words.START::in)))
                .flatMap(text -> DATE_IN_TEXT.matcher(text).results())
                .flatMap(date -> Stamp.read(date.group()).stream())
                .filter(origin -> unit > 0
                        && content(counter) == CellType.NUMBER
                        && (origin.day().form() != Day.Form.OPEN
                                || origin.day().first() == origin.day().second()
                                || Math.max(origin.day().first(), origin.day().second()) > 12))
                .flatMap(origin -> origin
                        .day()
                        .in(origin.day().year(), origin.day().second() > 12)
                        .stream()
                        .map(date -> new TimeSource(
                                counter.heading(),
                                List.of(counter.index()),
                                TimeSource.Sort.ELAPSED,
                                row -> number(row, counter.index())
                                        .filter(count -> Math.abs(count * unit) < 1e10)
                                        .map(count -> {
                                            var stamp = Stamp.of(date.atStartOfDay()
                                                    .plusSeconds(origin.clock() + Math.round(count * unit)));
                                            return new Stamp(stamp.day(), stamp.seconds(), origin.offset(), false);
                                        }))))
                .findFirst();
    }
}
