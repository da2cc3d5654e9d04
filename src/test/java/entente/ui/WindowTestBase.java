package entente.ui;

import entente.files.UserFolder;
import entente.files.project.ProjectFile;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.tools.samples.HydrogenValley;
import entente.ui.look.Fold;
import entente.ui.look.Parts;
import entente.ui.state.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window with no display, with a user folder of its own and no system file dialogs. */
abstract class WindowTestBase extends ApplicationTest {
    @TempDir
    Path folder;

    MainWindow window;
    Stage stage;
    final List<Optional<Path>> reopened = new ArrayList<>();

    @Override
    public void start(Stage primary) {
        // A stage of its own, since the shared one would keep its size and its handlers from test to test.
        stage = new Stage();
        window = new MainWindow(
                stage,
                home(),
                new DialogQuestions(stage) {
                    @Override
                    public Optional<Path> fileToSave(Optional<Path> start, String suggestedName) {
                        return Optional.of(folder.resolve(suggestedName));
                    }
                },
                reopened::add);
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1600);
        stage.setHeight(980);
        stage.show();
    }

    @Override
    public void stop() {
        window.solves.stopAll();
        window.room.guide.leave();
        window.app.workspaceProperty().set(Workspace.DESIGN);
        window.app.document().dropTyped();
        List.copyOf(Window.getWindows()).stream()
                .filter(other -> !other.equals(stage))
                .forEach(Window::hide);
        stage.hide();
        window.autosave.finish();
    }

    UserFolder home() {
        return new UserFolder(folder.resolve("home"));
    }

    Project project() {
        return window.app.project();
    }

    Value value(String id, Parameter parameter) {
        return project().get(id, Element.class).values().get(parameter);
    }

    void until(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    Integer.getInteger("patience", 240),
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException never) {
            throw new AssertionError("The window never came to the awaited state", never);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    void await(String query) {
        until(() -> lookup(query).tryQuery().isPresent());
    }

    Path open(Project project) throws BadInput {
        var file = ProjectFile.save(folder.resolve("test.entente"), project).path();
        int before = window.app.document().state().opening();
        interact(() -> window.open(file));
        until(() -> window.app.document().state().opening() > before);
        return file;
    }

    /** The sample, for two days. */
    Path openValley() throws BadInput {
        return open(HydrogenValley.project(48));
    }

    List<String> wordsIn(String query) {
        return from(lookup(query)).lookup(".label").queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList();
    }

    String textOf(String query) {
        return lookup(query).queryLabeled().getText();
    }

    Point2D centre(String query) {
        return point(lookup(query).match(WindowTestBase::isShown).<Node>query()).query();
    }

    static boolean isShown(Node node) {
        return Stagehand.isShown(node);
    }

    /** In a few jumps, which is much quicker than the robot's glide. */
    void dragBetween(Point2D from, Point2D to) {
        hold(from, to);
        release(MouseButton.PRIMARY);
    }

    void hold(Point2D from, Point2D to) {
        jump(from);
        press(MouseButton.PRIMARY);
        jump(from.midpoint(to));
        jump(to);
    }

    void jump(Point2D to) {
        robotContext().getBaseRobot().moveMouse(to);
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** A field that is folded away is unfolded first. */
    void click(String query) {
        if (Stagehand.isResultTab(stage.getScene(), query)) {
            showResultPage(query.substring("#tab-".length()));
            return;
        }
        var folded = lookup(query)
                .match(node -> query.matches("#(field|options)-.*") && !isShown(node))
                .queryAll();
        if (lookup(query).match(WindowTestBase::isShown).tryQuery().isEmpty()) {
            folded.stream()
                    .flatMap(node -> Stream.iterate(node, Objects::nonNull, Node::getParent))
                    .filter(node -> node instanceof Fold && isShown(node))
                    .findFirst()
                    .ifPresent(fold -> interact(() -> {
                        ((Fold) fold).heading.setSelected(true);
                        fold.getScene().getRoot().applyCss();
                        fold.getScene().getRoot().layout();
                    }));
        }
        click(centre(query));
    }

    void showResultPage(String key) {
        interact(() -> Stagehand.showResultPage(stage.getScene(), key));
        WaitForAsyncUtils.waitForFxEvents();
    }

    void click(Point2D point) {
        jump(point);
        clickOn(MouseButton.PRIMARY);
    }

    /** Types over the field's text, and does not press Enter. */
    void fill(String query, String text) {
        click(query);
        shortcut(KeyCode.A);
        write(text);
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    void paste(String text) {
        interact(() -> Parts.copyText(text));
        shortcut(KeyCode.V);
    }

    Point2D cell(int row, int column) {
        var cell = lookup(".table-cell")
                .match(node -> node instanceof TableCell<?, ?> found
                        && found.getIndex() == row
                        && found.getParent().isVisible()
                        && found.getTableView().getColumns().indexOf(found.getTableColumn()) == column)
                .query();
        return point(cell).query();
    }

    List<String> flaggedCells() {
        return lookup(".table-cell")
                .match(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("error")))
                .queryAllAs(Labeled.class)
                .stream()
                .map(Labeled::getText)
                .toList();
    }

    /** A stopped solve may still be saving its pool into the temporary folder, which could then not be deleted. */
    @AfterEach
    void letBackgroundWorkEnd() {
        interact(this::stop);
        var writers = Set.of("room", "advice", "solver", "runs", "autosave");
        until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> writers.contains(thread.getName())
                        && Set.of(Thread.State.RUNNABLE, Thread.State.WAITING, Thread.State.BLOCKED)
                                .contains(thread.getState())));
    }
}
