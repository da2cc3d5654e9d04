package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.project.Project;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The program while it is written, with the part that all scenarios share: the sizes, and what building them brings. */
final class SizingVariables {
    final ProgramBuilder program = new ProgramBuilder();
    final LedgerExpressions books;
    final Map<String, Integer> sizeColumns = new LinkedHashMap<>();
    /** Of the gas storages' compressors, by the storage's id. */
    final Map<String, Integer> compressors = new HashMap<>();

    /** Sizes that cost nothing, and should still be as small as they can be. */
    final Linear.Sum waste = new Linear.Sum();
    /** Sizes that an earlier solve has settled, by the component's id. */
    final Map<String, Double> settledSizes;

    /** How each whole number follows from the sizes. */
    final Map<Integer, ToDoubleFunction<double[]>> implied = new LinkedHashMap<>();

    final Imbalances imbalances = new Imbalances();

    /** The rows that limit a total over several steps. */
    final BitSet budgetRows = new BitSet();

    SizingVariables(Project project, Map<String, Double> settledSizes) {

        books = new LedgerExpressions(project);
        this.settledSizes = settledSizes;
    }

    /** Adds a column that all scenarios share, to the element that is being written. */
    int addColumn(String role, double lowest, double highest) {
        int column = program.labelled(
                program.label().as(role).shared(), () -> program.addColumns(1).first());
        program.bound(column, lowest, highest);
        return column;
    }

    int addInteger(String role, double lowest, double highest) {
        return program.labelled(program.label().as(role).shared(), () -> program.addInteger(lowest, highest));
    }
}
