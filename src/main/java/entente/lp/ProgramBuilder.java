package entente.lp;

import java.util.Arrays;

/** Collects the columns and rows of a {@link Program}. It refuses NaN where it enters, not inside a solver. */
public final class ProgramBuilder {
    /** Terms of one column that cancel to this share of their size are taken to cancel exactly. */
    private static final double CANCELLED = 1e-13;

    private final Bounds rowBounds;
    private final Bounds columnBounds;
    private int[] rowStart;
    private int[] entryColumn;
    private double[] entryValue;
    private double[] merged = new double[0];

    public ProgramBuilder() {
        rowBounds = new Bounds();
        columnBounds = new Bounds();
        rowStart = new int[16];
        entryColumn = new int[16];
        entryValue = new double[16];
    }

    /** The program's arrays are full, so the first new row copies them and the program never changes. */
    ProgramBuilder(Program base) {
        rowBounds = base.rowBounds.copy();
        columnBounds = base.columnBounds.copy();
        rowStart = base.rowStart;
        entryColumn = base.entryColumn;
        entryValue = base.entryValue;
    }

    public int columns() {
        return columnBounds.size();
    }

    public Linear addColumn(double lower, double upper) {
        return Linear.column(columnBounds.add(lower, upper));
    }

    /** Adds columns that run from zero upwards. */
    public ColumnRange addColumns(int count) {
        var columns = new ColumnRange(columnBounds.size(), count);
        for (int i = 0; i < count; i++) {
            columnBounds.add(0, Double.POSITIVE_INFINITY);
        }
        return columns;
    }

    public void bound(int column, double lower, double upper) {
        columnBounds.set(column, lower, upper);
    }

    /** Returns the new row's index. */
    public int requireEqual(Linear left, Linear right) {
        return addRow(left.minus(right), 0, 0);
    }

    /** Returns the new row's index. Its dual is zero or negative. */
    public int requireAtMost(Linear left, Linear right) {
        return addRow(left.minus(right), Double.NEGATIVE_INFINITY, 0);
    }

    /** Returns the new row's index. Its dual is zero or positive. */
    public int requireAtLeast(Linear left, Linear right) {
        return addRow(left.minus(right), 0, Double.POSITIVE_INFINITY);
    }

    private int addRow(Linear expression, double lower, double upper) {
        int row = rowBounds.add(lower - finite(expression.constant), upper - expression.constant);
        int end = rowStart[row];
        makeRoom(row + 2, end + expression.columns.length);
        for (int k = 0; k < expression.columns.length; k++) {
            int column = expression.columns[k];
            double weight = finite(expression.weights[k]);
            double sum = merged[column] + weight;
            merged[column] = Math.abs(sum) <= CANCELLED * Math.abs(weight) ? 0 : sum;
        }
        for (int column : expression.columns) {
            if (merged[column] != 0) {
                entryColumn[end] = column;
                entryValue[end++] = merged[column];
                merged[column] = 0;
            }
        }
        rowStart[row + 1] = end;
        return row;
    }

    private void makeRoom(int starts, int entries) {
        if (starts > rowStart.length) {
            rowStart = Arrays.copyOf(rowStart, starts + starts / 4);
        }
        if (entries > entryColumn.length) {
            entryColumn = Arrays.copyOf(entryColumn, entries + entries / 4);
            entryValue = Arrays.copyOf(entryValue, entryColumn.length);
        }
        if (columnBounds.size() > merged.length) {
            merged = new double[columnBounds.size() + columnBounds.size() / 4];
        }
    }

    public Program minimise(Linear objective) {
        int rows = rowBounds.size();
        int entries = rowStart[rows];
        if (rowStart.length > rows + 1) {
            rowStart = Arrays.copyOf(rowStart, rows + 1);
        }
        if (entryColumn.length > entries) {
            entryColumn = Arrays.copyOf(entryColumn, entries);
            entryValue = Arrays.copyOf(entryValue, entries);
        }
        return new Program(
                rowStart,
                entryColumn,
                entryValue,
                rowBounds.copy(),
                columnBounds.copy(),
                Program.dense(objective, columnBounds.size()),
                finite(objective.constant));
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A coefficient of a linear program is " + value);
        }
        return value;
    }
}
