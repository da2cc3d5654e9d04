package entente.series.table;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Column;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.UnitWords;
import entente.series.Words;
import entente.series.cells.CellType;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a sheet says around its rows of data.
 *
 * @param remarks its titles, comments and footers, a line each
 * @param below the rows between the headings and the data
 */
public record Headings(List<Column> columns, List<String> remarks, List<List<String>> below) {
    private static final int MOST_ROWS = 10;

    public static Headings of(Body body, Choices choices, ReadingLog log) throws BadInput {
        var cells = body.cells();
        int first = body.rows()[0];
        int last = body.rows()[body.rows().length - 1];
        var above = IntStream.range(0, first)
                .filter(row -> !cells.row(row).isEmpty())
                .boxed()
                .toList();
        var near = above.subList(Math.max(0, above.size() - MOST_ROWS), above.size());
        var chosen = choices.get(Topic.HEADING_LINE).map(Integer::parseInt);
        var top = chosen.isPresent()
                ? above.stream().filter(row -> cells.line(row) == chosen.get()).findFirst()
                : namesRow(body, near);
        log.found(Topic.HEADING_LINE, Integer.toString(top.map(cells::line).orElse(0)));
        var below = top.stream()
                .flatMap(found -> near.stream().filter(row -> row > found))
                .map(cells::row)
                .toList();
        var others = Stream.concat(
                        above.stream().filter(row -> row < top.orElse(first)),
                        IntStream.range(last + 1, cells.rows())
                                .filter(row -> !cells.row(row).isEmpty())
                                .boxed())
                .toList();
        if (!others.isEmpty()) {
            log.note(
                    "data.did.frame",
                    Integer.toString(cells.line(first)),
                    Integer.toString(cells.line(last)),
                    others.stream().map(cells::line).distinct().count());
        }
        var remarks = Remarks.of(cells, others);
        var names = top.isPresent() ? names(body, top.get(), near) : List.<String>of();
        var columns = new ArrayList<Column>();
        var general = UnitWords.inTitle(remarks);
        for (int index = 0; index < Math.max(names.size(), body.contents().size()); index++) {
            int column = index;
            String heading = cell(names, column).isEmpty()
                    ? Text.of("data.column", Integer.toString(column + 1))
                    : names.get(column);
            var split = UnitWords.split(heading);
            var unit = split.unit()
                    .or(() -> below.stream()
                            .flatMap(row -> unitBelow(body, row, column).stream())
                            .findFirst())
                    .or(() -> UnitWords.inRemarks(heading, remarks))
                    .or(() -> general);
            columns.add(new Column(column, heading, split.name().isEmpty() ? heading : split.name(), unit));
        }
        return new Headings(columns, remarks, below);
    }

    /** Whether the file gives the column no heading. */
    public static boolean isUnnamed(Column column) {
        return column.heading().equals(Text.of("data.column", Integer.toString(column.index() + 1)));
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static List<String> overNumbers(Body body, int row) {
        return body.columnsOf(CellType.NUMBER)
                .mapToObj(column -> body.cells().at(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether the row has something to say of the columns of numbers, where a title has only its first cell. */
    private static boolean isWide(Body body, int row) {
        var words = overNumbers(body, row);
        int width = body.cells().row(row).size();
        boolean lacksFirst = width == body.contents().size() - 1
                && body.contents().get(0) == CellType.DATE
                && !Words.TIME.in(body.cells().at(row, 0))
                && body.cells().width(row) == width
                && width > 1;
        boolean isProse = body.cells().at(row, 0).startsWith("#")
                && (width != body.contents().size()
                        || (width == 1 && body.cells().at(row, 0).matches("# ?\\S+ [^\\[(].*")));
        return !isProse
                && (lacksFirst
                        || (2L * words.size() >= body.columnsOf(CellType.NUMBER).count()
                                && (width > 1 || body.contents().size() == 1)))
                && !words.stream().allMatch(cell -> cell.matches("(?i)true|false|[-=_ :]+"));
    }

    /** The wide row that names the time, or else the nearest that is no row of units. */
    private static Optional<Integer> namesRow(Body body, List<Integer> near) {
        var wide =
                new ArrayList<>(near.stream().filter(row -> isWide(body, row)).toList());
        if (!wide.stream().allMatch(row -> body.cells().at(row, 0).startsWith("#"))) {
            wide.removeIf(row -> body.cells().at(row, 0).startsWith("#"));
        }
        Collections.reverse(wide);
        int time = Math.max(0, body.contents().indexOf(CellType.DATE));
        Predicate<Integer> isUnits = row -> areUnits(overNumbers(body, row));
        // A row of heights or years tells columns apart, but a row of words just above it names them.
        Predicate<Integer> onlyNumbers =
                row -> overNumbers(body, row).stream().allMatch(cell -> CellType.of(cell) == CellType.NUMBER)
                        && !Words.TIME.in(body.cells().at(row, time))
                        && wide.stream()
                                .anyMatch(above -> above < row
                                        && above >= row - 2
                                        && !isUnits.test(above)
                                        && body.cells().row(above).size()
                                                == body.cells().row(row).size());
        return wide.stream()
                .filter(row -> body.contents().size() > 1
                        && Words.TIME.in(body.cells().at(row, time))
                        && !isUnits.test(row)
                        && body.cells().row(row).size()
                                >= body.cells().row(wide.get(0)).size()
                        && !body.cells().at(row, time).matches("(?i).*(zone|:)")
                        && overNumbers(body, row).stream().noneMatch(cell -> CellType.of(cell) == CellType.DATE))
                .findFirst()
                .or(() -> wide.stream().filter(isUnits.or(onlyNumbers).negate()).findFirst())
                .or(() -> wide.stream().findFirst());
    }

    static boolean areUnits(List<String> cells) {
        return 2
                        * cells.stream()
                                .filter(cell -> UnitWords.known(cell).isPresent()
                                        || cell.matches("[\\[(].*[\\])]|-|°?C|#?yr|mo|dy|mn|deg."))
                                .count()
                > cells.size();
    }

    /** A cell under a heading gives a unit that is not known only if it is in brackets, or in a row of units. */
    private static Optional<String> unitBelow(Body body, List<String> row, int column) {
        String cell = cell(row, column);
        return UnitWords.inCell(cell)
                .or(() -> Optional.of(cell.replaceAll("^\\(|\\)$", ""))
                        .filter(unit -> CellType.of(unit) == CellType.TEXT
                                && (Words.UNIT.is(cell(row, 0))
                                        || (cell.matches("\\(.*\\)|.*/.*")
                                                && UnitWords.suspected(cell).isPresent())
                                        || areUnits(body.columnsOf(CellType.NUMBER)
                                                .mapToObj(other -> cell(row, other))
                                                .toList()))));
    }

    private static List<String> names(Body body, int top, List<Integer> near) throws BadInput {
        var cells = body.cells();
        var names = new ArrayList<>(cells.row(top));
        names.set(0, names.get(0).replaceFirst("^#+ *", ""));
        int filled = IntStream.range(0, body.contents().size())
                        .filter(column -> body.contents().get(column) != CellType.NOTHING)
                        .max()
                        .orElse(0)
                + 1;
        if (cells.width(top) == filled - 1 && body.contents().get(0) == CellType.DATE && !Words.TIME.in(names.get(0))) {
            names.add(0, "");
        } else if (cells.log.understood.getOrDefault(Topic.SEPARATOR, "").matches("comma|space")) {
            refuseExtraCells(body, top);
        }
        // Headings in several rows tell their columns apart only together.
        for (int row : near) {
            if (row != top
                    && hasTwins(body, names)
                    && isWide(body, row)
                    && cells.row(row).size() >= names.size() - 1
                    && overNumbers(body, row).stream().distinct().count() > 1) {
                body.columnsOf(CellType.NUMBER)
                        .filter(column -> column < names.size())
                        .forEach(column -> names.set(
                                column,
                                (row < top
                                                ? cells.at(row, column) + " " + names.get(column)
                                                : names.get(column) + " " + cells.at(row, column))
                                        .strip()));
            }
        }
        return names;
    }

    private static boolean hasTwins(Body body, List<String> names) {
        return body.columnsOf(CellType.NUMBER)
                        .mapToObj(column -> cell(names, column))
                        .distinct()
                        .count()
                < body.columnsOf(CellType.NUMBER).count();
    }

    /** A comma or a blank inside a number has cut it in two. */
    private static void refuseExtraCells(Body body, int top) throws BadInput {
        var cells = body.cells();
        boolean isSpaced =
                cells.log.understood.getOrDefault(Topic.SEPARATOR, "").equals("space");
        for (int row : body.rows()) {
            if (cells.width(row) > cells.width(top)
                    ? cells.row(row).size() > cells.width(top)
                    : isSpaced && cells.width(row) < cells.width(top) && cells.width(row) > 1) {
                throw cells.error(
                        row,
                        Text.of(
                                "data.ragged",
                                cells.row(row).size(),
                                cells.width(top),
                                Integer.toString(cells.line(top))));
            }
        }
    }
}
