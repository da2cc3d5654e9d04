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
import java.util.concurrent.atomic.AtomicInteger;

/** OR-Tools' own simplex. It stands in for HiGHS where that does not load. */
public final class Glop implements Solver {
    private static final int POLLS_AFTER_A_STOP = 10;

    private static final int ROWS_BETWEEN_POLLS = 10_000;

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
        return run(
                program,
                integers,
                monitor,
                integers.isEmpty()
                        ? ""
                        : "limits/gap = " + monitor.acceptedGap() + "\nlimits/nodes = " + monitor.mostBranches());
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
        CompletableFuture<?> running = CompletableFuture.completedFuture(true);
        try {
            solver.setSolverSpecificParametersAsString(parameters);
            pass(solver, program, monitor);
            integers.forEach(column -> solver.variable(column).setInteger(true));
            if (monitor.stopRequested()) {
                return Solution.without(Status.STOPPED);
            }
            var run = NativeRun.start(solver::solve);
            running = run;
            if (!NativeRun.endsBeforeStop(run, monitor) && !endsWhenInterrupted(run, solver)) {
                return Solution.without(Status.STOPPED);
            }
            var status = run.join();
            boolean isFound = status == MPSolver.ResultStatus.OPTIMAL
                    || (status == MPSolver.ResultStatus.FEASIBLE && !integers.isEmpty());
            return isFound
                    ? read(solver, program, !integers.isEmpty())
                    : switch (status) {
                        case INFEASIBLE -> Solution.without(Status.INFEASIBLE);
                        case UNBOUNDED -> Solution.without(Status.UNBOUNDED);
                        default -> Solution.without(monitor.stopRequested() ? Status.STOPPED : Status.FAILED);
                    };
        } finally {
            var unused = running.whenComplete((status, failure) -> solver.delete());
        }
    }

    /** Gives the run a moment to hand over its best solution. An interruption that comes before the run has begun is lost, so it is repeated. */
    private static boolean endsWhenInterrupted(CompletableFuture<?> run, MPSolver solver) {
        var polls = new AtomicInteger();
        return NativeRun.endsBeforeStop(run, () -> {
            solver.interruptSolve();
            return polls.incrementAndGet() > POLLS_AFTER_A_STOP;
        });
    }

    private static Solution read(MPSolver solver, Program program, boolean isInIntegers) {
        var solution = Solution.optimal(
                program,
                Arrays.stream(solver.variables())
                        .mapToDouble(MPVariable::solutionValue)
                        .toArray(),
                Arrays.stream(solver.constraints())
                        .mapToDouble(row -> isInIntegers ? 0 : row.dualValue())
                        .toArray());
        return isInIntegers
                ? solution.withBound(
                        Math.min(solution.objective(), solver.objective().bestBound()))
                : solution;
    }

    /** A stop leaves the rows unfinished. */
    private static void pass(MPSolver solver, Program program, Monitor monitor) {
        var objective = solver.objective();
        objective.setOffset(program.objectiveAt(new double[program.columns()]));
        var variables = new MPVariable[program.columns()];
        for (int column = 0; column < variables.length; column++) {
            variables[column] = solver.makeNumVar(program.lower(column), program.upper(column), "");
            objective.setCoefficient(variables[column], program.cost(column));
        }
        for (int row = 0; row < program.rows() && (row % ROWS_BETWEEN_POLLS != 0 || !monitor.stopRequested()); row++) {
            var constraint = solver.makeConstraint(program.rowLower(row), program.rowUpper(row));
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                constraint.setCoefficient(variables[program.column(k)], program.value(k));
            }
        }
    }
}
