package entente.lp.interior;

import entente.lp.Label;
import entente.lp.Program;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Cuts the horizon of each scenario into segments of nearly equal length. Each segment becomes one lane of a {@link
 * Folding}. The cuts depend on the program alone, so a solution does not depend on the number of cores.
 */
final class Segments {
    static final int NONE = -1;

    /** With fewer steps than this, there are too few lanes to gain anything, and no segments are cut. */
    private static final int LEAST_STEPS = 16;

    /** Longer segments make shorter arrays, and shorter ones leave more rows between the lanes. This ratio balances the two. */
    private static final double LANES_PER_STEP_OF_A_SEGMENT = 15;

    private static final int LONGEST = 48;

    /** A row with more entries is a sum over a span of time, such as a month's quota. */
    static final int SUM_OVER_TIME = 40;

    /** Where each block's steps begin when all are laid end to end. The shared block comes first. */
    private final int[] firstPosition;

    private final int[] laneAt;
    private final int[] offsetAt;
    private int lanes;
    private int longest;

    Segments(Program program) {
        firstPosition = firstPositions(program);
        int positions = firstPosition[firstPosition.length - 1];
        laneAt = new int[positions < LEAST_STEPS ? 0 : positions];
        offsetAt = new int[laneAt.length];
        int length = (int) Math.min(LONGEST, Math.round(Math.sqrt(positions / LANES_PER_STEP_OF_A_SEGMENT)));
        var ends = endsOfSums(program);
        for (int block = 0; laneAt.length > 0 && block + 1 < firstPosition.length; block++) {
            int end = firstPosition[block + 1];
            for (int from = firstPosition[block]; from < end; ) {
                int cut = ends.nextSetBit(from + length);
                int to = cut < 0 || cut + length > end ? end : cut;
                divide(from, to, length);
                from = to;
            }
        }
    }

    private static int[] firstPositions(Program program) {
        int[] first = new int[2];
        for (int column = 0; column < program.columns(); column++) {
            int next = program.columnLabel(column).block() - Label.SHARED + 1;
            if (next >= first.length) {
                first = Arrays.copyOf(first, next + 1);
            }
            first[next] = Math.max(first[next], program.columnStep(column) + 1);
        }
        for (int block = 1; block < first.length; block++) {
            first[block] += first[block - 1];
        }
        return first;
    }

    /** A segment that ends with a month touches one of an actor's monthly quotas, and not two. */
    private BitSet endsOfSums(Program program) {
        var ends = new BitSet();
        for (int row = 0; row < program.rows(); row++) {
            if (program.rowStart(row + 1) - program.rowStart(row) > SUM_OVER_TIME) {
                ends.set(position(program.rowLabel(row), program.rowStep(row)) + 1);
            }
        }
        return ends;
    }

    private void divide(int from, int to, int length) {
        int pieces = (to - from + length - 1) / length;
        for (int piece = 0, position = from; piece < pieces; piece++, lanes++) {
            int steps = (to - from + pieces - 1 - piece) / pieces;
            longest = Math.max(longest, steps);
            for (int offset = 0; offset < steps; offset++, position++) {
                laneAt[position] = lanes;
                offsetAt[position] = offset;
            }
        }
    }

    /** The step's place when all blocks are laid end to end, or {@link #NONE} if it lies in no segment. */
    int position(Label label, int step) {
        int block = label.block() - Label.SHARED;
        boolean exists = laneAt.length > 0
                && step != Program.NO_STEP
                && block + 1 < firstPosition.length
                && firstPosition[block] + step < firstPosition[block + 1];
        return exists ? firstPosition[block] + step : NONE;
    }

    int lane(int position) {
        return laneAt[position];
    }

    /** How many steps of its segment come before the position. */
    int offset(int position) {
        return offsetAt[position];
    }

    int lanes() {
        return lanes;
    }

    /** The number of steps in the longest segment. */
    int longest() {
        return longest;
    }
}
