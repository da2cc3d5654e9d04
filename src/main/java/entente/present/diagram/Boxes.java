package entente.present.diagram;

import entente.project.Project;
import entente.project.component.Component;
import entente.project.edit.Port;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The room that each component and each actor's frame takes on the canvas. */
public final class Boxes {
    public static final int GRID = 10;
    public static final int CARD_WIDTH = 180;
    public static final int CARD_HEIGHT = 60;
    public static final int FRAME_MARGIN = 16;
    public static final int FRAME_HEADING = 44;
    static final int PORT_PITCH = 20;

    private Boxes() {}

    static int height(Component component) {
        int ports = Math.max(
                Port.of(component, true).size(), Port.of(component, false).size());
        return Math.max(CARD_HEIGHT, PORT_PITCH * (ports + 1));
    }

    /** How far below the card's top the port of this index stands. */
    static double portOffset(double height, int index, int count) {
        return height / 2 + PORT_PITCH * (index - (count - 1) / 2.0);
    }

    /** By id: the components, then the actors. A frame is drawn around its components, and an empty one around its spot. */
    public static Map<String, Rectangle2D> of(Project project) {
        var boxes = new LinkedHashMap<String, Rectangle2D>();
        var contents = new HashMap<String, Rectangle2D>();
        for (var component : project.components()) {
            var spot = project.layout().spot(component.id());
            var box = new Rectangle2D(spot.x(), spot.y(), CARD_WIDTH, height(component));
            boxes.put(component.id(), box);
            contents.merge(component.owner(), box, Boxes::union);
        }
        for (var actor : project.actors()) {
            var spot = project.layout().spot(actor.id());
            boxes.put(
                    actor.id(),
                    frameAround(contents.getOrDefault(
                            actor.id(), new Rectangle2D(spot.x(), spot.y(), CARD_WIDTH, CARD_HEIGHT))));
        }
        return boxes;
    }

    static Rectangle2D frameAround(Rectangle2D content) {
        return new Rectangle2D(
                content.getMinX() - FRAME_MARGIN,
                content.getMinY() - FRAME_HEADING,
                content.getWidth() + 2 * FRAME_MARGIN,
                content.getHeight() + FRAME_HEADING + FRAME_MARGIN);
    }

    public static Rectangle2D union(Rectangle2D first, Rectangle2D second) {
        return between(
                new Point2D(Math.min(first.getMinX(), second.getMinX()), Math.min(first.getMinY(), second.getMinY())),
                new Point2D(Math.max(first.getMaxX(), second.getMaxX()), Math.max(first.getMaxY(), second.getMaxY())));
    }

    public static Rectangle2D between(Point2D corner, Point2D opposite) {
        return new Rectangle2D(
                Math.min(corner.getX(), opposite.getX()),
                Math.min(corner.getY(), opposite.getY()),
                Math.abs(corner.getX() - opposite.getX()),
                Math.abs(corner.getY() - opposite.getY()));
    }

    public static Rectangle2D grown(Rectangle2D box, double margin) {
        return new Rectangle2D(
                box.getMinX() - margin,
                box.getMinY() - margin,
                box.getWidth() + 2 * margin,
                box.getHeight() + 2 * margin);
    }

    public static Rectangle2D shifted(Rectangle2D box, double right, double down) {
        return new Rectangle2D(box.getMinX() + right, box.getMinY() + down, box.getWidth(), box.getHeight());
    }

    public static Point2D centre(Rectangle2D box) {
        return new Point2D(box.getMinX() + box.getWidth() / 2, box.getMinY() + box.getHeight() / 2);
    }

    public static int onGrid(double coordinate) {
        return GRID * (int) Math.round(coordinate / GRID);
    }
}
