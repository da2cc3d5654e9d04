package entente.ui.state.room;

import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.lp.search.Solvers;
import entente.negotiation.preview.PlanPool;
import entente.negotiation.preview.PreviewCo2Curve;
import entente.negotiation.preview.QuickEstimate;
import entente.negotiation.preview.WarmUpStudy;
import entente.project.Project;
import entente.study.Concession;
import entente.study.NoPlan;
import entente.study.Request;
import entente.study.Result;
import entente.study.Watcher;
import entente.study.methods.WaysOut;
import entente.text.Message;
import entente.text.Text;
import entente.ui.state.room.Answer.Grade;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * Answers the terms on the table: with a preview at once, exactly when they rest, and in idle time by warming the pool.
 * Used from the window's thread only.
 */
public final class LiveEvaluator {
    private static final long REST_MILLIS = 350;
    private static final int MOST_REMEMBERED = 16;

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

    /** The size of the pool, and the share of the rehearsing that is done. */
    public record CacheProgress(int plans, double share) {}

    /** One set of terms. A newer one cancels it. */
    private record Ticket(
            int number, Opening opening, Project table, Optional<Result> lastExact, AtomicBoolean isCancelled) {}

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
    private final ReadOnlyObjectWrapper<CacheProgress> cacheProgress =
            new ReadOnlyObjectWrapper<>(new CacheProgress(0, 0));
    private final ReadOnlyObjectWrapper<Optional<Result>> openingResult = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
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

    public ReadOnlyObjectProperty<CacheProgress> cacheProgressProperty() {
        return cacheProgress.getReadOnlyProperty();
    }

    /** Of the exact solve, from 0 to 1. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    void ask(Project base, Project table) {
        var start = opening.filter(known -> known.project.asksTheSameAs(base)).orElseGet(() -> new Opening(base));
        if (current.filter(ticket ->
                        ticket.opening().equals(start) && ticket.table().asksTheSameAs(table))
                .isPresent()) {
            return;
        }
        boolean isNew = !opening.equals(Optional.of(start));
        if (isNew) {
            pause();
        }
        current.ifPresent(ticket -> ticket.isCancelled().set(true));
        start.isWanted = true;
        opening = Optional.of(start);
        var ticket = new Ticket(++tickets, start, table, lastExact, new AtomicBoolean());
        current = Optional.of(ticket);
        refusal.set(Optional.empty());
        progress.set(0);
        var known = recall(table);
        var knownOpening = recall(base);
        preview(ticket, known);
        CompletableFuture.delayedExecutor(REST_MILLIS, TimeUnit.MILLISECONDS, solver)
                .execute(() -> {
                    start.isSolved |= knownOpening.isPresent();
                    work(ticket, known);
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
        current.ifPresent(ticket -> ticket.isCancelled().set(true));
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
        cacheProgress.set(new CacheProgress(0, 0));
    }

    /** The pool is saved beside this file. */
    void follow(Optional<Path> file) {
        pools.follow(file);
        resume();
    }

    /** The pool is warmed only while no other solve wants the machine. */
    void setIdle(boolean now) {
        boolean resumes = now && !isIdle;
        isIdle = now;
        if (resumes) {
            resume();
        }
    }

    private void resume() {
        current.ifPresent(ticket -> answer.get()
                .filter(found -> found.grade() == Grade.EXACT && found.asked().asksTheSameAs(ticket.table()))
                .ifPresent(found -> solver.execute(() -> work(ticket, Optional.of(found.result())))));
    }

    private void show(Ticket ticket, Result result, Grade grade) {
        boolean isBetter =
                answer.get().filter(old -> old.grade().compareTo(grade) > 0).isEmpty();
        if (ticket.number() > shown || (ticket.number() == shown && isBetter)) {
            shown = ticket.number();
            if (grade == Grade.EXACT) {
                lastExact = Optional.of(result);
            }
            answer.set(Optional.of(new Answer(ticket.table(), result, grade)));
        }
    }

    private void preview(Ticket ticket, Optional<Result> exact) {
        previewer.ask(new Previewer.Question(
                ticket.table(),
                exact,
                result -> windowThread.execute(() -> show(ticket, result, Grade.PREVIEW)),
                curve -> publish(ticket, () -> outlook.set(curve))));
    }

    private void publish(Ticket ticket, Runnable news) {
        windowThread.execute(() -> {
            if (!ticket.isCancelled().get()) {
                news.run();
            }
        });
    }

    /** On the solver's thread, like all that follows. */
    private void work(Ticket ticket, Optional<Result> known) {
        if (ticket.isCancelled().get()) {
            return;
        }
        try {
            var pool = pools.of(ticket.table());
            if (known.isPresent()) {
                solveOpening(ticket);
            }
            var exact = known.isPresent() ? known.get() : solve(ticket, pool);
            Scheduler.machine().runAt(Priority.IDLE, () -> rehearse(ticket, pool, exact));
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

    private Result solve(Ticket ticket, PlanPool pool) throws NoPlan {
        if (!pool.canPreview()) {
            pools.sync(pool);
            publish(ticket, () -> preview(ticket, Optional.empty()));
        }
        if (!pool.canPreview() && QuickEstimate.weeks(ticket.table().horizon()) > 0) {
            quickLook(ticket);
        }

        var unmoved = solveOpening(ticket).filter(found -> found.project().asksTheSameAs(ticket.table()));
        var exact = unmoved.isPresent() ? unmoved.get() : solveTable(ticket, pool);
        publish(ticket, () -> show(ticket, exact, Grade.EXACT));
        return exact;
    }

    /** Returns the opening position if this call has found it. */
    private Optional<Result> solveOpening(Ticket ticket) throws NoPlan {
        var start = ticket.opening();
        if (start.isSolved) {
            return Optional.empty();
        }
        try {
            var result =
                    pools.of(start.project).study(start.project, Request.PLAIN, watcher(ticket, () -> !start.isWanted));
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
            if (!noPlan.isClash() && start.project.asksTheSameAs(ticket.table())) {
                throw noPlan;
            }
            return Optional.empty();
        }
    }

    private Result solveTable(Ticket ticket, PlanPool pool) throws NoPlan {
        var watcher = watcher(ticket, ticket.isCancelled()::get);
        publish(ticket, () -> progress.set(0));
        try {
            var result = pool.study(ticket.table(), Request.PLAIN, watcher);
            publish(ticket, () -> remember(result));
            return result;
        } catch (NoPlan noPlan) {
            if (!noPlan.isClash()) {
                throw noPlan;
            }
            refuse(ticket, new Refusal(Text.each(noPlan.explanation()), List.of(), true, false));
            throw new WaysOut(ticket.table(), Solvers.Choice.AUTO, watcher).from(noPlan, ticket.lastExact());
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
            var estimate = QuickEstimate.of(ticket.table(), ticket.isCancelled()::get);
            publish(ticket, () -> show(ticket, estimate, Grade.ESTIMATE));
        } catch (NoPlan inThoseWeeks) {
            // The whole horizon has the last word.
        }
    }

    private void rehearse(Ticket ticket, PlanPool pool, Result exact) {
        Watcher watcher = () -> ticket.isCancelled().get() || !isIdle;
        var all = new LinkedHashMap<String, WarmUpStudy>();
        WarmUpStudy.around(ticket.opening().project, ticket.table())
                .forEach(rehearsal -> all.put(rehearsal.key(), rehearsal));
        while (!ticket.isCancelled().get()) {
            var left = pool.isNearlyFull()
                    ? List.<WarmUpStudy>of()
                    : all.keySet().stream()
                            .filter(key -> !pool.studied().contains(key))
                            .map(all::get)
                            .toList();
            var now = new CacheProgress(pool.numbered().size(), 1 - (double) left.size() / all.size());
            publish(ticket, () -> {
                cacheProgress.set(now);
                preview(ticket, Optional.of(exact));
            });
            pools.sync(pool);
            if (left.isEmpty() || watcher.stopRequested() || !left.get(0).feed(pool, watcher)) {
                return;
            }
        }
    }
}
