package entente.lp.interior;

import java.util.Arrays;

/**
 * Where the factor of the Newton system has entries.
 *
 * <p>Its nodes are the short rows, then the border: the long rows and the long columns. Only the short rows' columns of
 * the factor are listed here, each in rising order; the border's own corner is dense.
 */
final class FactorPattern {
    final int[] start;
    final int[] row;

    /** Multiply-adds in one factorisation. */
    final double work;

    FactorPattern(StandardForm form) {
        var matrix = form.matrix;
        int band = form.shortRows;
        int nodes = form.nodes();
        var byRows = matrix.transposed();
        start = new int[band + 1];
        int[] rows = new int[4 * band + nodes];
        int[] firstChild = new int[band];
        int[] sibling = new int[band];
        int[] seenBy = new int[nodes];
        Arrays.fill(firstChild, -1);
        Arrays.fill(seenBy, -1);
        int size = 0;
        double operations = Math.pow(nodes - band, 3) / 6;
        for (int node = 0; node < band; node++) {
            if (size + nodes - node > rows.length) {
                rows = Arrays.copyOf(rows, size + size / 2 + nodes);
            }
            for (int k = byRows.start[node]; k < byRows.start[node + 1]; k++) {
                int column = byRows.row[k];
                if (column >= form.shortColumns) {
                    int border = form.nodeOf(column);
                    if (seenBy[border] != node) {
                        seenBy[border] = node;
                        rows[size++] = border;
                    }
                } else if (matrix.row[matrix.start[column]] == node) {
                    size = merge(
                            matrix.row, matrix.start[column] + 1, matrix.start[column + 1], node, seenBy, rows, size);
                }
            }
            for (int child = firstChild[node]; child >= 0; child = sibling[child]) {
                size = merge(rows, start[child] + 1, start[child + 1], node, seenBy, rows, size);
            }
            Arrays.sort(rows, start[node], size);
            start[node + 1] = size;
            double length = size - start[node];
            operations += length * (length + 1) / 2;
            if (length > 0 && rows[start[node]] < band) {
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
}
