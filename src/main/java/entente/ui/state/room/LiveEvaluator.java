package entente.ui.state.room;

import entente.jobs.Priority;
import entente.jobs.Scheduler;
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
     * @param isFault whether the solve broke, which says nothing of the terms
     */
    public record Refusal(List<String> explanation, List<Concession> concessions, boolean isFault) {
        static Refusal fault(String textKey) {
            return new Refusal(List.of(Text.of(textKey)), List.of(), true);
        }
    }

    /** The size of the pool, and the share of the rehearsing that is done. */
    public record CacheProgress(int plans, double share) {}

    /** One set of terms. A newer one cancels it. */
    private record Ticket(int number, Project base, Project table, AtomicBoolean isCancelled) {}

    private final ReadOnlyObjectWrapper<Optional<Answer>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Refusal>> refusal = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<PreviewCo2Curve> outlook = new ReadOnlyObjectWrapper<>(PreviewCo2Curve.NONE);
    private final ReadOnlyObjectWrapper<CacheProgress> cacheProgress =
            new ReadOnlyObjectWrapper<>(new CacheProgress(0, 0));
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final Executor solver = Scheduler.machine().queue("room", Priority.LIVE);
    private final Deque<Result> remembered = new ArrayDeque<>();
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final PoolCache pools;
    private final Previewer previewer;
    private Optional<Ticket> current = Optional.empty();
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
        if (current.filter(ticket -> ticket.table().asksTheSameAs(table)).isPresent()) {
            return;
        }
        pause();
        var ticket = new Ticket(++tickets, base, table, new AtomicBoolean());
        current = Optional.of(ticket);
        refusal.set(Optional.empty());
        progress.set(0);
        var known = remembered.stream()
                .filter(result -> result.project().asksTheSameAs(table))
                .findFirst();
        known.ifPresent(result -> show(ticket, result, Grade.EXACT));
        preview(ticket, known);
        CompletableFuture.delayedExecutor(REST_MILLIS, TimeUnit.MILLISECONDS, solver)
                .execute(() -> work(ticket, known));
    }

    /** Stops all work, and keeps what is shown. */
    void pause() {
        current.ifPresent(ticket -> ticket.isCancelled().set(true));
        current = Optional.empty();
    }

    /** For when what is shown is of another network. */
    void clear() {
        pause();
        shown = ++tickets;
        remembered.clear();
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
            var exact = known.isPresent() ? known.get() : solve(ticket, pool);
            Scheduler.machine().runAt(Priority.IDLE, () -> rehearse(ticket, pool, exact));
        } catch (NoPlan noPlan) {
            refuse(ticket, new Refusal(Text.each(noPlan.explanation()), noPlan.concessions(), false));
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
        var result = pool.study(ticket.table(), Request.PLAIN, new Watcher() {
            @Override
            public boolean stopRequested() {
                return ticket.isCancelled().get();
            }

            @Override
            public void progress(Message stage, double fraction) {
                publish(ticket, () -> progress.set(Math.max(progress.get(), Math.floor(20 * fraction) / 20)));
            }
        });
        publish(ticket, () -> {
            remembered.addFirst(result);
            if (remembered.size() > MOST_REMEMBERED) {
                remembered.removeLast();
            }
            show(ticket, result, Grade.EXACT);
        });
        return result;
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
        WarmUpStudy.around(ticket.base(), ticket.table()).forEach(rehearsal -> all.put(rehearsal.key(), rehearsal));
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
