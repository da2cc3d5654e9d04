package entente.lp;

import java.util.Arrays;
import java.util.function.Supplier;

/** Collects the columns and rows of a {@link Program}. It refuses NaN where it enters, not inside a solver. */
public final class ProgramBuilder {
    /** Terms of one column that cancel to this share of their size are taken to cancel exactly. */
    private static final double CANCELLED = 1e-13;

    private final Bounds rowBounds;
    private final Bounds columnBounds;
    private Labels rowLabels;
    private Labels columnLabels;
    private Label label = Label.NONE;
    private int[] rowStart;
    private int[] entryColumn;
    private double[] entryValue;
    private double[] merged = new double[0];

    public ProgramBuilder() {
        rowBounds = new Bounds();
        columnBounds = new Bounds();
        rowLabels = new Labels();
        columnLabels = new Labels();
        rowStart = new int[16];
        entryColumn = new int[16];
        entryValue = new double[16];
    }

    /** The program's arrays are full, so the first new row copies them and the program never changes. */
    ProgramBuilder(Program base) {
        rowBounds = base.rowBounds.copy();
        columnBounds = base.columnBounds.copy();
        rowLabels = base.rowLabels.extended();
        columnLabels = base.columnLabels.extended();
        rowStart = base.rowStart;
        entryColumn = base.entryColumn;
        entryValue = base.entryValue;
    }

    public int rows() {
        return rowBounds.size();
    }

    public int columns() {
        return columnBounds.size();
    }

    /** The label that new rows and columns get. */
    public Label label() {
        return label;
    }

    /** Runs the writer, and gives this label to the rows and columns that it adds. Calls may be nested. */
    public <T> T labelled(Label own, Supplier<T> writer) {
        var outer = label;
        label = own;
        try {
            return writer.get();
        } finally {
            label = outer;
        }
    }

    public void write(Label own, Runnable writer) {
        var outer = label;
        label = own;
        try {
            writer.run();
        } finally {
            label = outer;
        }
    }

    /** Adds a column that belongs to no step. */
    public Linear addColumn(double lower, double upper) {
        return Linear.column(add(lower, upper, Program.NO_STEP, false));
    }

    /** Adds a column that must be a whole number, and returns its index. */
    public int addInteger(double lower, double upper) {
        return add(lower, upper, Program.NO_STEP, true);
    }

    /** Adds a column from zero upwards that is decided in this step. */
    public Linear addColumnAt(int step) {
        return Linear.column(add(0, Double.POSITIVE_INFINITY, step, false));
    }

    /** Adds a column from zero upwards for each step. */
    public ColumnRange addColumnsByStep(int steps) {
        var columns = new ColumnRange(columnBounds.size(), steps);
        for (int step = 0; step < steps; step++) {
            add(0, Double.POSITIVE_INFINITY, step, false);
        }
        return columns;
    }

    private int add(double lower, double upper, int step, boolean isInteger) {
        int column = columnBounds.add(lower, upper);
        columnLabels.add(label, step, isInteger);
        return column;
    }

    /** Adds columns that run from zero upwards. */
    public ColumnRange addColumns(int count) {
        var columns = new ColumnRange(columnBounds.size(), count);
        for (int i = 0; i < count; i++) {
            add(0, Double.POSITIVE_INFINITY, Program.NO_STEP, false);
        }
        return columns;
    }

    public double lower(int column) {
        return columnBounds.lower(column);
    }

    public double upper(int column) {
        return columnBounds.upper(column);
    }

    public void bound(int column, double lower, double upper) {
        columnBounds.set(column, lower, upper);
    }

    public void boundRow(int row, double lower, double upper) {
        rowBounds.set(row, lower, upper);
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
        int step = Program.NO_STEP;
        for (int column : expression.columns) {
            if (merged[column] != 0) {
                step = Math.max(step, columnLabels.step(column));
                entryColumn[end] = column;
                entryValue[end++] = merged[column];
                merged[column] = 0;
            }
        }
        rowStart[row + 1] = end;
        rowLabels.add(label, step, false);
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
        var program = new Program(
                rowLabels,
                columnLabels,
                rowStart,
                entryColumn,
                entryValue,
                rowBounds.copy(),
                columnBounds.copy(),
                Program.dense(objective, columnBounds.size()),
                finite(objective.constant));
        rowLabels = rowLabels.extended();
        columnLabels = columnLabels.extended();
        return program;
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A coefficient of a linear program is " + value);
        }
        return value;
    }
}
