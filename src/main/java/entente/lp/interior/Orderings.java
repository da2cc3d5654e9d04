package entente.lp.interior;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Orders a matrix for its factorisation: short rows by minimum degree and then long rows, short columns by their first
 * row and then long columns. The programs of a study differ only in their border, so the last order is kept.
 */
final class Orderings {
    /** A column of n entries fills n × n places of the normal equations; from here on it stays outside them. */
    private static final int LONG_COLUMN = 40;

    /** A matrix in its new order, and the old index of each of its rows and columns. */
    static final class Ordered {
        final Matrix matrix;
        final int[] oldRow;
        final int[] oldColumn;
        final int shortRows;
        final int shortColumns;

        Ordered(Matrix matrix, int[] oldRow, int[] oldColumn, int shortRows, int shortColumns) {
            this.matrix = matrix;
            this.oldRow = oldRow;
            this.oldColumn = oldColumn;
            this.shortRows = shortRows;
            this.shortColumns = shortColumns;
        }
    }

    private long lastPattern;
    private int[] lastOrder = new int[0];

    /** Takes the matrix as its transpose, which holds one column for each row. */
    Ordered order(Matrix byRows, int longRow) {
        int[] shortRows = IntStream.range(0, byRows.columns)
                .filter(i -> byRows.length(i) <= longRow)
                .toArray();
        var longRows = IntStream.range(0, byRows.columns).filter(i -> byRows.length(i) > longRow);
        int[] lengths = new int[byRows.rows];
        for (int k = 0; k < byRows.start[byRows.columns]; k++) {
            lengths[byRows.row[k]]++;
        }
        int[] bandOrder = bandOrder(byRows, shortRows, lengths);
        int[] oldRow = IntStream.concat(Arrays.stream(bandOrder).map(i -> shortRows[i]), longRows)
                .toArray();

        var rowsInOrder = byRows.withColumns(oldRow);
        int[] oldColumn = new int[lengths.length];
        boolean[] placed = new boolean[lengths.length];
        int count = 0;
        for (int column : rowsInOrder.row) {
            if (!placed[column] && lengths[column] <= LONG_COLUMN) {
                placed[column] = true;
                oldColumn[count++] = column;
            }
        }
        int shortColumns = count;
        for (int column = 0; column < lengths.length; column++) {
            if (!placed[column]) {
                oldColumn[count++] = column;
            }
        }
        var matrix = rowsInOrder.transposed().withColumns(oldColumn);
        return new Ordered(matrix, oldRow, oldColumn, shortRows.length, shortColumns);
    }

    /** Any order of the right length is correct, so a clash of two patterns' hashes could only cost time. */
    private synchronized int[] bandOrder(Matrix byRows, int[] shortRows, int[] lengths) {
        long pattern = 0;
        for (int row : shortRows) {
            pattern = 31 * pattern + byRows.length(row);
        }
        if (pattern != lastPattern || shortRows.length != lastOrder.length) {
            lastOrder = MinimumDegree.order(rowGraph(byRows.withColumns(shortRows), lengths));
            lastPattern = pattern;
        }
        return lastOrder;
    }

    /** Two rows are neighbours when they share a short column. */
    private static int[][] rowGraph(Matrix byRows, int[] lengths) {
        var byColumns = byRows.transposed();
        int[][] graph = new int[byRows.columns][];
        int[] seenBy = new int[graph.length];
        Arrays.fill(seenBy, -1);
        int[] found = new int[graph.length];
        for (int row = 0; row < graph.length; row++) {
            int count = 0;
            seenBy[row] = row;
            for (int k = byRows.start[row]; k < byRows.start[row + 1]; k++) {
                int column = byRows.row[k];
                if (lengths[column] > LONG_COLUMN) {
                    continue;
                }
                for (int e = byColumns.start[column]; e < byColumns.start[column + 1]; e++) {
                    int other = byColumns.row[e];
                    if (seenBy[other] != row) {
                        seenBy[other] = row;
                        found[count++] = other;
                    }
                }
            }
            graph[row] = Arrays.copyOf(found, count);
        }
        return graph;
    }
}
