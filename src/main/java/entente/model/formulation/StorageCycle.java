package entente.model.formulation;

import entente.lp.Linear;
import entente.project.time.Horizon;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A storage that must be back at its start level at the end of each cycle.
 *
 * @param levelColumns by step, the column of the level at that step's start. A level that is given, or closes a cycle, has none.
 */
public record StorageCycle(Linear start, Map<Integer, Integer> levelColumns, List<Horizon.Span> cycles) {
    /** Whether the solve chooses the start level. */
    public boolean startsFree() {
        return levelColumns.containsKey(0);
    }

    /** For a start that is free, or a step inside a cycle. */
    public int levelColumn(int step) {
        return Objects.requireNonNull(levelColumns.get(step));
    }

    /** The end of the cycle that holds this step. */
    public int endAfter(int step) {
        return cycles.stream()
                .mapToInt(Horizon.Span::to)
                .filter(end -> end > step)
                .findFirst()
                .orElseThrow();
    }
}
