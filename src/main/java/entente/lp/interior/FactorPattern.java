package entente.lp.interior;

import java.util.Arrays;

/** Where a Cholesky factor has entries below its diagonal, once the first nodes are eliminated in their order. */
final class FactorPattern {
    /** The eliminated node j has entries in the rows from {@code row[start[j]]} up to {@code row[start[j + 1]]}, in rising order. */
    final int[] start;

    final int[] row;

    /** Multiply-adds in eliminating those nodes. */
    final double work;

    FactorPattern(Cliques cliques, int eliminated) {
        var byCliques = cliques.asColumns();
        var byNodes = byCliques.transposed();
        int nodes = cliques.nodes;
        start = new int[eliminated + 1];
        int[] rows = new int[4 * eliminated + nodes];
        int[] firstChild = new int[eliminated];
        int[] sibling = new int[eliminated];
        int[] seenBy = new int[nodes];
        boolean[] merged = new boolean[byCliques.columns];
        Arrays.fill(firstChild, -1);
        Arrays.fill(seenBy, -1);
        int size = 0;
        double operations = 0;
        for (int node = 0; node < eliminated; node++) {
            if (size + nodes - node > rows.length) {
                rows = Arrays.copyOf(rows, size + size / 2 + nodes);
            }
            seenBy[node] = node;
            for (int k = byNodes.start[node]; k < byNodes.start[node + 1]; k++) {
                // A clique's first node takes it in, and hands it on to the others through the elimination tree.
                int clique = byNodes.row[k];
                if (!merged[clique]) {
                    merged[clique] = true;
                    size = merge(
                            byCliques.row,
                            byCliques.start[clique],
                            byCliques.start[clique + 1],
                            node,
                            seenBy,
                            rows,
                            size);
                }
            }
            for (int child = firstChild[node]; child >= 0; child = sibling[child]) {
                size = merge(rows, start[child], start[child + 1], node, seenBy, rows, size);
            }
            Arrays.sort(rows, start[node], size);
            start[node + 1] = size;
            double length = size - start[node];
            operations += length * (length + 1) / 2;
            if (length > 0 && rows[start[node]] < eliminated) {
                int parent = rows[start[node]];
                sibling[node] = firstChild[parent];
                firstChild[parent] = node;
            }
        }
        row = Arrays.copyOf(rows, size);
        work = operations;
    }

    private static int merge(int[] source, int from, int to, int node, int[] seenBy, int[] target, int size) {
        int end = size;
        for (int k = from; k < to; k++) {
            if (seenBy[source[k]] != node) {
                seenBy[source[k]] = node;
                target[end++] = source[k];
            }
        }
        return end;
    }

    /** The index of the entry in this eliminated node's column and that later node's row. */
    int entry(int node, int later) {
        return Arrays.binarySearch(row, start[node], start[node + 1], later);
    }
}
