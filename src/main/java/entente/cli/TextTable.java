package entente.cli;

import entente.present.table.DisplayTable;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligned columns for a terminal. */
final class TextTable {
    private static final int WIDEST_CELL = 60;

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** The alignment has an "l" or an "r" for each heading. */
    TextTable(String alignment, List<String> headings) {
        this.alignment = alignment;
        add(headings);
    }

    /** With its title and its note; nothing where it has no rows. */
    static String of(DisplayTable table) {
        String heading = (table.title() + "\n" + table.note()).strip();
        var text = new TextTable(
                IntStream.range(0, table.headings().size())
                        .mapToObj(column -> (column > 0 || heading.isEmpty()) && table.holdsNumbers(column) ? "r" : "l")
                        .collect(Collectors.joining()),
                table.headings());
        table.rows()
                .forEach(row ->
                        text.add(row.stream().map(DisplayTable.Cell::text).toList()));
        return table.rows().isEmpty() || heading.isEmpty() ? text.write() : heading + "\n" + text.write();
    }

    void add(List<String> cells) {
        rows.add(cells.stream()
                .map(cell -> UserText.shortened(UserText.oneLine(cell), WIDEST_CELL))
                .toList());
    }

    /** The table and an empty line; nothing where it has only its headings. */
    String write() {
        if (rows.size() == 1) {
            return "";
        }
        int[] widths = IntStream.range(0, alignment.length())
                .map(column -> rows.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .max()
                        .orElseThrow())
                .toArray();
        var lines = new ArrayList<>(rows);
        lines.add(
                1,
                IntStream.range(0, widths.length)
                        .mapToObj(column -> rows.get(0).get(column).isEmpty() ? "" : "─".repeat(widths[column]))
                        .toList());
        var text = new StringBuilder();
        for (var row : lines) {
            var line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - width(row.get(column)));
                line.append(alignment.charAt(column) == 'r' ? padding + row.get(column) : row.get(column) + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.append('\n').toString();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
