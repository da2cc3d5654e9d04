package entente.ui.design;

import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;

/** One drag on the canvas. Points are the drawing's. Nothing reaches the project before the drop. */
interface Gesture {
    void drag(Point2D point, MouseEvent event);

    /** Called after the last drag, unless the user gives up. */
    void drop();
}
