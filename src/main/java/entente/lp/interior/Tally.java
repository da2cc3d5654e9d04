package entente.lp.interior;

import java.util.Arrays;

/** A sum over a part's variables. It is kept for each lane, so that its total does not depend on how the lanes are bundled. */
final class Tally {
    /** One array for each width of the part's arrays. A bundle has only one width. */
    private double[][] sums = new double[0][];

    /** The sums to which terms in an array like this one are added. */
    double[] like(double[] terms) {
        for (double[] candidate : sums) {
            if (candidate.length == terms.length) {
                return candidate;
            }
        }
        sums = Arrays.copyOf(sums, sums.length + 1);
        sums[sums.length - 1] = new double[terms.length];
        return sums[sums.length - 1];
    }

    /** Adds the sums to a total, and clears them. */
    double moveTo(double total) {
        double sum = total;
        for (double[] lanes : sums) {
            sum = Lanes.sum(sum, lanes);
            Arrays.fill(lanes, 0);
        }
        return sum;
    }
}
