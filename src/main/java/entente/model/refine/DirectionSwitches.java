package entente.model.refine;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.lp.search.Exclusion;
import entente.lp.search.Relaxations;
import entente.lp.search.Stopped;
import entente.model.formulation.StorageDirections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The exact way to keep storages from flowing both ways: a mixed-integer program with a switch for each step of each.
 * Only a short program can afford it.
 */
public final class DirectionSwitches {
    /** Stands in for a flow's missing limit, as a multiple of the largest bound in the program. */
    private static final double AMPLE = 100;

    private DirectionSwitches() {}

    public static Solution solve(Program program, StorageDirections directions, Solver solver, Monitor monitor)
            throws Stopped {
        var pairs = directions.exclusions();
        var solution = solver.solveInIntegers(switched(limited(program, pairs), pairs), monitor);
        // A search in integers may not tell an infeasible program from an unbounded one, but the linear program does.
        return Relaxations.definite(
                solution.status() == Solution.Status.FAILED ? solver.solve(program, monitor) : solution);
    }

    /** The program with an ample limit on each of these columns. The limit is a guess, so the optimum under it proves no bound. */
    static Program limited(Program program, List<Exclusion> pairs) {
        double largest = DoubleStream.concat(
                        IntStream.range(0, program.columns()).mapToDouble(program::upper),
                        IntStream.range(0, program.rows()).mapToDouble(program::rowUpper))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1, Math::max);
        return program.with(columns -> pairs.stream()
                .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
                .forEach(column -> columns.bound(
                        column, program.lower(column), Math.min(program.upper(column), AMPLE * largest))));
    }

    /** The program with a binary for each pair. Their columns must have upper bounds. */
    static Program switched(Program program, List<Exclusion> pairs) {
        return program.with(rows -> pairs.forEach(pair -> {
            var on = Linear.column(rows.addInteger(0, 1));
            rows.requireAtMost(Linear.column(pair.first()), on.times(program.upper(pair.first())));
            rows.requireAtMost(
                    Linear.column(pair.second()), Linear.constant(1).minus(on).times(program.upper(pair.second())));
        }));
    }
}
