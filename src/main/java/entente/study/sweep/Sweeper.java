package entente.study.sweep;

import entente.lp.Monitor;
import entente.lp.search.Benders;
import entente.lp.search.Solvers;
import entente.project.Project;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.parameter.Parameter;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.text.Message;
import java.util.List;

/** Solves points of a sweep on all cores. They share one decomposition, so points that differ in an investment cost reuse its cuts. */
public final class Sweeper {
    /** About what a program has, for each component or link in each step. */
    private static final int ENTRIES_FOR_EACH = 3;

    /** Hears of each point as it ends, on the solvers' threads, but of one at a time. */
    public interface Listener {
        void solved(int point, Result result, List<Problem> warnings, double seconds);

        /** The status is that of the command line: infeasible, unbounded or invalid. */
        void failed(int point, String status, List<Message> explanation);

        /** The point met a fault of Entente's, or memory ran out. */
        void crashed(int point, Throwable fault);
    }

    /** Solves the project of one point. */
    public interface Engine {
        Result run(Project project, Request request, Watcher watcher, Benders shared) throws NoPlan;
    }

    private final Sweep sweep;
    private final Request request;
    private final Listener listener;
    private final Engine engine;

    public Sweeper(Sweep sweep, Request request, Listener listener) {
        this(sweep, request, listener, Study::run);
    }

    public Sweeper(Sweep sweep, Request request, Listener listener, Engine engine) {
        this.engine = engine;
        this.sweep = sweep;
        this.request = request;
        this.listener = listener;
    }

    /** Returns whether it came to the end. A point that a stop cuts short is not reported. */
    public boolean solve(List<Integer> points, Watcher watcher) {
        var project = sweep.project();
        long entries = (long) ENTRIES_FOR_EACH
                * project.elements().size()
                * project.horizon().steps()
                * project.scenariosOrBase().size();
        try (var benders = new Benders(new Solvers(request.solver()))) {
            ProgressSpan.of(watcher, entries)
                    .runAll(
                            Message.of("study.stage.sweep"),
                            points.stream()
                                    .<ProgressSpan.Task<Integer>>map(point -> monitor -> {
                                        solveOrMark(point, benders, monitor);
                                        return point;
                                    })
                                    .toList());
            return true;
        } catch (NoPlan stopped) {
            return false;
        }
    }

    /** A fault at one point must not cost the others. */
    private void solveOrMark(int point, Benders benders, Monitor monitor) throws NoPlan {
        try {
            solve(point, benders, monitor);
        } catch (RuntimeException | AssertionError | LinkageError | OutOfMemoryError | StackOverflowError fault) {
            stopIfAsked(monitor);
            report(() -> listener.crashed(point, fault));
        }
    }

    private void solve(int point, Benders benders, Monitor monitor) throws NoPlan {
        stopIfAsked(monitor);
        long start = System.nanoTime();
        var project = sweep.at(point);
        var problems = Checks.of(project);
        if (problems.stream().anyMatch(Problem::isError)) {
            report(() -> listener.failed(
                    point,
                    "invalid",
                    problems.stream()
                            .filter(Problem::isError)
                            .map(Problem::describe)
                            .toList()));
            return;
        }
        try {
            var result = engine.run(project, request, monitor::stopRequested, benders);
            stopIfAsked(monitor);
            report(() -> listener.solved(point, result, problems, (System.nanoTime() - start) / 1e9));
        } catch (NoPlan noPlan) {
            stopIfAsked(monitor);
            report(() -> listener.failed(point, Parameter.keyword(noPlan.reason()), noPlan.explanation()));
        }
    }

    private synchronized void report(Runnable news) {
        news.run();
    }

    private static void stopIfAsked(Monitor monitor) throws NoPlan {
        if (monitor.stopRequested()) {
            throw new NoPlan(NoPlan.Reason.STOPPED, List.of());
        }
    }
}
