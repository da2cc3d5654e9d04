package entente.lp.search;

import entente.lp.Program;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Bounds on columns that follow from a program's short rows, such as the most that a link can ever carry. Every solution keeps them. */
final class ImpliedBounds {
    /** For {@link #most}, where no column is held at zero. */
    static final int NO_COLUMN = -1;

    /** A longer row is a sum over time, which says little about any one column. */
    private static final int SHORT_ROW = 200;

    private static final int MOST_PASSES = 8;

    /** A bound is sought in a sum of at most so many balances. */
    private static final int MOST_BALANCES = 24;

    /** Terms that cancel to this share of their size cancel exactly. */
    private static final double CANCELLED = 1e-12;

    private final Program program;
    private final double[] lower;
    private final double[] upper;

    /** The rows of column j are those in {@link #rows} from {@code starts[j]} up to {@code starts[j + 1]}. */
    private final int[] starts;

    private final int[] rows;

    ImpliedBounds(Program program) {
        this.program = program;
        lower = IntStream.range(0, program.columns())
                .mapToDouble(program::lower)
                .toArray();
        upper = IntStream.range(0, program.columns())
                .mapToDouble(program::upper)
                .toArray();
        starts = new int[program.columns() + 1];
        IntStream.range(0, program.entries()).forEach(entry -> starts[program.column(entry)]++);
        for (int column = 0; column < program.columns(); column++) {
            starts[column + 1] += starts[column];
        }
        rows = new int[program.entries()];
        for (int row = program.rows() - 1; row >= 0; row--) {
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                rows[--starts[program.column(k)]] = row;
            }
        }
        boolean hasChanged = true;
        for (int pass = 0; pass < MOST_PASSES && hasChanged; pass++) {
            hasChanged = false;
            for (int row = 0; row < program.rows(); row++) {
                if (isShort(row)) {
                    hasChanged |= lowerUpperBounds(row, 1, program.rowUpper(row));
                    hasChanged |= lowerUpperBounds(row, -1, -program.rowLower(row));
                }
            }
        }
    }

    boolean isShort(int row) {
        return program.rowStart(row + 1) - program.rowStart(row) <= SHORT_ROW;
    }

    IntStream rowsOf(int column) {
        return Arrays.stream(rows, starts[column], starts[column + 1]);
    }

    double coefficient(int row, int column) {
        int entry = program.rowStart(row);
        while (program.column(entry) != column) {
            entry++;
        }
        return program.value(entry);
    }

    /** Uses sign × row ≤ limit. Returns whether any bound fell by a tenth or more. */
    private boolean lowerUpperBounds(int row, double sign, double limit) {
        double room = limit;
        for (int k = program.rowStart(row); k < program.rowStart(row + 1) && Double.isFinite(room); k++) {
            room -= leastTerm(program.column(k), sign * program.value(k));
        }
        boolean hasChanged = false;
        for (int k = program.rowStart(row); k < program.rowStart(row + 1) && Double.isFinite(room); k++) {
            int column = program.column(k);
            double weight = sign * program.value(k);
            if (weight > 0) {
                double most = lower[column] + Math.max(0, room) / weight;
                hasChanged |= most < 0.9 * upper[column];
                upper[column] = Math.min(upper[column], most);
            }
        }
        return hasChanged;
    }

    private double leastTerm(int column, double weight) {
        return weight * (weight > 0 ? lower[column] : upper[column]);
    }

    /** The highest value of the column in any solution in which the other column is zero. It may be infinite. */
    double most(int column, int heldAtZero) {
        double most = balancesOf(column)
                .mapToDouble(row -> mostByBalances(column, heldAtZero, row))
                .reduce(upper[column], Math::min);
        return Math.max(lower[column], most);
    }

    private IntStream balancesOf(int column) {
        // A column in very many rows is a size, and its rows are limits.
        return starts[column + 1] - starts[column] > SHORT_ROW
                ? IntStream.empty()
                : rowsOf(column).filter(row -> isShort(row) && program.rowLower(row) == program.rowUpper(row));
    }

    /**
     * Adds up balances, starting with this one, to a balance of an ever larger part of the network. Each further balance cancels the term
     * that loosens the bound most. Flows that could go round in a circle cancel too, which no single row can show.
     */
    private double mostByBalances(int column, int heldAtZero, int firstRow) {
        var terms = new TreeMap<Integer, Double>();
        var used = new HashSet<>(List.of(firstRow));
        double total = addRow(terms, firstRow, 1 / coefficient(firstRow, column));
        double most = Double.POSITIVE_INFINITY;
        while (terms.getOrDefault(column, 0.0) > 0) {
            terms.remove(heldAtZero);
            double room = total;
            double loosest = 0;
            int nextRow = -1;
            double factor = 0;
            for (var term : terms.entrySet()) {
                int other = term.getKey();
                double least = other == column ? 0 : leastTerm(other, term.getValue());
                room -= least;
                var unused = least < loosest
                        ? balancesOf(other).filter(row -> !used.contains(row)).findFirst()
                        : OptionalInt.empty();
                if (unused.isPresent()) {
                    loosest = least;
                    nextRow = unused.getAsInt();
                    factor = -term.getValue() / coefficient(nextRow, other);
                }
            }
            most = Math.min(most, room / terms.getOrDefault(column, 1.0));
            if (nextRow < 0 || used.size() == MOST_BALANCES) {
                break;
            }
            used.add(nextRow);
            total += addRow(terms, nextRow, factor);
        }
        return most;
    }

    /** Adds a multiple of a balance to the terms, and returns that multiple of its right-hand side. */
    private double addRow(Map<Integer, Double> terms, int row, double factor) {
        for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
            double added = factor * program.value(k);
            double sum = terms.getOrDefault(program.column(k), 0.0) + added;
            if (Math.abs(sum) <= CANCELLED * Math.abs(added)) {
                terms.remove(program.column(k));
            } else {
                terms.put(program.column(k), sum);
            }
        }
        return factor * program.rowUpper(row);
    }
}
