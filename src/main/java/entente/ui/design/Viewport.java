package entente.ui.design;

import entente.present.diagram.Boxes;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;

/** Shows a drawing that can be panned and zoomed. It keeps the whole in view until the user moves it. */
final class Viewport extends Pane {
    private static final double MARGIN = 28;
    private static final double TOOLS_HEIGHT = 44;
    private static final double SMALLEST_SCALE = 0.03;
    private static final double LARGEST_SCALE = 3;
    private static final double LARGEST_FITTED_SCALE = 1.15;

    private final Affine view = new Affine();
    private final Supplier<Optional<Rectangle2D>> extent;
    private boolean fitted = true;

    Viewport(Node drawing, Supplier<Optional<Rectangle2D>> extent) {
        this.extent = extent;
        var content = new Group(drawing);
        content.getTransforms().add(view);
        content.setManaged(false);
        content.setMouseTransparent(true);
        getChildren().add(content);
        var clip = new Rectangle();
        setClip(clip);
        layoutBoundsProperty().subscribe(size -> {
            clip.setWidth(size.getWidth());
            clip.setHeight(size.getHeight());
            if (fitted) {
                fit();
            }
        });
        setOnScroll(event -> {
            if (event.isShortcutDown()) {
                zoom(Math.exp(event.getDeltaY() / 300), event.getX(), event.getY());
            } else {
                pan(event.getDeltaX(), event.getDeltaY());
            }
        });
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    ObservableValue<Number> scaleProperty() {
        return view.mxxProperty();
    }

    double scale() {
        return view.getMxx();
    }

    /** The point of the drawing that is shown at this point of the viewport. */
    Point2D toDrawing(double x, double y) {
        return new Point2D((x - view.getTx()) / scale(), (y - view.getTy()) / scale());
    }

    Point2D fromDrawing(double x, double y) {
        return view.transform(x, y);
    }

    Rectangle2D shown() {
        return Boxes.between(toDrawing(0, 0), toDrawing(getWidth(), getHeight()));
    }

    void fit() {
        var bounds = extent.get().orElse(new Rectangle2D(0, 0, 800, 500));
        double across = (getWidth() - 2 * MARGIN) / Math.max(1, bounds.getWidth());
        double down = (getHeight() - 2 * MARGIN - 2 * TOOLS_HEIGHT) / Math.max(1, bounds.getHeight());
        centre(Boxes.centre(bounds), Math.max(SMALLEST_SCALE, Math.min(LARGEST_FITTED_SCALE, Math.min(across, down))));
        fitted = true;
    }

    /** From now on the view stays as it is, whatever happens to the window or the drawing. */
    void hold() {
        fitted = false;
    }

    private void centre(Point2D point, double scale) {
        view.setToTransform(
                scale,
                0,
                Math.rint(getWidth() / 2 - scale * point.getX()),
                0,
                scale,
                Math.rint(getHeight() / 2 - scale * point.getY()));
        hold();
    }

    /** Brings the box into view at a scale that can be read, unless it is there already. */
    void reveal(Rectangle2D box) {
        if (!shown().contains(box) || scale() < 0.5) {
            double most =
                    Math.min(getWidth() / (box.getWidth() + 2 * MARGIN), getHeight() / (box.getHeight() + 2 * MARGIN));
            centre(Boxes.centre(box), Math.max(SMALLEST_SCALE, Math.min(most, Math.max(0.7, scale()))));
        }
    }

    void pan(double right, double down) {
        view.prependTranslation(right, down);
        hold();
    }

    void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    private void zoom(double factor, double x, double y) {
        double allowed = Math.max(SMALLEST_SCALE, Math.min(LARGEST_SCALE, scale() * factor)) / scale();
        view.prependScale(allowed, allowed, x, y);
        hold();
    }
}
