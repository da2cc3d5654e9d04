package entente.ui.look;

import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Some nodes under a heading that opens and closes them. It starts closed. */
public final class Fold extends VBox {
    public final ToggleButton heading;
    public final VBox body = Parts.styled(new VBox(), "fold-body");

    /** The id is the heading's. */
    public Fold(String id, String title, Node... content) {
        heading = Parts.named(Parts.styled(new ToggleButton(title), "fold"), id);
        heading.setMnemonicParsing(false);
        heading.selectedProperty().subscribe(isOpen -> {
            heading.setGraphic(new FontIcon(isOpen ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT));
            Parts.show(body, isOpen);
        });
        body.getChildren().setAll(content);
        getChildren().addAll(heading, body);
    }
}
