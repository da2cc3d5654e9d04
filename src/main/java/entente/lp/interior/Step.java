package entente.lp.interior;

import entente.lp.interior.NewtonSystem.Reach;

/** Moves a point along its direction, and holds back the variables that a bold step overruns. See {@link StepLength}. */
final class Step {
    /** The share of the way to the boundary that a step goes. */
    private static final double SHARE = 0.93;

    /** The same for a step that is nearly full and aims far down, as the last few do. */
    private static final double LAST_SHARE = 0.99;

    private static final double NEARLY_FULL = 0.8;
    private static final double FAR_DOWN = 0.05;

    /** A variable that is held back gets this multiple of the mean product, so that it does not block again. */
    private static final double HELD_PRODUCT = 2;

    private final double primalStep;
    private final double dualStep;
    private final double heldProduct;

    /** A variable that would fall below this share of its value is overrun. */
    private final double least;

    Step(Reach reach, double meanProduct, double target) {
        double share = reach.both() > NEARLY_FULL && target < FAR_DOWN * meanProduct ? LAST_SHARE : SHARE;
        least = 0.999 * (1 - share);
        primalStep = Math.min(1, share * reach.primal());
        dualStep = Math.min(1, share * reach.dual());
        heldProduct = HELD_PRODUCT * (meanProduct + Math.min(primalStep, dualStep) * (target - meanProduct));
    }

    void take(PartSystem system) {
        var point = system.point;
        var direction = system.direction;
        for (int array = 0; array < point.x.length; array++) {
            move(point.x[array], point.z[array], direction.x[array], direction.z[array]);
        }
        for (int slot = 0; slot < system.variables.slots; slot++) {
            int room = system.variables.room[slot];
            if (room != Variables.NO_ROOM) {
                closeBoxes(point.x[slot], point.x[room], system.variables.upper[slot]);
            }
        }
        for (int slot = 0; slot < point.y.length; slot++) {
            Lanes.add(point.y[slot], dualStep, direction.y[slot]);
        }
    }

    private void move(double[] x, double[] z, double[] dx, double[] dz) {
        for (int i = 0; i < x.length; i++) {
            double ofValue = 1 + primalStep * dx[i];
            double ofDual = 1 + dualStep * dz[i];
            if (ofValue < least) {
                ofValue = ofDual < least ? least : heldBack(x[i] * z[i] * ofDual);
                ofDual = Math.max(least, ofDual);
            } else if (ofDual < least) {
                ofDual = heldBack(x[i] * z[i] * ofValue);
            }
            x[i] *= ofValue;
            z[i] *= ofDual;
        }
    }

    /** The share that an overrun variable keeps, given its product if it did not move. */
    private double heldBack(double product) {
        return Math.max(least, Math.min(1, heldProduct / product));
    }

    /** A boxed column and its room must add up to its bound. The smaller of the two is the more exact. */
    static void closeBoxes(double[] values, double[] rooms, double[] upper) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] < rooms[i]) {
                values[i] = Math.min(values[i], upper[i] / 2);
                rooms[i] = upper[i] - values[i];
            } else if (rooms[i] > 0) {
                rooms[i] = Math.min(rooms[i], upper[i] / 2);
                values[i] = upper[i] - rooms[i];
            }
        }
    }
}
