package entente.lp.interior;

import java.util.HashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Scales what lies outside the band: the sums over the horizon, and the totals that follow from them, such as a contract's
 * quantity or a satisfaction. Each such row becomes an average, so the scaled program of ten years looks like that of one.
 * Each such column gets the size of the other terms in its rows.
 */
final class BorderScaling {
    private final StandardForm form;
    private final Matrix byRows;
    private final int[] rows;
    private final boolean[] isScaled;
    private final double[] column;

    /** For each of the rows: the size of its terms in the band, and its entries in other columns. */
    private final double[] inBand;

    private final int[][] otherEntries;

    /** @param column the scales of the band's columns, to which those of the others are added */
    BorderScaling(StandardForm form, boolean[] isBandRow, boolean[] isInBand, double[] column) {
        this.form = form;
        this.column = column;
        byRows = form.byRows;
        isScaled = isInBand.clone();
        rows = IntStream.range(0, form.rows).filter(i -> !isBandRow[i]).toArray();
        inBand = new double[rows.length];
        otherEntries = new int[rows.length][];
        for (int at = 0; at < rows.length; at++) {
            split(at);
        }
    }

    private void split(int at) {
        var others = new IntList();
        for (int k = byRows.start[rows[at]]; k < byRows.start[rows[at] + 1]; k++) {
            if (isScaled[byRows.row[k]]) {
                inBand[at] += Math.abs(byRows.value[k]) * column[byRows.row[k]];
            } else {
                others.add(k);
            }
        }
        otherEntries[at] = others.toArray();
    }

    /** An equation with one unscaled column says most about that column's size, and a row with several says least. */
    void scale(double[] row) {
        boolean goesOn = true;
        while (goesOn) {
            goesOn = scaleColumnsOf(at -> unscaled(at).count() == 1 && isEquation(at))
                    || scaleColumnsOf(at -> unscaled(at).count() == 1)
                    || scaleColumnsOf(at -> size(at) > 0);
        }
        for (int at = 0; at < rows.length; at++) {
            unscaled(at).forEach(k -> setScale(byRows.row[k], 1));
            row[rows[at]] = size(at) > 0 ? 1 / size(at) : 1;
            if (!isEquation(at)) {
                column[lastColumn(at)] = 1 / row[rows[at]];
            }
        }
    }

    /** Returns whether any column has got its scale. Where several rows give one, the smallest counts. */
    private boolean scaleColumnsOf(IntPredicate isUsed) {
        var scales = new HashMap<Integer, Double>();
        IntStream.range(0, rows.length)
                .filter(at -> size(at) > 0 && isUsed.test(at))
                .forEach(at -> unscaled(at)
                        .forEach(k -> scales.merge(byRows.row[k], size(at) / Math.abs(byRows.value[k]), Math::min)));
        scales.forEach(this::setScale);
        return !scales.isEmpty();
    }

    private void setScale(int j, double scale) {
        column[j] = scale;
        isScaled[j] = true;
    }

    /** The row's entries in columns that have no scale yet, apart from its slack. */
    private IntStream unscaled(int at) {
        return IntStream.of(otherEntries[at]).filter(k -> !isScaled[byRows.row[k]] && !form.isSlack(byRows.row[k]));
    }

    /** The size of the row's scaled terms together, or of its right side if that is larger. */
    private double size(int at) {
        double terms = inBand[at];
        for (int k : otherEntries[at]) {
            terms += isScaled[byRows.row[k]] ? Math.abs(byRows.value[k]) * column[byRows.row[k]] : 0;
        }
        return Math.max(terms, Math.abs(form.rightSide[rows[at]]));
    }

    private boolean isEquation(int at) {
        return !form.isSlack(lastColumn(at));
    }

    private int lastColumn(int at) {
        return byRows.row[byRows.start[rows[at] + 1] - 1];
    }
}
