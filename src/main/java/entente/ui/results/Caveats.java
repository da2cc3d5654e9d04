package entente.ui.results;

import entente.text.Text;
import entente.ui.look.Parts;
import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What a reader must know besides the figures. More than a few lines are folded away under their number. */
public final class Caveats extends VBox {
    private static final int LONGEST_UNFOLDED = 330;

    private final ToggleButton heading = Parts.styled(new ToggleButton(), "fold");
    private final VBox list = Parts.styled(new VBox(), "caveats");
    private List<String> shown = List.of();

    public Caveats(String id) {
        setId(id);
        heading.setId(id + "-fold");
        heading.selectedProperty().subscribe(isOpen -> fold());
        getChildren().addAll(heading, list);
        Parts.show(this, false);
    }

    public void show(List<String> sentences) {
        if (!sentences.equals(shown)) {
            shown = sentences;
            heading.setText(Text.of("window.caveats", sentences.size()));
            list.getChildren()
                    .setAll(sentences.stream()
                            .map(sentence -> Parts.paragraph(sentence, "muted", "dial-remark"))
                            .toList());
            Parts.show(this, !sentences.isEmpty());
            fold();
        }
    }

    private void fold() {
        boolean isLong = shown.stream().mapToInt(String::length).sum() > LONGEST_UNFOLDED;
        heading.setGraphic(
                new FontIcon(heading.isSelected() ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT));
        Parts.show(heading, isLong);
        Parts.show(list, !isLong || heading.isSelected());
    }
}
