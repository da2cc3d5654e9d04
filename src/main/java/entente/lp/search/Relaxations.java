package entente.lp.search;

import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import java.util.function.BiFunction;

/** Solves the linear programs of one search. Each answer is optimal, infeasible or unbounded; anything else is thrown. */
public record Relaxations(BiFunction<Program, Monitor, Solution> solver, Monitor monitor) {
    public static Relaxations of(Solver solver, Monitor monitor) {
        return new Relaxations(solver::solve, monitor);
    }

    public Solution solve(Program program) throws Stopped {
        if (monitor.stopRequested()) {
            throw new Stopped();
        }
        return definite(solver.apply(program, monitor));
    }

    /**
     * For a program that is only worth a try. It counts as infeasible as soon as the interior point gives it up, because
     * proving that could take minutes.
     */
    public Solution attempt(Program program) throws Stopped {
        try {
            return new Relaxations(solver, new Impatient(monitor)).solve(program);
        } catch (Stopped stopped) {
            if (monitor.stopRequested()) {
                throw stopped;
            }
            return Solution.without(Solution.Status.INFEASIBLE);
        }
    }

    /** The solution, if it is optimal, infeasible or unbounded. */
    public static Solution definite(Solution solution) throws Stopped {
        return switch (solution.status()) {
            case OPTIMAL, INFEASIBLE, UNBOUNDED -> solution;
            case STOPPED -> throw new Stopped();
            case FAILED ->
                throw new IllegalStateException(
                        "No solver could settle a program. Very large and very small numbers side by side can cause this.");
        };
    }
}
