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

    /** Each change is a share of its variable's value. */
    void seeInBand(double[] changes) {
        double blocking = -1 / horizon;
        for (double change : changes) {
            if (change < blocking) {
                count(-1 / change);
                blocking = -1 / horizon;
            }
        }
    }

    /** A variable of the border acts on every step, and is never overrun. */
    void seeInBorder(double[] changes) {
        for (double change : changes) {
            if (firstInBorder * change < -1) {
                firstInBorder = -1 / change;
            }
        }
    }

    /** Takes in the variables that another thread has seen. */
    void include(StepLength other) {
        first = Math.min(first, other.first);
        firstInBorder = Math.min(firstInBorder, other.firstInBorder);
        for (int bin = 0; bin <= Math.min(lastBin, other.lastBin); bin++) {
            blocked[bin] += other.blocked[bin];
            upToLastBin += other.blocked[bin];
        }
        shorten();
    }

    private void count(double length) {
        first = Math.min(first, length);
        blocked[Math.min(lastBin, (int) (length * (BINS / LONGEST)))]++;
        upToLastBin++;
        shorten();
    }

    /** Stretches beyond the one in which too many variables block need no more counting. */
    private void shorten() {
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
