package entente.series.table;

import entente.series.Topic;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The lines around a table, as sentences in which to look for a unit or a zone. */
final class Remarks {
    private static final int MOST = 100;
    private static final int FEWEST_KEYS = 3;

    private Remarks() {}

    /** A row of keys above a row of values gives one remark for each, as "key: value". */
    static List<String> of(Cells cells, List<Integer> rows) {
        var remarks = new ArrayList<String>();
        for (int i = 0; i < Math.min(MOST, rows.size()); i++) {
            int row = rows.get(i);
            if (i + 1 < rows.size() && rows.get(i + 1) == row + 1 && holdsKeys(cells, row)) {
                IntStream.range(0, cells.row(row).size())
                        .mapToObj(column -> cells.at(row, column) + ": " + cells.at(row + 1, column))
                        .forEach(remarks::add);
            } else {
                remarks.add(sentence(cells, row));
            }
        }
        return remarks;
    }

    private static boolean holdsKeys(Cells cells, int row) {
        var keys = cells.row(row);
        return keys.size() >= FEWEST_KEYS
                && cells.width(row + 1) == cells.width(row)
                && keys.stream().allMatch(key -> CellType.of(key) == CellType.TEXT && key.matches("[^#:]+"))
                && cells.row(row + 1).stream()
                        .anyMatch(cell -> CellType.of(cell).isValue());
    }

    private static String sentence(Cells cells, int row) {
        String separator = cells.log.understood.getOrDefault(Topic.SEPARATOR, "");
        return UserText.shortened(
                        String.join(separator.equals("comma") && cells.width(row) > 2 ? ", " : " ", cells.row(row)),
                        2_000)
                .strip();
    }
}
