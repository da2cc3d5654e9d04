package entente.ui;

import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.present.chart.Shade;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.look.Theme;
import entente.ui.state.AppState;
import entente.ui.state.ProjectFileController;
import entente.ui.state.room.Room;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;

/** The menu, the open project's controls, the manual and the theme. */
final class TopBar extends HBox {
    private static final double LOGO_SIZE = 28;

    private @Nullable ProjectBar forProject;

    TopBar(AppState app, Room room, ProjectFileController fileController, Theme theme, WindowCommands commands) {

        getStyleClass().add("top-bar");
        var shade = tool("theme", MaterialDesignW.WEATHER_NIGHT, "window.theme", theme::toggle);
        theme.shade()
                .subscribe(now -> shade.setGraphic(new FontIcon(
                        now == Shade.DARK ? MaterialDesignW.WHITE_BALANCE_SUNNY : MaterialDesignW.WEATHER_NIGHT)));
        var manual = tool(
                "manual", MaterialDesignB.BOOK_OPEN_PAGE_VARIANT_OUTLINE, "help.manual.help", commands::showManual);
        var middle = new StackPane();
        middle.setAlignment(Pos.CENTER_LEFT);
        setHgrow(middle, Priority.ALWAYS);
        getChildren().addAll(menu(commands), middle, styled(new HBox(manual, shade), "tool-group"));
        commands.atStart().subscribe(atStart -> {
            if (!atStart && forProject == null) {
                forProject = new ProjectBar(app, room, fileController, commands);
            }
            middle.getChildren().setAll(atStart ? label(Text.of("window.name"), "project-name") : forProject);
        });
    }

    private static MenuButton menu(WindowCommands commands) {
        var logo = new ImageView(new Image(Theme.asset("icons/entente.png"), 2 * LOGO_SIZE, 2 * LOGO_SIZE, true, true));
        logo.setFitWidth(LOGO_SIZE);
        logo.setFitHeight(LOGO_SIZE);
        var menu = Parts.named(styled(new MenuButton("", logo), "flat", "main-menu"), "menu");
        menu.setAccessibleText(Text.of("window.menu"));
        menu.setMinWidth(USE_PREF_SIZE);
        commands.onMenuKey(() -> {
            menu.requestFocus();
            menu.show();
        });
        menu.getItems().setAll(commands.menu());
        menu.setOnShowing(event -> menu.getItems().setAll(commands.menu()));
        return menu;
    }

    static Button tool(String id, Ikon icon, String helpKey, Runnable action) {
        return Parts.named(iconButton(icon, Text.of(helpKey), action), id);
    }
}
