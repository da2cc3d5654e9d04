package entente.lp.interior;

import entente.jobs.Scheduler;
import entente.lp.Monitor;
import entente.lp.Optimality;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import java.util.List;

/**
 * An interior-point method for programs that are a narrow band in time with a thin border of long rows and columns.
 *
 * <p>It returns an optimum only after {@link Optimality} has checked it on the original program, and calls a program infeasible
 * only on a checked proof. In every other case it fails, and so leaves unbounded programs to another solver.
 */
public final class InteriorPoint implements Solver {
    /** One path. Its size is that of a {@linkplain Start#cold cold start}, or {@link #HINTED} for a start at the program's hint. */
    private record Attempt(double size, Regularisation regularisation) {}

    private static final double HINTED = 0;

    /** A path that has jammed or lost its precision seldom does so from another start, and that costs far less than a fallback. */
    private static final List<Attempt> USUAL = List.of(
            new Attempt(HINTED, Regularisation.SLIGHT),
            new Attempt(1, Regularisation.SLIGHT),
            new Attempt(30, Regularisation.MEDIUM),
            new Attempt(1, Regularisation.FIRM),
            new Attempt(1000, Regularisation.SLIGHT));

    /** A cold start seldom succeeds on a face, and whoever asks has another way. */
    private static final List<Attempt> ON_A_FACE =
            List.of(new Attempt(HINTED, Regularisation.FIRM), new Attempt(HINTED, Regularisation.MEDIUM));

    /** The size of the start from which a proof of infeasibility is sought. */
    private static final double PROOF_START = 30;

    @Override
    public Solution solve(Program program, Monitor monitor) {
        var reduction = new Reduction(program);
        if (reduction.isContradictory()) {
            return Solution.without(reduction.isClearlyContradictory() ? Status.INFEASIBLE : Status.FAILED);
        }
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        var form = new StandardForm(reduction);
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        try (var crew = Scheduler.machine().crew()) {
            var equations = Equations.of(form, crew);
            if (equations.isEmpty() || !Double.isFinite(form.offset)) {
                return Solution.without(Status.FAILED);
            }
            var newton = new NewtonSystem(form, equations.get(), crew);
            return solve(form, newton, monitor);
        }
    }

    /** Goes from start to start until one of them gives an answer. */
    private static Solution solve(StandardForm form, NewtonSystem newton, Monitor monitor) {
        var hint = form.program.hint();
        boolean mayBeInfeasible = !hint.isMiddle();
        for (var attempt : hint.isMiddle() ? ON_A_FACE : USUAL) {
            newton.regularisation = attempt.regularisation();
            if (attempt.size() != HINTED) {
                Start.cold(newton, attempt.size());
            } else if (hint.exists()) {
                Start.at(newton, form, hint);
            } else {
                continue;
            }
            var descent = new Descent(form, newton, attempt.size() <= 1);
            var solution = descent.follow(monitor);
            if (solution.status() == Status.FAILED
                    && mayBeInfeasible
                    && (attempt.size() != HINTED || descent.isBlocked())) {
                mayBeInfeasible = false;
                solution = Solution.without(Infeasibility.seek(form, newton, PROOF_START, monitor));
            }
            if (solution.status() != Status.FAILED) {
                return solution;
            }
        }
        return Solution.without(Status.FAILED);
    }
}
