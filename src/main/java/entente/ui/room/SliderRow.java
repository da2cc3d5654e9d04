package entente.ui.room;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.negotiation.sliders.TermSlider;
import entente.ui.form.Entry;
import entente.ui.look.Parts;
import entente.ui.state.Document;
import entente.ui.state.room.Room;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A slider with its name, and a box in which its value can be typed. */
final class SliderRow extends VBox {
    private final Room room;
    private final Label name = label("", "item-name");
    private final Label remark = label("", "muted", "dial-remark");
    private final Label unit = label("", "muted", "dial-unit");
    private final Label fault = Parts.paragraph("", "objection", "dial-remark");
    private final Slider slider = new Slider(0, 1, 0);
    private final TextField box = new TextField();
    private final Entry entry;
    private TermSlider dial;
    private boolean isShowing;

    SliderRow(Room room, Document document, TermSlider first) {
        this.room = room;
        dial = first;
        String key = first.id() + "-" + first.parameter().key();
        slider.setId("dial-" + key);
        box.setId("typed-" + key);
        fault.setId("fault-" + key);
        getStyleClass().add("dial");
        entry = new Entry(document, box, this::take);
        slider.valueProperty().subscribe(() -> {
            if (!isShowing) {
                var value = dial.valueAt(slider.getValue());
                document.commitTyped();
                room.drag(this, table -> dial.set(table, value));
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> Platform.runLater(room::release));
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> Platform.runLater(room::release));

        name.setLabelFor(slider);
        name.setTooltip(new Tooltip(first.parameter().help().text()));
        name.setMinWidth(0);
        remark.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren()
                .addAll(
                        styled(new HBox(name, Parts.spacer(), remark), "button-row"),
                        styled(new HBox(slider, box, unit), "button-row"),
                        fault);
        Parts.show(fault, false);
    }

    private void take(String typed) {
        var field = new SliderEntry(dial).field(room.table());
        var value = typed.isBlank() && !dial.canBeOff() ? field.value() : field.read(typed);
        var trouble = new SliderEntry(dial).fault(room.table(), value);
        if (trouble.isEmpty() && !value.equals(field.value())) {
            room.move(table -> dial.set(table, dial.stored(value)));
        }
        fault.setText(trouble.map(Parts::sentence).orElse(""));
        Parts.show(fault, trouble.isPresent());
    }

    /** The note, if any, takes the place of the dial's own remark. */
    void show(TermSlider now, String note) {
        dial = now;
        var field = new SliderEntry(now).field(room.table());
        if (!field.text().equals(box.getText()) && !entry.isTyped()) {
            Parts.show(fault, false);
        }
        name.setText(now.label().text());
        box.setAccessibleText(now.label().text());
        remark.setText(note.isEmpty() ? now.remark().text() : note);
        unit.setText(field.unit());
        entry.show(field.text());
        isShowing = true;
        slider.setBlockIncrement(now.notch());
        if (!slider.isValueChanging()) {
            slider.setValue(now.position(room.table()));
        }
        isShowing = false;
        Parts.flag(
                this,
                "moved",
                !field.value().equals(new SliderEntry(now).field(room.base()).value()));
    }
}
