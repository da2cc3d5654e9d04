package entente.tools.benchmark;

import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.study.methods.Study;
import entente.ui.state.AppState;
import entente.ui.state.Background;
import entente.ui.state.SolveQueue;
import entente.ui.state.Workspace;
import entente.ui.state.room.Room;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Runs the {@link MoveTrial} in a room without a window. Its times end when the answer is handed to the window. See docs/performance.md. */
public final class PreviewBenchmark implements MoveTrial.Venue {
    private final Executor windowThread = Background.thread("window");
    private final Room room;

    private PreviewBenchmark(Project project) {
        room = onWindow(() -> {
            var app = new AppState();
            var solves = new SolveQueue(app, Study::run, windowThread, Throwable::printStackTrace);
            var opened = new Room(
                    app,
                    solves,
                    new SimpleObjectProperty<>(Optional.empty()),
                    windowThread,
                    Throwable::printStackTrace);
            app.document().open(project);
            app.workspaceProperty().set(Workspace.NEGOTIATE);
            return opened;
        });
    }

    public static void main(String[] arguments) throws BadInput, NoPlan, InterruptedException {
        var trial = MoveTrial.of(arguments);
        var project = trial.project();
        trial.timeExactSolve(project);
        System.exit(trial.run(project, new PreviewBenchmark(project)) ? 0 : 1);
    }

    @Override
    public Room room() {
        return room;
    }

    @Override
    public <T> T onWindow(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, windowThread).join();
    }

    @Override
    public double time(Runnable move, BooleanSupplier isAnswered, ObservableValue<?> signal) {
        var answered = new CompletableFuture<Long>();
        long start = System.nanoTime();
        var listening = onWindow(() -> {
            move.run();
            return signal.subscribe(now -> {
                if (isAnswered.getAsBoolean()) {
                    answered.complete(System.nanoTime());
                }
            });
        });
        long end = answered.join();
        windowThread.execute(listening::unsubscribe);
        return (end - start) / 1e6;
    }
}
