package entente.lp.interior;

import java.util.Arrays;

/** A sparse matrix stored by columns: column j holds the entries from {@code start[j]} up to {@code start[j + 1]}. */
final class Matrix {
    final int rows;
    final int columns;
    final int[] start;
    final int[] row;
    final double[] value;

    Matrix(int rows, int[] start, int[] row, double[] value) {
        this.rows = rows;
        this.columns = start.length - 1;
        this.start = start;
        this.row = row;
        this.value = value;
    }

    int length(int column) {
        return start[column + 1] - start[column];
    }

    /** The transpose, with the entries of each of its columns in rising order. */
    Matrix transposed() {
        int entries = start[columns];
        int[] newStart = new int[rows + 1];
        for (int k = 0; k < entries; k++) {
            newStart[row[k] + 1]++;
        }
        for (int i = 0; i < rows; i++) {
            newStart[i + 1] += newStart[i];
        }
        int[] next = Arrays.copyOf(newStart, rows);
        int[] newRow = new int[entries];
        double[] newValue = new double[entries];
        for (int j = 0; j < columns; j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                int at = next[row[k]]++;
                newRow[at] = j;
                newValue[at] = value[k];
            }
        }
        return new Matrix(columns, newStart, newRow, newValue);
    }

    /** The matrix whose column j is this one's column {@code order[j]}. */
    Matrix withColumns(int[] order) {
        int[] newStart = new int[order.length + 1];
        for (int j = 0; j < order.length; j++) {
            newStart[j + 1] = newStart[j] + length(order[j]);
        }
        int[] newRow = new int[newStart[order.length]];
        double[] newValue = new double[newRow.length];
        for (int j = 0; j < order.length; j++) {
            System.arraycopy(row, start[order[j]], newRow, newStart[j], length(order[j]));
            System.arraycopy(value, start[order[j]], newValue, newStart[j], length(order[j]));
        }
        return new Matrix(rows, newStart, newRow, newValue);
    }

    double dot(int column, double[] vector) {
        double sum = 0;
        for (int k = start[column], end = start[column + 1]; k < end; k++) {
            sum += value[k] * vector[row[k]];
        }
        return sum;
    }

    void addColumn(int column, double factor, double[] target) {
        for (int k = start[column], end = start[column + 1]; k < end; k++) {
            target[row[k]] += factor * value[k];
        }
    }
}
