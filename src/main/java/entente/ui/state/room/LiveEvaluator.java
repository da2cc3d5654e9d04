package entente.ui.state.room;

import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.lp.search.Solvers;
import entente.negotiation.preview.BoundedPreview;
import entente.negotiation.preview.Exploration;
import entente.negotiation.preview.PlanPool;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.negotiation.preview.QuickEstimate;
import entente.negotiation.preview.Sharpening;
import entente.project.Project;
import entente.study.Concession;
import entente.study.NoPlan;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.WaysOut;
import entente.text.Message;
import entente.text.Text;
import entente.ui.state.room.Answer.Grade;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * Answers the terms on the table: with a preview at once, with better ones as the pool grows there, and exactly when they
 * rest. In idle time it grows the pool around them.
 * Used from the window's thread only.
 */
public final class LiveEvaluator {

    private static final int MOST_REMEMBERED = 16;

    /** How long the pool may grow around one set of terms. Only projects with slow programs take that long. */
    private static final Duration LONGEST_EXPLORATION = Duration.ofMinutes(5);

    /**
     * Why the terms have no answer.
     *
     * @param isSeeking whether the ways out of a clash of red lines are still being worked out
     * @param isFault whether the solve broke, which says nothing of the terms
     */
    public record Refusal(List<String> explanation, List<Concession> concessions, boolean isSeeking, boolean isFault) {
        static Refusal fault(String textKey) {
            return new Refusal(List.of(Text.of(textKey)), List.of(), false, true);
        }
    }

    /** The size of the pool, and whether it is being grown around the terms on the table. */
    public record PoolState(int plans, boolean isGrowing) {}

    /** The unmoved project, which is solved before any other terms. A move does not cancel that solve. */
    private static final class Opening {
        final Project project;
        volatile boolean isWanted = true;

        /** Used on the solver's thread only. */
        boolean isSolved;

        Opening(Project project) {
            this.project = project;
        }
    }

    private final ReadOnlyObjectWrapper<Optional<Answer>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Refusal>> refusal = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<PreviewCo2Curve> outlook = new ReadOnlyObjectWrapper<>(PreviewCo2Curve.NONE);
    private final ReadOnlyObjectWrapper<PoolState> poolState = new ReadOnlyObjectWrapper<>(new PoolState(0, false));
    private final ReadOnlyObjectWrapper<Optional<Result>> openingResult = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyObjectWrapper<Optional<Project>> withheld = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Executor solver = Scheduler.machine().queue("room", Priority.LIVE);
    private final Deque<Result> remembered = new ArrayDeque<>();
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final PoolCache pools;
    private final Previewer previewer;
    private Optional<Ticket> current = Optional.empty();
    private Optional<Opening> opening = Optional.empty();
    private Optional<Result> lastExact = Optional.empty();
    private int tickets;

    /** The ticket of what is shown. A preview of an older one is dropped. */
    private int shown;

    private volatile boolean isIdle = true;

    LiveEvaluator(Executor windowThread, Consumer<Throwable> log) {
        this.windowThread = windowThread;
        this.log = log;
        pools = new PoolCache(log);
        previewer = new Previewer(pools, log);
    }

    /** While a slider moves, it may be that of slightly older terms. */
    public ReadOnlyObjectProperty<Optional<Answer>> answerProperty() {
        return answer.getReadOnlyProperty();
    }

    /** The exact result of the project without any move. Empty until it is solved, and where it has no plan. */
    ReadOnlyObjectProperty<Optional<Result>> openingProperty() {
        return openingResult.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Refusal>> refusalProperty() {
        return refusal.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<PreviewCo2Curve> outlookProperty() {
        return outlook.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<PoolState> poolStateProperty() {
        return poolState.getReadOnlyProperty();
    }

    /** Terms that are newer than the answer, and of which no preview can be trusted yet. */
    public ReadOnlyObjectProperty<Optional<Project>> withheldProperty() {
        return withheld.getReadOnlyProperty();
    }

    /** Of the exact solve, from 0 to 1. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    void ask(Project base, Project table) {
        var start = opening.filter(known -> known.project.asksTheSameAs(base)).orElseGet(() -> new Opening(base));
        if (opening.equals(Optional.of(start))
                && current.filter(ticket -> ticket.table.asksTheSameAs(table)).isPresent()) {
            return;
        }
        boolean isNew = !opening.equals(Optional.of(start));
        if (isNew) {
            pause();
        }
        current.ifPresent(Ticket::overtake);
        start.isWanted = true;
        opening = Optional.of(start);
        var ticket = new Ticket(++tickets, table, lastExact);
        current = Optional.of(ticket);
        refusal.set(Optional.empty());
        progress.set(0);
        var known = recall(table);
        var knownOpening = recall(base);
        preview(ticket, known);
        solver.execute(() -> {
            start.isSolved |= knownOpening.isPresent();
            work(ticket, start, known);
        });
        // Whoever hears of these may ask again, so they come last.
        known.ifPresent(result -> show(ticket, result, Grade.EXACT));
        if (isNew && opening.equals(Optional.of(start))) {
            openingResult.set(knownOpening);
        }
    }

    private Optional<Result> recall(Project terms) {
        return remembered.stream()
                .filter(result -> result.project().asksTheSameAs(terms))
                .findFirst();
    }

    /** Keeps an exact result, so that its terms are answered at once. */
    void remember(Result exact) {
        remembered.addFirst(exact);
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.removeLast();
        }
    }

    /** Stops all work, and keeps what is shown. */
    void pause() {
        opening.ifPresent(start -> start.isWanted = false);
        current.ifPresent(Ticket::cancel);
        current = Optional.empty();
    }

    /** For when what is shown is of another network. */
    void clear() {
        pause();
        shown = ++tickets;
        remembered.clear();
        opening = Optional.empty();
        lastExact = Optional.empty();
        openingResult.set(Optional.empty());
        answer.set(Optional.empty());
        refusal.set(Optional.empty());
        outlook.set(PreviewCo2Curve.NONE);
        withheld.set(Optional.empty());
        poolState.set(new PoolState(0, false));
    }

    /** The pool is saved beside this file. */
    void follow(Optional<Path> file) {
        pools.follow(file);
        resume();
    }

    /** The pool is grown around the terms only while no other solve wants the machine. */
    void setIdle(boolean now) {
        boolean resumes = now && !isIdle;
        isIdle = now;
        if (resumes) {
            resume();
        }
    }

    private void resume() {
        current.ifPresent(ticket -> exactAnswerTo(ticket).ifPresent(found -> {
            var start = opening.orElseThrow();
            solver.execute(() -> work(ticket, start, Optional.of(found)));
        }));
    }

    private Optional<Result> exactAnswerTo(Ticket ticket) {
        return answer.get()
                .filter(found -> found.grade() == Grade.EXACT && found.asked().asksTheSameAs(ticket.table))
                .map(Answer::result);
    }

    private void show(Ticket ticket, Result result, Grade grade) {
        show(ticket, new Answer(ticket.table, result, grade));
    }

    private void show(Ticket ticket, Answer next) {
        boolean isBetter = answer.get()
                .filter(old -> old.grade().compareTo(next.grade()) > 0)
                .isEmpty();
        if (ticket.number > shown || (ticket.number == shown && isBetter)) {
            shown = ticket.number;
            if (next.grade() == Grade.EXACT) {
                lastExact = Optional.of(next.result());
            }
            withheld.set(Optional.empty());
            answer.set(Optional.of(next));
        }
    }

    private void preview(Ticket ticket, Optional<Result> exact) {
        previewer.ask(new Previewer.Question(
                ticket.table,
                exact,
                preview -> windowThread.execute(() -> showPreview(ticket, preview)),
                curve -> publish(ticket, () -> outlook.set(curve))));
    }

    private void showPreview(Ticket ticket, Optional<BoundedPreview> preview) {
        if (preview.isPresent()) {
            show(
                    ticket,
                    new Answer(
                            ticket.table,
                            preview.get().result(),
                            Grade.PREVIEW,
                            preview.get().error()));
        } else if (ticket.number > shown) {
            withheld.set(Optional.of(ticket.table));
        }
    }

    /** From any thread. The pool has grown, perhaps by a program for earlier terms, so the present ones are previewed again. */
    private void previewAgain() {
        windowThread.execute(() -> current.ifPresent(ticket -> preview(ticket, exactAnswerTo(ticket))));
    }

    private void publish(Ticket ticket, Runnable news) {
        windowThread.execute(() -> {
            if (!ticket.isCancelled()) {
                news.run();
            }
        });
    }

    /** On the solver's thread, like all that follows. */
    private void work(Ticket ticket, Opening start, Optional<Result> known) {
        if (ticket.isCancelled()) {
            return;
        }
        try {
            var pool = pools.of(ticket.table);
            var sharpening = new Sharpening(pool, ticket.table, this::previewAgain);
            boolean isSharpening = known.isEmpty() && start.isSolved && pool.canPreview();
            while (isSharpening && !ticket.isCancelled()) {
                isSharpening = sharpen(ticket, sharpening);
            }
            if (!ticket.awaitRest()) {
                return;
            }
            if (known.isPresent()) {
                solveOpening(ticket, start);
            } else {
                solve(ticket, start, pool, sharpening);
            }
            Scheduler.machine().runAt(Priority.IDLE, () -> explore(ticket, pool));
        } catch (NoPlan noPlan) {
            refuse(ticket, new Refusal(Text.each(noPlan.explanation()), noPlan.concessions(), false, false));
        } catch (OutOfMemoryError full) {
            refuse(ticket, Refusal.fault("cli.outOfMemory"));
        } catch (RuntimeException | LinkageError fault) {
            log.accept(fault);
            refuse(ticket, Refusal.fault("window.solveFault"));
        }
    }

    private void refuse(Ticket ticket, Refusal why) {
        publish(ticket, () -> refusal.set(Optional.of(why)));
    }

    private static boolean sharpen(Ticket ticket, Sharpening sharpening) {
        try {
            return sharpening.sharpen(ticket::isOutdated);
        } catch (NoPlan leftToTheExactSolve) {
            return false;
        }
    }

    private void solve(Ticket ticket, Opening start, PlanPool pool, Sharpening sharpening) throws NoPlan {
        if (!(start.isSolved && pool.canPreview()) && QuickEstimate.weeks(ticket.table.horizon()) > 0) {
            quickLook(ticket);
        }
        if (!pool.canPreview()) {
            pools.sync(pool);
        }
        var unmoved =
                solveOpening(ticket, start).filter(found -> found.project().asksTheSameAs(ticket.table));
        var exact = unmoved.isPresent() ? unmoved.get() : solveTable(ticket, sharpening);
        publish(ticket, () -> show(ticket, exact, Grade.EXACT));
    }

    private Result solveTable(Ticket ticket, Sharpening sharpening) throws NoPlan {
        var watcher = watcher(ticket, ticket::isCancelled);
        publish(ticket, () -> progress.set(0));
        try {
            var result = sharpening.solve(watcher);
            publish(ticket, () -> remember(result));
            return result;
        } catch (NoPlan noPlan) {
            if (!noPlan.isClash()) {
                throw noPlan;
            }
            refuse(ticket, new Refusal(Text.each(noPlan.explanation()), List.of(), true, false));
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
            windowThread.execute(() -> {
                if (opening.equals(Optional.of(start))) {
                    remember(result);
                    openingResult.set(Optional.of(result));
                }
            });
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

    private Watcher watcher(Ticket ticket, BooleanSupplier stops) {
        return new Watcher() {
            @Override
            public boolean stopRequested() {
                return stops.getAsBoolean();
            }

            @Override
            public void progress(Message stage, double fraction) {
                publish(ticket, () -> progress.set(Math.max(progress.get(), Math.floor(20 * fraction) / 20)));
            }
        };
    }

    private void quickLook(Ticket ticket) {
        try {
            var estimate = QuickEstimate.of(ticket.table, ticket::isCancelled);
            publish(ticket, () -> show(ticket, estimate, Grade.ESTIMATE));
        } catch (NoPlan inThoseWeeks) {
            // The whole horizon has the last word.
        }
    }

    private void explore(Ticket ticket, PlanPool pool) {
        long began = System.nanoTime();
        BooleanSupplier pauses = () -> !isIdle || System.nanoTime() - began > LONGEST_EXPLORATION.toNanos();
        Consumer<Boolean> report = isGrowing -> {
            var now = new PoolState(pool.numbered().size(), isGrowing);
            publish(ticket, () -> poolState.set(now));
        };
        previewAgain();
        var exploration = new Exploration(pool, ticket.table, this::previewAgain);
        try {
            while (!ticket.isCancelled() && !pauses.getAsBoolean() && !exploration.hasEnded()) {
                report.accept(true);
                exploration.step(() -> ticket.isOutdated() || pauses.getAsBoolean());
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
}
