package entente.ui;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import entente.files.UserFolder;
import entente.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Opens the real window for a benchmark, and times each action until the render thread has drawn its frame. */
final class FrameTimer {
    final MainWindow window;
    final Scene scene;
    private final int warmUp;
    private final int samples;
    private Optional<Runnable> afterPulse = Optional.empty();
    private double idle = Double.NaN;

    private FrameTimer(Stage stage, Path folder, int warmUp, int samples) {
        this.warmUp = warmUp;
        this.samples = samples;
        window = new MainWindow(stage, new UserFolder(folder), new DialogQuestions(stage), file -> {});
        scene = stage.getScene();
        scene.addPostLayoutPulseListener(() -> {
            afterPulse.ifPresent(Platform::runLater);
            afterPulse = Optional.empty();
        });
        stage.setMaximized(true);
        stage.show();
    }

    static FrameTimer open(Project project, int warmUp, int samples) throws IOException, InterruptedException {
        return open(project, window -> window.app.document().open(project), warmUp, samples);
    }

    static FrameTimer open(Project project, Consumer<MainWindow> opener, int warmUp, int samples)
            throws IOException, InterruptedException {
        Platform.startup(() -> {});
        var folder = Files.createTempDirectory("entente-benchmark");
        var timer = onWindow(() -> new FrameTimer(new Stage(), folder, warmUp, samples));
        onWindow(() -> opener.accept(timer.window));
        TimeUnit.SECONDS.sleep(3);
        System.out.printf(
                Locale.ROOT,
                "%d components, %d links, %d steps, %.0f by %.0f pixels, %d cores%n%n%-40s %9s %9s %12s%n",
                project.components().size(),
                project.links().size(),
                project.horizon().steps(),
                timer.scene.getWidth(),
                timer.scene.getHeight(),
                Runtime.getRuntime().availableProcessors(),
                "ms",
                "median",
                "95th",
                "95th / idle");
        return timer;
    }

    /** The first thing that is measured is the idle frame, to which the others are compared. */
    void measure(String name, Runnable before, IntConsumer action) {
        measure(name, before, action, () -> true, scene.widthProperty());
    }

    /** Times an action whose answer comes later. Each change of {@code signal} checks {@code isAnswered}. */
    void measure(
            String name, Runnable before, IntConsumer action, BooleanSupplier isAnswered, ObservableValue<?> signal) {
        double[] millis = IntStream.range(0, warmUp + samples)
                .mapToDouble(step -> {
                    onWindow(before);
                    return time(() -> action.accept(step), isAnswered, signal);
                })
                .toArray();
        double[] sorted = Arrays.stream(millis).skip(warmUp).sorted().toArray();
        double high = sorted[samples * 95 / 100];
        idle = Double.isNaN(idle) ? high : idle;
        System.out.printf(Locale.ROOT, "%-40s %9.1f %9.1f %12.1f%n", name, sorted[samples / 2], high, high / idle);
    }

    /** The milliseconds from the action until the frame with its answer has been drawn. */
    double time(Runnable action, BooleanSupplier isAnswered, ObservableValue<?> signal) {
        // A random pause, because a user does not act in step with the frames.
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(16_000_000));
        var drawn = new CompletableFuture<Long>();
        long start = System.nanoTime();
        var answered = new CompletableFuture<Void>();
        Runnable check = () -> {
            if (isAnswered.getAsBoolean()) {
                answered.complete(null);
            }
        };
        // Queued twice, so as to run after any work that the action or its answer has deferred.
        var rendered = answered.thenRunAsync(
                () -> Platform.runLater(() -> {
                    afterPulse = Optional.of(() -> {
                        var unused = Toolkit.getToolkit()
                                .addRenderJob(new RenderJob(() -> drawn.complete(System.nanoTime())));
                    });
                    Platform.requestNextPulse();
                }),
                Platform::runLater);
        var listening = onWindow(() -> {
            action.run();
            check.run();
            return signal.subscribe(changed -> check.run());
        });
        rendered.join();
        onWindow(listening::unsubscribe);
        return (drawn.join() - start) / 1e6;
    }

    /** The first visible node that matches. */
    Node find(String query) {
        return scene.getRoot().lookupAll(query).stream()
                .filter(Stagehand::isShown)
                .findFirst()
                .orElseThrow();
    }

    static <T> T onWindow(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, Platform::runLater).join();
    }

    static void onWindow(Runnable task) {
        CompletableFuture.runAsync(task, Platform::runLater).join();
    }
}
