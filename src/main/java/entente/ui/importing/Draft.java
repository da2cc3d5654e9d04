package entente.ui.importing;

import entente.series.Choices;
import entente.series.Column;
import entente.series.Topic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * All that the user has said in the dialog.
 *
 * @param picks by the column's index; a column with none has its likeliest destination
 * @param shown the index of the column in the chart
 * @param added files to join to the first
 */
record Draft(Choices choices, Map<Integer, Pick> picks, OptionalInt shown, boolean movesHorizon, List<Path> added) {
    static final Draft BLANK =
            new Draft(new Choices(Map.of(), Map.of(), true), Map.of(), OptionalInt.empty(), false, List.of());

    /** Other cells make other columns, of which nothing has been said. */
    Draft with(Topic topic, String answer) {
        boolean changesColumns = Set.of(Topic.SHEET, Topic.SEPARATOR, Topic.HEADING_LINE, Topic.DATA_LINE)
                .contains(topic);
        return new Draft(
                choices.with(topic, answer),
                changesColumns ? Map.of() : picks,
                changesColumns ? OptionalInt.empty() : shown,
                movesHorizon && topic != Topic.ALIGN,
                added);
    }

    Draft with(Column column, Pick pick) {
        var changed = new HashMap<>(picks);
        changed.put(column.index(), pick);
        return new Draft(choices, changed, OptionalInt.of(column.index()), movesHorizon, added);
    }

    Draft showing(Column column) {
        return new Draft(choices, picks, OptionalInt.of(column.index()), movesHorizon, added);
    }

    Draft movingHorizon() {
        return new Draft(choices.with(Topic.ALIGN, ""), picks, shown, true, added);
    }

    Draft joining(List<Path> files) {
        return new Draft(choices, picks, shown, movesHorizon, List.copyOf(files));
    }
}
