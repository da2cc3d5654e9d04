package entente.lp.interior;

import entente.lp.Program;

/** Minimise cost · x with A x = rightSide and 0 ≤ x ≤ upper, scaled; and the way back to the program's values and duals. */
final class StandardForm {
    /** A column of n entries would fill n × n places of the normal equations; above this length it stays outside them. */
    private static final int LONG_COLUMN = 40;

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
    private final double[] origin;

    /** The program's value for each unit of x, negative where x counts down; and its dual for each unit of y. */
    private final double[] valueUnit;

    private final double[] dualUnit;

    StandardForm(Reduction reduction) {
        var equalities = new Equalities(reduction);
        this.reduction = reduction;
        program = reduction.program;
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

    double[] programDuals(double[] y) {
        double[] duals = new double[program.rows()];
        for (int i = 0; i < rows; i++) {
            int row = programRow[i];
            double dual = dualUnit[i] * y[i];
            boolean wrongSign = Double.isInfinite(dual > 0 ? program.rowLower(row) : program.rowUpper(row));
            duals[row] = wrongSign ? 0 : dual;
        }
        reduction.restoreDuals(duals);
        return duals;
    }
}
