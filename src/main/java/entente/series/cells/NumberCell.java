package entente.series.cells;

import entente.project.TypedValues;
import entente.series.UnitWords;
import entente.text.TypedNumber;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** A cell's number: as {@link TypedNumber} reads it, with the minus signs of accounts, and quick where it is plain. */
public final class NumberCell {
    private static final Pattern BRACKETED = Pattern.compile("\\(([^()]+)\\)|([\\d.,' ]+)-");

    private NumberCell() {}

    /** Digits with at most one mark, and perhaps a minus. */
    static boolean isPlain(String cell) {
        int marks = 0;
        int digits = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits++;
            } else if ((letter != '.' && letter != ',') || ++marks > 1) {
                return false;
            }
        }
        return digits > 0;
    }

    public static boolean isNumber(String cell) {
        return read(cell, '.').or(() -> read(cell, ',')).isPresent();
    }

    /** Empty unless it is a number with this decimal mark, followed by nothing or by a unit. */
    public static Optional<TypedNumber> read(String cell, char mark) {
        if (isPlain(cell)) {
            int other = cell.indexOf(mark == '.' ? ',' : '.');
            if (other < 0) {
                return Optional.of(new TypedNumber(cell.replace(',', '.'), ""));
            } else if (cell.length() - other != 4) {
                return Optional.empty();
            }
        }
        if (cell.indexOf(':') >= 0) {
            // No number and no unit has a colon. This spares the slow patterns for every line that starts with a time.
            return Optional.empty();
        }
        var negative = BRACKETED.matcher(cell);
        String signed =
                negative.matches() ? "-" + Objects.requireNonNullElse(negative.group(1), negative.group(2)) : cell;
        return TypedNumber.read(signed.replace('–', '-'), mark)
                .filter(number -> number.unit().isEmpty()
                        || UnitWords.known(number.unit()).isPresent());
    }

    /** For counters and serial dates, which have no thousands marks. NaN where it is none. */
    public static double plain(String cell) {
        return isPlain(cell)
                ? Double.parseDouble(cell.replace(',', '.'))
                : TypedValues.number(cell).orElse(Double.NaN);
    }
}
