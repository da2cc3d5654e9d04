package entente.series.cells;

import java.util.Optional;

/**
 * Reads the commonest way to write a time, such as 2022-01-31T14:00Z, letter by letter. The patterns of {@link Stamp} give the
 * same answer, but a fresh Java needs a second to run and compile them for a year of hours.
 */
final class IsoStamp {
    /** A 0 stands for any digit. The seconds and the Z may be left out, and a blank may stand for the T. */
    private static final String LAYOUT = "0000-00-00T00:00:00";

    private static final int WITHOUT_SECONDS = 16;

    private IsoStamp() {}

    /** Empty for any other cell. */
    static Optional<Stamp> read(String cell) {
        boolean isUtc = cell.endsWith("Z");
        int length = cell.length() - (isUtc ? 1 : 0);
        if ((length != WITHOUT_SECONDS && length != LAYOUT.length()) || !followsLayout(cell, length)) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(cell, 11, 13, 10);
        int minute = Integer.parseInt(cell, 14, 16, 10);
        int second = length == WITHOUT_SECONDS ? 0 : Integer.parseInt(cell, 17, 19, 10);
        var day = new Day(
                Integer.parseInt(cell, 0, 4, 10),
                Integer.parseInt(cell, 8, 10, 10),
                Integer.parseInt(cell, 5, 7, 10),
                Day.Form.CLEAR);
        return hour < 24 && minute < 60 && second < 60
                ? Optional.of(new Stamp(day, hour * 3600 + minute * 60 + second, isUtc ? 0 : Stamp.ABSENT, false))
                : Optional.empty();
    }

    private static boolean followsLayout(String cell, int length) {
        for (int at = 0; at < length; at++) {
            char wanted = LAYOUT.charAt(at);
            char letter = cell.charAt(at);
            if (wanted == '0' ? letter < '0' || letter > '9' : letter != wanted && !(wanted == 'T' && letter == ' ')) {
                return false;
            }
        }
        return true;
    }
}
