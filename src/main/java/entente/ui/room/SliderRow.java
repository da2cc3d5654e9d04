package entente.ui.room;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.negotiation.sliders.RoomSlider;
import entente.ui.form.Entry;
import entente.ui.look.Parts;
import entente.ui.state.Document;
import entente.ui.state.room.Room;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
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

    /** Runs while a slider that has no previews has been moved and has not come to rest. */
    private final PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(250));

    private RoomSlider dial;
    private String note = "";
    private boolean isShowing;

    /** @param prefix tells its controls from those of the same slider in another window */
    SliderRow(Room room, Document document, RoomSlider first, String prefix, Optional<Node> extra) {
        this.room = room;
        dial = first;
        String key = first.knob().id() + "-" + first.knob().key();
        slider.setId(prefix + "dial-" + key);
        box.setId(prefix + "typed-" + key);
        fault.setId(prefix + "fault-" + key);
        getStyleClass().add("dial");
        entry = new Entry(document, box, this::take);
        slider.valueProperty().subscribe(() -> {
            if (!isShowing) {
                double position = slider.getValue();
                document.commitTyped();
                follow(position);
            }
        });
        rest.setOnFinished(event -> settle());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> Platform.runLater(room::release));
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> Platform.runLater(room::release));
        name.setLabelFor(slider);
        name.setTooltip(new Tooltip(first.label().text() + "\n" + first.help().text()));
        HBox.setHgrow(slider, Priority.ALWAYS);
        name.setWrapText(true);
        name.setMinHeight(USE_PREF_SIZE);
        var controls = styled(new HBox(slider, box, unit), "button-row");
        extra.ifPresent(controls.getChildren()::add);
        // The remark has a line of its own, since a figure that changes beside the name would move the slider under the
        // pointer.
        getChildren().addAll(name, controls, remark, fault);
        Parts.show(fault, false);
    }

    private void follow(double position) {
        if (dial.followsDrag()) {
            room.drag(this, table -> dial.movedTo(table, position));
        } else {
            entry.show(SliderEntry.of(dial).text(dial.movedTo(room.table(), position)));
            rest.playFromStart();
        }
    }

    private void settle() {
        if (slider.isValueChanging()) {
            rest.playFromStart();
        } else {
            double position = slider.getValue();
            room.moveIfSound(table -> dial.movedTo(table, position));
            show(dial, note);
        }
    }

    private void take(String typed) {
        var own = SliderEntry.of(dial);
        var trouble = own.fault(room.table(), typed);
        if (trouble.isEmpty() && dial.followsDrag()) {
            room.move(table -> own.with(table, typed));
        } else if (trouble.isEmpty()) {
            room.moveIfSound(table -> own.with(table, typed));
        }
        fault.setText(trouble.map(Parts::sentence).orElse(""));
        Parts.show(fault, trouble.isPresent());
    }

    /** The note, if any, takes the place of the slider's own remark. */
    void show(RoomSlider now, String words) {
        dial = now;
        note = words;
        if (rest.getStatus() == Animation.Status.RUNNING) {
            return;
        }
        var own = SliderEntry.of(now);
        String text = own.text(room.table());
        if (!text.equals(box.getText()) && !entry.isTyped()) {
            Parts.show(fault, false);
        }
        name.setText(now.label().text());
        box.setAccessibleText(now.label().text());
        remark.setText(note.isEmpty() ? now.remark().text() : note);
        Parts.show(remark, !remark.getText().isEmpty());
        unit.setText(own.unit(room.table()));
        entry.show(text);
        Parts.flag(box, "long", text.length() > 7);
        isShowing = true;
        slider.setBlockIncrement(now.notch());
        if (!slider.isValueChanging()) {
            slider.setValue(now.position(room.table()));
        }
        isShowing = false;
        Parts.flag(this, "moved", !text.equals(own.text(room.base())));
    }
}
