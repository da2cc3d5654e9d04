package entente.ui.projector;

import entente.present.diagram.Boxes;
import entente.text.Text;
import entente.ui.look.Command;
import entente.ui.look.Parts;
import entente.ui.look.Theme;
import entente.ui.state.AppState;
import entente.ui.state.room.Room;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/**
 * The room's window. It fills a second screen if there is one. Otherwise it covers the facilitator's own window, and has the sliders
 * beside the page.
 */
public final class Projector {
    private final Stage main;
    private final Room room;
    private final Theme theme;
    private final Stage stage = new Stage(StageStyle.UNDECORATED);
    private final PageScreen page = new PageScreen();
    private final SliderDrawer drawer;
    private final VBox farewell = Parts.styled(new VBox(), "farewell");
    private boolean isAlone;
    private boolean isDue;

    public Projector(Stage main, Room room, AppState app, Theme theme) {
        this.main = main;
        this.room = room;
        this.theme = theme;
        drawer = new SliderDrawer(room, app.document(), this::leave);
        fillFarewell();
        var root = Parts.styled(new BorderPane(new StackPane(page, farewell)), "projector");
        root.setLeft(drawer);
        var scene = new Scene(root);
        theme.dress(scene, new SimpleBooleanProperty(true));
        Command.bind(
                root,
                List.of(
                        Command.of("room.projector.leave", this::leave, "Esc", "F11"),
                        Command.of("window.undo", room::undo, "Shortcut+Z").when(room::isOpen),
                        Command.of("window.redo", room::redo, "Shortcut+Y", "Shortcut+Shift+Z")
                                .when(room::isOpen)));
        stage.setScene(scene);
        stage.setTitle(Text.of("room.projector.title"));
        stage.getIcons().setAll(main.getIcons());
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        stage.setOnCloseRequest(event -> {
            event.consume();
            leave();
        });
        room.projection.onChange(this::soon);
        theme.shade().subscribe((before, now) -> soon());
        page.heightProperty().subscribe((before, now) -> soon());
        InvalidationListener replace = any -> Platform.runLater(this::place);
        stage.setOnShown(event -> Screen.getScreens().addListener(replace));
        stage.setOnHidden(event -> Screen.getScreens().removeListener(replace));
        main.showingProperty()
                .subscribe((before, now) -> room.projection.onProperty().set(false));
        room.projection.onProperty().subscribe(isOn -> place());
    }

    private void fillFarewell() {
        var leave = Parts.textButton(
                "projector-leave", MaterialDesignC.CLOSE, Text.of("room.projector.leave"), this::leave);
        var stay = Parts.textButton(
                "projector-stay",
                MaterialDesignP.PROJECTOR_SCREEN_OUTLINE,
                Text.of("room.projector.stay"),
                () -> farewell.setVisible(false));
        farewell.getChildren()
                .setAll(
                        Parts.paragraph(Text.of("room.projector.farewell")),
                        Parts.styled(new HBox(stay, leave), "button-row"));
    }

    /** On one screen, closing uncovers the private figures, so the facilitator is first told to switch the projector off. */
    private void leave() {
        if (isAlone && !room.projection.audience().seesEverything() && !farewell.isVisible()) {
            farewell.setVisible(true);
        } else {
            room.projection.onProperty().set(false);
        }
    }

    /** Of the screens, the first that does not hold the middle of the facilitator's window. */
    public static Optional<Rectangle2D> otherScreen(List<Rectangle2D> screens, Rectangle2D window) {
        var middle = Boxes.centre(window);
        var own = screens.stream()
                .filter(screen -> screen.contains(middle))
                .findFirst()
                .orElse(screens.get(0));
        return screens.stream().filter(screen -> !screen.intersects(own)).findFirst();
    }

    private void place() {
        if (!room.projection.onProperty().get()) {
            stage.hide();
            return;
        }
        var screens = Screen.getScreens().stream().map(Screen::getBounds).toList();
        var other = otherScreen(screens, new Rectangle2D(main.getX(), main.getY(), main.getWidth(), main.getHeight()));
        var bounds = other.orElse(screens.get(0));
        isAlone = other.isEmpty();
        Parts.show(drawer, isAlone);
        farewell.setVisible(false);
        refresh();
        stage.setFullScreen(false);
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
        stage.show();
        stage.setFullScreen(true);
        (isAlone ? stage : main).requestFocus();
    }

    /** Once for however many changes come together. */
    private void soon() {
        if (!isDue && stage.isShowing()) {
            isDue = true;
            Platform.runLater(this::refresh);
        }
    }

    private void refresh() {
        isDue = false;
        page.show(room.projection.page(), theme.shade().getValue());
        if (isAlone) {
            drawer.setStyle("-fx-font-size: " + Math.max(14, (int) (page.getHeight() / 55)) + "px;");
            drawer.refresh();
        }
    }
}
