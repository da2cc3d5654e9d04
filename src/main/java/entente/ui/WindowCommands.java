package entente.ui;

import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.design.DesignView;
import entente.ui.look.Command;
import entente.ui.state.Document;
import entente.ui.state.Filing;
import entente.ui.state.ImportWish;
import entente.ui.state.Solves;
import entente.ui.state.Studio;
import entente.ui.state.Workspace;
import entente.ui.state.room.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;

/** What the window's menu and keys do, whatever page is shown. */
final class WindowCommands {
    private final Studio studio;
    private final Solves solves;
    private final BooleanProperty atStart = new SimpleBooleanProperty(true);
    private final BooleanProperty showsProblems = new SimpleBooleanProperty();
    private final List<List<Command>> groups;
    private final List<Command> all;

    /** The state that Solve was last pressed on. Its answer comes to the front only if the user has not worked on. */
    private Optional<Document.State> awaited = Optional.empty();

    WindowCommands(
            Studio studio,
            Filing filing,
            Solves solves,
            Room room,
            DesignView design,
            Runnable toggleFullScreen,
            Runnable quit) {
        this.studio = studio;
        this.solves = solves;
        var document = studio.document();
        BooleanSupplier editing = () -> !atStart.get();
        groups = List.of(
                List.of(
                        Command.of("window.new", filing::create, "Shortcut+N"),
                        Command.of("window.open.ask", filing::chooseAndOpen, "Shortcut+O"),
                        Command.of("window.startScreen", () -> atStart.set(!atStart.get()), "Shortcut+H")
                                .when(() -> document.state().opening() > 0)),
                List.of(
                        Command.of("window.save", filing::save, "Shortcut+S").when(editing),
                        Command.of("window.saveAs", filing::saveAs, "Shortcut+Shift+S")
                                .when(editing),
                        Command.of("window.import.ask", () -> studio.importData(ImportWish.ANY), "Shortcut+I")
                                .when(editing)),
                List.of(
                        Command.of(
                                        "window.undo",
                                        () -> (room.isOpen() ? (Runnable) room::undo : (Runnable) document::undo).run(),
                                        "Shortcut+Z")
                                .when(editing),
                        Command.of(
                                        "window.redo",
                                        () -> (room.isOpen() ? (Runnable) room::redo : (Runnable) document::redo).run(),
                                        "Shortcut+Y",
                                        "Shortcut+Shift+Z")
                                .when(editing),
                        Command.of("window.find", () -> show(Workspace.DESIGN, design::find), "Shortcut+F")
                                .when(editing),
                        Command.of(
                                        "window.palette.search",
                                        () -> show(Workspace.DESIGN, design::searchPalette),
                                        "Shortcut+K")
                                .when(editing),
                        Command.of("room.fullScreen", toggleFullScreen, "F11").when(editing),
                        Command.of("window.problemsTitle", this::toggleProblems, "F8")
                                .when(editing)),
                List.of(
                        Command.of("window.solve", this::solve, "F5").when(editing),
                        Command.of("window.solveAll", solves::startEveryVariantOrWarn, "Shift+F5")
                                .when(editing),
                        Command.of("window.stop", solves::stopAll, "F6").when(solves::isRunning)),
                List.of(Command.of("window.quit", quit, "Shortcut+Q")));
        all = new ArrayList<>(groups.stream().flatMap(List::stream).toList());
        for (var workspace : Workspace.values()) {
            Runnable focus = workspace == Workspace.DESIGN ? design::focusCanvas : () -> {};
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
                design.focusCanvas();
            }
        });
        atStart.addListener((property, before, now) -> document.commitTyped());
        studio.selectionProperty().addListener((property, before, now) -> awaited = Optional.empty());
        studio.workspaceProperty().addListener((property, before, now) -> awaited = Optional.empty());
        solves.activityProperty().addListener((property, before, now) -> {
            boolean isAnswered = now instanceof Solves.Answer || solves.hasSomethingToShow();
            if (isAnswered
                    && !room.isOpen()
                    && solves.waiting().isEmpty()
                    && awaited.equals(Optional.of(document.state()))
                    && !document.hasTyped()) {
                studio.workspaceProperty().set(Workspace.RESULTS);
            }
        });
    }

    BooleanProperty atStart() {
        return atStart;
    }

    BooleanProperty showsProblems() {
        return showsProblems;
    }

    void toggleProblems() {
        showsProblems.set(!showsProblems.get());
    }

    private void show(Workspace workspace, Runnable then) {
        studio.workspaceProperty().set(workspace);
        then.run();
    }

    /** The button is never disabled, since a typed value may be about to mend the last error. */
    void solve() {
        if (solves.start()) {
            awaited = Optional.of(studio.document().state());
        } else {
            showsProblems.set(true);
            studio.warn(Text.of("window.mendFirst"));
        }
    }

    /** The keys come before a text box sees them, so that undo is always the project's. */
    void listenTo(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> Command.runMatching(all, event));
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
