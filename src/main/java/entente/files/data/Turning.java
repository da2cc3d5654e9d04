package entente.files.data;

import entente.project.check.BadInput;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites sheets whose time runs across, so that it runs down as in all others. */
final class Turning {
    private static final int TOP_ROWS = 40;
    private static final int FEWEST_HOURS = 23;
    private static final Pattern NUMBERED_HOUR =
            Pattern.compile("(?i)(?:h|he|hr|hour|heure|hora|stunde|q|p)?[ _.]?(\\d{1,3}) ?[abh]?");

    private Turning() {}

    static Cells upright(Cells cells) throws BadInput {
        for (int row = 0; row < Math.min(TOP_ROWS, cells.rows() - 1); row++) {
            var top = cells.row(row);
            if (top.size() > 4
                    && top.stream()
                                    .filter(cell -> Content.of(cell) == Content.DATE)
                                    .count()
                            >= top.size() - 2
                    && Content.of(cells.at(row + 1, top.size() - 1)) != Content.DATE) {
                return transposed(cells, row);
            }
            int first = firstHour(top);
            var below = cells.row(row + 1);
            var date = IntStream.range(0, Math.min(first, below.size()))
                    .filter(column -> Content.of(below.get(column)) == Content.DATE)
                    .findFirst();
            if (date.isPresent() && Content.of(top.get(date.getAsInt())) != Content.DATE) {
                return unfolded(cells, row, first);
            }
        }
        return cells;
    }

    /** The number of "H1", "Hour 1" or "3B". */
    static OptionalInt hourNumber(String cell) {
        var hour = NUMBERED_HOUR.matcher(cell);
        return hour.matches() ? OptionalInt.of(Integer.parseInt(hour.group(1))) : OptionalInt.empty();
    }

    private static boolean isHour(String heading) {
        return hourNumber(heading).isPresent() || Content.of(heading) == Content.CLOCK;
    }

    /** Where the headings start to count a day's hours or quarters; 0 if they do not. */
    private static int firstHour(List<String> headings) {
        int[] hours = IntStream.range(0, headings.size())
                .filter(column -> isHour(headings.get(column)))
                .toArray();
        int last = hours.length == 0
                ? 0
                : hourNumber(headings.get(hours[hours.length - 1])).orElse(24);
        return hours.length >= FEWEST_HOURS
                        && Set.of(23, 24, 25, 48, 50, 96, 100).contains(last)
                ? hours[0]
                : 0;
    }

    /** One row for each series. */
    private static Cells transposed(Cells cells, int top) throws BadInput {
        var turned = copy(cells, 0, "data.did.transpose");
        for (int column = 0; column < cells.width(top); column++) {
            turned.startRow(cells.line(top));
            for (int row = top; row < cells.rows(); row++) {
                turned.add(cells.at(row, column));
            }
        }
        return turned;
    }

    /** One row for each day, and one column for each hour. */
    private static Cells unfolded(Cells cells, int top, int first) throws BadInput {
        var headings = cells.row(top);
        int[] hours = IntStream.range(first, headings.size())
                .filter(column -> isHour(headings.get(column)))
                .toArray();
        // A column for the autumn's extra hour is empty on all other days.
        var isExtra = new BitSet();
        int usual = hours.length > 50 ? 96 : hours.length > 26 ? 48 : 24;
        for (int column : hours) {
            isExtra.set(
                    column,
                    headings.get(column).matches("(?i).*b")
                            || hourNumber(headings.get(column)).orElse(0) > usual);
        }
        var turned = copy(cells, top, "data.did.unfold");
        turned.addRow(
                cells.line(top),
                Stream.concat(headings.subList(0, first).stream(), Stream.of("hour", "value"))
                        .toList());
        for (int row = top + 1; row < cells.rows(); row++) {
            for (int column : hours) {
                if (!isExtra.get(column) || !Content.isMissing(cells.at(row, column))) {
                    turned.startRow(cells.line(row));
                    for (int label = 0; label < first; label++) {
                        turned.add(cells.at(row, label));
                    }
                    turned.add(headings.get(column));
                    turned.add(cells.at(row, column));
                }
            }
        }
        return turned;
    }

    private static Cells copy(Cells cells, int rows, String note) throws BadInput {
        var copy = new Cells(cells.file, cells.sheet);
        copy.trail.add(cells.trail);
        copy.trail.note(note);
        for (int row = 0; row < rows; row++) {
            copy.addRow(cells.line(row), cells.row(row));
        }
        return copy;
    }
}
