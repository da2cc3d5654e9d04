package entente.ui;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import entente.Main;
import entente.files.Preferences;
import entente.files.UserFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Times a fresh Java from its launch to its first drawn frame: with an empty window, and with Entente's start screen. */
public final class StartBenchmark {
    private static final int REPEATS = 15;
    private static final String DRAWN = "drawn";

    private StartBenchmark() {}

    public static final class Empty extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new StackPane()));
            stage.setMaximized(true);
            stage.show();
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 0) {
            compare();
            return;
        }
        var watcher = new Thread(StartBenchmark::reportFirstFrame);
        watcher.setDaemon(true);
        watcher.start();
        if (arguments[0].equals("empty")) {
            Application.launch(Empty.class);
        } else {
            Main.main(new String[0]);
        }
    }

    private static void compare() throws IOException, InterruptedException {
        double[] empty = new double[REPEATS];
        double[] entente = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            empty[i] = secondsToFirstFrame("empty");
            entente[i] = secondsToFirstFrame("entente");
        }
        Arrays.sort(empty);
        Arrays.sort(entente);
        System.out.printf(
                Locale.ROOT,
                "empty window %.2f s, start screen %.2f s, ratio %.2f%n",
                empty[REPEATS / 2],
                entente[REPEATS / 2],
                entente[REPEATS / 2] / empty[REPEATS / 2]);
    }

    private static double secondsToFirstFrame(String which) throws IOException, InterruptedException {
        var command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        StartBenchmark.class.getName(),
                        which)
                .redirectErrorStream(true);
        var home = new UserFolder(Files.createTempDirectory("entente-benchmark"));
        new Preferences(home).setTourSeen();
        command.environment().put("ENTENTE_HOME", home.path().toString());
        long start = System.nanoTime();
        var process = command.start();
        try (var lines = process.inputReader(StandardCharsets.UTF_8)) {
            if (lines.lines().noneMatch(DRAWN::equals)) {
                throw new IllegalStateException("No window opened. This needs a display.");
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private static void reportFirstFrame() {
        while (Window.getWindows().isEmpty()) {
            LockSupport.parkNanos(5_000_000);
        }
        Platform.runLater(() -> {
            Window.getWindows()
                    .get(0)
                    .getScene()
                    .addPostLayoutPulseListener(() -> Platform.runLater(() -> {
                        var unused = Toolkit.getToolkit().addRenderJob(new RenderJob(() -> System.out.println(DRAWN)));
                    }));
            Platform.requestNextPulse();
        });
    }
}
