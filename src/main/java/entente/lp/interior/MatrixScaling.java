package entente.lp.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Scales a program in place so that a typical value and a typical cost are both near 1.
 *
 * <p>The band, which is the short rows of the steps, sets its columns' scales by geometric means. A {@linkplain Families
 * family} has one scale, so a coefficient that is the same in every step stays so. {@link BorderScaling} does the rest.
 */
final class MatrixScaling {
    private static final int PASSES = 6;

    /** Demands that are fewer than one in so many of the right sides are one-off amounts, such as a storage's start level. */
    private static final int FEW = 100;

    /** A storage's level adds up the flows of many steps, so it is taken to be 2 to this power times as large as they are. */
    private static final double LEVEL_TO_FLOW = 3;

    /** The factors by which each row, each column and the objective were multiplied. */
    final double[] row;

    final double[] column;
    final double objective;

    private final StandardForm form;
    private final Matrix byRows;

    private final boolean[] isBandRow;

    /** Whether each column is in a row of the band. */
    private final boolean[] isInBand;

    /** Entries that a family of rows and a family of columns have in common. */
    private static final class Meeting {
        final int rows;
        final int columns;
        int count;
        double logarithms;

        /** A column of one entry fits any scale of its row, and so has no say in it. */
        boolean scalesRows;

        Meeting(int rows, int columns) {
            this.rows = rows;
            this.columns = columns;
        }
    }

    MatrixScaling(StandardForm form) {
        this.form = form;
        byRows = form.byRows;
        row = new double[form.rows];
        column = new double[form.columns];
        isInBand = new boolean[form.columns];
        isBandRow = new boolean[form.rows];
        for (int i = 0; i < form.rows; i++) {
            isBandRow[i] = form.belongsToOneStep(i);
        }
        balanceBand(meetings());
        new BorderScaling(form, isBandRow, isInBand, column).scale(row);
        double allCosts = sizeOfObjective();
        objective = allCosts > 0 ? form.columns / allCosts : 1;
        for (int i = 0; i < form.rows; i++) {
            scaleRow(i);
        }
        for (int j = 0; j < form.columns; j++) {
            form.cost[j] *= column[j] * objective;
        }
    }

    private void scaleRow(int i) {
        form.rightSide[i] *= row[i];
        for (int k = byRows.start[i]; k < byRows.start[i + 1]; k++) {
            byRows.value[k] *= row[i] * column[byRows.row[k]];
        }
    }

    /** Outside the band, the costs of what is to be raised count in full. The others are penalties, whose columns end near zero, so they count only where there is nothing else. */
    private double sizeOfObjective() {
        double counted = 0;
        double leastPenalty = Double.POSITIVE_INFINITY;
        for (int j = 0; j < form.columns; j++) {
            if (form.cost[j] == 0) {
                continue;
            }
            if (isInBand[j] || form.program.cost(form.programColumn[j]) < 0) {
                counted += Math.abs(form.cost[j]) * column[j];
            } else {
                leastPenalty = Math.min(leastPenalty, Math.abs(form.cost[j]) * column[j]);
            }
        }
        return counted + (Double.isFinite(leastPenalty) && counted == 0 ? leastPenalty : 0);
    }

    private List<Meeting> meetings() {
        var meetings = new ArrayList<Meeting>();
        var latest = new Meeting[form.columnFamilies];
        for (int i = 0; i < form.rows; i++) {
            if (isBandRow[i]) {
                addMeetings(i, latest, meetings);
            }
        }
        return meetings;
    }

    private void addMeetings(int i, Meeting[] latest, List<Meeting> meetings) {
        int carried = carriedFamily(i);
        for (int k = byRows.start[i]; k < byRows.start[i + 1]; k++) {
            int j = byRows.row[k];
            int family = form.columnFamily[j];
            if (latest[family] == null || latest[family].rows != form.rowFamily[i]) {
                latest[family] = new Meeting(form.rowFamily[i], family);
                meetings.add(latest[family]);
            }
            latest[family].count++;
            latest[family].logarithms += roughLogarithm(byRows.value[k]) - (family == carried ? LEVEL_TO_FLOW : 0);
            latest[family].scalesRows |= form.columnLength[j] > 1;
            isInBand[j] = true;
        }
    }

    /** The family that the row holds for two steps, as a storage's balance holds its level; or -1. */
    private int carriedFamily(int i) {
        if (byRows.start[i + 1] - byRows.start[i] <= Segments.SUM_OVER_TIME) {
            for (int k = byRows.start[i] + 1; k < byRows.start[i + 1]; k++) {
                if (form.columnFamily[byRows.row[k]] == form.columnFamily[byRows.row[k - 1]]) {
                    return form.columnFamily[byRows.row[k]];
                }
            }
        }
        return -1;
    }

    /** The logarithm to the base 2 of the number's size, within 0.09. A scale needs no more, and this is far cheaper. */
    private static double roughLogarithm(double number) {
        return Double.doubleToRawLongBits(Math.abs(number)) * 0x1p-52 - Double.MAX_EXPONENT;
    }

    private void balanceBand(List<Meeting> meetings) {
        double[] ofRows = new double[form.rowFamilies];
        double[] ofColumns = new double[form.columnFamilies];
        for (int pass = 0; pass < PASSES; pass++) {
            balance(meetings, true, ofRows, ofColumns);
            balance(meetings, false, ofColumns, ofRows);
        }
        double typical = typicalLogarithm(ofRows);
        Arrays.setAll(ofRows, family -> Math.pow(2, ofRows[family] - typical));
        Arrays.setAll(ofColumns, family -> Math.pow(2, ofColumns[family] + typical));
        for (int i = 0; i < form.rows; i++) {
            row[i] = ofRows[form.rowFamily[i]];
        }
        for (int j = 0; j < form.columns; j++) {
            column[j] = ofColumns[form.columnFamily[j]];
        }
    }

    /** Sets the logarithms of one side's scales so that its entries have a geometric mean of 1. */
    private static void balance(List<Meeting> meetings, boolean scalesRows, double[] scales, double[] otherScales) {
        double[] counts = new double[scales.length];
        Arrays.fill(scales, 0);
        for (var meeting : meetings) {
            if (meeting.scalesRows || !scalesRows) {
                int family = scalesRows ? meeting.rows : meeting.columns;
                scales[family] -=
                        meeting.logarithms + meeting.count * otherScales[scalesRows ? meeting.columns : meeting.rows];
                counts[family] += meeting.count;
            }
        }
        Lanes.quotient(scales, scales, counts, Lanes.TINY);
    }

    /**
     * The size of a typical flow, told by the rows that no plan keeps without flows. Those are mostly demands. Their plain mean
     * follows the largest, because the method recovers quickly from too large a start, and hardly at all from too small a one.
     * Without such rows, the limits tell it. Some of those are meant never to bind, so their geometric mean counts.
     */
    private double typicalLogarithm(double[] ofRows) {
        double[] scales =
                DoubleStream.of(ofRows).map(logarithm -> Math.pow(2, logarithm)).toArray();
        double demanded = 0;
        double logarithms = 0;
        int demands = 0;
        int all = 0;
        for (int i = 0; i < form.rows; i++) {
            if (form.rightSide[i] != 0 && isBandRow[i]) {
                double size = Math.abs(form.rightSide[i]) * scales[form.rowFamily[i]];
                int last = byRows.start[i + 1] - 1;
                if (!form.isSlack(byRows.row[last]) || byRows.value[last] * form.rightSide[i] < 0) {
                    demanded += size;
                    demands++;
                }
                logarithms += roughLogarithm(size);
                all++;
            }
        }
        return demands > all / FEW ? roughLogarithm(demanded / demands) : logarithms / Math.max(1, all);
    }
}
