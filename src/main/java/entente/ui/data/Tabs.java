package entente.ui.data;

import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.text.Text;
import entente.ui.look.Parts;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** A row of buttons of which one is always chosen. */
final class Tabs {
    private Tabs() {}

    static <T> SegmentedButton of(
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

    /** The buttons that copy a whole table, and paste into it. */
    static HBox clipboard(SheetView view) {
        return styled(
                new HBox(
                        textButton(
                                "copy-table", MaterialDesignC.CONTENT_COPY, Text.of("window.copyTable"), view::copyAll),
                        textButton("paste-cells", MaterialDesignC.CONTENT_PASTE, Text.of("window.paste"), view::paste)),
                "button-row");
    }
}
