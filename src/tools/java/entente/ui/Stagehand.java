package entente.ui;

import static entente.ui.FrameTimer.onWindow;

import entente.files.UserFolder;
import entente.project.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.testfx.util.WaitForAsyncUtils;

/** Works the window with no mouse, from any thread but the window's. */
record Stagehand(MainWindow window, Stage stage) {
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(15);

    void until(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!onWindow(condition::getAsBoolean)) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new AssertionError("The window never came to the awaited state");
            }
            WaitForAsyncUtils.sleep(50, TimeUnit.MILLISECONDS);
        }
        settle();
    }

    void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        onWindow(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    /** The visible nodes that match, in the window and its dialogs. Call this on the JavaFX thread. */
    List<Node> shown(String query) {
        return Window.getWindows().stream()
                .flatMap(each -> each.getScene().getRoot().lookupAll(query).stream())
                .filter(Stagehand::isShown)
                .toList();
    }

    /** Whether the node and all its ancestors are visible. The inspector keeps the forms of other kinds, hidden. */
    static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    void press(String... queries) {
        for (String query : queries) {
            if (onWindow(() -> isResultTab(stage.getScene(), query))) {
                onWindow(() -> showResultPage(stage.getScene(), query.substring("#tab-".length())));
            } else {
                until(() -> !shown(query).isEmpty());
                Platform.runLater(() -> ((ButtonBase) shown(query).get(0)).fire());
            }
            settle();
        }
    }

    void open(Project project) {
        onWindow(() -> window.app.document().open(project));
        settle();
    }

    void solve() {
        press("#solve");
        until(() -> !window.solves.isRunning());
        press("#show-results");
    }

    /** Shows each tab of the workspace, and each tab within those, and tells the visitor its id. */
    void visitTabs(Consumer<String> visitor) {
        var seen = new HashSet<String>();
        while (true) {
            // The last is the innermost, which the next outer tab would hide.
            var unseen = onWindow(() -> shown(".toggle-button").stream()
                    .filter(tab -> tab.getId() != null
                            && tab.getId().startsWith("tab-")
                            && !tab.isDisabled()
                            && !seen.contains(tab.getId()))
                    .max(Comparator.comparingDouble(
                            tab -> tab.localToScene(0, 0).getY()))
                    .map(Node::getId));
            if (unseen.isEmpty()) {
                return;
            }
            seen.add(unseen.get());
            press("#" + unseen.get());
            visitor.accept(unseen.get());
        }
    }

    /** Saves a picture of the open dialog, or of the window if no dialog is open. */
    void photograph(Path file) {
        WaitForAsyncUtils.sleep(700, TimeUnit.MILLISECONDS);
        var picture = onWindow(() -> Window.getWindows()
                .get(Window.getWindows().size() - 1)
                .getScene()
                .snapshot(null));
        try {
            ImageIO.write(SwingFXUtils.fromFXImage(picture, null), "png", file.toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Starts JavaFX with no display. */
    static Stagehand headless(Path folder, double width, double height) {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "headless.geometry",
                        "1920x1080-32",
                        "prism.order",
                        "sw",
                        "java.awt.headless",
                        "true")
                .forEach(System::setProperty);
        Platform.startup(() -> {});
        var hand = onWindow(() -> {
            var stage = new Stage();
            return new Stagehand(
                    new MainWindow(stage, new UserFolder(folder), new DialogQuestions(stage), file -> {}), stage);
        });
        hand.resize(width, height);
        onWindow(hand.stage::show);
        return hand;
    }

    void resize(double width, double height) {
        onWindow(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        settle();
    }

    /** Goes through the questions above the results until one of them offers the page. */
    static void showResultPage(Scene scene, String key) {
        var tab = (ToggleButton) scene.lookup(".results-header #tab-" + key);
        for (var question : scene.getRoot().lookupAll(".results-header .page-tabs .toggle-button")) {
            if (!tab.isSelected() && !tab.isVisible() && question.isVisible()) {
                ((ToggleButton) question).fire();
            }
        }
        if (!tab.isSelected() && !tab.isVisible()) {
            throw new IllegalStateException("The result has no page " + key);
        }
        tab.fire();
    }

    /** Such a tab may lie under another question, or be hidden because its question has no other page. */
    static boolean isResultTab(Scene scene, String query) {
        return query.startsWith("#tab-")
                && scene.lookup(".results-header " + query) != null
                && isShown(scene.lookup(".results-header"));
    }
}
