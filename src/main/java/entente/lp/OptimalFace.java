package entente.lp;

import entente.numerics.Tolerances;
import java.util.BitSet;

/**
 * The bounds that every optimum of a program meets, as its duals prove. A later program that only chooses among those optima may
 * hold its columns and rows at them. That changes no answer, and leaves a much smaller and easier program.
 */
public final class OptimalFace {
    /** Holds nothing. */
    public static final OptimalFace WHOLE = new OptimalFace(new Held(), new Held());

    /** A smaller dual or reduced cost may be noise: outright, or as a share of the terms that it is the sum of. */
    private static final double CLEAR = 10 * Tolerances.BINDING_DUAL;

    private static final double CLEAR_SHARE = Double.parseDouble(System.getProperty("share", "1e-5"));

    /** A row is tight if its distance from the bound is below this share of its terms. */
    private static final double TIGHT = Double.parseDouble(System.getProperty("tight", "1e-7"));

    private record Held(BitSet atLower, BitSet atUpper) {
        Held() {
            this(new BitSet(), new BitSet());
        }

        Held copy() {
            return new Held((BitSet) atLower.clone(), (BitSet) atUpper.clone());
        }

        void hold(int index, double dual) {
            (dual > 0 ? atLower : atUpper).set(index);
        }

        Bounds narrow(Bounds bounds) {
            var narrowed = bounds.copy();
            atLower.stream().forEach(at -> narrowed.set(at, bounds.lower(at), bounds.lower(at)));
            atUpper.stream().forEach(at -> narrowed.set(at, bounds.upper(at), bounds.upper(at)));
            return narrowed;
        }
    }

    private final Held rows;
    private final Held columns;

    private OptimalFace(Held rows, Held columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /**
     * Narrows this face by an optimum of a program that was held to it.
     *
     * @param sharedRows how many of the first rows later programs will have too; {@code sharedColumns} likewise
     */
    public OptimalFace narrowedBy(Program program, Solution optimum, int sharedRows, int sharedColumns) {
        double[] values = optimum.values();
        double[] duals = optimum.duals();
        double[] terms = new double[program.columns()];
        for (int row = 0; row < program.rows(); row++) {
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                terms[program.column(k)] += Math.abs(program.value(k) * duals[row]);
            }
        }
        var face = new OptimalFace(rows.copy(), columns.copy());
        for (int row = 0; row < sharedRows; row++) {
            if (program.rowLower(row) < program.rowUpper(row) && binds(program, row, values, duals[row], terms)) {
                face.rows.hold(row, duals[row]);
            }
        }
        double[] reduced = program.reducedCosts(duals);
        for (int column = 0; column < sharedColumns; column++) {
            double bound = reduced[column] > 0 ? program.lower(column) : program.upper(column);
            if (program.lower(column) < program.upper(column)
                    && Math.abs(reduced[column]) > Math.max(CLEAR, CLEAR_SHARE * terms[column])
                    && Math.abs(values[column] - bound) <= TIGHT * Math.min(Math.abs(values[column]), 1e30)) {
                face.columns.hold(column, reduced[column]);
            }
        }
        return face;
    }

    /** Whether the row is tight, and its dual is a clear part of some column's reduced cost. */
    private static boolean binds(Program program, int row, double[] values, double dual, double[] columnTerms) {
        boolean isClear = false;
        double terms = 0;
        for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
            int column = program.column(k);
            isClear |= Math.abs(program.value(k) * dual) > Math.max(CLEAR, CLEAR_SHARE * columnTerms[column]);
            terms += Math.abs(program.value(k) * values[column]);
        }
        double bound = dual > 0 ? program.rowLower(row) : program.rowUpper(row);
        return isClear && Math.abs(program.activity(row, values) - bound) <= TIGHT * terms;
    }

    public Program restrict(Program program) {
        return program.within(rows.narrow(program.rowBounds), columns.narrow(program.columnBounds));
    }
}
