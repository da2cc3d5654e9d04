package entente.ui.look;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;

/** A row of buttons of which one is always chosen. */
public final class Tabs {
    private Tabs() {}

    public static <T> SegmentedButton of(
            List<T> choices, ObjectProperty<T> chosen, Function<T, String> key, Function<T, String> label) {
        var tabs = new SegmentedButton();
        tabs.getButtons().setAll(buttons(choices, chosen, key, label));
        return tabs;
    }

    /** For more choices than one line may hold. Its children are the buttons, in the choices' order. */
    public static <T> FlowPane wrapping(
            List<T> choices, ObjectProperty<T> chosen, Function<T, String> key, Function<T, String> label) {
        var buttons = buttons(choices, chosen, key, label);
        new ToggleGroup().getToggles().setAll(buttons);
        var tabs = Parts.styled(new FlowPane(), "wrapping-tabs");
        tabs.getChildren().setAll(buttons);
        return tabs;
    }

    private static <T> List<ToggleButton> buttons(
            List<T> choices, ObjectProperty<T> chosen, Function<T, String> key, Function<T, String> label) {
        var buttons = new ArrayList<ToggleButton>();
        for (var choice : choices) {
            var button = Parts.named(new ToggleButton(label.apply(choice)), "tab-" + key.apply(choice));
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setOnAction(event -> {
                button.setSelected(true);
                chosen.set(choice);
            });
            buttons.add(button);
            chosen.subscribe(now -> button.setSelected(choice.equals(now)));
        }
        return buttons;
    }
}
