package entente.ui.results;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.text.Text;
import java.util.function.IntConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A slider with a notch for each solved point. */
final class PointSlider extends Slider {
    private boolean isShowing;

    /** The listener hears of the user's moves only. */
    PointSlider(String id, IntConsumer listener) {
        setId(id);
        setMajorTickUnit(1);
        setMinorTickCount(0);
        setBlockIncrement(1);
        setSnapToTicks(true);
        setShowTickMarks(true);
        valueProperty().subscribe(() -> {
            if (!isShowing) {
                listener.accept((int) Math.round(getValue()));
            }
        });
        HBox.setHgrow(this, Priority.ALWAYS);
    }

    /** The slider between the words for its two ends, with a button after them. */
    HBox between(String leftKey, String rightKey, Button button) {
        return styled(
                new HBox(label(Text.of(leftKey), "muted"), this, label(Text.of(rightKey), "muted"), button),
                "button-row");
    }

    void show(int count, int chosen) {
        isShowing = true;
        setMax(Math.max(1, count - 1));
        if (!isValueChanging()) {
            setValue(chosen);
        }
        isShowing = false;
    }
}
