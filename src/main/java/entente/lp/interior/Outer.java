package entente.lp.interior;

import java.util.Arrays;

/**
 * What lies in no lane of a {@link Folding}, as an ordinary sparse matrix. Its nodes are the short rows in the order of their
 * elimination, which are called the band, then the long rows, and then the long columns. It has a column slot of each kind.
 */
final class Outer implements Part {
    final int band;
    final int rows;
    final int nodes;

    /** The columns of the three slots, one slot after another. */
    final Matrix matrix;

    /** Where each slot's columns begin, and last the number of columns. */
    final int[] firstColumn = new int[Kind.values().length + 1];

    /** The node that each shared slot holds in each lane, or {@link EntrySlots#EMPTY}. */
    final int[][] sharedNodes;

    private final int[][] columnHolds = new int[Kind.values().length][];
    private final int[][] rowHolds = new int[1][];

    Outer(StandardForm form, Folding folding, FoldedMatrix folded) {
        var outerRows = new IntList();
        addRows(form, folding, false, outerRows);
        band = outerRows.size();
        addRows(form, folding, true, outerRows);
        rows = outerRows.size();
        int[] place = sortColumns(form, folding, outerRows);
        nodes = rows + columnHolds[Kind.LONG.slot].length;
        var byRows = outerEntries(form, folding, outerRows, place);
        sharedNodes = new int[folded.nodes - folded.inner][folded.lanes];
        int[] order = outerRows.toArray();
        findSharedNodes(form, folded, order, place);
        int[] bandOrder = MinimumDegree.order(cliques(byRows.transposed(), band), band);
        int[] oldNode = new int[rows];
        rowHolds[0] = new int[nodes];
        Arrays.fill(rowHolds[0], EntrySlots.EMPTY);
        for (int node = 0; node < rows; node++) {
            oldNode[node] = node < band ? bandOrder[node] : node;
            rowHolds[0][node] = order[oldNode[node]];
        }
        matrix = byRows.withColumns(oldNode).transposed();
        findSharedNodes(form, folded, rowHolds[0], place);
    }

    private static void addRows(StandardForm form, Folding folding, boolean areLong, IntList rows) {
        for (int row = 0; row < form.rows; row++) {
            if (folding.laneOfRow[row] == Folding.OUTER && form.isLongRow[row] == areLong) {
                rows.add(row);
            }
        }
    }

    /** Fills the three slots, and returns each outer column's place in the matrix. */
    private int[] sortColumns(StandardForm form, Folding folding, IntList outerRows) {
        boolean[] isInBand = new boolean[form.columns];
        for (int node = 0; node < band; node++) {
            for (int k = form.byRows.start[outerRows.get(node)]; k < form.byRows.start[outerRows.get(node) + 1]; k++) {
                isInBand[form.byRows.row[k]] = true;
            }
        }
        var slots = new IntList[] {new IntList(), new IntList(), new IntList()};
        for (int column = 0; column < form.columns; column++) {
            if (folding.laneOfColumn[column] == Folding.OUTER) {
                var kind = form.isLongColumn(column) ? Kind.LONG : isInBand[column] ? Kind.BAND : Kind.BORDER;
                slots[kind.slot].add(column);
            }
        }
        int[] place = new int[form.columns];
        for (int slot = 0; slot < slots.length; slot++) {
            columnHolds[slot] = slots[slot].toArray();
            firstColumn[slot + 1] = firstColumn[slot] + slots[slot].size();
            for (int at = 0; at < slots[slot].size(); at++) {
                place[columnHolds[slot][at]] = firstColumn[slot] + at;
            }
        }
        return place;
    }

    /** The transpose of the outer columns' entries in the outer rows. */
    private Matrix outerEntries(StandardForm form, Folding folding, IntList outerRows, int[] place) {
        var byRows = form.byRows;
        int[] start = new int[rows + 1];
        var entries = new IntList();
        for (int node = 0; node < rows; node++) {
            for (int k = byRows.start[outerRows.get(node)]; k < byRows.start[outerRows.get(node) + 1]; k++) {
                if (folding.laneOfColumn[byRows.row[k]] == Folding.OUTER) {
                    entries.add(k);
                }
            }
            start[node + 1] = entries.size();
        }
        var outer = new Matrix(firstColumn[columnHolds.length], start, entries.toArray(), new double[entries.size()]);
        for (int k = 0; k < entries.size(); k++) {
            outer.row[k] = place[byRows.row[entries.get(k)]];
            outer.value[k] = byRows.value[entries.get(k)];
        }
        return outer;
    }

    private void findSharedNodes(StandardForm form, FoldedMatrix folded, int[] rowOfNode, int[] place) {
        int[] nodeOfRow = new int[form.rows];
        for (int node = 0; node < rows; node++) {
            nodeOfRow[rowOfNode[node]] = node;
        }
        for (int slot = 0; slot < sharedNodes.length; slot++) {
            int[] holds = folded.nodeHolds[folded.inner + slot];
            for (int lane = 0; lane < holds.length; lane++) {
                int held = holds[lane];
                sharedNodes[slot][lane] = held == EntrySlots.EMPTY
                        ? held
                        : held < form.rows ? nodeOfRow[held] : nodeOf(place[held - form.rows]);
            }
        }
    }

    /** The first long column of the matrix. */
    int shortColumns() {
        return firstColumn[Kind.LONG.slot];
    }

    int nodeOf(int longColumn) {
        return rows + longColumn - shortColumns();
    }

    /** The nodes that meet in the Newton system once the inner rows are eliminated. */
    Cliques cliques() {
        var cliques = cliques(matrix, nodes);
        for (int column = shortColumns(); column < matrix.columns; column++) {
            for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
                cliques.addPair(matrix.row[k], nodeOf(column));
            }
        }
        return cliques;
    }

    /** The cliques of the short columns and of the lanes, among the first so many nodes. */
    private Cliques cliques(Matrix columns, int among) {
        var cliques = new Cliques(among);
        cliques.addColumns(columns, shortColumns());
        for (int lane = 0; sharedNodes.length > 0 && lane < sharedNodes[0].length; lane++) {
            for (int[] slot : sharedNodes) {
                if (slot[lane] != EntrySlots.EMPTY) {
                    cliques.addMember(slot[lane]);
                }
            }
            cliques.close();
        }
        return cliques;
    }

    @Override
    public int[][] columnHolds() {
        return columnHolds;
    }

    @Override
    public int[][] rowHolds() {
        return rowHolds;
    }

    @Override
    public Kind kind(int slot) {
        return slot == Kind.BAND.slot ? Kind.BAND : slot == Kind.BORDER.slot ? Kind.BORDER : Kind.LONG;
    }

    @Override
    public double[][] newVector() {
        return new double[1][nodes];
    }

    @Override
    public void dot(int slot, double[][] vector, double[] out) {
        for (int at = 0, column = firstColumn[slot]; at < out.length; at++, column++) {
            out[at] = column < shortColumns() ? matrix.dot(column, vector[0]) : vector[0][nodeOf(column)];
        }
    }

    @Override
    public void add(int slot, double factor, double[] amounts, double[][] vector) {
        for (int at = 0, column = firstColumn[slot]; at < amounts.length; at++, column++) {
            if (column < shortColumns()) {
                matrix.addColumn(column, factor * amounts[at], vector[0]);
            } else {
                vector[0][nodeOf(column)] += factor * amounts[at];
            }
        }
    }

    @Override
    public void subtractLongColumns(double[][] in, double[][] out) {
        for (int column = shortColumns(); column < matrix.columns; column++) {
            matrix.addColumn(column, -in[0][nodeOf(column)], out[0]);
            out[0][nodeOf(column)] -= matrix.dot(column, in[0]);
        }
    }
}
