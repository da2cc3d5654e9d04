package entente.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A linear program: minimise cost · x + offset, with each column and each row between two bounds. Immutable.
 * Some columns may be marked as integers, which only {@link Solver#solveInIntegers} heeds.
 *
 * <p>The matrix is stored by rows: row i holds the entries from {@code rowStart(i)} up to {@code rowStart(i + 1)}.
 */
public final class Program {
    /** The step of a row or a column that holds for the whole horizon. */
    public static final int NO_STEP = -1;

    final Labels rowLabels;
    final Labels columnLabels;
    final int[] rowStart;
    final int[] entryColumn;
    final double[] entryValue;
    final Bounds rowBounds;
    final Bounds columnBounds;
    private final double[] cost;
    private final double offset;

    private final Hint hint;

    Program(
            Labels rowLabels,
            Labels columnLabels,
            int[] rowStart,
            int[] entryColumn,
            double[] entryValue,
            Bounds rowBounds,
            Bounds columnBounds,
            double[] cost,
            double offset) {
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
        this.rowStart = rowStart;
        this.entryColumn = entryColumn;
        this.entryValue = entryValue;
        this.rowBounds = rowBounds;
        this.columnBounds = columnBounds;
        this.cost = cost;
        this.offset = offset;
        hint = Hint.NONE;
    }

    /** The same matrix as the base, with everything else as given. */
    private Program(Program base, Bounds rowBounds, Bounds columnBounds, double[] cost, double offset, Hint hint) {
        rowLabels = base.rowLabels;
        columnLabels = base.columnLabels;
        rowStart = base.rowStart;
        entryColumn = base.entryColumn;
        entryValue = base.entryValue;
        this.rowBounds = rowBounds;
        this.columnBounds = columnBounds;
        this.cost = cost;
        this.offset = offset;
        this.hint = hint;
    }

    static double[] dense(Linear expression, int columns) {
        double[] weights = new double[columns];
        for (int k = 0; k < expression.columns.length; k++) {
            weights[expression.columns[k]] += ProgramBuilder.finite(expression.weights[k]);
        }
        return weights;
    }

    public int rows() {
        return rowBounds.size();
    }

    public int columns() {
        return columnBounds.size();
    }

    public int entries() {
        return entryColumn.length;
    }

    public int rowStart(int row) {
        return rowStart[row];
    }

    public int column(int entry) {
        return entryColumn[entry];
    }

    public double value(int entry) {
        return entryValue[entry];
    }

    public double rowLower(int row) {
        return rowBounds.lower(row);
    }

    public double rowUpper(int row) {
        return rowBounds.upper(row);
    }

    public double lower(int column) {
        return columnBounds.lower(column);
    }

    public double upper(int column) {
        return columnBounds.upper(column);
    }

    public double cost(int column) {
        return cost[column];
    }

    /** The columns that must be whole numbers, in rising order. */
    public List<Integer> integers() {
        return columnLabels.integers();
    }

    public Label columnLabel(int column) {
        return columnLabels.label(column);
    }

    public Label rowLabel(int row) {
        return rowLabels.label(row);
    }

    /** The step in which the column is decided, or {@link #NO_STEP}. */
    public int columnStep(int column) {
        return columnLabels.step(column);
    }

    /** The latest step of the row's columns, or {@link #NO_STEP}. */
    public int rowStep(int row) {
        return rowLabels.step(row);
    }

    public IntStream rowsLabelled(Label label) {
        return IntStream.range(0, rows()).filter(row -> rowLabel(row).equals(label));
    }

    public double activity(int row, double[] values) {
        double sum = 0;
        for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
            sum += entryValue[k] * values[entryColumn[k]];
        }
        return sum;
    }

    public double objectiveAt(double[] values) {
        double sum = offset;
        for (int column = 0; column < cost.length; column++) {
            sum += cost[column] * values[column];
        }
        return sum;
    }

    /** Each column's cost less what the rows' duals pay for it. */
    public double[] reducedCosts(double[] duals) {
        double[] reduced = Arrays.copyOf(cost, cost.length);
        for (int row = 0; row < rows(); row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                reduced[entryColumn[k]] -= entryValue[k] * duals[row];
            }
        }
        return reduced;
    }

    /** The number of entries from which a row or a column belongs to the border around the band of a long program. */
    public int longLength() {
        return (int) (10 * Math.sqrt(rows()));
    }

    /** A builder that starts with these rows and columns. */
    public ProgramBuilder extend() {
        return new ProgramBuilder(this);
    }

    /** The same program with other bounds on one column. */
    public Program bounding(int column, double lower, double upper) {
        var bounds = columnBounds.copy();
        bounds.set(column, lower, upper);
        return within(rowBounds, bounds);
    }

    Program within(Bounds ofRows, Bounds ofColumns) {
        return new Program(this, ofRows, ofColumns, cost, offset, hint);
    }

    /** The same program, with a hint at values that lie in the middle of all that keep its rows. */
    Program startingAt(double[] middle) {
        return new Program(this, rowBounds, columnBounds, cost, offset, new Hint(middle, new double[0], 0));
    }

    /** The same program, with a {@link Hint} at the optimum of one that differs from it in costs, in bounds or in its last rows. */
    public Program startingNear(Solution optimum, double gap) {
        return optimum.atBounds().isEmpty() ? this : startingNear(optimum.values(), optimum.duals(), gap);
    }

    public Program startingNear(double[] values, double[] duals, double gap) {
        var near = new Hint(Arrays.copyOf(values, columns()), Arrays.copyOf(duals, rows()), gap);
        return new Program(this, rowBounds, columnBounds, cost, offset, near);
    }

    public Hint hint() {
        return hint;
    }

    /** The same program with each integer column held at the whole number nearest to its value. */
    public Program rounding(double[] values) {
        var bounds = columnBounds.copy();
        integers().forEach(column -> bounds.set(column, Math.rint(values[column]), Math.rint(values[column])));
        return within(rowBounds, bounds);
    }

    /** The same program with weight × (the column − origin) added to its objective. */
    public Program penalising(int column, double weight, double origin) {
        double[] changed = cost.clone();
        changed[column] += weight;
        return new Program(this, rowBounds, columnBounds, changed, offset - weight * origin, hint);
    }

    /** Whether both have the same entries in the same places, whatever their bounds and costs. */
    public boolean hasMatrixOf(Program other) {
        return columns() == other.columns()
                && Arrays.equals(rowStart, other.rowStart)
                && Arrays.equals(entryColumn, other.entryColumn)
                && Arrays.equals(entryValue, other.entryValue);
    }

    public boolean isSameAs(Program other) {
        return hasMatrixOf(other)
                && Arrays.equals(cost, other.cost)
                && offset == other.offset
                && rowBounds.isSameAs(other.rowBounds)
                && columnBounds.isSameAs(other.columnBounds);
    }

    /** These rows over these columns, both in rising order. The columns hold every entry of the rows. */
    public Program part(int[] rows, int[] columns) {
        int[] starts = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            starts[i + 1] = starts[i] + rowStart[rows[i] + 1] - rowStart[rows[i]];
        }
        int[] places = new int[starts[rows.length]];
        double[] values = new double[places.length];
        var ownRows = new Bounds();
        for (int i = 0; i < rows.length; i++) {
            ownRows.add(rowLower(rows[i]), rowUpper(rows[i]));
            for (int k = starts[i], from = rowStart[rows[i]]; k < starts[i + 1]; k++, from++) {
                places[k] = Arrays.binarySearch(columns, entryColumn[from]);
                values[k] = entryValue[from];
            }
        }
        var ownColumns = new Bounds();
        IntStream.of(columns).forEach(column -> ownColumns.add(lower(column), upper(column)));
        return new Program(
                rowLabels.select(IntStream.of(rows)),
                columnLabels.select(IntStream.of(columns)),
                starts,
                places,
                values,
                ownRows,
                ownColumns,
                IntStream.of(columns).mapToDouble(this::cost).toArray(),
                0);
    }

    /** The same program with other costs. */
    public Program costing(IntToDoubleFunction costOf) {
        double[] costs = IntStream.range(0, columns()).mapToDouble(costOf).toArray();
        return new Program(this, rowBounds, columnBounds, costs, 0, hint);
    }

    /** The same program with the rows that the writer adds, after its own. */
    public Program with(Consumer<ProgramBuilder> rows) {
        var builder = extend();
        rows.accept(builder);
        var grown = builder.minimise(Linear.ZERO);
        boolean isSameSize = grown.rows() == rows() && grown.columns() == columns();
        return new Program(
                grown,
                grown.rowBounds,
                grown.columnBounds,
                Arrays.copyOf(cost, grown.columns()),
                offset,
                isSameSize ? hint : Hint.NONE);
    }

    /** The same program with these columns held at zero. */
    public Program without(BitSet closed) {
        var bounds = columnBounds.copy();
        closed.stream().forEach(column -> bounds.set(column, 0, 0));
        return within(rowBounds, bounds);
    }

    /**
     * The directions in which a solution can move for ever, cut to a unit box. A solution of it with a negative
     * objective shows why this program is unbounded.
     */
    public Program endlessDirections() {
        return new Program(
                this, rowBounds.directions(Double.POSITIVE_INFINITY), columnBounds.directions(1), cost, 0, Hint.NONE);
    }

    /** Moves the values along the direction as far as the rows and bounds allow. The move must have an end. */
    public void slide(double[] values, Linear direction) {
        var rates = new HashMap<Integer, Double>();
        IntStream.range(0, direction.columns.length)
                .forEach(k -> rates.merge(direction.columns[k], direction.weights[k], Double::sum));
        double length = rates.entrySet().stream()
                .mapToDouble(rate -> columnBounds.room(rate.getKey(), values[rate.getKey()], rate.getValue()))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        if (length <= 0) {
            return;
        }
        double[] move = dense(direction, columns());
        for (int row = 0; row < rows() && length > 0; row++) {
            double rate = activity(row, move);
            if (Math.abs(rate) > 1e-12) {
                length = Math.min(length, rowBounds.room(row, activity(row, values), rate));
            }
        }
        if (length > 0 && Double.isFinite(length)) {
            for (int column = 0; column < move.length; column++) {
                values[column] += length * move[column];
            }
        }
    }
}
