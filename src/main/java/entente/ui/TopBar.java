package entente.ui;

import static entente.ui.look.Parts.iconButton;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;

import entente.charts.Shade;
import entente.project.Names;
import entente.project.StudySettings.Method;
import entente.project.Variant;
import entente.text.Text;
import entente.ui.look.Theme;
import entente.ui.state.Document;
import entente.ui.state.Solves;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;

/** The project, the variant, the method, and Solve or Stop. */
final class TopBar extends HBox {
    private static final double LOGO_SIZE = 28;

    private final Label name = label("", "project-name");
    private final ComboBox<Optional<Variant>> variants = picker(
            "variant",
            variant -> variant.map(chosen -> Text.oneLine(chosen.name())).orElse(Text.of("window.baseProject")));
    private final ComboBox<Method> methods = picker("method", Method::label);
    private final Button solve = styled(new Button(), "accent", "solve-button");
    private boolean showingState;

    TopBar(Document document, Solves solves, Theme theme, Runnable chooseFile) {
        getStyleClass().add("top-bar");
        var logo = new ImageView(new Image(Theme.asset("icons/entente.png"), 2 * LOGO_SIZE, 2 * LOGO_SIZE, true, true));
        logo.setFitWidth(LOGO_SIZE);
        logo.setFitHeight(LOGO_SIZE);
        var open = iconButton(MaterialDesignF.FOLDER_OPEN_OUTLINE, Text.of("window.open"), chooseFile);
        var shade = iconButton(MaterialDesignW.WEATHER_NIGHT, Text.of("window.theme"), theme::toggle);
        shade.setId("theme");
        theme.shade()
                .subscribe(now -> shade.setGraphic(new FontIcon(
                        now == Shade.DARK ? MaterialDesignW.WHITE_BALANCE_SUNNY : MaterialDesignW.WEATHER_NIGHT)));
        getChildren()
                .addAll(
                        logo,
                        name,
                        open,
                        spacer(),
                        captioned("window.variant", variants),
                        captioned("window.method", methods),
                        solve,
                        shade);

        methods.getItems().setAll(Method.values());
        methods.valueProperty().addListener((property, before, now) -> choose(() -> document.choose(now)));
        variants.valueProperty().addListener((property, before, now) -> choose(() -> document.choose(now)));
        document.stateProperty().subscribe(this::show);

        solve.setId("solve");
        solve.setOnAction(event -> {
            if (solves.isRunning()) {
                solves.stop();
            } else {
                solves.start();
            }
        });
        var running = solves.activityProperty().map(Solves.Running.class::isInstance);
        running.subscribe(this::showRunning);
        solve.disableProperty()
                .bind(running.flatMap(busy -> document.stateProperty().map(state -> !busy && !state.canBeSolved())));
    }

    /** Ignores the changes that {@link #show} makes to the pickers. */
    private void choose(Runnable choice) {
        if (!showingState) {
            choice.run();
        }
    }

    private void show(Document.State state) {
        showingState = true;
        name.setText(Names.of(state.project(), state.project().about()));
        var choices = Stream.concat(
                        Stream.of(Optional.<Variant>empty()),
                        state.base().variants().values().stream().map(Optional::of))
                .toList();
        if (!choices.equals(variants.getItems())) {
            variants.getItems().setAll(choices);
        }
        variants.setValue(state.variant());
        methods.setValue(state.method());
        methods.setTooltip(new Tooltip(state.method().help()));
        showingState = false;
    }

    private void showRunning(boolean running) {
        solve.setText(Text.of(running ? "window.stop" : "window.solve"));
        solve.setTooltip(new Tooltip(Text.of(running ? "window.stop.help" : "window.solve.help")));
        solve.setGraphic(new FontIcon(running ? MaterialDesignS.STOP : MaterialDesignP.PLAY));
        solve.pseudoClassStateChanged(PseudoClass.getPseudoClass("running"), running);
    }

    private static HBox captioned(String key, ComboBox<?> picker) {
        var caption = label(Text.of(key), "muted");
        caption.setLabelFor(picker);
        var box = styled(new HBox(caption, picker), "captioned");
        box.setMinWidth(USE_PREF_SIZE);
        return box;
    }

    private static <T> ComboBox<T> picker(String id, Function<T, String> words) {
        var picker = new ComboBox<T>();
        picker.setId(id);
        picker.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : words.apply(choice);
            }

            @Override
            public T fromString(String text) {
                return picker.getValue();
            }
        });
        return picker;
    }
}
