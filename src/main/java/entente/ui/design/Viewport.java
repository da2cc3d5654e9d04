package entente.ui.design;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;

/** Shows a drawing that can be dragged and zoomed. It keeps the whole in view until the user moves it. */
final class Viewport extends Pane {
    private static final double MARGIN = 16;
    private static final double SMALLEST_SCALE = 0.05;
    private static final double LARGEST_SCALE = 3;
    private static final double LARGEST_FITTED_SCALE = 1.3;

    private final Group content = new Group();
    private final Affine view = new Affine();
    private Rectangle2D bounds = Rectangle2D.EMPTY;
    private Point2D grip = Point2D.ZERO;
    private boolean fitted = true;

    Viewport() {
        content.getTransforms().add(view);
        content.setManaged(false);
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
        setOnMousePressed(event -> grip = new Point2D(event.getX(), event.getY()));
        setOnMouseDragged(event -> {
            view.prependTranslation(event.getX() - grip.getX(), event.getY() - grip.getY());
            grip = new Point2D(event.getX(), event.getY());
            fitted = false;
        });
        setOnScroll(event -> zoom(Math.exp(event.getDeltaY() / 400), event.getX(), event.getY()));
    }

    /** A drawing of the same extent as the last keeps the view where it is. */
    void show(Node drawing, Rectangle2D extent) {
        content.getChildren().setAll(drawing);
        if (!extent.equals(bounds)) {
            bounds = extent;
            fit();
        }
    }

    void fit() {
        fitted = true;
        double across = (getWidth() - 2 * MARGIN) / Math.max(1, bounds.getWidth());
        double down = (getHeight() - 2 * MARGIN) / Math.max(1, bounds.getHeight());
        double scale = Math.max(SMALLEST_SCALE, Math.min(LARGEST_FITTED_SCALE, Math.min(across, down)));
        view.setToTransform(
                scale,
                0,
                Math.rint((getWidth() - scale * bounds.getWidth()) / 2),
                0,
                scale,
                Math.rint((getHeight() - scale * bounds.getHeight()) / 2));
    }

    void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    private void zoom(double factor, double x, double y) {
        double allowed = Math.max(SMALLEST_SCALE, Math.min(LARGEST_SCALE, view.getMxx() * factor)) / view.getMxx();
        view.prependScale(allowed, allowed, x, y);
        fitted = false;
    }
}
