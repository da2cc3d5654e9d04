package entente.lp;

import entente.numerics.Tolerances;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Some rows and columns of a program, with all other columns held at given values. A row with one entry left becomes a
 * bound. The matrix does not depend on those values, so that a solver can go on from its last basis.
 */
public final class Slice {
    private static final int EMPTY = -1;

    private final Program whole;
    private final int[] rows;
    private final int[] columns;
    /** For each row, its place in the slice. */
    private final int[] places;
    /** For each column, the row that gave it its bound, or −1. */
    private final int[] lowerFrom;

    private final int[] upperFrom;
    private final Optional<Program> program;

    /** Rows and columns are in rising order. */
    public Slice(Program whole, int[] rows, int[] columns, double[] values) {
        this.whole = whole;
        this.rows = rows;
        this.columns = columns;
        places = new int[rows.length];

        lowerFrom = new int[columns.length];
        upperFrom = new int[columns.length];
        program = cut(values);
    }

    private Optional<Program> cut(double[] values) {
        int most = IntStream.of(rows)
                .map(row -> whole.rowStart[row + 1] - whole.rowStart[row])
                .sum();
        int[] starts = new int[rows.length + 1];
        int[] entryColumn = new int[most];
        double[] entryValue = new double[most];
        double[] lower = IntStream.of(columns).mapToDouble(whole::lower).toArray();
        double[] upper = IntStream.of(columns).mapToDouble(whole::upper).toArray();
        Arrays.fill(lowerFrom, -1);
        Arrays.fill(upperFrom, -1);
        var rowBounds = new Bounds();
        for (int i = 0; i < rows.length; i++) {
            int start = starts[rowBounds.size()];
            int end = start;
            double held = 0;
            for (int k = whole.rowStart[rows[i]]; k < whole.rowStart[rows[i] + 1]; k++) {
                int place = Arrays.binarySearch(columns, whole.entryColumn[k]);
                if (place < 0) {
                    held += whole.entryValue[k] * values[whole.entryColumn[k]];
                } else {
                    entryColumn[end] = place;
                    entryValue[end++] = whole.entryValue[k];
                }
            }
            double from = whole.rowLower(rows[i]) - held;
            double to = whole.rowUpper(rows[i]) - held;
            places[i] = end - start > 1 ? rowBounds.add(from, to) : EMPTY;
            if (end - start > 1) {
                starts[rowBounds.size()] = end;
            } else if (end > start) {
                int column = entryColumn[start];
                double weight = entryValue[start];
                double least = (weight > 0 ? from : to) / weight;
                double highest = (weight > 0 ? to : from) / weight;
                if (least > lower[column]) {
                    lower[column] = least;
                    lowerFrom[column] = rows[i];
                }
                if (highest < upper[column]) {
                    upper[column] = highest;
                    upperFrom[column] = rows[i];
                }
            } else if (Math.max(from, -to) > Tolerances.SLICE_FEASIBILITY * (1 + Math.abs(held))) {
                return Optional.empty();
            }
        }
        var columnBounds = new Bounds();
        for (int j = 0; j < columns.length; j++) {
            if (lower[j] > upper[j] + Tolerances.SLICE_FEASIBILITY * (1 + Math.abs(upper[j]))) {
                return Optional.empty();
            }
            columnBounds.add(lower[j], Math.max(lower[j], upper[j]));
        }
        int entries = starts[rowBounds.size()];
        return Optional.of(new Program(
                whole.rowLabels.select(IntStream.range(0, rows.length)
                        .filter(i -> places[i] != EMPTY)
                        .map(i -> rows[i])),
                whole.columnLabels.select(IntStream.of(columns)),
                Arrays.copyOf(starts, rowBounds.size() + 1),
                Arrays.copyOf(entryColumn, entries),
                Arrays.copyOf(entryValue, entries),
                rowBounds,
                columnBounds,
                IntStream.of(columns).mapToDouble(whole::cost).toArray(),
                0));
    }

    /** Empty where the held values plainly leave no solution. */
    public Optional<Program> program() {
        return program;
    }

    /** The place in the slice of one of its columns in the whole. */
    public int placeOf(int column) {
        return Arrays.binarySearch(columns, column);
    }

    /** Writes a solution of the slice into the values of the whole. */
    public void putValues(Solution solution, double[] values) {
        double[] own = solution.values();
        for (int j = 0; j < columns.length; j++) {
            values[columns[j]] = own[j];
        }
    }

    /** The duals of the whole's rows. A row that became a bound earns its column's reduced cost where that bound binds. */
    public double[] duals(Solution solution) {
        double[] duals = new double[whole.rows()];
        for (int i = 0; i < rows.length; i++) {
            duals[rows[i]] = places[i] == EMPTY ? 0 : solution.dual(places[i]);
        }
        double[] reduced = program.orElseThrow().reducedCosts(solution.duals());
        for (int j = 0; j < columns.length; j++) {
            int row = reduced[j] > 0 ? lowerFrom[j] : upperFrom[j];
            for (int k = row < 0 ? 0 : whole.rowStart[row]; row >= 0 && k < whole.rowStart[row + 1]; k++) {
                duals[row] += whole.entryColumn[k] == columns[j] ? reduced[j] / whole.entryValue[k] : 0;
            }
        }
        return duals;
    }
}
