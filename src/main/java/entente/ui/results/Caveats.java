package entente.ui.results;

import entente.text.Text;
import entente.ui.look.Fold;
import entente.ui.look.Parts;
import java.util.List;
import javafx.scene.layout.VBox;

/** What a reader must know besides the figures. More than a few lines are folded away under their number. */
public final class Caveats extends VBox {
    private static final int LONGEST_UNFOLDED = 330;

    private final Fold fold;
    private List<String> shown = List.of();

    public Caveats(String id) {
        setId(id);
        fold = new Fold(id + "-fold", "");
        fold.body.getStyleClass().setAll("caveats");
        getChildren().add(fold);
        Parts.show(this, false);
    }

    public void show(List<String> sentences) {
        if (!sentences.equals(shown)) {
            boolean wasOpened = fold.heading.isVisible() && fold.heading.isSelected();
            boolean isLong = sentences.stream().mapToInt(String::length).sum() > LONGEST_UNFOLDED;
            shown = sentences;
            fold.heading.setText(Text.of("window.caveats", sentences.size()));
            fold.heading.setSelected(!isLong || wasOpened);
            fold.body
                    .getChildren()
                    .setAll(sentences.stream()
                            .map(sentence -> Parts.paragraph(sentence, "muted", "dial-remark"))
                            .toList());
            Parts.show(fold.heading, isLong);
            Parts.show(this, !sentences.isEmpty());
        }
    }
}
