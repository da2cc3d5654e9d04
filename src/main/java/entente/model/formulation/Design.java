package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.project.Project;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The program while it is written, with the part that all scenarios share: the sizes, and what building them brings. */
final class Design {
    final ProgramBuilder program = new ProgramBuilder();
    final Books books;
    final Map<String, Integer> sizeColumns = new LinkedHashMap<>();
    /** Of the gas storages' compressors, by the storage's id. */
    final Map<String, Linear> compressors = new HashMap<>();
    /** Every column that belongs to no scenario. */
    final BitSet columns = new BitSet();
    /** The columns that must be whole numbers. */
    final List<Integer> integers = new ArrayList<>();
    /** Sizes that cost nothing, and should still be as small as they can be. */
    final Linear.Sum waste = new Linear.Sum();
    /** Sizes that an earlier solve has settled, by the component's id. */
    final Map<String, Double> settledSizes;

    Design(Project project, Map<String, Double> settledSizes) {
        books = new Books(project);
        this.settledSizes = settledSizes;
    }

    int addColumn(double lowest, double highest) {
        int column = program.addColumns(1).first();
        program.bound(column, lowest, highest);
        columns.set(column);
        return column;
    }
}
