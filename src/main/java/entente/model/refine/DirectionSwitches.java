package entente.model.refine;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.lp.search.Relaxations;
import entente.lp.search.Stopped;
import entente.model.formulation.StorageDirections;
import java.util.function.IntToDoubleFunction;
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
        double largest = DoubleStream.concat(
                        IntStream.range(0, program.columns()).mapToDouble(program::upper),
                        IntStream.range(0, program.rows()).mapToDouble(program::rowUpper))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1, Math::max);
        IntToDoubleFunction most = column -> Math.min(program.upper(column), AMPLE * largest);
        var switched = program.with(rows -> directions.pairs().forEach(pair -> {
            var on = Linear.column(rows.addInteger(0, 1));
            rows.requireAtMost(Linear.column(pair.charge()), on.times(most.applyAsDouble(pair.charge())));
            rows.requireAtMost(
                    Linear.column(pair.discharge()),
                    Linear.constant(1).minus(on).times(most.applyAsDouble(pair.discharge())));
        }));
        var solution = solver.solveInIntegers(switched, monitor);
        // A search in integers may not tell an infeasible program from an unbounded one, but the linear program does.
        return Relaxations.definite(
                solution.status() == Solution.Status.FAILED ? solver.solve(program, monitor) : solution);
    }
}
