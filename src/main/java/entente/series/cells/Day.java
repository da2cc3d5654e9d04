package entente.series.cells;

import java.text.DateFormatSymbols;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date as it is written, which may leave open whether its day or its month comes first.
 *
 * @param year 0 where it names none
 * @param first the day, unless the form is open
 */
public record Day(int year, int first, int second, Form form) {
    public static final Day NONE = new Day(0, 0, 0, Form.NONE);

    public enum Form {
        NONE,
        CLEAR,
        /** As in 20220131:0010, the stamp of weather databases, which keep UTC. */
        PACKED,
        /** As in 03.04.2022: day first, unless the file shows otherwise. */
        DOTTED,
        /** As in 03/04/2022. */
        OPEN
    }

    /** A date, and how many characters it took. */
    record Found(Day day, int length) {}

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)(?!\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)(?:\\2 ?(\\d{4}|\\d\\d)(?![\\d:])|\\.?(?= +\\d\\d?:))");
    private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?=[:T _-]\\d\\d)");
    private static final Pattern MONTH_ALONE =
            Pattern.compile("((?:19|20)\\d\\d)-([01]\\d)$|([01]?\\d)/((?:19|20)\\d\\d)$");
    private static final Pattern NAMED = Pattern.compile(
            "(?:(\\d\\d?)(?:st|nd|rd|th|er|\\.)?[-/ ]?)?(\\p{L}{3,10})\\.?[-/ ]?(?:(\\d\\d?)(?:st|nd|rd|th)?,? (?=\\d{4})|, )?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern WEEKDAY = Pattern.compile("(\\p{L}{2,10})\\.?,? +");
    private static final List<DateFormatSymbols> LANGUAGES = Stream.of(
                    "en", "fr", "de", "es", "it", "nl", "da", "sv", "pt")
            .map(tag -> DateFormatSymbols.getInstance(Locale.forLanguageTag(tag)))
            .toList();
    private static final Map<String, Integer> MONTHS = numbered(DateFormatSymbols::getMonths, 3);
    private static final Set<String> WEEKDAYS =
            numbered(DateFormatSymbols::getWeekdays, 2).keySet();

    /** Each name, and each start of it, with its number from 1. */
    private static Map<String, Integer> numbered(Function<DateFormatSymbols, String[]> names, int shortest) {
        var numbers = new HashMap<>(Map.of("mrz", 3));
        for (var language : LANGUAGES) {
            String[] all = names.apply(language);
            for (int i = 0; i < all.length; i++) {
                for (int length = shortest; length <= all[i].length(); length++) {
                    numbers.putIfAbsent(all[i].substring(0, length).toLowerCase(Locale.ROOT), i + 1);
                }
            }
        }
        return Map.copyOf(numbers);
    }

    /** The number of a month's name, or of its first three or more letters. */
    public static Optional<Integer> monthNamed(String name) {
        return Optional.ofNullable(MONTHS.get(name.replace(".", "").toLowerCase(Locale.ROOT)));
    }

    static Day of(LocalDate date) {
        return new Day(date.getYear(), date.getDayOfMonth(), date.getMonthValue(), Form.CLEAR);
    }

    /** The date with which the cell starts, perhaps after a weekday. */
    static Optional<Found> startOf(String cell) {
        return bare(cell).or(() -> {
            var weekday = WEEKDAY.matcher(cell);
            return weekday.lookingAt() && WEEKDAYS.contains(weekday.group(1).toLowerCase(Locale.ROOT))
                    ? bare(cell.substring(weekday.end()))
                            .map(found -> new Found(found.day(), weekday.end() + found.length()))
                    : Optional.empty();
        });
    }

    private static Optional<Found> bare(String cell) {
        return match(YEAR_FIRST, cell, date -> new Day(number(date, 1), number(date, 4), number(date, 3), Form.CLEAR))
                .or(() -> match(
                        YEAR_LAST,
                        cell,
                        date -> new Day(
                                year(date.group(4)),
                                number(date, 1),
                                number(date, 3),
                                date.group(2).equals(".") ? Form.DOTTED : Form.OPEN)))
                .or(() -> match(
                        PACKED,
                        cell,
                        date -> new Day(
                                number(date, 1),
                                number(date, 3),
                                number(date, 2),
                                cell.charAt(date.end()) == ':' ? Form.PACKED : Form.CLEAR)))
                .or(() -> match(
                        MONTH_ALONE,
                        cell,
                        date -> new Day(
                                number(date, 1) + number(date, 4), 1, number(date, 2) + number(date, 3), Form.CLEAR)))
                .or(() -> match(
                                NAMED,
                                cell,
                                date -> new Day(
                                        year(date.group(4)),
                                        Math.max(1, number(date, 1) + number(date, 3)),
                                        MONTHS.getOrDefault(date.group(2).toLowerCase(Locale.ROOT), 0),
                                        Form.CLEAR))
                        .filter(found -> found.day().second() > 0));
    }

    private static Optional<Found> match(Pattern pattern, String cell, Function<MatchResult, Day> day) {
        var date = pattern.matcher(cell);
        return date.lookingAt() ? Optional.of(new Found(day.apply(date), date.end())) : Optional.empty();
    }

    private static int number(MatchResult date, int group) {
        return date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
    }

    private static int year(@Nullable String digits) {
        int year = digits == null ? 0 : Integer.parseInt(digits);
        return digits == null || digits.length() == 4 ? year : year + (year < 70 ? 2000 : 1900);
    }

    public boolean isOpen() {
        return form == Form.OPEN || form == Form.DOTTED;
    }

    public int month(boolean monthFirst) {
        return monthFirst && isOpen() ? first : second;
    }

    /** Empty where the calendar has no such day. */
    public Optional<LocalDate> in(int chosenYear, boolean monthFirst) {
        int month = month(monthFirst);
        int day = first + second - month;
        return chosenYear >= 1
                        && chosenYear <= 9998
                        && month >= 1
                        && month <= 12
                        && YearMonth.of(chosenYear, month).isValidDay(day)
                ? Optional.of(LocalDate.of(chosenYear, month, day))
                : Optional.empty();
    }
}
