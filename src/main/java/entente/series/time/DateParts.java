package entente.series.time;

import entente.series.Column;
import entente.series.Words;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.series.cells.Day;
import entente.series.cells.NumberCell;
import entente.series.table.Body;
import entente.series.table.Headings;
import entente.series.table.Transposer;
import java.time.Year;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times whose year, month, day, hour and minute stand in columns of their own. */
final class DateParts {
    private enum Part {
        YEAR(Words.YEAR, "yy|y|jj|j|aa|a|ar", 0, 2100),
        MONTH(Words.MONTH, "mm|m|mon|mth|mnth|mnd|mn", 1, 12),
        DAY(Words.DAY, "d|da|tt|t|jj|j|gg|dom", 1, 31),
        HOUR(Words.HOUR, "st|uu|u|hod", 0, 100),
        MINUTE(Words.MINUTE, "mm|m|nn", 0, 60);

        final Words words;

        /** Headings that mean this part only beside the other parts, and over fitting numbers. */
        final String abbreviations;

        final int lowest;
        final int highest;

        Part(Words words, String abbreviations, int lowest, int highest) {
            this.words = words;
            this.abbreviations = abbreviations;
            this.lowest = lowest;
            this.highest = highest;
        }
    }

    private static final Pattern DAY_OF_YEAR = Pattern.compile("(?i)doy|yday|jday|day.?of.?(?:the.)?year|julian.?day");
    private static final int PLAIN_YEAR = 2001;

    private final Body body;
    private final Cells cells;
    private final List<Column> columns;
    private final List<String> remarks;
    private final int[] first;

    /** The columns are judged by the first rows alone. */
    DateParts(Body body, Headings headings, int[] first) {
        this.body = body;
        this.first = first;
        cells = body.cells();
        columns = headings.columns().subList(0, body.contents().size());
        remarks = headings.remarks();
    }

    /** Under headings such as "Month" and "Day". */
    Optional<TimeSource> named() {
        var at = byWords();
        if (!at.containsKey(Part.MONTH) || !at.containsKey(Part.DAY)) {
            return Optional.empty();
        }
        addAbbreviated(at);
        return Optional.of(source(at, false));
    }

    /** Under headings such as "MM" and "DD", as a day of the year, or as a year and a month alone. */
    Optional<TimeSource> abbreviated() {
        var at = byWords();
        // "DD" is also the wind's direction.
        at.entrySet().removeIf(part -> !fits(part.getKey(), part.getValue()));
        var dayOfYear = columns.stream()
                .filter(column -> DAY_OF_YEAR.matcher(column.heading()).matches() && isWithin(column.index(), 1, 366))
                .findFirst();
        if (dayOfYear.isPresent()) {
            at.remove(Part.MONTH);
            at.put(Part.DAY, dayOfYear.get().index());
            return Optional.of(source(at, true));
        }
        for (int month = 0; month < columns.size(); month++) {
            for (int day : new int[] {month + 1, month - 1}) {
                if (mayBe(Part.MONTH, month) && mayBe(Part.DAY, day)) {
                    at.values().removeAll(List.of(month, day));
                    at.putAll(Map.of(Part.MONTH, month, Part.DAY, day));
                    addAbbreviated(at);
                    return Optional.of(source(at, false));
                }
            }
        }
        boolean areMonths = at.keySet().equals(Set.of(Part.YEAR, Part.MONTH))
                && IntStream.of(first)
                                .mapToObj(row -> at.values().stream()
                                        .map(column -> cells.at(row, column))
                                        .toList())
                                .distinct()
                                .count()
                        == first.length;
        return areMonths ? Optional.of(source(at, false)) : Optional.empty();
    }

    /** Where a table without headings starts with them, from the year down. */
    Optional<TimeSource> unnamed() {
        var at = new EnumMap<Part, Integer>(Part.class);
        int column = 0;
        for (var part : Part.values()) {
            if (column >= columns.size() - 1
                    || !Headings.isUnnamed(columns.get(column))
                    || !isWithin(column, part == Part.YEAR ? 1900 : part.lowest, part.highest)
                    || (part.compareTo(Part.HOUR) >= 0 && !repeatsUpTo(column))
                    || (part == Part.HOUR && TimeSources.usualStep(numbers(column)) > 6)) {
                break;
            }
            at.put(part, column++);
        }
        return at.containsKey(Part.DAY) ? Optional.of(source(at, false)) : Optional.empty();
    }

    /** By their numbers alone: a column that counts a day's hours, after two that can be its month and its day. */
    Optional<TimeSource> guessed() {
        for (int hour = 2; hour < columns.size() - 1; hour++) {
            for (int day : new int[] {hour - 1, hour - 2}) {
                int month = 2 * hour - 3 - day;
                if (fits(Part.MONTH, month) && fits(Part.DAY, day) && countsHours(hour, day, month)) {
                    var at = new EnumMap<>(Map.of(Part.MONTH, month, Part.DAY, day, Part.HOUR, hour));
                    if (hour > 2 && isWithin(hour - 3, 1900, 2100)) {
                        at.put(Part.YEAR, hour - 3);
                    }
                    return Optional.of(source(at, false));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the hours count up to a day's end, and the date moves on just when they start again. */
    private boolean countsHours(int hour, int day, int month) {
        double[] hours = numbers(hour);
        double[] days = numbers(day);
        double[] months = numbers(month);
        return isWithin(hour, 0, 24)
                && !isWithin(hour, 0, 22)
                && hours.length >= 24
                && IntStream.range(1, hours.length)
                        .allMatch(i -> hours[i] > hours[i - 1]
                                ? hours[i] == hours[i - 1] + 1 && days[i] == days[i - 1] && months[i] == months[i - 1]
                                : (days[i] == days[i - 1] + 1 && months[i] == months[i - 1])
                                        || (days[i] == 1 && months[i] != months[i - 1]));
    }

    private Map<Part, Integer> byWords() {
        var at = new EnumMap<Part, Integer>(Part.class);
        for (var part : Part.values()) {
            columns.stream()
                    .filter(column -> part.words.is(column.heading()) && holds(part, column.index()))
                    .findFirst()
                    .ifPresent(column -> at.put(part, column.index()));
        }
        return at;
    }

    /** A month may be named. A time of day such as 1430 is no number of an hour. */
    private boolean holds(Part part, int column) {
        return body.contents().get(column) == CellType.NUMBER
                ? part != Part.HOUR
                        || DoubleStream.of(numbers(column))
                                        .filter(number -> number > 100)
                                        .count()
                                < 2
                : part == Part.MONTH && fits(part, column);
    }

    /** A year stands next to the month and the day, an hour after them, and a minute after the hour. */
    private void addAbbreviated(Map<Part, Integer> at) {
        var date = Stream.of(Part.MONTH, Part.DAY)
                .mapToInt(part -> at.getOrDefault(part, 0))
                .summaryStatistics();
        add(at, Part.YEAR, date.getMin() - 1);
        add(at, Part.YEAR, date.getMax() + 1);
        add(at, Part.HOUR, Math.max(date.getMax(), at.getOrDefault(Part.YEAR, 0)) + 1);
        if (at.containsKey(Part.HOUR)) {
            add(at, Part.MINUTE, at.get(Part.HOUR) + 1);
        }
    }

    private void add(Map<Part, Integer> at, Part part, int column) {
        if (!at.containsValue(column) && column < columns.size() - 1 && mayBe(part, column)) {
            at.putIfAbsent(part, column);
        }
    }

    /** By its heading, or by a legend's line for that heading, as "MM Monat". */
    private boolean mayBe(Part part, int column) {
        if (column < 0 || column >= columns.size()) {
            return false;
        }
        String heading = columns.get(column).heading();
        return (part.words.is(heading)
                        || heading.toLowerCase(Locale.ROOT).matches(part.abbreviations)
                        || remarks.stream()
                                .anyMatch(remark -> remark.startsWith(heading + " ")
                                        && part.words.is(remark.substring(heading.length()))))
                && fits(part, column);
    }

    private boolean fits(Part part, int column) {
        return isWithin(column, part.lowest, part.highest);
    }

    private boolean isWithin(int column, int lowest, int highest) {
        return DoubleStream.of(numbers(column))
                .allMatch(number -> number >= lowest && number <= highest && number % 1 == 0);
    }

    private double[] numbers(int column) {
        return IntStream.of(first).mapToDouble(row -> number(row, column)).toArray();
    }

    /** The hour that comes twice may bear a mark, as "2B", and a month may be named. */
    private double number(int row, int column) {
        String cell = cells.at(row, column);
        double number = NumberCell.plain(cell);
        return Double.isNaN(number)
                ? Transposer.hourNumber(cell).stream()
                        .asDoubleStream()
                        .findFirst()
                        .orElseGet(() ->
                                Day.monthNamed(cell).map(Integer::doubleValue).orElse(number))
                : number;
    }

    /** Whether most rows are like another in all cells before this column, so that those cannot be the whole time. */
    private boolean repeatsUpTo(int column) {
        return IntStream.of(first)
                                .mapToObj(row ->
                                        cells.row(row).stream().limit(column).toList())
                                .distinct()
                                .count()
                        * 3
                <= first.length * 2L;
    }

    private TimeSource source(Map<Part, Integer> at, boolean countsDaysOfYear) {
        boolean hasMinutes = at.containsKey(Part.MINUTE) && TimeSources.usualStep(numbers(at.get(Part.MINUTE))) > 0;
        var used = List.copyOf(at.values());
        return new TimeSource(
                used.stream().map(column -> columns.get(column).heading()).collect(Collectors.joining(" + ")),
                used,
                at.containsKey(Part.HOUR) && !hasMinutes ? TimeSource.Sort.PERIODS : TimeSource.Sort.CLOCK,
                row -> {
                    var parts = new EnumMap<Part, Double>(Part.class);
                    at.forEach((part, column) -> parts.put(part, number(row, column)));
                    if (!parts.values().stream().allMatch(number -> number >= 0 && number <= 9999)) {
                        return Optional.empty();
                    }
                    double seconds = parts.getOrDefault(Part.HOUR, 0.0) * 3600
                            + (hasMinutes ? parts.getOrDefault(Part.MINUTE, 0.0) * 60 : 0);
                    return Optional.of(TimeSources.clock(seconds).on(day(parts, countsDaysOfYear)));
                });
    }

    private static Day day(Map<Part, Double> parts, boolean countsDaysOfYear) {
        int written = parts.getOrDefault(Part.YEAR, 0.0).intValue();
        int year = written == 0 || written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
        int day = parts.getOrDefault(Part.DAY, 1.0).intValue();
        var calendar = Year.of(year == 0 ? PLAIN_YEAR : year);
        if (countsDaysOfYear && day >= 1 && day <= calendar.length()) {
            var date = calendar.atDay(day);
            return new Day(year, date.getDayOfMonth(), date.getMonthValue(), Day.Form.CLEAR);
        }
        return new Day(year, day, parts.getOrDefault(Part.MONTH, 0.0).intValue(), Day.Form.CLEAR);
    }
}
