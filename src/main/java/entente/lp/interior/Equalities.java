package entente.lp.interior;

import entente.lp.Program;
import java.util.Arrays;

/**
 * A reduced program rewritten as A x = b with 0 ≤ x ≤ upper. Each inequality gets a slack column, each column is
 * measured from its nearer finite bound, and a free column becomes the difference of two.
 */
final class Equalities {
    static final int SLACK = -1;

    /** The transpose of A. */
    final Matrix byRows;

    final double[] rightSide;
    final double[] cost;
    final double[] upper;

    /** The program's row for each row. */
    final int[] programRow;

    /** For each column, the program's column or {@link #SLACK}, and whether it counts down. */
    final int[] programColumn;

    final boolean[] negated;

    /** The program's values where every x is zero. Infinite where a column in no row lowers the cost for ever. */
    final double[] origin;

    private int columns;

    Equalities(Reduction reduction) {
        Program program = reduction.program;
        int[] uses = new int[program.columns()];
        int rows = 0;
        for (int row = 0; row < program.rows(); row++) {
            if (reduction.keeps(row)) {
                rows++;
                for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                    uses[program.column(k)]++;
                }
            }
        }
        int mostColumns = rows;
        int mostEntries = rows;
        for (int column = 0; column < uses.length; column++) {
            int copies = reduction.isFree(column) ? 2 : 1;
            mostColumns += copies;
            mostEntries += copies * uses[column];
        }
        cost = new double[mostColumns];
        upper = new double[mostColumns];
        programColumn = new int[mostColumns];
        negated = new boolean[mostColumns];
        origin = new double[program.columns()];
        rightSide = new double[rows];
        programRow = new int[rows];
        byRows = addRows(reduction, addColumns(reduction, uses), mostEntries);
    }

    /** Returns the new index of each of the program's columns, or -1 where its value is settled. */
    private int[] addColumns(Reduction reduction, int[] uses) {
        int[] index = new int[uses.length];
        Arrays.fill(index, -1);
        for (int column = 0; column < uses.length; column++) {
            double from = reduction.lower[column];
            double to = reduction.upper[column];
            double price = reduction.program.cost(column);
            if (uses[column] == 0 || reduction.isFixed(column)) {
                origin[column] = price == 0 ? Math.max(from, Math.min(to, 0)) : price > 0 ? from : to;
            } else if (reduction.isFree(column)) {
                index[column] = addColumn(column, price, Double.POSITIVE_INFINITY, false);
                addColumn(column, price, Double.POSITIVE_INFINITY, true);
            } else {
                boolean down = Math.abs(to) < Math.abs(from);
                origin[column] = down ? to : from;
                index[column] = addColumn(column, price, to - from, down);
            }
        }
        return index;
    }

    private int addColumn(int source, double price, double range, boolean down) {
        programColumn[columns] = source;
        cost[columns] = down ? -price : price;
        upper[columns] = range;
        negated[columns] = down;
        return columns++;
    }

    private Matrix addRows(Reduction reduction, int[] index, int mostEntries) {
        Program program = reduction.program;
        int[] start = new int[rightSide.length + 1];
        int[] entryColumn = new int[mostEntries];
        double[] entryValue = new double[mostEntries];
        int entries = 0;
        for (int row = 0, kept = 0; row < program.rows(); row++) {
            if (!reduction.keeps(row)) {
                continue;
            }
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                int source = program.column(k);
                int copies = index[source] < 0 ? 0 : reduction.isFree(source) ? 2 : 1;
                for (int column = index[source]; column < index[source] + copies; column++) {
                    entryColumn[entries] = column;
                    entryValue[entries++] = negated[column] ? -program.value(k) : program.value(k);
                }
            }
            double from = program.rowLower(row);
            double to = program.rowUpper(row);
            if (from < to) {
                entryColumn[entries] = addColumn(SLACK, 0, to - from, false);
                entryValue[entries++] = Double.isFinite(to) ? 1 : -1;
            }
            rightSide[kept] = (Double.isFinite(to) ? to : from) - program.activity(row, origin);
            programRow[kept++] = row;
            start[kept] = entries;
        }
        return new Matrix(columns, start, entryColumn, entryValue);
    }
}
