package entente.lp.interior;

import entente.jobs.Crew;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Finds Newton directions from one point: those that remove its residuals and change each product x z as asked.
 *
 * <p>The bundles work side by side, and meet in the outer nodes. Whatever they add up there is added in the order of the
 * lanes, so the result is the same on any number of cores.
 */
final class NewtonSystem {
    private static final double FIRST_DAMPING = 1e-8;
    private static final double LEAST_DAMPING = 1e-11;
    private static final double MOST_DAMPING = 1e-3;
    private static final int MOST_REFINEMENTS = 3;

    /** The longest steps along a direction that keep x and z positive. */
    record Reach(double primal, double dual) {
        /** The product of the two steps, neither longer than the full one. */
        double both() {
            return Math.min(1, primal) * Math.min(1, dual);
        }
    }

    /** The bundles' systems, and last the outer part's. */
    final List<PartSystem> systems = new ArrayList<>();

    final PartSystem outer;

    /** The number of variables. */
    final int variables;

    private final StandardForm form;
    private final Equations equations;
    private final List<Bundle> bundles;
    private final Crew crew;
    private int mayOverrun;

    Regularisation regularisation = Regularisation.SLIGHT;

    /** Caps the weight of a column that no bound holds. That slows its changes, and does not move the optimum. */
    double damping;

    // At the point as last measured. Complementarity is the sum of the products: the gap, once the residuals are gone.
    double objective;
    double complementarity;

    /** What the residuals are worth in the objective, which the gap hides. */
    double residualWorth;

    NewtonSystem(StandardForm form, Equations equations, Crew crew) {
        this.form = form;
        this.equations = equations;
        this.crew = crew;
        bundles = equations.bundles;
        var made = new PartSystem[bundles.size()];
        crew.forEach(made.length, at -> made[at] = new PartSystem(new Variables(form, bundles.get(at))));
        outer = new PartSystem(new Variables(form, equations.outer));
        systems.addAll(List.of(made));
        systems.add(outer);
        variables = systems.stream().mapToInt(system -> system.variables.count).sum();
    }

    /** Sets a new point, as {@link #move} does, and forgets what rounding did on the way to the last one. */
    void restart(Consumer<PartSystem> start) {
        damping = FIRST_DAMPING;
        move(start);
    }

    /** Whether the costs count from the next {@link #restart} on. */
    void countCosts(boolean counts) {
        systems.forEach(system -> system.costWeight = counts ? 1 : 0);
    }

    /** Lets each part change its point, and then takes the residuals and the columns' weights there. */
    void move(Consumer<PartSystem> change) {
        change.accept(outer);
        double[] longValues = outer.point.x[Part.Kind.LONG.slot];
        System.arraycopy(longValues, 0, outer.point.y[0], equations.outer.rows, longValues.length);
        outer.measureShortColumns(damping);
        crew.forEach(bundles.size(), at -> {
            var system = systems.get(at);
            change.accept(system);
            bundles.get(at).copyFromOuter(outer.point.y[0], system.point.y);
            system.measureShortColumns(damping);
            system.measureRows(damping);
        });
        addToOuter(system -> system.primalResidual);
        outer.measureRows(damping);
        objective = form.offset + total(system -> system.objective);
        complementarity = total(system -> system.complementarity);
        residualWorth = total(system -> system.residualWorth);
    }

    /** Adds up a tally of all parts, and clears it. */
    double total(Function<PartSystem, Tally> tally) {
        double total = 0;
        for (var system : systems) {
            total = tally.apply(system).moveTo(total);
        }
        return total;
    }

    private void addToOuter(Function<PartSystem, double[][]> vector) {
        for (int slot = 0; slot < equations.outer.sharedNodes.length; slot++) {
            for (int at = 0; at < bundles.size(); at++) {
                bundles.get(at).addToOuter(slot, vector.apply(systems.get(at)), vector.apply(outer)[0]);
            }
        }
    }

    /** Prepares for directions that may each overrun this many variables. */
    void factor(int overruns) {
        mayOverrun = overruns;
        crew.forEach(bundles.size(), at -> bundles.get(at).factor(systems.get(at).theta, regularisation));
        equations.factor.factor(outer.theta, equations.laneSums, regularisation);
    }

    /** Finds the trial direction that has this aim. */
    Reach solve(PartSystem.Aim aim, PartSystem.Listener listener) {
        outer.aimTrial(aim);
        crew.forEach(bundles.size(), at -> {
            systems.get(at).aimTrial(aim);
            bundles.get(at).reduce(systems.get(at).trial.y);
        });
        addToOuter(system -> system.trial.y);
        return finishSolve(system -> system.settleTrial(mayOverrun, listener));
    }

    private Reach finishSolve(Consumer<PartSystem> settle) {
        equations.factor.solve(outer.trial.y[0]);
        crew.forEach(bundles.size(), at -> {
            bundles.get(at).substitute(outer.trial.y[0], systems.get(at).trial.y);
            settle.accept(systems.get(at));
        });
        settle.accept(outer);
        for (int at = 0; at < bundles.size(); at++) {
            outer.primalReach.include(systems.get(at).primalReach);
            outer.dualReach.include(systems.get(at).dualReach);
        }
        return new Reach(outer.primalReach.length(), outer.dualReach.length());
    }

    void acceptTrial() {
        systems.forEach(PartSystem::acceptTrial);
    }

    /** Lets the columns move faster again, after a step that rounding did not trouble. */
    void dampLess() {
        damping = Math.max(LEAST_DAMPING, damping / 3);
    }

    /** Narrows the range of the weights, which rounding has overwhelmed. Returns false where it can no further. */
    boolean dampMore() {
        if (damping >= MOST_DAMPING) {
            return false;
        }
        damping *= 100;
        move(system -> {});
        return true;
    }

    /** The largest residual of any row. */
    double primalError() {
        double[] largest = new double[systems.size()];
        crew.forEach(largest.length, at -> largest[at] = systems.get(at).largestInRows(systems.get(at).primalResidual));
        return Lanes.largestAbsolute(0, largest);
    }

    /** A direction's reach after its refinement, and by how much its rows still miss their residuals. */
    record Refined(Reach reach, double miss) {}

    /** Mends the direction while its rows miss their residuals by more than the tolerance. */
    Refined refine(Reach unrefined, double tolerance) {
        var reach = unrefined;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            double miss = findMiss();
            if (miss <= tolerance || miss > before / 2 || round == MOST_REFINEMENTS) {
                return new Refined(reach, miss);
            }
            before = miss;
            crew.forEach(bundles.size(), at -> {
                double[][] vector = systems.get(at).trial.y;
                systems.get(at).clearSharedSlots(vector);
                bundles.get(at).reduce(vector);
            });
            addToOuter(system -> system.trial.y);
            reach = finishSolve(PartSystem::addCorrection);
        }
    }

    private double findMiss() {
        double[] largest = new double[systems.size()];
        outer.findMiss(damping);
        crew.forEach(bundles.size(), at -> {
            systems.get(at).findMiss(damping);
            largest[at] = systems.get(at).largestInRows(systems.get(at).trial.y);
        });
        addToOuter(system -> system.trial.y);
        largest[bundles.size()] = outer.largestInRows(outer.trial.y);
        return Lanes.largestAbsolute(0, largest);
    }

    /** The columns' values, with each that is below both its dual and the dust moved to its bound. */
    double[] values(double dust) {
        double[] values = new double[form.columns];
        crew.forEach(systems.size(), at -> {
            var system = systems.get(at);
            for (int slot = 0; slot < system.variables.slots; slot++) {
                copyValues(system, slot, dust, values);
            }
        });
        return values;
    }

    private static void copyValues(PartSystem system, int slot, double dust, double[] values) {
        int[] holds = system.part.columnHolds()[slot];
        int room = system.variables.room[slot];
        double[][] x = system.point.x;
        double[][] z = system.point.z;
        for (int lane = 0; lane < holds.length; lane++) {
            if (holds[lane] != EntrySlots.EMPTY) {
                boolean isAtUpper = room != Variables.NO_ROOM && x[room][lane] < dust && x[room][lane] < z[room][lane];
                boolean isAtZero = x[slot][lane] < dust && x[slot][lane] < z[slot][lane];
                values[holds[lane]] = isAtUpper ? system.variables.upper[slot][lane] : isAtZero ? 0 : x[slot][lane];
            }
        }
    }

    /** Each column's distance from its nearer bound. */
    double[] distances() {
        double[] distances = new double[form.columns];
        crew.forEach(systems.size(), at -> {
            var system = systems.get(at);
            for (int slot = 0; slot < system.variables.slots; slot++) {
                int room = system.variables.room[slot];
                copyDistances(
                        system.part.columnHolds()[slot],
                        system.point.x[slot],
                        system.point.x[room == Variables.NO_ROOM ? slot : room],
                        distances);
            }
        });
        return distances;
    }

    /** A room of zero belongs to a column without an upper bound. */
    private static void copyDistances(int[] holds, double[] values, double[] rooms, double[] distances) {
        for (int lane = 0; lane < holds.length; lane++) {
            if (holds[lane] != EntrySlots.EMPTY) {
                distances[holds[lane]] = rooms[lane] > 0 ? Math.min(values[lane], rooms[lane]) : values[lane];
            }
        }
    }

    /** The rows' duals. */
    double[] duals() {
        double[] duals = new double[form.rows];
        for (var system : systems) {
            int[][] holds = system.part.rowHolds();
            for (int slot = 0; slot < holds.length; slot++) {
                copyDuals(holds[slot], system.point.y[slot], duals);
            }
        }
        return duals;
    }

    private static void copyDuals(int[] holds, double[] y, double[] duals) {
        for (int lane = 0; lane < holds.length; lane++) {
            if (holds[lane] != EntrySlots.EMPTY) {
                duals[holds[lane]] = y[lane];
            }
        }
    }
}
