package entente.ui;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.project.Method;
import entente.project.Names;
import entente.project.Variant;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.help.HelpButton;
import entente.ui.help.HelpEntry;
import entente.ui.look.MethodPicker;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Document;
import entente.ui.state.ProjectFileController;
import entente.ui.state.SolveQueue;
import entente.ui.state.room.Room;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The top bar's middle, while a project is open: its name, undo, the variant, the method, and Solve and Stop. In the room, undo and the method are the table's. */
final class ProjectBar extends HBox {
    /** In a narrower window, the pickers need their captions' room. */
    private static final double CAPTIONED_WIDTH = 1200;

    private final Document document;
    private final Room room;
    private final Label name = label("", "project-name");
    private final Label standing = Parts.named(label("", "hint", "standing"), "standing");
    private final Button undo;
    private final Button redo;
    private final ComboBox<Optional<Variant>> variants = Parts.picker("variant", this::nameOf);
    private final ComboBox<Method> methods = MethodPicker.of("method");
    private final BooleanProperty isInRoom = new SimpleBooleanProperty();
    private boolean showingState;

    ProjectBar(AppState app, Room room, ProjectFileController fileController, WindowCommands commands) {
        this.room = room;
        document = app.document();
        getStyleClass().add("project-bar");
        undo = TopBar.tool("undo", MaterialDesignU.UNDO, "window.undo", commands::undo);
        redo = TopBar.tool("redo", MaterialDesignR.REDO, "window.redo", commands::redo);
        var save = TopBar.tool("save", MaterialDesignC.CONTENT_SAVE_OUTLINE, "window.save.help", fileController::save);
        getChildren()
                .addAll(
                        styled(new VBox(name, standing), "title-block"),
                        styled(new HBox(save, undo, redo), "tool-group"),
                        spacer(),
                        captioned("window.variant", variants),
                        solving(commands));

        methods.setTooltip(new Tooltip());
        methods.valueProperty().addListener((property, before, now) -> choose(() -> choose(now)));
        variants.valueProperty()
                .addListener((property, before, now) -> choose(() -> document.choose(now.map(Variant::id))));
        document.stateProperty().subscribe(this::show);
        app.workspaceProperty().subscribe((before, now) -> show(document.state()));
        room.minutesProperty().subscribe((before, now) -> show(document.state()));
        fileController.standingProperty().subscribe(now -> standing.setText(describe(now)));
    }

    private HBox solving(WindowCommands commands) {
        var solve = styled(
                textButton("solve", MaterialDesignP.PLAY, Text.of("window.solve"), commands::solve),
                "accent",
                "solve-button");
        solve.setMinWidth(USE_PREF_SIZE);
        solve.disableProperty().bind(isInRoom);
        solve.setTooltip(new Tooltip(Text.of("window.solve.help")));
        var stop = textButton("stop", MaterialDesignS.STOP, Text.of("window.stop"), commands::stop);
        stop.setTooltip(new Tooltip(Text.of("window.stop.help")));
        commands.busy().subscribe(running -> {
            stop.setDisable(!running);
            stop.getStyleClass().setAll(running ? List.of("button", "danger") : List.of("button"));
        });
        var help = HelpButton.of("method", () -> HelpEntry.of(methods.getValue()));
        return Parts.named(
                styled(new HBox(captioned("window.method", methods), help, solve, stop), "button-row"), "solving");
    }

    private String nameOf(Optional<Variant> variant) {
        return SolveQueue.name(document.state().base(), variant);
    }

    private static String describe(ProjectFileController.Standing standing) {
        String file = standing.file()
                .map(own -> UserText.oneLine(String.valueOf(own.path().getFileName())))
                .orElse(Text.of("window.noFile"));
        return standing.isUnsaved() ? Text.of("window.hasChanges", file) : file;
    }

    /** A method that the table cannot bear is refused, and the picker goes back. */
    private void choose(Method method) {
        if (room.isOpen()) {
            room.moveIfSound(table -> table.with(table.study().asking(method)));
            Platform.runLater(() -> show(document.state()));
        } else {
            document.choose(method);
        }
    }

    /** Ignores the changes that {@link #show} makes to the pickers. */
    private void choose(Runnable choice) {
        if (!showingState) {
            choice.run();
        }
    }

    private void show(Document.State state) {
        showingState = true;
        name.setText(Names.of(state.project(), state.project().about()).text());
        var choices = Stream.concat(
                        Stream.of(Optional.<Variant>empty()),
                        state.base().variants().values().stream().map(Optional::of))
                .toList();
        if (!choices.equals(variants.getItems())) {
            variants.getItems().setAll(choices);
        }
        variants.setValue(state.variant());
        isInRoom.set(room.isOpen());
        var method = room.isOpen() ? room.table().study().method() : state.method();
        MethodPicker.offer(methods, each -> each.givesDeal() || !room.isOpen());
        methods.setValue(method);
        methods.getTooltip().setText(method.help().text());
        undo.setDisable(room.isOpen() ? !room.canUndo() : state.undo().isEmpty());
        redo.setDisable(room.isOpen() ? !room.canRedo() : state.redo().isEmpty());
        undo.getTooltip()
                .setText(
                        room.isOpen()
                                ? Text.of("room.tool.undo")
                                : Text.of("window.undo.help", state.undo().orElse("")));
        redo.getTooltip()
                .setText(
                        room.isOpen()
                                ? Text.of("room.tool.redo")
                                : Text.of("window.redo.help", state.redo().orElse("")));
        showingState = false;
    }

    private HBox captioned(String key, ComboBox<?> picker) {
        var caption = label(Text.of(key), "muted");
        caption.setLabelFor(picker);
        caption.setMinWidth(USE_PREF_SIZE);
        sceneProperty()
                .flatMap(Scene::widthProperty)
                .map(width -> width.doubleValue() >= CAPTIONED_WIDTH)
                .orElse(true)
                .subscribe(hasRoom -> Parts.show(caption, hasRoom));
        return styled(new HBox(caption, picker), "captioned");
    }
}
