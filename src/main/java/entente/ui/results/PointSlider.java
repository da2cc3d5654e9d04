package entente.ui.results;

import java.util.function.IntConsumer;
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

    void show(int count, int chosen) {
        isShowing = true;
        setMax(Math.max(1, count - 1));
        if (!isValueChanging()) {
            setValue(chosen);
        }
        isShowing = false;
    }
}
