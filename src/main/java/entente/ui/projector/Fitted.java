package entente.ui.projector;

import java.util.function.DoubleSupplier;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Shows its content as large as fits, since nobody can scroll a projector's page. */
final class Fitted extends Region {
    private final Region content;
    private final Scale scale = new Scale();
    private final DoubleSupplier largest;

    /** @param largest the magnification for content that needs little room */
    Fitted(Region content, DoubleSupplier largest) {
        this.content = content;
        this.largest = largest;
        content.getTransforms().add(scale);
        getChildren().add(content);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    @Override
    protected void layoutChildren() {
        double factor = largest.getAsDouble();
        while (factor > 0.2
                && (content.prefHeight(getWidth() / factor) * factor > getHeight()
                        || content.minWidth(-1) * factor > getWidth())) {
            factor *= 0.96;
        }
        scale.setX(factor);
        scale.setY(factor);
        content.resizeRelocate(0, 0, getWidth() / factor, getHeight() / factor);
    }
}
