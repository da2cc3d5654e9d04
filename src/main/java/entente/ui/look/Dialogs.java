package entente.ui.look;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.text.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Opens dialogs in the window's look, at their proper size. */
public final class Dialogs {
    private static final double TITLE_BAR = 30;

    private Dialogs() {}

    public static Dialog<ButtonType> of(Window owner, String heading, Node content, ButtonType... buttons) {
        var dialog = new Dialog<ButtonType>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setTitle(Text.of("window.name"));
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(styled(new VBox(paragraph(heading, "dialog-title"), content), "dialog-body"));
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        VBox.setVgrow(content, Priority.ALWAYS);
        for (var button : buttons) {
            ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(button), false);
        }
        // A list would keep Escape for itself.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof ListView) {
                dialog.close();
            }
        });
        return dialog;
    }

    /** Waits for the answer. */
    public static Optional<ButtonType> ask(Dialog<ButtonType> dialog, double width) {
        size(dialog, width);
        // On Linux a modal dialog shrinks a maximised owner, so the owner's input is held off here instead.
        var owner = dialog.getOwner();
        var answers = Set.of(MouseEvent.MOUSE_RELEASED, KeyEvent.KEY_RELEASED, MouseEvent.MOUSE_EXITED_TARGET);
        EventHandler<Event> guard = event -> {
            if (!answers.contains(event.getEventType())) {
                event.consume();
            }
        };
        owner.addEventFilter(InputEvent.ANY, guard);
        owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, guard);
        try {
            return dialog.showAndWait();
        } finally {
            owner.removeEventFilter(InputEvent.ANY, guard);
            owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, guard);
        }
    }

    /** Shows the system's file dialog, and maximises the owner again if that has resized it. */
    public static Optional<Path> file(Window owner, Function<Window, @Nullable File> chooser) {
        boolean wasMaximised = owner instanceof Stage stage && stage.isMaximized();
        double width = owner.getWidth();
        double height = owner.getHeight();
        var file = Optional.ofNullable(chooser.apply(owner)).map(File::toPath);
        if (wasMaximised) {
            // The window may still believe that it is maximised, and hears of its size only later.
            var pause = new PauseTransition(Duration.millis(250));
            pause.setOnFinished(event -> {
                if (owner.getWidth() != width || owner.getHeight() != height) {
                    ((Stage) owner).setMaximized(false);
                    ((Stage) owner).setMaximized(true);
                }
            });
            pause.play();
        }
        return file;
    }

    public static void show(Dialog<ButtonType> dialog, double width) {
        size(dialog, width);
        dialog.show();
    }

    /** Some window managers ignore the size that a dialog asks for, but none ignores its least size. */
    private static void size(Dialog<ButtonType> dialog, double wishedWidth) {
        double width = fittingWidth(wishedWidth);
        var pane = dialog.getDialogPane();
        pane.setPrefWidth(width);
        pane.applyCss();
        var stage = (Stage) pane.getScene().getWindow();
        keepAtLeast(stage, width, pane.prefHeight(width) + TITLE_BAR);
        centreOnOwner(stage);
    }

    /** Some window managers heed a place only once the window is there. */
    public static void centreOnOwner(Stage stage) {
        var owner = stage.getOwner();
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> Platform.runLater(() -> {
                    stage.setX(owner.getX() + Math.max(0, owner.getWidth() - stage.getMinWidth()) / 2);
                    stage.setY(owner.getY() + Math.max(0, owner.getHeight() - stage.getMinHeight()) / 2);
                }));
    }

    /** The width, or the screen's where that is smaller. */
    public static double fittingWidth(double width) {
        return Math.min(width, Screen.getPrimary().getVisualBounds().getWidth());
    }

    /** Gives the window a least size, or the screen's where that is smaller. */
    public static void keepAtLeast(Stage stage, double width, double height) {
        var screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(fittingWidth(width));
        stage.setMinHeight(Math.min(height, screen.getHeight() - TITLE_BAR));
    }

    public static ButtonType button(String textKey, ButtonBar.ButtonData role) {
        return new ButtonType(Text.of(textKey), role);
    }

    public static ButtonType cancel() {
        return button("window.cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    }
}
