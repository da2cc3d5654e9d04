package entente.lp.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The {@link Recipe}s by which a {@link Bundle} eliminates its inner rows from the Newton system, and the cells that they use.
 *
 * <p>With M the block of the inner rows and B their coupling to the shared slots, the factorisation finds M = L Lᵀ and the
 * Schur complement −Bᵀ M⁻¹ B. It needs W = L⁻¹ B on the way, which is several times larger than L and B together. So W
 * passes through a few cells that stay in the processor's cache, and each solve goes through L twice instead.
 */
final class LaneRecipes {
    static final int ZERO = 0;

    /** Columns of W are summed into the Schur complement in groups of at most so many cells, and at most 64 nodes. */
    private static final int GROUP_CELLS = 1000;

    // The first cells of four runs with one cell for each node. A bundle lends the vector and the masks.
    final int vector;
    final int present;
    final int diagonal;
    private final int work;

    /** For each pair of entries in a short column, in order, the cell that gets their product. See {@link #isFirst}. */
    final int[] assembly;

    /** The cell of each entry of a long column, which a bundle lends. */
    final int[] longEntries;

    /** The cell of the Schur complement for shared slots i ≥ j, at [i][j], or {@link #ZERO}. It adds to the diagonal's cells. */
    final int[][] schur;

    final Recipe factorisation;

    /** Takes Bᵀ M⁻¹ r off the vector's shared slots, where r is its inner rows. */
    final Recipe reduction;

    /** Replaces the vector's inner rows r by M⁻¹ (r − B y), where y is its shared slots. */
    final Recipe substitution;

    private final FoldedMatrix matrix;
    private final FactorPattern pattern;
    private final int inner;

    /** For each entry of the pattern, the cell of its value before the factorisation, or {@link #ZERO}; and after it. */
    private final int[] before;

    private final int[] after;

    /** For each inner node, the earlier nodes whose columns have an entry in its row, each followed by that entry. */
    private final List<IntList> inRow = new ArrayList<>();

    private final IntList freeCells = new IntList();
    private final IntList terms = new IntList();
    private int cells = ZERO + 1;

    LaneRecipes(FoldedMatrix matrix, FactorPattern pattern) {
        this.matrix = matrix;
        this.pattern = pattern;
        inner = matrix.inner;
        vector = newCells(matrix.nodes);
        present = newCells(inner);
        diagonal = newCells(matrix.nodes);
        work = newCells(inner);
        before = new int[pattern.row.length];
        after = new int[pattern.row.length];
        schur = new int[matrix.nodes - inner][];
        Arrays.setAll(schur, slot -> new int[slot + 1]);
        for (int node = 0; node < inner; node++) {
            inRow.add(new IntList());
        }
        longEntries = new int[matrix.longRow.length];
        for (int k = 0; k < longEntries.length; k++) {
            longEntries[k] = newCells(1);
            before[pattern.entry(matrix.longRow[k], matrix.longColumn[k])] = longEntries[k];
        }
        assembly = assembly();
        factorisation = factorisation();
        reduction = reduction();
        substitution = substitution();
    }

    int sharedDiagonal(int slot) {
        return diagonal + inner + slot;
    }

    int cells() {
        return cells;
    }

    private int newCells(int count) {
        cells += count;
        return cells - count;
    }

    /** The first product for a cell is marked by a negative number. It sets the cell, which spares clearing it. */
    static boolean isFirst(int assembled) {
        return assembled < 0;
    }

    private int[] assembly() {
        var columns = matrix.columns;
        var targets = new IntList();
        boolean[] hasDiagonal = new boolean[matrix.nodes];
        for (int column = 0; column < columns.columns; column++) {
            for (int k = columns.start[column]; k < columns.start[column + 1]; k++) {
                int node = columns.row[k];
                targets.add(hasDiagonal[node] ? diagonal + node : -(diagonal + node));
                hasDiagonal[node] = true;
                for (int later = k + 1; later < columns.start[column + 1]; later++) {
                    int other = columns.row[later];
                    targets.add(
                            node < inner
                                    ? target(before, pattern.entry(node, other))
                                    : target(schur[other - inner], node - inner));
                }
            }
        }
        return targets.toArray();
    }

    private int target(int[] cellOf, int index) {
        if (cellOf[index] != ZERO) {
            return cellOf[index];
        }
        cellOf[index] = newCells(1);
        return -cellOf[index];
    }

    private Recipe factorisation() {
        var recipe = new Recipe.Writer();
        var termsOfRow = new IntList[matrix.nodes];
        Arrays.setAll(termsOfRow, node -> new IntList());
        List<Integer> holding = new ArrayList<>();
        for (int node = 0, first = 0, groupCells = 0; node < inner; node++) {
            writeColumn(recipe, node, termsOfRow);
            holding.add(node);
            groupCells += pattern.start[node + 1] - firstShared(node);
            if (groupCells >= GROUP_CELLS || node - first == Long.SIZE - 1 || node == inner - 1) {
                writeSchur(recipe, first, node + 1);
                holding = stillNeeded(holding, node);
                first = node + 1;
                groupCells = 0;
            }
        }
        return recipe.done();
    }

    /** The first entry of the node's column that lies in W. */
    private int firstShared(int node) {
        int found = pattern.entry(node, inner);
        return found >= 0 ? found : -found - 1;
    }

    /** Frees the cells of these nodes' columns of W, and returns the nodes whose cells a node after the given one still needs. */
    private List<Integer> stillNeeded(List<Integer> nodes, int done) {
        var needed = new ArrayList<Integer>();
        for (int node : nodes) {
            int first = firstShared(node);
            if (first > pattern.start[node] && pattern.row[first - 1] > done) {
                needed.add(node);
            } else {
                for (int k = first; k < pattern.start[node + 1]; k++) {
                    freeCells.add(after[k]);
                }
            }
        }
        return needed;
    }

    private void writeColumn(Recipe.Writer recipe, int node, IntList[] termsOfRow) {
        var earlier = inRow.get(node);
        for (int at = 0; at < earlier.size(); at += 2) {
            int entry = earlier.get(at + 1);
            for (int k = entry; k < pattern.start[earlier.get(at) + 1]; k++) {
                termsOfRow[pattern.row[k]].add(after[entry]);
                termsOfRow[pattern.row[k]].add(after[k]);
            }
        }
        recipe.invertPivot(diagonal + node, termsOfRow[node], present + node);
        for (int k = pattern.start[node]; k < pattern.start[node + 1]; k++) {
            int row = pattern.row[k];
            if (row < inner) {
                after[k] = before[k] == ZERO ? newCells(1) : before[k];
                inRow.get(row).add(node);
                inRow.get(row).add(k);
            } else {
                after[k] = freeCells.size() > 0 ? freeCells.removeLast() : newCells(1);
            }
            recipe.assign(after[k], before[k], termsOfRow[row], diagonal + node);
            termsOfRow[row].clear();
        }
    }

    /** Takes the products of these nodes' columns of W off the Schur complement. */
    private void writeSchur(Recipe.Writer recipe, int from, int to) {
        long[] nodesOfSlot = new long[schur.length];
        int[][] cellOf = new int[schur.length][to - from];
        for (int node = from; node < to; node++) {
            for (int k = firstShared(node); k < pattern.start[node + 1]; k++) {
                nodesOfSlot[pattern.row[k] - inner] |= 1L << (node - from);
                cellOf[pattern.row[k] - inner][node - from] = after[k];
            }
        }
        for (int i = 0; i < schur.length; i++) {
            for (int j = 0; j <= i && nodesOfSlot[i] != 0; j++) {
                terms.clear();
                for (long both = nodesOfSlot[i] & nodesOfSlot[j]; both != 0; both &= both - 1) {
                    terms.add(cellOf[i][Long.numberOfTrailingZeros(both)]);
                    terms.add(cellOf[j][Long.numberOfTrailingZeros(both)]);
                }
                if (terms.size() > 0) {
                    int sumSoFar = schur[i][j];
                    recipe.assign(Math.abs(target(schur[i], j)), sumSoFar, terms, Recipe.NO_FACTOR);
                }
            }
        }
    }

    private Recipe reduction() {
        var recipe = new Recipe.Writer();
        for (int node = 0; node < inner; node++) {
            terms.clear();
            writeForward(recipe, node, work);
        }
        var termsOfSlot = new IntList[schur.length];
        Arrays.setAll(termsOfSlot, slot -> new IntList());
        for (int node = inner - 1; node >= 0; node--) {
            writeBackward(recipe, node, work);
            for (int k = firstShared(node); k < pattern.start[node + 1]; k++) {
                var waiting = termsOfSlot[pattern.row[k] - inner];
                if (before[k] != ZERO) {
                    waiting.add(before[k]);
                    waiting.add(work + node);
                }
                // Three terms make one loop, and their cells are still in the cache.
                if (waiting.size() == 2 * 3) {
                    recipe.assign(vector + pattern.row[k], vector + pattern.row[k], waiting, Recipe.NO_FACTOR);
                    waiting.clear();
                }
            }
        }
        for (int slot = 0; slot < schur.length; slot++) {
            recipe.assign(vector + inner + slot, vector + inner + slot, termsOfSlot[slot], Recipe.NO_FACTOR);
        }
        return recipe.done();
    }

    private Recipe substitution() {
        var recipe = new Recipe.Writer();
        for (int node = 0; node < inner; node++) {
            terms.clear();
            for (int k = firstShared(node); k < pattern.start[node + 1]; k++) {
                if (before[k] != ZERO) {
                    terms.add(before[k]);
                    terms.add(vector + pattern.row[k]);
                }
            }
            writeForward(recipe, node, vector);
        }
        for (int node = inner - 1; node >= 0; node--) {
            writeBackward(recipe, node, vector);
        }
        return recipe.done();
    }

    /** One row of a solve with L, from the vector into these cells. It also takes off the terms collected so far. */
    private void writeForward(Recipe.Writer recipe, int node, int solution) {
        var earlier = inRow.get(node);
        for (int at = 0; at < earlier.size(); at += 2) {
            terms.add(after[earlier.get(at + 1)]);
            terms.add(solution + earlier.get(at));
        }
        recipe.assign(solution + node, vector + node, terms, diagonal + node);
    }

    /** One row of a solve with Lᵀ, in place. */
    private void writeBackward(Recipe.Writer recipe, int node, int solution) {
        terms.clear();
        for (int k = pattern.start[node], end = firstShared(node); k < end; k++) {
            terms.add(after[k]);
            terms.add(solution + pattern.row[k]);
        }
        recipe.assign(solution + node, solution + node, terms, diagonal + node);
    }
}
