package entente.series.cells;

import java.util.regex.Pattern;

/** What a cell looks like, on its own. */
public enum CellType {
    /** Empty, or a mark for a missing value. */
    NOTHING,
    NUMBER,
    /** With or without a time of day. */
    DATE,
    CLOCK,
    TEXT;

    private static final Pattern MISSING = Pattern.compile(
            "(?i)[-–—−.?*_/:]{0,4}|x|n[./]? ?[adev]\\.?|-?nan|nat|null|none|nil|missing|no ?data|k\\.? ?a\\.?|<na>|\\\\N|#N/?[AVD]|#[\\p{L}/0]+[!?]");

    public static CellType of(String cell) {
        if (isMissing(cell)) {
            return NOTHING;
        } else if (NumberCell.isPlain(cell)) {
            return NUMBER;
        }
        return Stamp.read(cell)
                .map(stamp -> stamp.hasDate() ? DATE : CLOCK)
                .orElseGet(() -> NumberCell.isNumber(cell) ? NUMBER : TEXT);
    }

    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(0)) && MISSING.matcher(cell).matches());
    }

    public boolean isValue() {
        return this != NOTHING && this != TEXT;
    }
}
