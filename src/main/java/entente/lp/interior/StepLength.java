package entente.lp.interior;

import java.util.Arrays;

/**
 * How long a step along a direction may be, for the values or for the duals.
 *
 * <p>The textbook step ends at the first variable that meets zero. The longer the horizon, the earlier some variable
 * does, so iterations grow with it. Here a fixed share of the band's variables may be overrun; they are held back when
 * the step is taken, and the next step removes the small residual that this leaves.
 */
final class StepLength {
    /** A little beyond the full Newton step, so that a share of it can still be the full step. */
    private static final double LONGEST = 1.1;

    /** The step is at most this many times the textbook one, which bounds the residual. */
    private static final double MOST_OVERRUN = 10;

    private static final int BINS = 256;

    /** How many variables meet zero in each stretch of the step. */
    private final int[] blocked = new int[BINS];

    private int allowed;
    private int lastBin;
    private int upToLastBin;
    private double horizon;
    private double first;
    private double firstInBorder;

    void reset(int mayOverrun) {
        Arrays.fill(blocked, 0);
        allowed = mayOverrun;
        lastBin = BINS - 1;
        upToLastBin = 0;
        horizon = LONGEST;
        first = LONGEST;
        firstInBorder = LONGEST;
    }

    void seeInBand(double value, double change) {
        if (value + horizon * change < 0) {
            count(-value / change);
        }
    }

    /** A variable of the border acts on every step, and is never overrun. */
    void seeInBorder(double value, double change) {
        if (value + firstInBorder * change < 0) {
            firstInBorder = -value / change;
        }
    }

    private void count(double length) {
        first = Math.min(first, length);
        blocked[Math.min(lastBin, (int) (length * (BINS / LONGEST)))]++;
        upToLastBin++;
        while (upToLastBin - blocked[lastBin] > allowed) {
            upToLastBin -= blocked[lastBin--];
            horizon = (lastBin + 1) * (LONGEST / BINS);
        }
    }

    double length() {
        double overrunning = upToLastBin <= allowed ? LONGEST : lastBin * (LONGEST / BINS);
        return Math.min(firstInBorder, Math.min(MOST_OVERRUN * first, Math.max(first, overrunning)));
    }
}
