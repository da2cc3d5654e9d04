package entente.ui.room;

import entente.negotiation.sliders.TermSlider;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.Document;
import entente.ui.state.room.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Some sliders under a title. Rows stay while their parameters do, so a drag is never cut off. */
final class SliderGroup extends VBox {
    private final Room room;
    private final Document document;
    private final Label title;
    private final List<SliderRow> rows = new ArrayList<>();
    private List<String> keys = List.of();

    SliderGroup(Room room, Document document, String titleKey) {
        this.room = room;
        this.document = document;
        title = Parts.label(Text.of(titleKey), "group-title");
        getStyleClass().add("dial-group");
    }

    void show(List<TermSlider> sliders, Function<TermSlider, String> note) {
        var wanted = sliders.stream()
                .map(slider -> slider.id() + "." + slider.parameter().key())
                .toList();
        if (!wanted.equals(keys)) {
            keys = wanted;
            rows.clear();
            sliders.forEach(slider -> rows.add(new SliderRow(room, document, slider)));
            getChildren().setAll(title);
            getChildren().addAll(rows);
        }
        Parts.show(this, !sliders.isEmpty());
        IntStream.range(0, sliders.size()).forEach(i -> rows.get(i).show(sliders.get(i), note.apply(sliders.get(i))));
    }
}
