package entente.lp.interior;

import java.util.Arrays;

/** Some neighbouring lanes of a folded program, with their share of the matrix and of its factorisation. */
final class Bundle implements Part {
    final int firstLane;
    final int width;

    private final FoldedMatrix folded;
    private final Matrix columns;
    private final LaneRecipes recipes;
    private final double[][] varying;
    private final int[][] columnHolds;
    private final int[][] rowHolds;

    /** The outer node that each shared slot holds in each lane, or {@link EntrySlots#EMPTY}. */
    private final int[][] outerNodes;

    private final double[][] cells;
    private final double[] scratch;

    Bundle(FoldedMatrix folded, LaneRecipes recipes, int[][] outerNodes, int firstLane, int endLane) {
        this.folded = folded;
        this.recipes = recipes;
        this.firstLane = firstLane;
        this.outerNodes = ownLanes(outerNodes, outerNodes.length, endLane);
        width = endLane - firstLane;
        columns = folded.columns;
        columnHolds = ownLanes(folded.columnHolds, columns.columns, endLane);
        rowHolds = ownLanes(folded.nodeHolds, folded.inner, endLane);
        scratch = new double[width];
        var copies = new SharedArrays();
        varying = new double[folded.varying.length][];
        for (int k = 0; k < varying.length; k++) {
            varying[k] =
                    isConstant(k) ? FoldedMatrix.CONSTANT : Arrays.copyOfRange(folded.varying[k], firstLane, endLane);
        }
        cells = new double[recipes.cells()][];
        for (int node = 0; node < folded.nodes; node++) {
            cells[recipes.vector + node] = scratch;
        }
        for (int node = 0; node < folded.inner; node++) {
            cells[recipes.present + node] = copies.mask(rowHolds[node]);
        }
        for (int k = 0; k < folded.longValues.length; k++) {
            cells[recipes.longEntries[k]] = copies.of(Arrays.copyOfRange(folded.longValues[k], firstLane, endLane));
        }
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] == null) {
                cells[cell] = new double[width];
            }
        }
    }

    private int[][] ownLanes(int[][] slots, int count, int endLane) {
        int[][] own = new int[count][];
        for (int slot = 0; slot < count; slot++) {
            own[slot] = Arrays.copyOfRange(slots[slot], firstLane, endLane);
        }
        return own;
    }

    private boolean isConstant(int entry) {
        return !Double.isNaN(columns.value[entry]);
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
        return Kind.BAND;
    }

    @Override
    public double[][] newVector() {
        return new double[folded.nodes][width];
    }

    @Override
    public void dot(int slot, double[][] vector, double[] out) {
        int k = columns.start[slot];
        if (isConstant(k)) {
            Lanes.times(out, columns.value[k], vector[columns.row[k]]);
        } else {
            Lanes.product(out, varying[k], vector[columns.row[k]]);
        }
        for (k++; k < columns.start[slot + 1]; k++) {
            addEntry(out, 1, k, vector[columns.row[k]]);
        }
    }

    @Override
    public void add(int slot, double factor, double[] amounts, double[][] vector) {
        for (int k = columns.start[slot]; k < columns.start[slot + 1]; k++) {
            addEntry(vector[columns.row[k]], factor, k, amounts);
        }
    }

    private void addEntry(double[] out, double factor, int entry, double[] amounts) {
        if (isConstant(entry)) {
            Lanes.add(out, factor * columns.value[entry], amounts);
        } else {
            Lanes.addProduct(out, factor, varying[entry], amounts);
        }
    }

    @Override
    public void subtractLongColumns(double[][] in, double[][] out) {
        for (int k = 0; k < folded.longRow.length; k++) {
            int row = folded.longRow[k];
            int column = folded.longColumn[k];
            Lanes.less(out[row], out[row], cells[recipes.longEntries[k]], in[column]);
            Lanes.less(out[column], out[column], cells[recipes.longEntries[k]], in[row]);
        }
    }

    /** Forms the normal equations of these lanes with the columns' weights, and eliminates the inner rows from them. */
    void factor(double[][] weights, Regularisation regularisation) {
        for (int slot = 0, next = 0; slot < columns.columns; slot++) {
            next = assemble(slot, weights[slot], next);
        }
        for (int node = 0; node < folded.inner; node++) {
            regularisation.addTo(cells[recipes.diagonal + node]);
        }
        recipes.factorisation.run(cells);
    }

    /** Adds the column's outer product, whose cells are listed from {@code first} on. Returns where the next column's are. */
    private int assemble(int slot, double[] weight, int first) {
        int next = first;
        int end = columns.start[slot + 1];
        for (int k = columns.start[slot]; k < end; k++) {
            double factor = isConstant(k) ? columns.value[k] : 1;
            double[] weighted = isConstant(k) ? weight : scratch;
            if (!isConstant(k)) {
                Lanes.product(scratch, varying[k], weight);
            }
            for (int later = k; later < end; later++) {
                int target = recipes.assembly[next++];
                double[] cell = cells[Math.abs(target)];
                if (LaneRecipes.isFirst(target) && isConstant(later)) {
                    Lanes.times(cell, factor * columns.value[later], weighted);
                } else {
                    if (LaneRecipes.isFirst(target)) {
                        Arrays.fill(cell, 0);
                    }
                    addEntry(cell, factor, later, weighted);
                }
            }
        }
        return next;
    }

    /** A result of the factorisation, for each lane. */
    double[] cell(int cell) {
        return cells[cell];
    }

    /** The first half of a solve: leaves in the vector's shared slots what these lanes add to the outer right side. */
    void reduce(double[][] vector) {
        System.arraycopy(vector, 0, cells, recipes.vector, vector.length);
        recipes.reduction.run(cells);
    }

    /** The second half: replaces the vector by the solution that goes with the outer nodes' solution. */
    void substitute(double[] outer, double[][] vector) {
        copyFromOuter(outer, vector);
        System.arraycopy(vector, 0, cells, recipes.vector, vector.length);
        recipes.substitution.run(cells);
    }

    /** Sets the vector's shared slots to their nodes' values. */
    void copyFromOuter(double[] outer, double[][] vector) {
        for (int slot = 0; slot < outerNodes.length; slot++) {
            int[] nodes = outerNodes[slot];
            double[] values = vector[folded.inner + slot];
            for (int lane = 0; lane < width; lane++) {
                values[lane] = nodes[lane] == EntrySlots.EMPTY ? 0 : outer[nodes[lane]];
            }
        }
    }

    /** Adds one shared slot of the vector to its nodes' values. */
    void addToOuter(int slot, double[][] vector, double[] outer) {
        int[] nodes = outerNodes[slot];
        double[] values = vector[folded.inner + slot];
        for (int lane = 0; lane < width; lane++) {
            if (nodes[lane] != EntrySlots.EMPTY) {
                outer[nodes[lane]] += values[lane];
            }
        }
    }
}
