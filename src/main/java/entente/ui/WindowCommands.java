package entente.ui;

import entente.project.parameter.Parameter;
import entente.text.Language;
import entente.text.Text;
import entente.ui.help.ManualWindow;
import entente.ui.look.Command;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import entente.ui.state.ImportRequest;
import entente.ui.state.ProjectFileController;
import entente.ui.state.SolveQueue;
import entente.ui.state.Sweeps;
import entente.ui.state.Workspace;
import entente.ui.state.room.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** What the window's menu and keys do, whatever page is shown. */
final class WindowCommands {
    /** What only the window as a whole can do. */
    record Frame(Stage stage, Runnable tour, Consumer<Language> speak, Runnable quit) {}

    /** On macOS, the usual key hides the application. */
    private static final String START_SCREEN_KEY =
            System.getProperty("os.name").startsWith("Mac") ? "Shortcut+Shift+H" : "Shortcut+H";

    private final Frame frame;
    private final AppState app;
    private final SolveQueue solves;
    private final Room room;
    private final Sweeps sweeps;
    private final BooleanBinding isBusy;
    private final BooleanProperty atStart = new SimpleBooleanProperty(true);
    private final BooleanProperty showsProblems = new SimpleBooleanProperty();
    private final List<List<Command>> groups;
    private final List<Command> all;

    /** The state that Solve was last pressed on. Its answer comes to the front only if the user has not worked on. */
    private Optional<Document.State> awaited = Optional.empty();

    WindowCommands(
            AppState app,
            ProjectFileController fileController,
            SolveQueue solves,
            Room room,
            Workbench workbench,
            Frame frame) {
        this.frame = frame;
        this.app = app;
        this.solves = solves;
        this.room = room;
        sweeps = workbench.sweeps();
        isBusy = Bindings.createBooleanBinding(solves::isRunning, solves.activityProperty())
                .or(sweeps.runningProperty());
        var document = app.document();
        BooleanSupplier editing = () -> !atStart.get();
        BooleanSupplier hasActors =
                () -> !atStart.get() && !app.project().actors().isEmpty();
        groups = List.of(
                List.of(
                        Command.of("window.new", fileController::create, "Shortcut+N"),
                        Command.of("window.open.ask", fileController::chooseAndOpen, "Shortcut+O"),
                        Command.of("window.startScreen", () -> atStart.set(!atStart.get()), START_SCREEN_KEY)
                                .when(() -> document.state().opening() > 0)),
                List.of(
                        Command.of("window.save", fileController::save, "Shortcut+S")
                                .when(editing),
                        Command.of("window.saveAs", fileController::saveAs, "Shortcut+Shift+S")
                                .when(editing),
                        Command.of("window.import.ask", () -> app.importData(ImportRequest.ANY), "Shortcut+I")
                                .when(editing),
                        Command.of("exchange.mps.ask", workbench::exportProgram)
                                .when(() -> !atStart.get() && document.state().canBeSolved()),
                        Command.of(
                                        "room.questionnaire.write",
                                        () -> workbench.questionnaires().writeAll())
                                .when(hasActors),
                        Command.of(
                                        "room.questionnaire.read",
                                        () -> workbench.questionnaires().read(frame.stage))
                                .when(hasActors)),
                List.of(
                        Command.of("window.undo", this::undo, "Shortcut+Z").when(editing),
                        Command.of("window.redo", this::redo, "Shortcut+Y", "Shortcut+Shift+Z")
                                .when(editing),
                        Command.of(
                                        "window.find",
                                        () -> show(
                                                Workspace.DESIGN,
                                                () -> workbench.design().find()),
                                        "Shortcut+F")
                                .when(editing),
                        Command.of(
                                        "window.palette.search",
                                        () -> show(
                                                Workspace.DESIGN,
                                                () -> workbench.design().searchPalette()),
                                        "Shortcut+K")
                                .when(editing),
                        Command.of("room.projector", workbench::toggleProjector, "F11")
                                .when(editing),
                        Command.of("window.problemsTitle", this::toggleProblems, "F8")
                                .when(editing)),
                List.of(
                        Command.of("window.solve", this::solve, "F5").when(editing),
                        Command.of("window.solveAll", solves::startEveryVariantOrWarn, "Shift+F5")
                                .when(editing),
                        Command.of("window.stop", this::stop, "F6").when(isBusy::get)),
                List.of(
                        Command.of("help.manual", this::showManual, "F1"),
                        Command.of("help.glossary", () -> ManualWindow.open(frame.stage, "docs/glossary.md")),
                        Command.of("help.tour", frame.tour)),
                Stream.of(Language.values())
                        .filter(language -> language != Language.current())
                        .map(language -> new Command(
                                language.ownName(), List.of(), () -> true, () -> frame.speak.accept(language)))
                        .toList(),
                List.of(Command.of("window.quit", frame.quit, "Shortcut+Q")));
        all = new ArrayList<>(groups.stream().flatMap(List::stream).toList());
        for (var workspace : Workspace.values()) {
            Runnable focus =
                    workspace == Workspace.DESIGN ? () -> workbench.design().focusCanvas() : workbench::focusWorkspace;
            all.add(Command.of(
                            "window.workspace." + Parameter.keyword(workspace),
                            () -> show(workspace, focus),
                            "Shortcut+" + (List.of(Workspace.values()).indexOf(workspace) + 1))
                    .when(editing));
        }
        document.stateProperty().addListener((property, before, now) -> {
            if (before.opening() != now.opening()) {
                atStart.set(false);
                showsProblems.set(false);
                workbench.design().focusCanvas();
            }
        });
        atStart.addListener((property, before, now) -> document.commitTyped());
        app.selectionProperty().addListener((property, before, now) -> awaited = Optional.empty());
        app.workspaceProperty().addListener((property, before, now) -> awaited = Optional.empty());
        solves.activityProperty().addListener((property, before, now) -> {
            boolean isAnswered = now instanceof SolveQueue.Answer || solves.hasSomethingToShow();
            if (isAnswered
                    && !room.isOpen()
                    && solves.waiting().isEmpty()
                    && awaited.equals(Optional.of(document.state()))
                    && !document.hasTyped()) {
                app.workspaceProperty().set(Workspace.RESULTS);
            }
        });
    }

    void onMenuKey(Runnable openMenu) {
        all.add(Command.of("window.menu", openMenu, "F10"));
    }

    BooleanProperty atStart() {
        return atStart;
    }

    BooleanProperty showsProblems() {
        return showsProblems;
    }

    /** Whether a solve or a sweep is running. */
    BooleanBinding busy() {
        return isBusy;
    }

    void undo() {
        if (room.isOpen()) {
            room.undo();
        } else {
            app.document().undo();
        }
    }

    void redo() {
        if (room.isOpen()) {
            room.redo();
        } else {
            app.document().redo();
        }
    }

    void stop() {
        solves.stopAll();
        sweeps.stop();
    }

    void toggleProblems() {
        showsProblems.set(!showsProblems.get());
    }

    /** At the page on what is shown. */
    void showManual() {
        String page = switch (app.workspaceProperty().get()) {
            case DESIGN -> "window.md#design";
            case DATA -> "window.md#data";
            case RESULTS -> "results.md";
            case NEGOTIATE -> "workshop.md";
            case SWEEP -> "uncertainty.md#sweeps";
        };
        ManualWindow.open(frame.stage, "docs/" + (atStart.get() ? "first-project.md" : page));
    }

    private void show(Workspace workspace, Runnable then) {
        app.workspaceProperty().set(workspace);
        then.run();
    }

    /** The button is never disabled, since a typed value may be about to mend the last error. */
    void solve() {
        if (solves.start()) {
            awaited = Optional.of(app.document().state());
        } else {
            showsProblems.set(true);
            app.warn(Text.of("window.mendFirst"));
        }
    }

    /** The keys come before a text box sees them, so that undo is always the project's. */
    void listenTo(Scene scene, BooleanSupplier isListening) {
        scene.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> Command.runMatching(isListening.getAsBoolean() ? all : List.of(), event));
    }

    List<MenuItem> menu() {
        var items = new ArrayList<MenuItem>();
        for (var group : groups) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            group.forEach(command -> items.add(command.item()));
        }
        return items;
    }
}
