package entente.lp.interior;

import entente.lp.Hint;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The first point of a path, in a scaling in which values and costs are near 1. All its products x z are equal. */
final class Start {
    /** In a cold start: each value, and each product x z. */
    private static final double VALUE = 3;

    private static final double PRODUCT = 300;

    /** So small that the costs, and not the bounds, decide how far a trial direction reaches. */
    private static final double TRIAL_PRODUCT = 0.1;

    /** A column starts in the middle of its bounds if they are no further apart than this. Wider ones are meant never to bind. */
    private static final double WIDEST_BOX = 1e6;

    /** No given value starts nearer to its bound than this. */
    private static final double LEAST = 1e-9;

    private Start() {}

    /**
     * A start that knows nothing of the program's solutions. A dear column starts so small that its dual can be its cost.
     *
     * @param size how many times larger than usual the values and the duals start
     */
    static void cold(NewtonSystem newton, double size) {
        double product = size * size * PRODUCT;
        double value = size * VALUE;
        newton.restart(system -> {
            var variables = system.variables;
            for (int slot = 0; slot < variables.slots; slot++) {
                coldValues(
                        system.point.x[slot],
                        variables.present[slot],
                        variables.cost[slot],
                        variables.upper[slot],
                        value,
                        product);
            }
            complete(system, product);
        });
    }

    private static void coldValues(
            double[] x, double[] present, double[] cost, double[] upper, double value, double product) {
        for (int i = 0; i < x.length; i++) {
            double wanted = upper[i] > 0 && upper[i] <= WIDEST_BOX ? upper[i] / 2 : value;
            x[i] = present[i] * product / Math.max(product / wanted, cost[i]);
        }
    }

    static void at(NewtonSystem newton, StandardForm form, Hint hint) {
        double[] values = form.valuesOf(hint.values());
        if (hint.isMiddle()) {
            inTheMiddle(newton, values);
        } else {
            double[] duals = form.dualsOf(hint.duals());
            double objective = form.offset
                    + IntStream.range(0, form.columns)
                            .mapToDouble(j -> form.cost[j] * values[j])
                            .sum();
            double product = hint.gap() * Math.max(Math.abs(objective), form.columns) / newton.variables;
            near(newton, values, duals, form.reducedCosts(duals), product);
        }
    }

    /**
     * A start near the optimum of a similar program. There, of each value and its dual, one is zero. Both are raised until they
     * multiply to the product, and their difference stays.
     */
    private static void near(NewtonSystem newton, double[] values, double[] duals, double[] reduced, double product) {
        newton.restart(system -> {
            int[][] holds = system.part.columnHolds();
            for (int slot = 0; slot < holds.length; slot++) {
                smoothValues(system.point.x[slot], holds[slot], system.variables.upper[slot], values, reduced, product);
            }
            complete(system, product);
            int[][] rows = system.part.rowHolds();
            for (int slot = 0; slot < rows.length; slot++) {
                int[] held = rows[slot];
                Arrays.setAll(system.point.y[slot], lane -> held[lane] == EntrySlots.EMPTY ? 0 : duals[held[lane]]);
            }
        });
    }

    private static void smoothValues(
            double[] x, int[] holds, double[] upper, double[] values, double[] reduced, double product) {
        for (int i = 0; i < x.length; i++) {
            if (holds[i] == EntrySlots.EMPTY) {
                x[i] = 0;
                continue;
            }
            double value = values[holds[i]];
            boolean isLow = value <= upper[i] / 2;
            double lead = isLow
                    ? Math.max(0, value) - Math.max(0, reduced[holds[i]])
                    : Math.max(0, upper[i] - value) - Math.max(0, -reduced[holds[i]]);
            double root = Math.sqrt(lead * lead + 4 * product);
            double distance = Math.min(upper[i] / 2, lead > 0 ? (lead + root) / 2 : 2 * product / (root - lead));
            x[i] = isLow ? distance : upper[i] - distance;
        }
    }

    /**
     * A start at these values, which keep all rows and lie in the middle of those that do. The path passes through that middle
     * once the products are so large that the costs hardly pull. A trial direction tells how large that is.
     */
    private static void inTheMiddle(NewtonSystem newton, double[] values) {
        atValues(newton, values, TRIAL_PRODUCT);
        double reach = new CentralPath(newton).aimAtOptimum();
        atValues(newton, values, TRIAL_PRODUCT / Math.min(1, reach));
    }

    private static void atValues(NewtonSystem newton, double[] values, double product) {
        newton.restart(system -> {
            int[][] holds = system.part.columnHolds();
            for (int slot = 0; slot < holds.length; slot++) {
                givenValues(system.point.x[slot], holds[slot], system.variables.upper[slot], values);
            }
            complete(system, product);
        });
    }

    private static void givenValues(double[] x, int[] holds, double[] upper, double[] values) {
        for (int i = 0; i < x.length; i++) {
            double margin = Math.min(LEAST, upper[i] / 2);
            x[i] = holds[i] == EntrySlots.EMPTY ? 0 : Math.max(margin, Math.min(upper[i] - margin, values[holds[i]]));
        }
    }

    /** Adds the rooms and the duals to the values. */
    private static void complete(PartSystem system, double product) {
        var variables = system.variables;
        var point = system.point;
        for (int slot = 0; slot < variables.slots; slot++) {
            int room = variables.room[slot];
            if (room != Variables.NO_ROOM) {
                rooms(point.x[slot], point.x[room], variables.upper[slot], variables.present[room]);
            }
        }
        for (int array = 0; array < point.x.length; array++) {
            Lanes.quotient(point.z[array], variables.present[array], point.x[array], Lanes.TINY);
            Lanes.times(point.z[array], product, point.z[array]);
        }
        for (double[] duals : point.y) {
            Arrays.fill(duals, 0);
        }
    }

    private static void rooms(double[] x, double[] rooms, double[] upper, double[] present) {
        for (int i = 0; i < x.length; i++) {
            rooms[i] = present[i] > 0 ? Math.max(upper[i] - x[i], Math.ulp(upper[i])) : 0;
        }
    }
}
