package entente.lp.interior;

import java.util.Arrays;

/**
 * Scales a program in place so that a typical value and a typical cost are both near 1.
 *
 * <p>The band sets the columns' scales, by geometric means. Each long row then becomes an average over the horizon, so
 * the scaled program of ten years looks like that of one, and one starting point suits both.
 */
final class MatrixScaling {
    private static final int PASSES = 6;

    /** The factors by which each row, each column and the objective were multiplied. */
    final double[] row;

    final double[] column;
    final double objective;

    private final Matrix matrix;
    private final int shortRows;

    MatrixScaling(Matrix matrix, int shortRows, double[] rightSide, double[] cost) {
        this.matrix = matrix;
        this.shortRows = shortRows;
        row = new double[matrix.rows];
        column = new double[matrix.columns];
        balanceBand();
        bringValuesNearOne(rightSide);
        averageLongRows();

        double allCosts = sizeOfObjective(cost);
        for (int j = 0; j < matrix.columns; j++) {
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                matrix.value[k] *= row[matrix.row[k]] * column[j];
            }
        }
        objective = allCosts > 0 ? matrix.columns / allCosts : 1;
        Arrays.setAll(rightSide, i -> rightSide[i] * row[i]);
        Arrays.setAll(cost, j -> cost[j] * column[j] * objective);
    }

    /** Outside the band only the lowest cost counts: the others are penalties, whose columns end near zero. */
    private double sizeOfObjective(double[] cost) {
        double inBand = 0;
        double outside = Double.POSITIVE_INFINITY;
        for (int j = 0; j < matrix.columns; j++) {
            if (isInBand(j)) {
                inBand += Math.abs(cost[j]) * column[j];
            } else if (cost[j] != 0) {
                outside = Math.min(outside, Math.abs(cost[j]) * column[j]);
            }
        }
        return inBand + (Double.isFinite(outside) ? outside : 0);
    }

    private boolean isInBand(int j) {
        return matrix.length(j) > 0 && matrix.row[matrix.start[j]] < shortRows;
    }

    /** Works on logarithms, and leaves out columns of one entry, which fit any scale of their row. */
    private void balanceBand() {
        float[] size = new float[matrix.value.length];
        for (int k = 0; k < size.length; k++) {
            size[k] = (float) Math.log(Math.abs(matrix.value[k]));
        }
        double[] sum = new double[matrix.rows];
        int[] count = new int[matrix.rows];
        for (int pass = 0; pass < PASSES; pass++) {
            Arrays.fill(sum, 0);
            Arrays.fill(count, 0);
            for (int j = 0; j < matrix.columns; j++) {
                for (int k = matrix.start[j]; matrix.length(j) > 1 && k < matrix.start[j + 1]; k++) {
                    sum[matrix.row[k]] += size[k] + column[j];
                    count[matrix.row[k]]++;
                }
            }
            Arrays.setAll(row, i -> -sum[i] / Math.max(1, count[i]));
            for (int j = 0; j < matrix.columns; j++) {
                double total = 0;
                int k = matrix.start[j];
                for (; k < matrix.start[j + 1] && matrix.row[k] < shortRows; k++) {
                    total += size[k] + row[matrix.row[k]];
                }
                column[j] = -total / Math.max(1, k - matrix.start[j]);
            }
        }
        Arrays.setAll(row, i -> Math.exp(row[i]));
        Arrays.setAll(column, j -> Math.exp(column[j]));
    }

    /** The right sides that are not zero are mostly demands, and so tell the size of a typical flow. */
    private void bringValuesNearOne(double[] rightSide) {
        double logs = 0;
        int count = 0;
        for (int i = 0; i < shortRows; i++) {
            if (rightSide[i] != 0) {
                logs += Math.log(Math.abs(rightSide[i]) * row[i]);
                count++;
            }
        }
        double typical = Math.exp(logs / Math.max(1, count));
        Arrays.setAll(row, i -> row[i] / typical);
        Arrays.setAll(column, j -> column[j] * typical);
    }

    private void averageLongRows() {
        double[] total = new double[matrix.rows];
        for (int j = 0; j < matrix.columns; j++) {
            for (int k = matrix.start[j]; isInBand(j) && k < matrix.start[j + 1]; k++) {
                total[matrix.row[k]] += Math.abs(matrix.value[k]) * column[j];
            }
        }
        for (int i = shortRows; i < matrix.rows; i++) {
            row[i] = total[i] > 0 ? 1 / total[i] : 1;
        }
        for (int j = 0; j < matrix.columns; j++) {
            if (!isInBand(j)) {
                double largest = 0;
                for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                    largest = Math.max(largest, Math.abs(matrix.value[k]) * row[matrix.row[k]]);
                }
                column[j] = largest > 0 ? 1 / largest : 1;
            }
        }
    }
}
