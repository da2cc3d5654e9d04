package entente.series.cells;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates that are all digits, as 20220131 or 2022013114, and so look like numbers. */
public final class CompactDates {
    private static final Pattern DIGITS =
            Pattern.compile("((?:19|20)\\d\\d(?:0[1-9]|1[0-2])[0-3]\\d)((?:[0-2]\\d(?:[0-5]\\d){0,2})?)");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:[., ']\\d{3}){2,}");
    private static final Pattern EXPONENT = Pattern.compile("\\d[.,]\\d+[eE]\\+?[01]?\\d");
    private static final Pattern NO_DECIMALS = Pattern.compile("[.,]0+$");

    private CompactDates() {}

    public static Optional<Stamp> read(String cell) {
        var digits = DIGITS.matcher(whole(cell));
        return digits.matches()
                ? Stamp.read(digits.group(1) + "T" + (digits.group(2).isEmpty() ? "00" : digits.group(2)))
                : Optional.empty();
    }

    /** Whether most of these rows have one in the column. The others are then slips, to be named. */
    public static boolean fill(Cells cells, int[] rows, int column) {
        int[] given = IntStream.of(rows)
                .filter(row -> !cells.at(row, column).isEmpty())
                .toArray();
        return 2
                        * IntStream.of(given)
                                .filter(row -> read(cells.at(row, column)).isPresent())
                                .count()
                > given.length;
    }

    /** The digits of a whole number that a program has saved as 20220131.0, 20,220,131 or 2.0220131E+07. */
    public static String whole(String cell) {
        if (GROUPED.matcher(cell).matches()) {
            return cell.replaceAll("\\D", "");
        }
        String plain = EXPONENT.matcher(cell).matches() ? new BigDecimal(cell.replace(',', '.')).toPlainString() : cell;
        return NO_DECIMALS.matcher(plain).replaceFirst("");
    }
}
