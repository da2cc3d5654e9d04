package entente.ui.look;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;

/** A row of buttons of which one is always chosen. */
public final class Tabs {
    private Tabs() {}

    public static <T> SegmentedButton of(
            List<T> choices, ObjectProperty<T> chosen, Function<T, String> key, Function<T, String> label) {
        var tabs = new SegmentedButton();
        for (var choice : choices) {
            var button = Parts.named(new ToggleButton(label.apply(choice)), "tab-" + key.apply(choice));
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setOnAction(event -> {
                button.setSelected(true);
                chosen.set(choice);
            });
            tabs.getButtons().add(button);
            chosen.subscribe(now -> button.setSelected(choice.equals(now)));
        }
        return tabs;
    }
}
