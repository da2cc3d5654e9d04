package entente.series.table;

import entente.project.check.BadInput;
import entente.series.Words;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.series.cells.CompactDates;
import entente.series.cells.Stamp;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites sheets whose time runs across, so that it runs down as in all others. */
public final class Transposer {
    private static final int TOP_ROWS = 40;
    private static final int FEWEST_HOURS = 23;
    private static final int MOST_PERIODS = 100;
    private static final Pattern NUMBERED_HOUR =
            Pattern.compile("(?i)(?:h|he|hr|hour|heure|hora|stunde|q|p)?[ _.]?(\\d{1,3}) ?(?:[abhx*]|\\(?dst\\)?)?");

    private Transposer() {}

    public static Cells upright(Cells cells) throws BadInput {
        for (int row = 0; row < Math.min(TOP_ROWS, cells.rows() - 1); row++) {
            var top = cells.row(row);
            if (hasDaysAcross(cells, row)) {
                return stacked(cells, row);
            } else if (top.size() > 4
                    && top.stream()
                                    .filter(cell -> CellType.of(cell) == CellType.DATE)
                                    .count()
                            >= top.size() - 2
                    && CellType.of(cells.at(row + 1, top.size() - 1)) != CellType.DATE) {
                return transposed(cells, row, "data.did.transpose");
            }
            int first = firstHour(top);
            var below = cells.row(row + 1);
            var date = IntStream.range(0, Math.min(first, below.size()))
                    .filter(column -> CellType.of(below.get(column)) == CellType.DATE
                            || CompactDates.read(below.get(column)).isPresent())
                    .findFirst();
            if (date.isPresent() && !CellType.of(top.get(date.getAsInt())).isValue()) {
                return unfolded(cells, row, first);
            } else if (first == 1 && countsHours(top) && CellType.of(cells.at(row + 1, 0)) == CellType.TEXT) {
                return transposed(cells, row, "data.did.hoursAcross");
            }
        }
        return cells;
    }

    /** The number of "H1", "Hour 1" or "3B". */
    public static OptionalInt hourNumber(String cell) {
        var hour = NUMBERED_HOUR.matcher(cell);
        return hour.matches() ? OptionalInt.of(Integer.parseInt(hour.group(1))) : OptionalInt.empty();
    }

    private static boolean isHour(String heading) {
        return hourNumber(heading).isPresent() || CellType.of(heading) == CellType.CLOCK;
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

    /** Whether all headings but the first count up from 0 or 1. */
    private static boolean countsHours(List<String> headings) {
        int start = hourNumber(headings.get(1)).orElse(-1);
        return (start == 0 || start == 1)
                && !CellType.of(headings.get(0)).isValue()
                && IntStream.range(1, headings.size())
                        .allMatch(i -> hourNumber(headings.get(i)).orElse(-1) == start + i - 1);
    }

    /** Whether dates head the columns, and the first column has the hours of one day. */
    private static boolean hasDaysAcross(Cells cells, int top) {
        return cells.rows() - top <= MOST_PERIODS + TOP_ROWS
                && !CellType.of(cells.at(top, 0)).isValue()
                && isDay(cells.at(top, 1))
                && cells.row(top).stream().skip(1).allMatch(cell -> isDay(cell) || Words.TOTAL.in(cell))
                && isHour(cells.at(top + 1, 0))
                && firstHour(IntStream.range(top, cells.rows())
                                .mapToObj(row -> row == top ? "" : cells.at(row, 0))
                                .toList())
                        == 1;
    }

    private static boolean isDay(String cell) {
        return Stamp.read(cell)
                .filter(stamp -> stamp.hasDate() && stamp.clock() == 0)
                .isPresent();
    }

    /** The place for the autumn's extra hour, which is empty on all other days. */
    private static boolean isExtra(String hour, int hours) {
        int usual = hours > 50 ? 96 : hours > 26 ? 48 : 24;
        return hour.matches("(?i).*(?:[bx*]|dst\\)?)") || hourNumber(hour).orElse(0) > usual;
    }

    /** One column for each day, and one row for each hour. */
    private static Cells stacked(Cells cells, int top) throws BadInput {
        int[] hours = IntStream.range(top + 1, cells.rows())
                .filter(row -> isHour(cells.at(row, 0)))
                .toArray();
        var turned = copy(cells, top, "data.did.stack");
        String corner = cells.at(top, 0);
        turned.addRow(
                cells.line(top), List.of("date", Words.HOUR.in(corner) ? corner : ("hour " + corner).strip(), "value"));
        for (int column = 1; column < cells.width(top); column++) {
            for (int row : hours) {
                String hour = cells.at(row, 0);
                String value = cells.at(row, column);
                if (isDay(cells.at(top, column)) && !(isExtra(hour, hours.length) && CellType.isMissing(value))) {
                    turned.addRow(cells.line(row), List.of(cells.at(top, column), hour, value));
                }
            }
        }
        for (int row = hours[hours.length - 1] + 1; row < cells.rows(); row++) {
            if (cells.row(row).size() == 1) {
                turned.addRow(cells.line(row), cells.row(row));
            }
        }
        return turned;
    }

    /** One row for each series. */
    private static Cells transposed(Cells cells, int top, String note) throws BadInput {
        var turned = copy(cells, 0, note);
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
        var isExtra = new BitSet();
        for (int column : hours) {
            isExtra.set(column, isExtra(headings.get(column), hours.length));
        }
        var turned = copy(cells, top, "data.did.unfold");
        turned.addRow(
                cells.line(top),
                Stream.concat(headings.subList(0, first).stream(), Stream.of("hour", "value"))
                        .toList());
        for (int row = top + 1; row < cells.rows(); row++) {
            for (int column : hours) {
                if (!isExtra.get(column) || !CellType.isMissing(cells.at(row, column))) {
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
        copy.log.add(cells.log);
        copy.log.note(note);
        for (int row = 0; row < rows; row++) {
            copy.addRow(cells.line(row), cells.row(row));
        }
        return copy;
    }
}
