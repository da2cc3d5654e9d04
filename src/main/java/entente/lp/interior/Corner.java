package entente.lp.interior;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The dense corner of the factor, where the border meets itself: first the long rows, then the long columns.
 *
 * <p>The floors of a fair deal make the long rows dependent to within 1e-12 and less, which is about the rounding
 * error of a plain sum over the horizon. So their block is summed in short runs, and kept and factored in
 * double-double precision. Nothing else needs that.
 */
final class Corner {
    /** A pivot below this share of its row's first size is noise. Raising it to that holds the row's dual still. */
    private static final double LEAST_PIVOT = 1e-14;

    final int size;

    /** The entry of nodes i ≥ j is at {@code j * size + i}. */
    final double[] entries;

    private final int longRows;

    /** Totals that add to the entries, and what rounding has taken from each. */
    private final double[] totals;

    private final double[] roundings;
    private final DD[] precise;
    private final double[] leastPivot;
    private final double[] inversePivot;

    Corner(int longRows, int longColumns) {
        this.longRows = longRows;
        size = longRows + longColumns;
        entries = new double[size * size];
        totals = new double[size * size];
        roundings = new double[size * size];
        precise = new DD[longRows * longRows];
        leastPivot = new double[longRows];
        inversePivot = new double[size];
    }

    void clear() {
        Arrays.fill(entries, 0);
        Arrays.fill(totals, 0);
        Arrays.fill(roundings, 0);
    }

    /** Adds to an entry with no loss to rounding. */
    void add(int index, double amount) {
        double total = totals[index] + amount;
        roundings[index] += rounding(totals[index], amount, total);
        totals[index] = total;
    }

    void addAll(int index, double[] amounts) {
        double total = totals[index];
        double lost = roundings[index];
        for (double amount : amounts) {
            double next = total + amount;
            lost += rounding(total, amount, next);
            total = next;
        }
        totals[index] = total;
        roundings[index] = lost;
    }

    /** What the rounded sum of two numbers lacks, exactly (Knuth's two-sum). */
    private static double rounding(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    /** Moves the long rows' running sums into their precise totals. */
    void endRun() {
        for (int j = 0; j < longRows; j++) {
            for (int i = j; i < longRows; i++) {
                if (entries[j * size + i] != 0) {
                    add(j * size + i, entries[j * size + i]);
                    entries[j * size + i] = 0;
                }
            }
        }
    }

    /** Called when the long rows' products are in, and before the band's elimination cancels most of them. */
    void noteScale() {
        endRun();
        Arrays.setAll(leastPivot, j -> LEAST_PIVOT * totals[j * size + j]);
    }

    void factor() {
        endRun();
        for (int j = 0; j < size; j++) {
            for (int i = j; i < size; i++) {
                if (i < longRows) {
                    precise[j * longRows + i] = DD.ofSum(totals[j * size + i], roundings[j * size + i]);
                } else {
                    entries[j * size + i] += totals[j * size + i] + roundings[j * size + i];
                }
            }
        }
        for (int j = 0; j < size; j++) {
            if (j < longRows) {
                eliminatePrecisely(j);
            }
            double diagonal = entries[j * size + j];
            inversePivot[j] = j < longRows ? Factor.inverse(diagonal) : -Factor.inverse(-diagonal);
            for (int i = j + 1; i < size; i++) {
                double multiplier = entries[j * size + i] * inversePivot[j];
                for (int below = Math.max(i, longRows); below < size; below++) {
                    entries[i * size + below] -= multiplier * entries[j * size + below];
                }
                entries[j * size + i] = multiplier;
            }
        }
    }

    /** Updates the later long rows, and leaves this one's entries rounded for the rest of the elimination. */
    private void eliminatePrecisely(int j) {
        if (precise[j * longRows + j].doubleValue() < leastPivot[j]) {
            precise[j * longRows + j] = DD.of(leastPivot[j]);
        }
        DD pivot = precise[j * longRows + j];
        for (int i = j; i < longRows; i++) {
            entries[j * size + i] = precise[j * longRows + i].doubleValue();
        }
        for (int i = j + 1; i < longRows && pivot.doubleValue() > 0; i++) {
            DD multiplier = precise[j * longRows + i].divide(pivot);
            for (int below = i; below < longRows; below++) {
                precise[i * longRows + below] =
                        precise[i * longRows + below].subtract(multiplier.multiply(precise[j * longRows + below]));
            }
        }
    }

    /** Solves in place for the part of the vector that starts at the offset. */
    void solve(double[] vector, int offset) {
        for (int j = 0; j < size; j++) {
            for (int i = j + 1; i < size; i++) {
                vector[offset + i] -= entries[j * size + i] * vector[offset + j];
            }
        }
        for (int j = size - 1; j >= 0; j--) {
            double sum = vector[offset + j] * inversePivot[j];
            for (int i = j + 1; i < size; i++) {
                sum -= entries[j * size + i] * vector[offset + i];
            }
            vector[offset + j] = sum;
        }
    }
}
