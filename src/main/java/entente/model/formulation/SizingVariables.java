package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.project.Project;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The program while it is written, with the part that all scenarios share: the sizes, and what building them brings. */
final class SizingVariables {
    final ProgramBuilder program = new ProgramBuilder();
    final LedgerExpressions books;
    final Map<String, Integer> sizeColumns = new LinkedHashMap<>();
    /** Of the gas storages' compressors, by the storage's id. */
    final Map<String, Integer> compressors = new HashMap<>();
    /** Every column that belongs to no scenario. */
    final BitSet columns = new BitSet();
    /** The columns that must be whole numbers. */
    final List<Integer> integers = new ArrayList<>();
    /** Sizes that cost nothing, and should still be as small as they can be. */
    final Linear.Sum waste = new Linear.Sum();
    /** Sizes that an earlier solve has settled, by the component's id. */
    final Map<String, Double> settledSizes;

    /** How each whole number follows from the sizes. */
    final Map<Integer, ToDoubleFunction<double[]>> implied = new LinkedHashMap<>();

    final BitSet shortfalls = new BitSet();
    final BitSet stockShortfalls = new BitSet();
    /** The rows that limit a total over several steps. */
    final BitSet budgetRows = new BitSet();

    private final int steps;
    private int[] stepOf = new int[0];

    SizingVariables(Project project, Map<String, Double> settledSizes) {
        steps = project.horizon().steps();
        books = new LedgerExpressions(project);
        this.settledSizes = settledSizes;
    }

    int addColumn(double lowest, double highest) {
        int column = program.addColumns(1).first();
        program.bound(column, lowest, highest);
        columns.set(column);
        return column;
    }

    /** A new column for each step. */
    ColumnRange addSteps() {
        var added = program.addColumns(steps);
        IntStream.range(0, steps).forEach(step -> place(added.index(step), step));
        return added;
    }

    Linear addAt(int step) {
        int column = program.addColumns(1).first();
        place(column, step);
        return Linear.column(column);
    }

    private void place(int column, int step) {
        if (column >= stepOf.length) {
            stepOf = Arrays.copyOf(stepOf, column + column / 4 + 16);
        }
        stepOf[column] = step + 1;
    }

    /** The step in which the column is decided, or −1 for one that holds for all. */
    int stepOf(int column) {
        return column < stepOf.length ? stepOf[column] - 1 : -1;
    }

    /** What a unit of the column counts for in the search for the least shortfall. A storage is blamed only for what no demand's shortfall could make up for. */
    double blame(int column) {
        return stockShortfalls.get(column) ? 1000 : shortfalls.get(column) ? 1 : 0;
    }
}
