package entente.lp.interior;

import entente.lp.interior.Part.Kind;
import java.util.Arrays;

/**
 * One part's share of the {@link NewtonSystem}. Each method goes through the slots once, and does all its work on a slot
 * while that is in the processor's cache.
 */
final class PartSystem {
    final Variables variables;
    final Part part;
    final Point point;

    /** The best direction so far, and one that is being tried. */
    Point direction;

    Point trial;

    /** Each column's weight in the normal equations. */
    final double[][] theta;

    /** A vector over the nodes. */
    final double[][] primalResidual;

    final Tally objective = new Tally();
    final Tally complementarity = new Tally();
    final Tally residualWorth = new Tally();

    /** Over the predictor: the sum of x z times the value's change, and that times the dual's change too. */
    final Tally firstOrder = new Tally();

    final Tally secondOrder = new Tally();
    final StepLength primalReach = new StepLength();
    final StepLength dualReach = new StepLength();

    /** One, or zero while the path only asks whether any values keep the rows. */
    double costWeight = 1;

    private final double[][] dualResidual;
    private final Tally scratch = new Tally();

    /** Sets the wanted change of each product x z in one array of a point, as a share of that product. */
    interface Aim {
        void set(PartSystem system, int array, double[] wanted);
    }

    PartSystem(Variables variables) {
        this.variables = variables;
        part = variables.part;
        point = new Point(variables);
        direction = new Point(variables);
        trial = new Point(variables);
        theta = Lanes.like(variables.cost);
        dualResidual = Lanes.like(variables.cost);
        primalResidual = part.newVector();
    }

    /** The first half of taking the residuals and weights at the point. The lanes' shares of the outer rows are then summed. */
    void measureShortColumns(double damping) {
        startVector(variables.rightSide, primalResidual);
        part.subtractLongColumns(point.y, primalResidual);
        for (int slot = 0; slot < variables.slots; slot++) {
            if (variables.kind[slot] != Kind.LONG) {
                part.add(slot, -1, point.x[slot], primalResidual);
                part.dot(slot, point.y, dualResidual[slot]);
                measureColumns(slot, -1, damping);
            }
        }
    }

    /** The second half. */
    void measureRows(double damping) {
        for (int slot = 0; slot < variables.slots; slot++) {
            if (variables.kind[slot] == Kind.LONG) {
                part.dot(slot, primalResidual, dualResidual[slot]);
                measureColumns(slot, 1, damping);
            }
        }
        for (int slot = 0; slot < variables.rightSide.length; slot++) {
            double[] residual = primalResidual[slot];
            Lanes.product(residual, residual, variables.rowPresent[slot]);
            Lanes.addAbsoluteProduct(residualWorth.like(residual), residual, point.y[slot]);
        }
    }

    /** On entry the dual residual, times the sign, is what the rows' duals take off the cost. */
    private void measureColumns(int slot, double sign, double damping) {
        double[] x = point.x[slot];
        double[] z = point.z[slot];
        double[] residual = dualResidual[slot];
        double[] stiffness = theta[slot];
        reducedCostLessDual(residual, sign, costWeight, variables.cost[slot], z);
        Lanes.quotient(stiffness, z, x, Lanes.TINY);
        Lanes.addProduct(complementarity.like(x), 1, x, z);
        int room = variables.room[slot];
        if (room != Variables.NO_ROOM) {
            Lanes.add(residual, 1, point.z[room]);
            Lanes.quotient(scratch.like(x), point.z[room], point.x[room], Lanes.TINY);
            Lanes.add(stiffness, 1, scratch.like(x));
            Lanes.addProduct(complementarity.like(x), 1, point.x[room], point.z[room]);
        }
        Lanes.quotient(theta[slot], variables.present[slot], stiffness, damping);
        Lanes.addProduct(objective.like(x), costWeight, x, variables.cost[slot]);
        Lanes.addAbsoluteProduct(residualWorth.like(x), residual, x);
    }

    private static void reducedCostLessDual(double[] residual, double sign, double weight, double[] cost, double[] z) {
        for (int i = 0; i < residual.length; i++) {
            residual[i] = weight * cost[i] + sign * residual[i] - z[i];
        }
    }

    private void startVector(double[][] rows, double[][] vector) {
        for (int slot = 0; slot < variables.rightSide.length; slot++) {
            System.arraycopy(rows[slot], 0, vector[slot], 0, vector[slot].length);
        }
        clearSharedSlots(vector);
    }

    /** In the shared slots, the part's additions to the outer nodes collect. */
    void clearSharedSlots(double[][] vector) {
        for (int slot = variables.rightSide.length; slot < vector.length; slot++) {
            Arrays.fill(vector[slot], 0);
        }
    }

    /** The largest entry of a vector in the part's own rows. */
    double largestInRows(double[][] vector) {
        double largest = 0;
        for (int slot = 0; slot < variables.rightSide.length; slot++) {
            Lanes.product(scratch.like(vector[slot]), vector[slot], variables.rowPresent[slot]);
            largest = Lanes.largestAbsolute(largest, scratch.like(vector[slot]));
        }
        return largest;
    }

    /** Puts the right side of the Newton system into the trial's y. The trial's x and z keep what {@link #settleTrial} needs. */
    void aimTrial(Aim aim) {
        startVector(primalResidual, trial.y);
        for (int slot = 0; slot < variables.slots; slot++) {
            int room = variables.room[slot];
            double[] pull = trial.x[slot];
            double[] residual = dualResidual[slot];
            aim.set(this, slot, trial.z[slot]);
            if (room != Variables.NO_ROOM) {
                aim.set(this, room, trial.z[room]);
                System.arraycopy(residual, 0, pull, 0, pull.length);
                Lanes.addProduct(pull, 1, point.z[room], trial.z[room]);
                residual = pull;
            }
            Lanes.lessThenTimes(pull, residual, point.z[slot], trial.z[slot], weight(slot));
            part.add(slot, 1, pull, trial.y);
            if (variables.kind[slot] == Kind.LONG) {
                Arrays.fill(pull, 0);
            }
        }
    }

    /** A long column's change is read straight from its node. */
    private double[] weight(int slot) {
        return variables.kind[slot] == Kind.LONG ? variables.present[slot] : theta[slot];
    }

    /** Completes the trial direction from its solved y. The listener hears of each array as soon as it is complete. */
    void settleTrial(int overruns, Listener listener) {
        resetReaches(overruns);
        for (int slot = 0; slot < variables.slots; slot++) {
            settle(slot);
            see(slot, slot, trial);
            listener.settled(this, slot);
            if (variables.room[slot] != Variables.NO_ROOM) {
                see(slot, variables.room[slot], trial);
                listener.settled(this, variables.room[slot]);
            }
        }
    }

    interface Listener {
        Listener NONE = (system, array) -> {};

        void settled(PartSystem system, int array);
    }

    private void settle(int slot) {
        double[] change = scratch.like(trial.x[slot]);
        part.dot(slot, trial.y, change);
        settle(trial.x[slot], trial.z[slot], weight(slot), change, point.x[slot]);
        int room = variables.room[slot];
        if (room != Variables.NO_ROOM) {
            Arrays.fill(change, 0);
            Arrays.fill(trial.x[room], 0);
            Lanes.addProduct(change, -1, trial.x[slot], point.x[slot]);
            settle(trial.x[room], trial.z[room], variables.present[room], change, point.x[room]);
        }
    }

    /** Turns the weighted pull into the value's change, and the wanted change of the product into the dual's change. */
    private static void settle(double[] pull, double[] wanted, double[] weight, double[] dot, double[] x) {
        for (int i = 0; i < pull.length; i++) {
            double change = (weight[i] * dot[i] - pull[i]) / (x[i] + Lanes.TINY);
            pull[i] = change;
            wanted[i] -= change;
        }
    }

    private void resetReaches(int overruns) {
        primalReach.reset(overruns);
        dualReach.reset(overruns);
    }

    private void see(int slot, int array, Point changes) {
        if (variables.kind[slot] == Kind.BAND) {
            primalReach.seeInBand(changes.x[array]);
            dualReach.seeInBand(changes.z[array]);
        } else {
            primalReach.seeInBorder(changes.x[array]);
            dualReach.seeInBorder(changes.z[array]);
        }
    }

    void acceptTrial() {
        var replaced = direction;
        direction = trial;
        trial = replaced;
    }

    /** Puts into the trial's y what the direction misses of the Newton system's equations. */
    void findMiss(double damping) {
        startVector(primalResidual, trial.y);
        part.subtractLongColumns(direction.y, trial.y);
        for (int slot = 0; slot < variables.slots; slot++) {
            double[] change = scratch.like(point.x[slot]);
            Lanes.product(change, direction.x[slot], point.x[slot]);
            if (variables.kind[slot] == Kind.LONG) {
                Lanes.times(change, -damping, change);
                Lanes.add(change, -1, dualResidual[slot]);
                Lanes.addProduct(change, 1, direction.z[slot], point.z[slot]);
                int room = variables.room[slot];
                if (room != Variables.NO_ROOM) {
                    Lanes.addProduct(change, -1, direction.z[room], point.z[room]);
                }
            }
            part.add(slot, -1, change, trial.y);
        }
    }

    /** Adds to the direction the correction whose y is solved in the trial. No product x z changes by it. */
    void addCorrection() {
        resetReaches(0);
        for (int slot = 0; slot < variables.slots; slot++) {
            int room = variables.room[slot];
            Arrays.fill(trial.x[slot], 0);
            settle(slot);
            correct(slot, slot);
            if (room != Variables.NO_ROOM) {
                correct(slot, room);
            }
        }
        for (int slot = 0; slot < trial.y.length; slot++) {
            Lanes.add(direction.y[slot], 1, trial.y[slot]);
        }
    }

    private void correct(int slot, int array) {
        Lanes.add(direction.x[array], 1, trial.x[array]);
        Lanes.add(direction.z[array], -1, trial.x[array]);
        see(slot, array, direction);
    }
}
