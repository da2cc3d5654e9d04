package entente.lp.interior;

import entente.lp.Program;
import entente.numerics.Tolerances;
import java.util.Arrays;

/**
 * Takes out of a program what leaves it no interior or only costs time: fixed columns, rows with one free entry
 * (they become bounds), rows that can never bind, and rows that force all their columns to a bound. A long column that costs
 * nothing and only loosens rows is fixed at its bound, as are the other actors' sizes when one actor's target is sought.
 */
final class Reduction {
    private static final double TOLERANCE = 1e-9;

    /** A row that is missed by less may be missed by rounding alone. The check of the optimum has the last word on it. */
    private static final double CONTRADICTION = 1e-7;

    /** A chain of forced steps frees one row a pass; what remains after these passes is left to the solver. */
    private static final int MOST_PASSES = 12;

    private enum Removal {
        KEPT,
        IDLE,
        BOUND,
        FORCED_DOWN,
        FORCED_UP
    }

    final Program program;
    final double[] lower;
    final double[] upper;

    private final Removal[] removal;
    private final int[] removalOrder;
    private int removed;

    /** The row that last moved each column's bound, or -1. It earns the dual when that bound binds. */
    private final int[] lowerFrom;

    private final int[] upperFrom;

    /** The forcing row that fixed each column, or -1. */
    private final int[] forcedBy;

    /** The largest share by which a row misses its bound, whatever its columns do. */
    private double worstMiss;

    Reduction(Program program) {
        this.program = program;
        int columns = program.columns();
        lower = new double[columns];
        upper = new double[columns];
        Arrays.setAll(lower, program::lower);
        Arrays.setAll(upper, program::upper);
        lowerFrom = unset(columns);
        upperFrom = unset(columns);
        forcedBy = unset(columns);
        removal = new Removal[program.rows()];
        Arrays.fill(removal, Removal.KEPT);
        removalOrder = new int[program.rows()];
        fixLooseningColumns();
        for (int pass = 0, before = -1; pass < MOST_PASSES && removed > before; pass++) {
            before = removed;
            for (int row = 0; row < program.rows(); row++) {
                if (keeps(row)) {
                    examine(row);
                }
            }
        }
    }

    private void fixLooseningColumns() {
        boolean[] isHeldDown = new boolean[lower.length];
        int[] uses = new int[lower.length];
        for (int row = 0; row < program.rows(); row++) {
            noteHolds(row, isHeldDown, uses);
        }
        for (int column = 0; column < lower.length; column++) {
            if (uses[column] > StandardForm.LONG_COLUMN
                    && !isHeldDown[column]
                    && program.cost(column) == 0
                    && upper[column] < Double.POSITIVE_INFINITY) {
                lower[column] = upper[column];
            }
        }
    }

    private void noteHolds(int row, boolean[] isHeldDown, int[] uses) {
        boolean hasLower = Double.isFinite(program.rowLower(row));
        boolean hasUpper = Double.isFinite(program.rowUpper(row));
        for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
            isHeldDown[program.column(k)] |= program.value(k) > 0 ? hasUpper : hasLower;
            uses[program.column(k)]++;
        }
    }

    private static int[] unset(int length) {
        int[] array = new int[length];
        Arrays.fill(array, -1);
        return array;
    }

    boolean isContradictory() {
        return worstMiss > CONTRADICTION;
    }

    /** Whether not even the audit's tolerance would let the rows be kept. */
    boolean isClearlyContradictory() {
        return worstMiss > Tolerances.AUDIT;
    }

    boolean keeps(int row) {
        return removal[row] == Removal.KEPT;
    }

    boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    boolean isFree(int column) {
        return Double.isInfinite(lower[column]) && Double.isInfinite(upper[column]);
    }

    private void examine(int row) {
        double fixed = 0;
        double least = 0;
        double most = 0;
        int free = 0;
        int lastFree = -1;
        for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
            int column = program.column(k);
            double value = program.value(k);
            if (isFixed(column)) {
                fixed += value * lower[column];
            } else {
                least += value * (value > 0 ? lower[column] : upper[column]);
                most += value * (value > 0 ? upper[column] : lower[column]);
                free++;
                lastFree = k;
            }
        }
        double from = program.rowLower(row) - fixed;
        double to = program.rowUpper(row) - fixed;
        double slack = TOLERANCE * (1 + Math.abs(fixed));
        double miss = Math.max(least - to, from - most) / (1 + Math.abs(fixed));
        if (miss > CONTRADICTION) {
            worstMiss = Math.max(worstMiss, miss);
        } else if (free == 0 || (least >= from && most <= to)) {
            remove(row, Removal.IDLE);
        } else if (least >= to - slack) {
            force(row, Removal.FORCED_DOWN);
        } else if (most <= from + slack) {
            force(row, Removal.FORCED_UP);
        } else if (free == 1) {
            double value = program.value(lastFree);
            tighten(row, program.column(lastFree), (value > 0 ? from : to) / value, (value > 0 ? to : from) / value);
        }
    }

    private void force(int row, Removal direction) {
        for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
            int column = program.column(k);
            if (!isFixed(column)) {
                boolean toLower = (program.value(k) > 0) == (direction == Removal.FORCED_DOWN);
                double bound = toLower ? lower[column] : upper[column];
                lower[column] = bound;
                upper[column] = bound;
                forcedBy[column] = row;
            }
        }
        remove(row, direction);
    }

    private void tighten(int row, int column, double from, double to) {
        if (from > lower[column]) {
            lower[column] = from;
            lowerFrom[column] = row;
        }
        if (to < upper[column]) {
            upper[column] = to;
            upperFrom[column] = row;
        }
        remove(row, Removal.BOUND);
    }

    private void remove(int row, Removal reason) {
        removal[row] = reason;
        removalOrder[removed++] = row;
    }

    /** Gives the removed rows their duals, last removed first, so that every reduced cost has the right sign. */
    void restoreDuals(double[] duals) {
        double[] reduced = program.reducedCosts(duals);
        for (int i = removed - 1; i >= 0; i--) {
            int row = removalOrder[i];
            double dual = 0;
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                int column = program.column(k);
                double share = reduced[column] / program.value(k);
                if (forcedBy[column] == row) {
                    dual = removal[row] == Removal.FORCED_DOWN ? Math.min(dual, share) : Math.max(dual, share);
                } else if ((reduced[column] > 0 ? lowerFrom[column] : upperFrom[column]) == row) {
                    dual = share;
                }
            }
            duals[row] = dual;
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                reduced[program.column(k)] -= program.value(k) * dual;
            }
        }
    }
}
