package entente.ui.room;

import entente.negotiation.sliders.RoomSlider;
import entente.project.edit.Knob;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.Document;
import entente.ui.state.room.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Some sliders under a title. Rows stay while their parameters do, so a drag is never cut off. */
public final class SliderGroup extends VBox {
    private final Room room;
    private final Document document;
    private final Label title;
    private final List<SliderRow> rows = new ArrayList<>();
    private String prefix = "";
    private Function<Knob, Optional<Node>> extra = knob -> Optional.empty();
    private List<Object> keys = List.of();

    public SliderGroup(Room room, Document document, String titleKey) {
        this.room = room;
        this.document = document;
        title = Parts.label(Text.of(titleKey), "group-title");
        getStyleClass().add("dial-group");
    }

    /** The ids of its controls begin with this. */
    public SliderGroup prefixed(String start) {
        prefix = start;
        return this;
    }

    /** Each slider gets this control after its box. */
    SliderGroup withButtons(Function<Knob, Node> button) {
        extra = button.andThen(Optional::of);
        return this;
    }

    public void show(List<? extends RoomSlider> sliders) {
        show(sliders, slider -> "");
    }

    void show(List<? extends RoomSlider> sliders, Function<RoomSlider, String> note) {
        var wanted = sliders.stream().<Object>map(RoomSlider::knob).toList();
        if (!wanted.equals(keys)) {
            keys = wanted;
            rows.clear();
            sliders.forEach(
                    slider -> rows.add(new SliderRow(room, document, slider, prefix, extra.apply(slider.knob()))));
            getChildren().setAll(title);
            getChildren().addAll(rows);
        }
        Parts.show(this, !sliders.isEmpty());
        IntStream.range(0, sliders.size()).forEach(i -> rows.get(i).show(sliders.get(i), note.apply(sliders.get(i))));
    }
}
