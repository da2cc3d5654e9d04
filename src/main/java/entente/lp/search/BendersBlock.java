package entente.lp.search;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Slice;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One block's program, with the cuts that it has given. These hold whatever the shared columns cost. Threads may share it.
 */
final class BendersBlock implements AutoCloseable {
    private static final int REMEMBERED = 4;

    /** The shared columns cost nothing in it. */
    final Program program;
    /** The places of the shared columns among its own. */
    private final int[] shared;

    private final int[] own;
    private final Solver solver;
    private final Solver.Session operation;
    private final Solver.Session nearest;
    private final List<BendersCut> cuts = new CopyOnWriteArrayList<>();
    /** The last few, by the shared columns' values. */
    private final Map<List<Double>, Solution> solved = new LinkedHashMap<>();

    private volatile boolean hasRefused;

    BendersBlock(Program program, int[] shared, Solver solver) {
        this.program = program;
        this.shared = shared;
        this.solver = solver;
        own = IntStream.range(0, program.columns())
                .filter(column -> Arrays.binarySearch(shared, column) < 0)
                .toArray();
        operation = solver.session();
        nearest = solver.session();
    }

    List<BendersCut> cuts() {
        return cuts;
    }

    /** Whether it has had no solution for some values, and so is worth trying first. */
    boolean hasRefused() {
        return hasRefused;
    }

    /** Gives a first cut, unless it has one. The prices keep the shared columns from growing for nothing. Returns whether it has one now. */
    synchronized boolean bound(double[] prices, Monitor monitor) {
        if (cuts.isEmpty()) {
            double least = IntStream.of(own)
                    .filter(column -> program.cost(column) != 0)
                    .mapToDouble(column -> program.cost(column)
                            * (program.cost(column) > 0 ? program.lower(column) : program.upper(column)))
                    .sum();
            if (Double.isFinite(least)) {
                return cuts.add(new BendersCut(false, least, new double[shared.length]));
            }
            var priced = solver.solve(
                    program.costing(column -> Arrays.binarySearch(shared, column) < 0
                            ? program.cost(column)
                            : prices[Arrays.binarySearch(shared, column)]),
                    monitor);
            return priced.status() == Status.OPTIMAL
                    && cuts.add(new BendersCut(
                            false,
                            priced.objective(),
                            DoubleStream.of(prices).map(price -> -price).toArray()));
        }
        return true;
    }

    /** Its best solution with the shared columns at these values. Either way it adds a cut, and fails where it cannot. */
    synchronized Solution at(double[] values, double[] prices, Monitor monitor) {
        var key = DoubleStream.of(values).boxed().toList();
        var known = solved.get(key);
        if (known != null) {
            return known;
        }
        var solution = solve(program, shared, own, values, operation, monitor);
        // A solver may also fail where there is no solution.
        if (solution.status() == Status.INFEASIBLE || solution.status() == Status.FAILED) {
            hasRefused = true;
            return cutOff(values, prices, monitor);
        } else if (solution.status() == Status.OPTIMAL) {
            cuts.add(BendersCut.through(false, solution.objective(), values, slopes(program, shared, solution)));
            solved.put(key, solution);
            solved.keySet()
                    .retainAll(solved.keySet().stream()
                            .skip(Math.max(0, solved.size() - REMEMBERED))
                            .toList());
        }
        return solution;
    }

    /** The distance to the nearest values that have a solution, by what a move costs, is convex too. */
    private Solution cutOff(double[] values, double[] prices, Monitor monitor) {
        double dearest = DoubleStream.of(prices).reduce(1e-9, Math::max);
        var builder = program.extend();
        var distance = new Linear.Sum();
        int[] wished = new int[shared.length];
        for (int i = 0; i < shared.length; i++) {
            var columns = builder.addColumns(3);
            wished[i] = columns.first();
            builder.requireEqual(
                    Linear.column(shared[i]), columns.at(0).plus(columns.at(1)).minus(columns.at(2)));
            distance.add(columns.at(1).plus(columns.at(2)), Math.max(1e-4, prices[i] / dearest));
        }
        var moving = builder.minimise(distance.total());
        int[] free = IntStream.range(0, moving.columns())
                .filter(column -> Arrays.binarySearch(wished, column) < 0)
                .toArray();
        var solution = solve(moving, wished, free, values, nearest, monitor);
        if (solution.status() != Status.OPTIMAL) {
            return Solution.without(Status.FAILED);
        }
        cuts.add(BendersCut.through(true, solution.objective(), values, slopes(moving, wished, solution)));
        return Solution.without(Status.INFEASIBLE);
    }

    private static Solution solve(
            Program program, int[] held, int[] free, double[] heldValues, Solver.Session session, Monitor monitor) {
        double[] values = new double[program.columns()];
        IntStream.range(0, held.length).forEach(i -> values[held[i]] = heldValues[i]);
        var slice = new Slice(program, IntStream.range(0, program.rows()).toArray(), free, values);
        var solution =
                slice.program().map(part -> session.solve(part, monitor)).orElse(Solution.without(Status.INFEASIBLE));
        if (solution.status() != Status.OPTIMAL) {
            return solution;
        }
        slice.putValues(solution, values);
        return Solution.optimal(program, values, slice.duals(solution));
    }

    private static double[] slopes(Program program, int[] held, Solution solution) {
        double[] reduced = program.reducedCosts(solution.duals());
        return IntStream.of(held).mapToDouble(column -> reduced[column]).toArray();
    }

    @Override
    public synchronized void close() {
        operation.close();
        nearest.close();
    }
}
