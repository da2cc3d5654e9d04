package entente.ui.state;

import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.study.NoPlan;
import entente.study.Watcher;
import entente.text.Message;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** One question about a deal at a time, answered in the background. Used from the window's thread only. */
public final class Consultation<T> {
    /** Finds an answer, and may hand over parts of it on the way. */
    public interface Job<T> {
        T run(Watcher watcher, Consumer<T> soFar) throws NoPlan;
    }

    /**
     * How far the answer has come.
     *
     * @param work what is being solved, if anything
     * @param trouble why there is no answer, or no whole one
     */
    public record State<T>(Optional<T> answer, Optional<String> work, double fraction, List<String> trouble) {}

    private final Executor solver = Scheduler.machine().queue("advice", Priority.LIVE);
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final ReadOnlyObjectWrapper<State<T>> state = new ReadOnlyObjectWrapper<>(at(Optional.empty(), List.of()));
    private AtomicBoolean cancelled = new AtomicBoolean();

    Consultation(Executor windowThread, Consumer<Throwable> log) {
        this.windowThread = windowThread;
        this.log = log;
    }

    private static <T> State<T> at(Optional<T> answer, List<String> trouble) {
        return new State<>(answer, Optional.empty(), 0, trouble);
    }

    public ReadOnlyObjectProperty<State<T>> stateProperty() {
        return state.getReadOnlyProperty();
    }

    /** Stops the work, and forgets the answer. */
    public void cancel() {
        cancelled.set(true);
        state.set(at(Optional.empty(), List.of()));
    }

    /** Starts the job in place of any earlier one, and meanwhile shows what is known already. */
    public void ask(Optional<T> known, Job<T> job) {
        cancelled.set(true);
        var flag = new AtomicBoolean();
        cancelled = flag;
        state.set(new State<>(known, Optional.of(Text.of("study.stage.model")), 0, List.of()));
        Consumer<UnaryOperator<State<T>>> publish = change -> windowThread.execute(() -> {
            if (!flag.get()) {
                state.set(change.apply(state.get()));
            }
        });
        var watcher = new Watcher() {
            @Override
            public boolean stopRequested() {
                return flag.get();
            }

            @Override
            public void progress(Message stage, double fraction) {
                publish.accept(now -> new State<>(
                        now.answer(),
                        Optional.of(stage.text()),
                        Math.max(now.fraction(), Math.floor(50 * fraction) / 50),
                        List.of()));
            }
        };
        solver.execute(() -> {
            try {
                T answer = job.run(
                        watcher,
                        part -> publish.accept(
                                now -> new State<>(Optional.of(part), now.work(), now.fraction(), List.of())));
                publish.accept(now -> at(Optional.of(answer), List.of()));
            } catch (NoPlan noPlan) {
                var why = noPlan.explanation().isEmpty()
                        ? List.of(Text.of("study.barelyInfeasible"))
                        : Text.each(noPlan.explanation());
                publish.accept(now -> at(now.answer(), why));
            } catch (RuntimeException | OutOfMemoryError fault) {
                log.accept(fault);
                publish.accept(now -> at(now.answer(), List.of(Text.of("window.solveFault"))));
            }
        });
    }
}
