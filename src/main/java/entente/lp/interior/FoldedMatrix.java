package entente.lp.interior;

import entente.lp.interior.FoldedEntries.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The matrix of one segment, with a coefficient for each lane, ordered for its factorisation. Its nodes are the inner rows'
 * slots in the order of their elimination, and then the shared slots.
 */
final class FoldedMatrix {
    /** In {@link #varying}: the coefficient is the same in every lane. */
    static final double[] CONSTANT = new double[0];

    final int lanes;
    final int inner;
    final int nodes;

    /** What each node and each column holds in each lane. See {@link EntrySlots} and {@link SharedSlots}. */
    final int[][] nodeHolds;

    final int[][] columnHolds;

    /** The short columns, each with its nodes in rising order. An entry's value counts only where it is constant. */
    final Matrix columns;

    /** For each entry of {@link #columns}, its coefficient in each lane, or {@link #CONSTANT}. */
    final double[][] varying;

    /** For each entry of a long column in an inner row: the row's node, the column's node, and the coefficients. */
    final int[] longRow;

    final int[] longColumn;
    final double[][] longValues;

    FoldedMatrix(FoldedEntries entries) {
        var folding = entries.folding;
        lanes = folding.lanes;
        inner = folding.rows.count();
        nodes = inner + entries.shared.count();
        int[] order = MinimumDegree.order(cliques(entries), inner);
        int[] newNode = new int[nodes];
        nodeHolds = new int[nodes][];
        for (int node = 0; node < nodes; node++) {
            newNode[node < inner ? order[node] : node] = node;
            nodeHolds[node] = node < inner ? folding.rows.held(order[node]) : entries.shared.held(node - inner);
        }
        Comparator<Entry> byNode = Comparator.comparingInt(entry -> newNode[entry.node]);
        entries.ofColumn.forEach(column -> column.sort(byNode));
        // Columns follow their first rows, so that neighbours in the loops are neighbours in memory.
        var slots = new ArrayList<Integer>();
        for (int slot = 0; slot < folding.columns.count(); slot++) {
            slots.add(slot);
        }
        slots.sort(Comparator.comparing(slot -> entries.ofColumn.get(slot).get(0), byNode));
        int size = entries.ofColumn.stream().mapToInt(List::size).sum();
        columns = new Matrix(nodes, new int[slots.size() + 1], new int[size], new double[size]);
        varying = new double[size][];
        columnHolds = new int[slots.size()][];
        for (int column = 0, k = 0; column < slots.size(); column++) {
            columnHolds[column] = folding.columns.held(slots.get(column));
            for (var entry : entries.ofColumn.get(slots.get(column))) {
                columns.row[k] = newNode[entry.node];
                columns.value[k] = constant(entry.values, columnHolds[column], nodeHolds[columns.row[k]]);
                varying[k] = Double.isNaN(columns.value[k]) ? entry.values : CONSTANT;
                k++;
            }
            columns.start[column + 1] = k;
        }
        longRow = new int[entries.longOfRow.stream().mapToInt(List::size).sum()];
        longColumn = new int[longRow.length];
        longValues = new double[longRow.length][];
        for (int node = 0, k = 0; node < inner; node++) {
            for (var entry : entries.longOfRow.get(order[node])) {
                longRow[k] = node;
                longColumn[k] = entry.node;
                longValues[k++] = entry.values;
            }
        }
    }

    private static Cliques cliques(FoldedEntries entries) {
        var cliques = new Cliques(entries.folding.rows.count() + entries.shared.count());
        for (var column : entries.ofColumn) {
            for (var entry : column) {
                cliques.addMember(entry.node);
            }
            cliques.close();
        }
        for (int row = 0; row < entries.longOfRow.size(); row++) {
            for (var entry : entries.longOfRow.get(row)) {
                cliques.addPair(row, entry.node);
            }
        }
        return cliques;
    }

    /** The coefficient, if it is the same in all lanes that hold both its column and its row. Otherwise NaN. */
    private static double constant(double[] values, int[] columns, int[] rows) {
        double constant = Double.NaN;
        for (int lane = 0; lane < values.length; lane++) {
            if (columns[lane] != EntrySlots.EMPTY && rows[lane] != EntrySlots.EMPTY && values[lane] != constant) {
                if (!Double.isNaN(constant)) {
                    return Double.NaN;
                }
                constant = values[lane];
            }
        }
        return constant;
    }

    /** The nodes that meet in the Newton system. */
    Cliques cliques() {
        var cliques = new Cliques(nodes);
        cliques.addColumns(columns, columns.columns);
        for (int k = 0; k < longRow.length; k++) {
            cliques.addPair(longRow[k], longColumn[k]);
        }
        return cliques;
    }
}
