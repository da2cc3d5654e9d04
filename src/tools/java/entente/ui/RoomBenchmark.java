package entente.ui;

import static entente.ui.FrameTimer.onWindow;

import entente.files.project.ProjectFile;
import entente.project.check.BadInput;
import entente.tools.benchmark.PreviewBenchmark;
import entente.tools.benchmark.Workloads;
import entente.ui.state.Workspace;
import java.io.IOException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Slider;

/** Times a slider's move until its preview is on the screen, on the year, with a solve running. It needs a display. */
public final class RoomBenchmark {
    private RoomBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, BadInput {
        var year = Workloads.named("year");
        PreviewBenchmark.warmPool(year);
        var file = ProjectFile.save(PreviewBenchmark.PROJECT, year).path();
        var timer = FrameTimer.open(year, opened -> opened.open(file), 60, 200);
        var window = timer.window;
        onWindow(() -> window.app.workspaceProperty().set(Workspace.NEGOTIATE));

        while (onWindow(() -> window.room.answers.cacheProgressProperty().get().share()) < 1) {
            TimeUnit.SECONDS.sleep(1);
        }
        System.out.println("(with "
                + onWindow(
                        () -> window.room.answers.cacheProgressProperty().get().plans()) + " plans in the pool)");
        Runnable solving = () -> {
            if (!window.solves.isRunning()) {
                window.solves.start();
            }
        };
        timer.measure("an idle frame", solving, step -> {});
        var random = new Random(1);
        var contracts = window.app.project().contracts();
        BiConsumer<String, IntConsumer> measure = (name, move) -> timer.measure(
                name,
                solving,
                move,
                () -> window.room
                        .answers
                        .answerProperty()
                        .get()
                        .filter(answer -> answer.asked().asksTheSameAs(window.room.table()))
                        .isPresent(),
                window.room.answers.answerProperty());
        measure.accept(
                "move a price",
                step -> nudge(timer, contracts.get(step % contracts.size()).id() + "-price", 0.4, 0.6, random));
        onWindow(() -> ((ButtonBase) timer.find("#tab-red-lines")).fire());
        TimeUnit.SECONDS.sleep(1);
        measure.accept("move the deterioration", step -> nudge(timer, "study-deterioration", 0, 0.3, random));
        System.exit(0);
    }

    /** Always to another notch. */
    private static void nudge(FrameTimer timer, String dial, double from, double to, Random random) {
        var slider = (Slider) timer.find("#dial-" + dial);
        slider.setValue(random.doubles(from, to)
                .filter(place -> Math.abs(place - slider.getValue()) > 0.02)
                .findFirst()
                .orElseThrow());
    }
}
