package entente.lp.interior;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Minimise cost · x with A x = rightSide and 0 ≤ x ≤ upper: ordered for the factorisation, and scaled. */
final class StandardForm {
    final Matrix matrix;
    final int shortRows;

    /** The columns run: those of the band, the other short ones, which are only in long rows, and the long ones. */
    final int bandColumns;

    final int shortColumns;
    final double[] rightSide;
    final double[] cost;

    /** The columns that have an upper bound, and those bounds. */
    final int[] boxed;

    final double[] upper;

    /** The objective where every x is zero. */
    final double offset;

    private final Reduction reduction;
    private final double[] origin;
    private final int[] programRow;
    private final int[] programColumn;

    /** The program's value for each unit of x, negative where x counts down; and its dual for each unit of y. */
    private final double[] valueUnit;

    private final double[] dualUnit;

    StandardForm(Reduction reduction, Orderings orderings) {
        var equalities = new Equalities(reduction);
        var ordered = orderings.order(equalities.byRows, reduction.program.longLength());
        this.reduction = reduction;
        matrix = ordered.matrix;
        shortRows = ordered.shortRows;
        shortColumns = ordered.shortColumns;
        bandColumns = (int) IntStream.range(0, shortColumns)
                .filter(j -> matrix.row[matrix.start[j]] < shortRows)
                .count();
        origin = equalities.origin;
        programRow =
                Arrays.stream(ordered.oldRow).map(i -> equalities.programRow[i]).toArray();
        programColumn = Arrays.stream(ordered.oldColumn)
                .map(j -> equalities.programColumn[j])
                .toArray();
        rightSide = Arrays.stream(ordered.oldRow)
                .mapToDouble(i -> equalities.rightSide[i])
                .toArray();
        cost = Arrays.stream(ordered.oldColumn)
                .mapToDouble(j -> equalities.cost[j])
                .toArray();
        boxed = IntStream.range(0, matrix.columns)
                .filter(j -> Double.isFinite(equalities.upper[ordered.oldColumn[j]]))
                .toArray();

        var scaling = new MatrixScaling(matrix, shortRows, rightSide, cost);
        upper = Arrays.stream(boxed)
                .mapToDouble(j -> equalities.upper[ordered.oldColumn[j]] / scaling.column[j])
                .toArray();
        offset = reduction.program.objectiveAt(origin) * scaling.objective;
        valueUnit = new double[matrix.columns];
        Arrays.setAll(
                valueUnit, j -> equalities.negated[ordered.oldColumn[j]] ? -scaling.column[j] : scaling.column[j]);
        dualUnit = new double[matrix.rows];
        Arrays.setAll(dualUnit, i -> scaling.row[i] / scaling.objective);
    }

    /** The Newton system has a node for each row, and after them one for each long column. */
    int nodeOf(int longColumn) {
        return matrix.rows + longColumn - shortColumns;
    }

    int nodes() {
        return nodeOf(matrix.columns);
    }

    double[] programValues(double[] x) {
        double[] values = origin.clone();
        for (int j = 0; j < matrix.columns; j++) {
            if (programColumn[j] != Equalities.SLACK) {
                values[programColumn[j]] += valueUnit[j] * x[j];
            }
        }
        return values;
    }

    double[] programDuals(double[] y) {
        var program = reduction.program;
        double[] duals = new double[program.rows()];
        for (int i = 0; i < matrix.rows; i++) {
            int row = programRow[i];
            double dual = dualUnit[i] * y[i];
            boolean wrongSign = Double.isInfinite(dual > 0 ? program.rowLower(row) : program.rowUpper(row));
            duals[row] = wrongSign ? 0 : dual;
        }
        reduction.restoreDuals(duals);
        return duals;
    }
}
