package entente.ui.state.room;

import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.negotiation.terms.PathEnd;
import entente.study.NoPlan;
import entente.study.Scale;
import entente.study.Watcher;
import entente.study.fairness.Nautilus;
import entente.text.Message;
import entente.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The guided path to agreement: its steps so far, and the solves between them. Used from the window's thread only. */
public final class Guide {

    /**
     * Where the room is.
     *
     * @param steps from the start to where the room stands; none before it has set out
     * @param work what is being solved, if anything
     */
    public record State(
            Optional<Nautilus> path,
            List<Nautilus.Step> steps,
            Optional<String> work,
            double fraction,
            List<String> trouble) {
        static final State NONE = new State(Optional.empty(), List.of(), Optional.empty(), 0, List.of());

        public Optional<Nautilus.Step> here() {
            return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
        }
    }

    private interface Job {
        State run(Watcher watcher) throws NoPlan;
    }

    private final Room room;
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final Executor solver = Scheduler.machine().queue("guide", Priority.LIVE);
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.NONE);
    private AtomicBoolean cancelled = new AtomicBoolean();

    Guide(Room room, Executor windowThread, Consumer<Throwable> log) {
        this.room = room;
        this.windowThread = windowThread;
        this.log = log;
    }

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    public boolean isBusy() {
        return state.get().work().isPresent();
    }

    /** It needs the exact scale of every actor, and someone with something at stake. */
    public boolean canBegin() {
        return room.exact()
                .filter(result ->
                        result.scales().size() == result.project().actors().size()
                                && result.scales().values().stream().anyMatch(Scale::isRanked))
                .isPresent();
    }

    public void begin(int steps, boolean isQuick) {
        room.exact()
                .ifPresent(result -> run(watcher -> {
                    var path = new Nautilus(result.project(), result.scales(), steps, isQuick, watcher);
                    return at(path, List.of(path.first()));
                }));
    }

    public void step(Map<String, Double> wishes) {
        var now = state.get();
        now.path()
                .ifPresent(path -> run(watcher -> at(
                        path,
                        Stream.concat(
                                        now.steps().stream(),
                                        Stream.of(path.next(now.here().orElseThrow(), wishes, watcher)))
                                .toList())));
    }

    /** Takes back the step that is being solved, or else the last one. */
    public void back() {
        var now = state.get();
        cancelled.set(true);
        int kept = Math.max(1, now.steps().size() - (isBusy() ? 0 : 1));
        state.set(now.path().map(path -> at(path, now.steps().subList(0, kept))).orElse(State.NONE));
    }

    public void leave() {
        cancelled.set(true);
        state.set(State.NONE);
    }

    /** Turns the end of the path into red lines, so that the sliders go on from there. */
    public void bringToTable() {
        var now = state.get();
        room.move(new PathEnd(now.path().orElseThrow().scales(), now.here().orElseThrow())::applyTo);
        leave();
    }

    private static State at(Nautilus path, List<Nautilus.Step> steps) {
        return new State(Optional.of(path), steps, Optional.empty(), 0, List.of());
    }

    private void run(Job job) {
        cancelled.set(true);
        var flag = new AtomicBoolean();
        cancelled = flag;
        var before = state.get();
        Consumer<State> publish = next -> windowThread.execute(() -> {
            if (!flag.get()) {
                state.set(next);
            }
        });
        Function<List<String>, State> failed =
                trouble -> new State(before.path(), before.steps(), Optional.empty(), 0, trouble);
        state.set(new State(before.path(), before.steps(), Optional.of(Text.of("study.stage.model")), 0, List.of()));
        solver.execute(() -> {
            try {
                publish.accept(job.run(new Watcher() {
                    @Override
                    public boolean stopRequested() {
                        return flag.get();
                    }

                    @Override
                    public void progress(Message stage, double fraction) {
                        publish.accept(new State(
                                before.path(),
                                before.steps(),
                                Optional.of(stage.text()),
                                Math.floor(50 * fraction) / 50,
                                List.of()));
                    }
                }));
            } catch (NoPlan noPlan) {
                publish.accept(failed.apply(
                        Text.each(noPlan.explanation()).isEmpty()
                                ? List.of(Text.of("study.barelyInfeasible"))
                                : Text.each(noPlan.explanation())));
            } catch (RuntimeException | OutOfMemoryError fault) {
                log.accept(fault);
                publish.accept(failed.apply(List.of(Text.of("window.solveFault"))));
            }
        });
    }
}
