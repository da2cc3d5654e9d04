package entente.lp.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Scales a program in place so that a typical value and a typical cost are both near 1.
 *
 * <p>The short rows set the columns' scales, by geometric means. A {@linkplain Families family} has one scale, so a
 * coefficient that is the same in every step stays so. Each long row then becomes an average over the horizon, so the
 * scaled program of ten years looks like that of one, and one starting point suits both.
 */
final class MatrixScaling {
    private static final int PASSES = 6;

    /** The factors by which each row, each column and the objective were multiplied. */
    final double[] row;

    final double[] column;
    final double objective;

    private final StandardForm form;
    private final Matrix byRows;

    /** Whether each column is in a short row. */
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
        balanceBand(meetings());
        averageLongRows();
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

    /** Outside the band only the lowest cost counts: the others are penalties, whose columns end near zero. */
    private double sizeOfObjective() {
        double inBand = 0;
        double outside = Double.POSITIVE_INFINITY;
        for (int j = 0; j < form.columns; j++) {
            if (isInBand[j]) {
                inBand += Math.abs(form.cost[j]) * column[j];
            } else if (form.cost[j] != 0) {
                outside = Math.min(outside, Math.abs(form.cost[j]) * column[j]);
            }
        }
        return inBand + (Double.isFinite(outside) ? outside : 0);
    }

    private List<Meeting> meetings() {
        var meetings = new ArrayList<Meeting>();
        var latest = new Meeting[form.columnFamilies];
        for (int i = 0; i < form.rows; i++) {
            if (!form.isLongRow[i]) {
                addMeetings(i, latest, meetings);
            }
        }
        return meetings;
    }

    private void addMeetings(int i, Meeting[] latest, List<Meeting> meetings) {
        for (int k = byRows.start[i]; k < byRows.start[i + 1]; k++) {
            int j = byRows.row[k];
            int family = form.columnFamily[j];
            if (latest[family] == null || latest[family].rows != form.rowFamily[i]) {
                latest[family] = new Meeting(form.rowFamily[i], family);
                meetings.add(latest[family]);
            }
            latest[family].count++;
            latest[family].logarithms += roughLogarithm(byRows.value[k]);
            latest[family].scalesRows |= form.columnLength[j] > 1;
            isInBand[j] = true;
        }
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

    /** The right sides that are not zero are mostly demands, and so tell the size of a typical flow. */
    private double typicalLogarithm(double[] ofRows) {
        double logarithms = 0;
        int count = 0;
        for (int i = 0; i < form.rows; i++) {
            if (form.rightSide[i] != 0 && !form.isLongRow[i]) {
                logarithms += roughLogarithm(form.rightSide[i]) + ofRows[form.rowFamily[i]];
                count++;
            }
        }
        return logarithms / Math.max(1, count);
    }

    private void averageLongRows() {
        double[] largestOutside = new double[form.columns];
        for (int i = 0; i < form.rows; i++) {
            if (form.isLongRow[i]) {
                averageLongRow(i, largestOutside);
            }
        }
        for (int j = 0; j < form.columns; j++) {
            if (!isInBand[j]) {
                column[j] = largestOutside[j] > 0 ? 1 / largestOutside[j] : 1;
            }
        }
    }

    private void averageLongRow(int i, double[] largestOutside) {
        double total = 0;
        for (int k = byRows.start[i]; k < byRows.start[i + 1]; k++) {
            total += isInBand[byRows.row[k]] ? Math.abs(byRows.value[k]) * column[byRows.row[k]] : 0;
        }
        row[i] = total > 0 ? 1 / total : 1;
        for (int k = byRows.start[i]; k < byRows.start[i + 1]; k++) {
            int j = byRows.row[k];
            if (!isInBand[j]) {
                largestOutside[j] = Math.max(largestOutside[j], Math.abs(byRows.value[k]) * row[i]);
            }
        }
    }
}
