package entente.lp.highs;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** OR-Tools' own simplex. It stands in for HiGHS where that does not load. */
public final class Glop implements Solver {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    @Override
    public Solution solve(Program program, Monitor monitor) {
        var solution = run(program, List.of(), monitor, "");
        if (solution.status() == Status.OPTIMAL || solution.status() == Status.STOPPED) {
            return solution;
        }
        // With its preprocessing on, GLOP reports an unbounded program as infeasible.
        return run(program, List.of(), monitor, "use_preprocessing: false change_status_to_imprecise: false");
    }

    /** By SCIP. */
    @Override
    public Solution solveInIntegers(Program program, Monitor monitor) {
        var integers = program.integers();
        return run(program, integers, monitor, integers.isEmpty() ? "" : "limits/gap = 0");
    }

    private static Solution run(Program program, List<Integer> integers, Monitor monitor, String parameters) {
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        NativeLibraries.load();
        var solver = new MPSolver(
                "",
                integers.isEmpty()
                        ? MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING
                        : MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        try {
            solver.setSolverSpecificParametersAsString(parameters);
            pass(solver, program);
            integers.forEach(column -> solver.variable(column).setInteger(true));
            return switch (solveUntilStopped(solver, monitor)) {
                case OPTIMAL ->
                    Solution.optimal(
                            program,
                            Arrays.stream(solver.variables())
                                    .mapToDouble(MPVariable::solutionValue)
                                    .toArray(),
                            Arrays.stream(solver.constraints())
                                    .mapToDouble(row -> integers.isEmpty() ? row.dualValue() : 0)
                                    .toArray());
                case INFEASIBLE -> Solution.without(Status.INFEASIBLE);
                case UNBOUNDED -> Solution.without(Status.UNBOUNDED);
                default -> Solution.without(monitor.stopRequested() ? Status.STOPPED : Status.FAILED);
            };
        } finally {
            solver.delete();
        }
    }

    private static void pass(MPSolver solver, Program program) {
        var objective = solver.objective();
        var variables = new MPVariable[program.columns()];
        for (int column = 0; column < variables.length; column++) {
            variables[column] = solver.makeNumVar(program.lower(column), program.upper(column), "");
            objective.setCoefficient(variables[column], program.cost(column));
        }
        for (int row = 0; row < program.rows(); row++) {
            var constraint = solver.makeConstraint(program.rowLower(row), program.rowUpper(row));
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                constraint.setCoefficient(variables[program.column(k)], program.value(k));
            }
        }
    }

    /** GLOP has no callback, so it runs on a thread of its own while this one watches for a stop. */
    private static MPSolver.ResultStatus solveUntilStopped(MPSolver solver, Monitor monitor) {
        var watcher = Thread.currentThread();
        var result = new CompletableFuture<MPSolver.ResultStatus>();
        var worker = new Thread(
                () -> {
                    try {
                        result.complete(solver.solve());
                    } finally {
                        result.complete(MPSolver.ResultStatus.ABNORMAL);
                        LockSupport.unpark(watcher);
                    }
                },
                "glop");
        worker.setDaemon(true);
        worker.start();
        while (!result.isDone()) {
            LockSupport.parkNanos(POLL_NANOS);
            if (monitor.stopRequested()) {
                solver.interruptSolve();
            }
        }
        return result.join();
    }
}
