package entente.lp.interior;

import entente.lp.AtBounds;
import entente.lp.Program;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Minimise cost · x with A x = rightSide and 0 ≤ x ≤ upper, scaled; and the way back to the program's values and duals. */
final class StandardForm {
    /** A column of n entries would fill n × n places of the normal equations; above this length it stays outside them. */
    static final int LONG_COLUMN = 40;

    final Program program;
    final int rows;
    final int columns;

    /** The transpose of A. */
    final Matrix byRows;

    final double[] rightSide;
    final double[] cost;
    final double[] upper;

    /** The objective where every x is zero. */
    final double offset;

    /** The program's row for each row, and its column or {@link Equalities#SLACK} for each column. */
    final int[] programRow;

    final int[] programColumn;

    /** See {@link Families}. A family's slacks are a family too, and so are its columns that count down. */
    final int[] rowFamily;

    final int[] columnFamily;
    final int rowFamilies;
    final int columnFamilies;

    /** The number of entries in each column. */
    final int[] columnLength;

    /** Whether each row is a sum over about the whole horizon, such as an actor's account. */
    final boolean[] isLongRow;

    private final Reduction reduction;
    private final boolean hasSteps;
    private final double[] origin;

    /** The program's value for each unit of x, negative where x counts down; and its dual for each unit of y. */
    private final double[] valueUnit;

    private final double[] dualUnit;

    StandardForm(Reduction reduction) {
        var equalities = new Equalities(reduction);
        this.reduction = reduction;
        program = reduction.program;
        hasSteps = IntStream.range(0, program.rows()).anyMatch(row -> program.rowStep(row) != Program.NO_STEP);
        byRows = equalities.byRows;
        rows = byRows.columns;
        columns = byRows.rows;
        rightSide = equalities.rightSide;
        cost = equalities.cost;
        upper = equalities.upper;
        origin = equalities.origin;
        programRow = equalities.programRow;
        programColumn = equalities.programColumn;
        var ofRows = Families.ofRows(program);
        var ofColumns = Families.ofColumns(program);
        rowFamilies = ofRows.count();
        columnFamilies = rowFamilies + 2 * ofColumns.count();
        rowFamily = new int[rows];
        columnFamily = new int[columns];
        columnLength = new int[columns];
        isLongRow = new boolean[rows];
        int longLength = program.longLength();
        for (int row = 0; row < rows; row++) {
            describeRow(row, ofRows, longLength);
        }
        for (int column = 0; column < columns; column++) {
            if (!isSlack(column)) {
                columnFamily[column] =
                        rowFamilies + 2 * ofColumns.of[programColumn[column]] + (equalities.negated[column] ? 1 : 0);
            }
        }
        var scaling = new MatrixScaling(this);
        offset = program.objectiveAt(origin) * scaling.objective;
        valueUnit = scaling.column;
        dualUnit = scaling.row;
        for (int column = 0; column < columns; column++) {
            upper[column] /= valueUnit[column];
            valueUnit[column] *= equalities.negated[column] ? -1 : 1;
        }
        Lanes.times(dualUnit, 1 / scaling.objective, dualUnit);
    }

    private void describeRow(int row, Families families, int longLength) {
        int source = programRow[row];
        rowFamily[row] = families.of[source];
        isLongRow[row] = program.rowStart(source + 1) - program.rowStart(source) > longLength;
        for (int k = byRows.start[row]; k < byRows.start[row + 1]; k++) {
            int column = byRows.row[k];
            columnLength[column]++;
            if (isSlack(column)) {
                columnFamily[column] = rowFamily[row];
            }
        }
    }

    boolean isSlack(int column) {
        return programColumn[column] == Equalities.SLACK;
    }

    /** False for a sum over time, and for a row that only ties totals or sizes together. A program without steps is one step. */
    boolean belongsToOneStep(int row) {
        int source = programRow[row];
        if (isLongRow[row] || !hasSteps) {
            return !isLongRow[row];
        }
        int latest = program.rowStep(source);
        if (program.rowStart(source + 1) - program.rowStart(source) > Segments.SUM_OVER_TIME) {
            for (int k = program.rowStart(source); k < program.rowStart(source + 1); k++) {
                int step = program.columnStep(program.column(k));
                if (step != Program.NO_STEP && step < latest - 1) {
                    return false;
                }
            }
        }
        return latest != Program.NO_STEP;
    }

    /** Long columns, such as sizes, are nodes of the Newton system beside the rows. */
    boolean isLongColumn(int column) {
        return columnLength[column] > LONG_COLUMN;
    }

    double[] programValues(double[] x) {
        double[] values = origin.clone();
        for (int j = 0; j < columns; j++) {
            if (!isSlack(j)) {
                values[programColumn[j]] += valueUnit[j] * x[j];
            }
        }
        return values;
    }

    /** The other way round. Each slack takes what its row leaves, and both halves of a free column get some room. */
    double[] valuesOf(double[] programValues) {
        double[] x = new double[columns];
        for (int j = 0; j < columns; j++) {
            if (!isSlack(j)) {
                double value = (programValues[programColumn[j]] - origin[programColumn[j]]) / valueUnit[j];
                x[j] = reduction.isFree(programColumn[j]) ? Math.max(0, value) + 1 : value;
            }
        }
        for (int i = 0; i < rows; i++) {
            int last = byRows.start[i + 1] - 1;
            if (isSlack(byRows.row[last])) {
                x[byRows.row[last]] = (rightSide[i] - byRows.dot(i, x)) / byRows.value[last];
            }
        }
        return x;
    }

    double[] dualsOf(double[] programDuals) {
        double[] y = new double[rows];
        Arrays.setAll(y, i -> programDuals[programRow[i]] / dualUnit[i]);
        return y;
    }

    double[] reducedCosts(double[] y) {
        double[] reduced = Arrays.copyOf(cost, columns);
        for (int i = 0; i < rows; i++) {
            byRows.addColumn(i, -y[i], reduced);
        }
        return reduced;
    }

    /** A row is at a bound where its slack is. A free column has no bound, although each of its two halves has. */
    AtBounds programAtBounds(boolean[] atBounds) {
        var found = new AtBounds(new BitSet(), new BitSet());
        for (int j = 0; j < columns; j++) {
            if (atBounds[j] && !isSlack(j) && !reduction.isFree(programColumn[j])) {
                found.columns().set(programColumn[j]);
            }
        }
        for (int i = 0; i < rows; i++) {
            int last = byRows.row[byRows.start[i + 1] - 1];
            if (isSlack(last) && atBounds[last]) {
                found.rows().set(programRow[i]);
            }
        }
        return found;
    }

    double[] programDuals(double[] y) {
        double[] duals = keptDuals(y);
        reduction.restoreDuals(duals);
        return duals;
    }

    /** Whether these duals prove that no values keep the rows within the bounds that the reduction has found. */
    boolean isDisprovenBy(double[] y) {
        return Infeasibility.isProven(program, reduction.lower, reduction.upper, keptDuals(y));
    }

    /** Zero for each row that the reduction has removed. */
    private double[] keptDuals(double[] y) {
        double[] duals = new double[program.rows()];
        for (int i = 0; i < rows; i++) {
            int row = programRow[i];
            double dual = dualUnit[i] * y[i];
            boolean wrongSign = Double.isInfinite(dual > 0 ? program.rowLower(row) : program.rowUpper(row));
            duals[row] = wrongSign ? 0 : dual;
        }
        return duals;
    }
}
