package entente.ui.look;

import entente.present.table.DisplayTable;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** Small pieces that every view builds with. Their looks are in assets/styles/entente.css. */
public final class Parts {
    private Parts() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Gives the node and all inside it an actor's or a carrier's colour, which style sheets read as -own. */
    public static <N extends Node> N coloured(N node, String colour) {
        node.setStyle("-own: " + colour + ";");
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        var label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Region dot(String colour) {
        return coloured(styled(new Region(), "colour-dot"), colour);
    }

    /** The bar of a table's cell. */
    public static Region bar(DisplayTable.Bar bar) {
        var fill = styled(new Region(), "fill");
        var track = coloured(styled(new HBox(fill), "cell-bar"), bar.colour());
        fill.prefWidthProperty().bind(track.widthProperty().multiply(bar.share()));
        return track;
    }

    public static Button iconButton(Ikon icon, String help, Runnable action) {
        var button = styled(new Button("", new FontIcon(icon)), "button-icon", "flat");
        button.setTooltip(new Tooltip(help));
        button.setAccessibleText(help);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Takes up the free width of a row. */
    public static Region spacer() {
        var spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static ScrollPane scrolling(Node content) {
        var pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Button textButton(String id, Ikon icon, String text, Runnable action) {
        var button = new Button(text, new FontIcon(icon));
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** An underscore in a user's name stays an underscore. */
    public static MenuItem menuItem(String text, Runnable action) {
        var item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static <N extends Node> N named(N node, String id) {
        node.setId(id);
        return node;
    }

    /** Gives a control with no caption its id, and the name that a screen reader says. Numbered controls share one. */
    public static <N extends Node> N announced(N node, String id) {
        node.setAccessibleText(entente.text.Text.of("window.control." + id.replaceFirst("-\\d+$", "")));
        return named(node, id);
    }

    public static void flag(Node node, String pseudoClass, boolean on) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), on);
    }

    /** Follows the value only while the node is in a window, so that hidden pages cost an edit nothing. */
    public static <T> void whileShown(Node node, ObservableValue<T> value, Consumer<T> show) {
        value.addListener((property, before, now) -> {
            if (node.getScene() != null) {
                show.accept(value.getValue());
            }
        });
        node.sceneProperty().subscribe(scene -> {
            if (scene != null) {
                show.accept(value.getValue());
            }
        });
    }

    public static <T> ComboBox<T> picker(String id, Function<T, String> words) {
        return worded(named(new ComboBox<T>(), id), words);
    }

    /** A picker of many options, which are narrowed by typing. */
    public static <T> ComboBox<T> searchablePicker(String id, Function<T, String> words) {
        var picker = worded(named(new SearchableComboBox<T>(), id), words);
        // A search that is given up would leave the picker blank.
        var chosen = new SimpleObjectProperty<Optional<T>>(Optional.empty());
        picker.valueProperty()
                .subscribe(now -> chosen.set(Optional.ofNullable(now).or(chosen::get)));
        picker.addEventHandler(
                ComboBoxBase.ON_HIDDEN,
                event -> chosen.get().filter(picker.getItems()::contains).ifPresent(picker::setValue));
        return picker;
    }

    private static <T> ComboBox<T> worded(ComboBox<T> picker, Function<T, String> words) {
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

    public static FontIcon problemIcon(boolean isError) {
        return isError
                ? styled(new FontIcon(MaterialDesignA.ALERT_CIRCLE), "bad")
                : styled(new FontIcon(MaterialDesignA.ALERT), "doubtful");
    }

    /** "the price …" as a sentence of its own. */
    public static String sentence(String message) {
        return message.isEmpty() ? message : message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1);
    }

    public static void copyText(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static String pastedText() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    /** Holds a message in the middle of a stack, as wide as its words up to the limit, and lets clicks through. */
    public static HBox floating(Label message, double widest, Pos place, Insets margin) {
        message.setWrapText(true);
        message.setMaxWidth(widest);
        var holder = new HBox(message);
        holder.setAlignment(place);
        holder.setFillHeight(false);
        holder.setPadding(margin);
        holder.setMouseTransparent(true);
        return holder;
    }

    public static MenuButton exportMenu(String id, MenuItem... items) {
        var menu = named(
                styled(new MenuButton("", new FontIcon(MaterialDesignT.TRAY_ARROW_DOWN), items), "flat", "export-menu"),
                id);
        menu.setAccessibleText(entente.text.Text.of("window.export"));
        menu.setTooltip(new Tooltip(menu.getAccessibleText()));
        return menu;
    }

    /** A control under its caption. */
    public static VBox stacked(String caption, Control control) {
        var name = label(caption, "muted", "small-print");
        name.setLabelFor(control);
        return styled(new VBox(name, control), "stacked-field");
    }
}
