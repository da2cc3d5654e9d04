package entente.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * A linear program: minimise cost · x + offset, with each column and each row between two bounds. Immutable.
 *
 * <p>The matrix is stored by rows: row i holds the entries from {@code rowStart(i)} up to {@code rowStart(i + 1)}.
 */
public final class Program {
    final int[] rowStart;
    final int[] entryColumn;
    final double[] entryValue;
    final Bounds rowBounds;
    final Bounds columnBounds;
    private final double[] cost;
    private final double offset;

    Program(
            int[] rowStart,
            int[] entryColumn,
            double[] entryValue,
            Bounds rowBounds,
            Bounds columnBounds,
            double[] cost,
            double offset) {
        this.rowStart = rowStart;
        this.entryColumn = entryColumn;
        this.entryValue = entryValue;
        this.rowBounds = rowBounds;
        this.columnBounds = columnBounds;
        this.cost = cost;
        this.offset = offset;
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
        return new Program(rowStart, entryColumn, entryValue, rowBounds, bounds, cost, offset);
    }

    /** The same program with weight × (the column − origin) added to its objective. */
    public Program penalising(int column, double weight, double origin) {
        double[] changed = cost.clone();
        changed[column] += weight;
        return new Program(
                rowStart, entryColumn, entryValue, rowBounds, columnBounds, changed, offset - weight * origin);
    }

    /** The same program with the rows that the writer adds, after its own. */
    public Program with(Consumer<ProgramBuilder> rows) {
        var builder = extend();
        rows.accept(builder);
        var grown = builder.minimise(Linear.ZERO);
        return new Program(
                grown.rowStart,
                grown.entryColumn,
                grown.entryValue,
                grown.rowBounds,
                grown.columnBounds,
                Arrays.copyOf(cost, grown.columns()),
                offset);
    }

    /** The same program with these columns held at zero. */
    public Program without(BitSet closed) {
        var bounds = columnBounds.copy();
        closed.stream().forEach(column -> bounds.set(column, 0, 0));
        return new Program(rowStart, entryColumn, entryValue, rowBounds, bounds, cost, offset);
    }

    /**
     * The directions in which a solution can move for ever, cut to a unit box. A solution of it with a negative
     * objective shows why this program is unbounded.
     */
    public Program endlessDirections() {
        return new Program(
                rowStart,
                entryColumn,
                entryValue,
                rowBounds.directions(Double.POSITIVE_INFINITY),
                columnBounds.directions(1),
                cost,
                0);
    }

    /** Moves the values along the direction as far as the rows and bounds allow. The move must have an end. */
    public void slide(double[] values, Linear direction) {
        double[] move = dense(direction, columns());
        double length = Double.POSITIVE_INFINITY;
        for (int column : direction.columns) {
            length = Math.min(length, columnBounds.room(column, values[column], move[column]));
        }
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
