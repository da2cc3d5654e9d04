package entente.ui.state.room;

import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.negotiation.GuidedPath;
import entente.negotiation.PathSolver;
import entente.project.Project;
import entente.study.NoPlan;
import entente.study.Result;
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
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The guided path to agreement: its steps so far, and the solves between them. Used from the window's thread only. */
public final class Guide {
    /**
     * Where the room is.
     *
     * @param path empty before it has set out
     * @param deal the exact result at the end of the path, once that is solved
     * @param work what is being solved, if anything
     */
    public record State(
            Optional<GuidedPath> path,
            Optional<Result> deal,
            Optional<String> work,
            double fraction,
            List<String> trouble) {
        static State at(Optional<GuidedPath> path) {
            return new State(path, Optional.empty(), Optional.empty(), 0, List.of());
        }

        /** From the start to where the room stands. */
        public List<Nautilus.Step> steps() {
            return path.map(GuidedPath::steps).orElse(List.of());
        }

        public Optional<Nautilus.Step> here() {
            return path.map(GuidedPath::here);
        }
    }

    private interface Job {
        GuidedPath run(PathSolver steps, Watcher watcher) throws NoPlan;
    }

    private final Room room;
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final Executor solver = Scheduler.machine().queue("guide", Priority.LIVE);
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.at(Optional.empty()));
    private PathSolver pathSolver = new PathSolver(Project.empty());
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

    public void begin(int count, boolean isQuick) {
        room.exact()
                .ifPresent(result -> run((steps, watcher) -> steps.begin(result.scales(), count, isQuick, watcher)));
    }

    public void step(Map<String, Double> wishes) {
        state.get().path().ifPresent(path -> run((steps, watcher) -> steps.step(path, wishes, watcher)));
    }

    /** Takes back the step that is being solved, or else the last one. */
    public void back() {
        boolean wasBusy = isBusy();
        cancelled.set(true);
        show(State.at(state.get().path().map(path -> wasBusy && !path.hasEnded() ? path : path.back())));
    }

    public void leave() {
        cancelled.set(true);
        show(State.at(Optional.empty()));
    }

    /** Drops its work, and goes on from this path over this table. The deal at a path's end is not saved, and is solved again. */
    void goOn(Project table, Optional<GuidedPath> path) {
        cancelled.set(true);
        pathSolver = new PathSolver(table);
        state.set(State.at(path));
        path.filter(GuidedPath::hasEnded).ifPresent(ended -> run((steps, watcher) -> ended));
    }

    /** Turns the end of the path into red lines, so that the sliders go on from there. */
    public void bringToTable() {
        var now = state.get();
        now.deal().ifPresent(deal -> {
            room.answers.remember(deal);
            room.move(now.path().orElseThrow()::applyTo);
            leave();
        });
    }

    private void show(State next) {
        state.set(next);
        room.walk(next.path());
    }

    private void run(Job job) {
        cancelled.set(true);
        var flag = new AtomicBoolean();
        cancelled = flag;
        var before = state.get().path();
        var steps = pathSolver;
        Consumer<State> publish = next -> windowThread.execute(() -> {
            if (!flag.get()) {
                show(next);
            }
        });
        Consumer<List<String>> fail =
                trouble -> publish.accept(new State(before, Optional.empty(), Optional.empty(), 0, trouble));
        var watcher = new Watcher() {
            @Override
            public boolean stopRequested() {
                return flag.get();
            }

            @Override
            public void progress(Message stage, double fraction) {
                publish.accept(new State(
                        before,
                        Optional.empty(),
                        Optional.of(stage.text()),
                        Math.floor(50 * fraction) / 50,
                        List.of()));
            }
        };
        state.set(new State(before, Optional.empty(), Optional.of(Text.of("study.stage.model")), 0, List.of()));
        solver.execute(() -> {
            try {
                var path = job.run(steps, watcher);
                var deal = path.hasEnded() ? Optional.of(steps.deal(path, watcher)) : Optional.<Result>empty();
                publish.accept(new State(Optional.of(path), deal, Optional.empty(), 0, List.of()));
            } catch (NoPlan noPlan) {
                fail.accept(
                        noPlan.explanation().isEmpty()
                                ? List.of(Text.of("study.barelyInfeasible"))
                                : Text.each(noPlan.explanation()));
            } catch (RuntimeException | OutOfMemoryError fault) {
                log.accept(fault);
                fail.accept(List.of(Text.of("window.solveFault")));
            }
        });
    }
}
