package entente.ui;

import entente.project.check.BadInput;
import entente.study.NoPlan;
import entente.tools.benchmark.MoveTrial;
import entente.ui.state.Workspace;
import entente.ui.state.room.Room;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/** Runs the {@link MoveTrial} in the real window. Its times end when the answer has been rendered. It needs a display. */
public final class RoomBenchmark implements MoveTrial.Venue {
    private final FrameTimer timer;

    private RoomBenchmark(FrameTimer timer) {
        this.timer = timer;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, BadInput, NoPlan {
        var trial = MoveTrial.of(arguments);
        var project = trial.project();
        trial.timeExactSolve(project);
        var timer = FrameTimer.open(project, 10, 40);
        timer.measure("an idle frame", () -> {}, step -> {});
        FrameTimer.onWindow(() -> timer.window.app.workspaceProperty().set(Workspace.NEGOTIATE));
        System.exit(trial.run(project, new RoomBenchmark(timer)) ? 0 : 1);
    }

    @Override
    public Room room() {
        return timer.window.room;
    }

    @Override
    public <T> T onWindow(Supplier<T> task) {
        return FrameTimer.onWindow(task);
    }

    @Override
    public double time(Runnable move, BooleanSupplier isAnswered, ObservableValue<?> signal) {
        return timer.time(move, isAnswered, signal);
    }
}
