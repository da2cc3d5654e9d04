package entente.ui.state.room;

import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.lp.search.Solvers;
import entente.negotiation.preview.Exploration;
import entente.negotiation.preview.PlanPool;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.negotiation.preview.QuickEstimate;
import entente.negotiation.preview.Sharpening;
import entente.project.Project;
import entente.study.FewWeeks;
import entente.study.Inquiry;
import entente.study.Known;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.Study;
import entente.study.methods.WaysOut;
import entente.text.Message;
import entente.text.Text;
import entente.ui.state.room.Answer.Grade;
import entente.ui.state.room.LiveEvaluator.PoolState;
import entente.ui.state.room.LiveEvaluator.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Solves the terms on the table in the background: it grows the pool there, solves them exactly, checks whether the deal would be signed, and then explores around them. */
final class TableSolver {
    /** How long the pool may grow around one set of terms. Only projects with slow programs take that long. */
    private static final Duration LONGEST_EXPLORATION = Duration.ofMinutes(5);

    /** The unmoved project, which is solved before any other terms. A move does not cancel that solve. */
    static final class Opening {
        final Project project;
        volatile boolean isWanted = true;

        /** Used on the solver's thread only. */
        boolean isSolved;

        Opening(Project project) {
            this.project = project;
        }
    }

    /** Hears of what is found, on the solver's threads. */
    interface Listener {
        /** Perhaps by a program for earlier terms, so the present ones deserve a new preview. */
        void poolGrew();

        void answered(Ticket ticket, Result result, Grade grade);

        void opened(Opening opening, Result result);

        void refused(Ticket ticket, Refusal why);

        /** Whether the exact answer is being held against the least cost and the groups. */
        void checking(Ticket ticket, boolean isChecking);

        /** The exact solve has begun. */
        void began(Ticket ticket);

        void progressed(Ticket ticket, double fraction);

        void explored(Ticket ticket, PoolState state);
    }

    private final Executor thread = Scheduler.machine().queue("room", Priority.LIVE);
    private final RightOfWay rightOfWay;
    private final PoolCache pools;
    private final Listener listener;
    private final Consumer<Throwable> log;
    private volatile boolean isIdle = true;

    TableSolver(PoolCache pools, RightOfWay rightOfWay, Listener listener, Consumer<Throwable> log) {
        this.pools = pools;
        this.rightOfWay = rightOfWay;
        this.listener = listener;
        this.log = log;
    }

    /** Works on the ticket once earlier ones have ended. Exact results that are known already are not solved again. */
    void submit(Ticket ticket, Opening start, boolean isOpeningKnown, Optional<Result> known) {
        thread.execute(() -> {
            start.isSolved |= isOpeningKnown;
            work(ticket, start, known);
        });
    }

    /** Returns whether the machine has just become idle. */
    boolean setIdle(boolean now) {
        boolean resumes = now && !isIdle;
        isIdle = now;
        return resumes;
    }

    private void work(Ticket ticket, Opening start, Optional<Result> known) {
        if (stops(ticket::isCancelled)) {
            return;
        }
        try {
            var pool = pools.of(ticket.table);
            var sharpening = new Sharpening(pool, ticket.table, listener::poolGrew);
            boolean isSharpening = known.isEmpty() && start.isSolved && pool.canPreview();
            while (isSharpening && !ticket.isCancelled()) {
                isSharpening = sharpen(ticket, sharpening);
            }
            if (!ticket.awaitRest()) {
                return;
            }
            if (known.isPresent()) {
                solveOpening(ticket, start);
            }
            check(ticket, known.isPresent() ? known.get() : solve(ticket, start, pool, sharpening), pool);
            Scheduler.machine().runAt(Priority.IDLE, () -> {
                warm(ticket, pool, sharpening);
                explore(ticket, pool);
                solveCurve(ticket);
            });
        } catch (NoPlan noPlan) {
            listener.refused(ticket, new Refusal(Text.each(noPlan.explanation()), noPlan.concessions(), false, false));
        } catch (OutOfMemoryError full) {
            listener.refused(ticket, Refusal.fault("cli.outOfMemory"));
        } catch (RuntimeException | LinkageError fault) {
            log.accept(fault);
            listener.refused(ticket, Refusal.fault("window.solveFault"));
        }
    }

    private boolean sharpen(Ticket ticket, Sharpening sharpening) {
        try {
            return sharpening.sharpen(() -> stops(ticket::isOutdated));
        } catch (NoPlan leftToTheExactSolve) {
            return false;
        }
    }

    private Result solve(Ticket ticket, Opening start, PlanPool pool, Sharpening sharpening) throws NoPlan {
        if (!(start.isSolved && pool.canPreview()) && FewWeeks.count(ticket.table.horizon()) > 0) {
            quickLook(ticket);
        }
        if (!pool.canPreview()) {
            pools.sync(pool);
        }
        var unmoved =
                solveOpening(ticket, start).filter(found -> found.project().asksTheSameAs(ticket.table));
        var exact = unmoved.isPresent() ? unmoved.get() : solveTable(ticket, sharpening);
        listener.answered(ticket, exact, Grade.EXACT);
        return exact;
    }

    /** Adds the verdict and the groups to the exact answer, which stands whatever happens here. */
    private void check(Ticket ticket, Result exact, PlanPool pool) {
        var request = Request.PLAIN.asking(Inquiry.VERDICT, Inquiry.GROUPS).knowing(Known.of(pool.groups()));
        if (!Study.leavesOpen(exact, request.inquiries())) {
            return;
        }
        listener.checking(ticket, true);
        try {
            var checked = Study.inquire(exact, request, () -> stops(ticket::isCancelled));
            listener.answered(ticket, checked, Grade.EXACT);
        } catch (NoPlan unchecked) {
            // The verdict says what has not been checked.
        } catch (RuntimeException fault) {
            log.accept(fault);
        } finally {
            listener.checking(ticket, false);
        }
    }

    private Result solveTable(Ticket ticket, Sharpening sharpening) throws NoPlan {
        var watcher = watcher(ticket, ticket::isCancelled);
        listener.began(ticket);
        try {
            return sharpening.solve(watcher);
        } catch (NoPlan noPlan) {
            if (!noPlan.isClash()) {
                throw noPlan;
            }
            listener.refused(ticket, new Refusal(Text.each(noPlan.explanation()), List.of(), true, false));
            throw new WaysOut(ticket.table, Solvers.Choice.AUTO, watcher).from(noPlan, ticket.lastExact);
        }
    }

    /** Returns the opening position if this call has found it. */
    private Optional<Result> solveOpening(Ticket ticket, Opening start) throws NoPlan {
        if (start.isSolved) {
            return Optional.empty();
        }
        try {
            var result = new Sharpening(pools.of(start.project), start.project, () -> {})
                    .solve(watcher(ticket, () -> !start.isWanted));
            start.isSolved = true;
            listener.opened(start, result);
            return Optional.of(result);
        } catch (NoPlan noPlan) {
            start.isSolved = noPlan.reason() != NoPlan.Reason.STOPPED;
            // Moves may cure a project that has no plan, and a clash is explained when the table is solved.
            if (!noPlan.isClash() && start.project.asksTheSameAs(ticket.table)) {
                throw noPlan;
            }
            return Optional.empty();
        }
    }

    private boolean stops(BooleanSupplier isUnwanted) {
        rightOfWay.giveWay();
        return isUnwanted.getAsBoolean();
    }

    private Watcher watcher(Ticket ticket, BooleanSupplier isUnwanted) {
        return new Watcher() {
            @Override
            public boolean stopRequested() {
                return stops(isUnwanted);
            }

            @Override
            public void progress(Message stage, double fraction) {
                listener.progressed(ticket, fraction);
            }
        };
    }

    private void quickLook(Ticket ticket) {
        try {
            var estimate = QuickEstimate.of(ticket.table, ticket::isCancelled);
            listener.answered(ticket, estimate, Grade.ESTIMATE);
        } catch (NoPlan inThoseWeeks) {
            // The whole horizon has the last word.
        }
    }

    /** An answer that came from an earlier run has left no plans in the pool, so the sliders would have no previews. */
    private void warm(Ticket ticket, PlanPool pool, Sharpening sharpening) {
        if (!pool.canPreview() && !ticket.isCancelled()) {
            pools.sync(pool);
        }
        if (!pool.canPreview() && isIdle && PreviewCo2Curve.canBeBlended(ticket.table)) {
            try {
                var unused = sharpening.solve(() -> stops(ticket::isCancelled) || !isIdle);
            } catch (NoPlan stopped) {
                // The next exact solve fills the pool instead.
            }
        }
    }

    private void explore(Ticket ticket, PlanPool pool) {
        long began = System.nanoTime();
        BooleanSupplier pauses = () -> !isIdle || System.nanoTime() - began > LONGEST_EXPLORATION.toNanos();
        Consumer<Boolean> report = isGrowing ->
                listener.explored(ticket, new PoolState(pool.numbered().size(), isGrowing));
        listener.poolGrew();
        var exploration = new Exploration(pool, ticket.table, listener::poolGrew);
        try {
            while (!ticket.isCancelled() && !pauses.getAsBoolean() && !exploration.hasEnded()) {
                report.accept(true);
                exploration.step(() -> stops(ticket::isOutdated) || pauses.getAsBoolean());
                if (!ticket.isCancelled()) {
                    pools.sync(pool);
                }
            }
        } catch (NoPlan stopped) {
            // The exact answer stands, and the pool keeps what it has.
        } catch (RuntimeException fault) {
            log.accept(fault);
        }
        if (!ticket.isCancelled()) {
            pools.sync(pool);
        }
        report.accept(false);
    }

    private void solveCurve(Ticket ticket) {
        if (PreviewCo2Curve.canBeBlended(ticket.table) || ticket.solvedCurve.isPresent() || ticket.isCancelled()) {
            return;
        }
        try {
            var curve = PreviewCo2Curve.solved(ticket.table, () -> stops(ticket::isCancelled) || !isIdle);
            ticket.solvedCurve = Optional.of(curve).filter(whole -> isIdle);
            listener.poolGrew();
        } catch (NoPlan stopped) {
            // The exact answer stands without its curve.
        } catch (RuntimeException fault) {
            log.accept(fault);
        }
    }
}
