package entente.lp.interior;

import java.util.ArrayList;

/** The variables of one part, laid out as in a {@link Point}, with their costs and bounds, and the part's right sides. */
final class Variables {
    static final int NO_ROOM = -1;

    final Part part;

    /** The number of column slots, and the kind of each. */
    final int slots;

    final Part.Kind[] kind;

    /** For each column slot, the index of its rooms in a point, or {@link #NO_ROOM}. */
    final int[] room;

    /** For each array of a point's x: one where a lane has the variable, and zero elsewhere. */
    final double[][] present;

    final double[][] cost;

    /** For each column slot, the upper bounds. They count only where the room is present. */
    final double[][] upper;

    /** For the arrays of the part's own rows. */
    final double[][] rightSide;

    final double[][] rowPresent;

    /** The number of variables, rooms included. */
    final int count;

    Variables(StandardForm form, Part part) {
        this.part = part;
        var copies = new SharedArrays();
        int[][] holds = part.columnHolds();
        slots = holds.length;
        kind = new Part.Kind[slots];
        room = new int[slots];
        cost = new double[slots][];
        upper = new double[slots][];
        var masks = new ArrayList<double[]>();
        for (int slot = 0; slot < slots; slot++) {
            kind[slot] = part.kind(slot);
            cost[slot] = copies.pick(form.cost, holds[slot]);
            upper[slot] = copies.pick(form.upper, holds[slot]);
            masks.add(copies.mask(holds[slot]));
        }
        for (int slot = 0; slot < slots; slot++) {
            double[] boxed = boxed(holds[slot], upper[slot]);
            room[slot] = Lanes.sum(0, boxed) > 0 ? masks.size() : NO_ROOM;
            if (room[slot] != NO_ROOM) {
                masks.add(copies.of(boxed));
            }
        }
        present = masks.toArray(new double[0][]);
        double variables = 0;
        for (double[] mask : present) {
            variables = Lanes.sum(variables, mask);
        }
        count = (int) variables;
        rightSide = new double[part.rowHolds().length][];
        rowPresent = new double[rightSide.length][];
        for (int slot = 0; slot < rightSide.length; slot++) {
            rightSide[slot] = copies.pick(form.rightSide, part.rowHolds()[slot]);
            rowPresent[slot] = copies.mask(part.rowHolds()[slot]);
        }
    }

    private static double[] boxed(int[] holds, double[] upper) {
        double[] boxed = new double[holds.length];
        for (int lane = 0; lane < holds.length; lane++) {
            boxed[lane] = holds[lane] != EntrySlots.EMPTY && upper[lane] < Double.POSITIVE_INFINITY ? 1 : 0;
        }
        return boxed;
    }
}
