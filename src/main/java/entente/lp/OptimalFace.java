package entente.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The set of all optima of a program, given by one of them and by the rows and columns that stay at a bound in each. A later
 * program that only chooses among those optima holds those rows and columns. It then needs no row that holds the earlier
 * objective. Such a row would leave it no interior, and its duals no bound.
 */
public final class OptimalFace {
    /** A smaller share of the terms of a reduced cost may be rounding noise. */
    private static final double CLEAR = 1e-9;

    private final double[] optimum;
    private final boolean isCentral;
    private final BitSet heldRows;
    private final BitSet heldColumns;

    /** The solution's duals must prove it optimal for this very program. */
    public OptimalFace(Program program, Solution solution) {
        optimum = solution.values();
        var found = solution.atBounds();
        isCentral = found.isPresent();
        heldRows = found.map(each -> (BitSet) each.rows().clone()).orElseGet(BitSet::new);
        heldColumns = found.map(each -> (BitSet) each.columns().clone()).orElseGet(BitSet::new);
        double[] duals = solution.duals();
        double[] noise = noiseOfColumns(program, duals);
        for (int row = 0; row < program.rows(); row++) {
            if (program.rowLower(row) == program.rowUpper(row)
                    || (!isCentral && binds(program, row, duals[row], noise))) {
                heldRows.set(row);
            }
        }
        // An interior point has not judged the columns that were fixed for it, as when one direction of a storage was
        // closed.
        double[] reduced = program.reducedCosts(duals);
        for (int column = 0; column < optimum.length; column++) {
            double bound = reduced[column] > 0 ? program.lower(column) : program.upper(column);
            if (program.lower(column) == program.upper(column)
                    || (optimum[column] == bound && Math.abs(reduced[column]) > noise[column])) {
                heldColumns.set(column);
            }
        }
    }

    /** For each column, the reduced cost that rounding could explain. */
    private static double[] noiseOfColumns(Program program, double[] duals) {
        double[] terms = new double[program.columns()];
        for (int row = 0; row < program.rows(); row++) {
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                terms[program.column(k)] += Math.abs(program.value(k) * duals[row]);
            }
        }
        double mean = Arrays.stream(terms).average().orElse(0);
        Arrays.setAll(terms, column -> CLEAR * (mean + terms[column]));
        return terms;
    }

    /** Whether the row is tight, and its dual is a clear part of some column's reduced cost. */
    private boolean binds(Program program, int row, double dual, double[] noise) {
        boolean isClear = false;
        double terms = 1;
        for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
            isClear |= Math.abs(program.value(k) * dual) > noise[program.column(k)];
            terms += Math.abs(program.value(k) * optimum[program.column(k)]);
        }
        double bound = dual > 0 ? program.rowLower(row) : program.rowUpper(row);
        return isClear && Math.abs(program.activity(row, optimum) - bound) <= CLEAR * terms;
    }

    /**
     * Whether the face holds the optima of all designs. An interior point tells the bounds within one design only, which is
     * enough if no other design can tie.
     */
    public boolean coversEveryDesignOf(Program program) {
        return !isCentral || program.integers().stream().allMatch(heldColumns::get);
    }

    /** Whether the row is at a bound in every optimum. */
    public boolean holds(int row) {
        return heldRows.get(row);
    }

    /**
     * Keeps a later program to this face. Each row and column is held where the optimum has it, which may be a hair from its
     * bound. So the optimum keeps the held rows exactly, however many of them say the same thing. An interior point's optimum lies
     * in the middle of the face, and becomes the later program's start.
     *
     * @param later has this face's rows and columns first, and in the same order
     * @param isKept whether a row of this face is still the same row in the later program
     * @param further values for the later program's further columns, with which the optimum keeps all its rows strictly
     */
    public Program restrict(Program later, IntPredicate isKept, double... further) {
        double[] start = Arrays.copyOf(optimum, later.columns());
        System.arraycopy(further, 0, start, optimum.length, further.length);
        var rows = later.rowBounds.copy();
        heldRows.stream().filter(isKept).forEach(row -> {
            double activity = later.activity(row, start);
            rows.set(row, activity, activity);
        });
        var columns = later.columnBounds.copy();
        heldColumns.stream().forEach(column -> columns.set(column, optimum[column], optimum[column]));
        var restricted = later.within(rows, columns);
        return isCentral ? restricted.startingAt(start) : restricted;
    }
}
