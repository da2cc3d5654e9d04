package entente.ui.look;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import entente.present.chart.Shade;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;

/** The light or the dark look of the window. */
public final class Theme {
    private final ObjectProperty<Shade> shade = new SimpleObjectProperty<>(Shade.LIGHT);

    public Theme(Shade first) {
        shade.set(first);
        Fonts.load();
        shade.subscribe(now -> Application.setUserAgentStylesheet(
                (now == Shade.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    /** The shade in force, which JavaFX keeps for all windows together. */
    public static Shade current() {
        return new PrimerDark().getUserAgentStylesheet().equals(Application.getUserAgentStylesheet())
                ? Shade.DARK
                : Shade.LIGHT;
    }

    public ObservableValue<Shade> shade() {
        return shade;
    }

    public void toggle() {
        shade.set(shade.get() == Shade.DARK ? Shade.LIGHT : Shade.DARK);
    }

    /** The workspaces' style sheets wait for the first project, for a quick start. */
    public void dress(Scene scene, ObservableValue<Boolean> hasProject) {
        Runnable apply = () -> scene.getStylesheets()
                .setAll(Stream.concat(
                                Stream.of(shade.get() == Shade.DARK ? "dark" : "light", "entente", "start", "help"),
                                hasProject.getValue() ? Stream.of("design", "data", "results", "room") : Stream.empty())
                        .map(name -> asset("styles/" + name + ".css"))
                        .toList());
        shade.subscribe(now -> apply.run());
        hasProject.subscribe(now -> apply.run());
    }

    /** The address of a file in the folder assets. */
    public static String asset(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/entente/assets/" + name), name)
                .toExternalForm();
    }
}
