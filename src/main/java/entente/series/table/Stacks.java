package entente.series.table;

import entente.project.check.BadInput;
import entente.series.Column;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.Words;
import entente.series.cells.CellType;
import entente.text.Suggestions;
import entente.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Several series in one column, told apart by a label in another. */
public final class Stacks {
    private static final int MOST_LABELS = 500;

    private Stacks() {}

    /** The texts of the column, the most frequent first; none where there are too many to be labels. */
    public static List<String> labels(Body body, Column column) {
        var counts = new LinkedHashMap<String, Integer>();
        for (int row : body.rows()) {
            counts.merge(body.cells().at(row, column.index()), 1, Integer::sum);
            if (counts.size() > MOST_LABELS) {
                return List.of();
            }
        }
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    public static Body keep(Body body, Column column, String label, ReadingLog log) throws BadInput {
        String wanted = Words.key(label);
        var fits = new HashMap<String, Boolean>();
        int[] rows = IntStream.of(body.rows())
                .filter(row -> fits.computeIfAbsent(
                        body.cells().at(row, column.index()),
                        cell -> Words.key(cell).equals(wanted)))
                .toArray();
        if (rows.length == 0) {
            throw new BadInput(
                    body.cells().file,
                    Topic.WHERE.option(),
                    Text.of(
                            "data.noSuchLabel",
                            Text.quoted(label),
                            Text.quoted(column.heading()),
                            Suggestions.remedy(label, labels(body, column))));
        }
        log.note("data.did.where", rows.length, body.rows().length, Text.quoted(column.heading()), Text.quoted(label));
        return new Body(body.cells(), rows, body.contents());
    }

    /**
     * Asks which series is meant, if a label tells apart the rows that share a time.
     *
     * @param rows in order of time
     * @param repeats the places among them of those that share the time of the row before
     */
    public static void ask(Body body, List<Column> columns, int[] rows, int[] repeats) throws Doubt {
        var cells = body.cells();
        for (var content : List.of(CellType.TEXT, CellType.NUMBER)) {
            for (var column : columns) {
                int index = column.index();
                if (repeats.length == 0
                        || index >= body.contents().size()
                        || body.contents().get(index) != content
                        || IntStream.of(repeats)
                                                .filter(i -> !cells.at(rows[i], index)
                                                        .equals(cells.at(rows[i - 1], index)))
                                                .count()
                                        * 3
                                < repeats.length) {
                    continue;
                }
                var labels = labels(body, column);
                boolean areCodes = labels.size() * 3 <= rows.length
                        && repeats.length * 3 >= rows.length
                        && labels.stream().allMatch(label -> label.matches("\\d+"));
                if (labels.size() > 1 && (content == CellType.TEXT || areCodes)) {
                    throw cells.doubt(
                            rows[repeats[0]],
                            Topic.WHERE,
                            Text.of("data.ask.where", Text.quoted(column.heading())),
                            labels.stream()
                                    .map(label -> column.heading() + "=" + label)
                                    .toList());
                }
            }
        }
    }
}
