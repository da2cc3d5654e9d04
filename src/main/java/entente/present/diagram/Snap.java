package entente.present.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * A move that was drawn to the grid, or into line with another card.
 *
 * @param guides each from the moved card to the one that it lines up with, and with no thickness
 */
public record Snap(int right, int down, List<Rectangle2D> guides) {
    /** The move of the box nearest to the wanted one. It lines up with any of the others that is within reach. */
    public static Snap of(Rectangle2D box, Point2D wanted, List<Rectangle2D> others, double reach) {
        var moved = Boxes.shifted(box, wanted.getX(), wanted.getY());
        var centre = Boxes.centre(moved);
        var column = nearest(others, other -> Boxes.centre(other).getX() - centre.getX(), centre, reach);
        var row = nearest(others, other -> Boxes.centre(other).getY() - centre.getY(), centre, reach);
        var from = Boxes.centre(box);
        int right = (int) Math.round(
                column.map(other -> other.getX() - from.getX()).orElse(Boxes.onGrid(moved.getMinX()) - box.getMinX()));
        int down = (int) Math.round(
                row.map(other -> other.getY() - from.getY()).orElse(Boxes.onGrid(moved.getMinY()) - box.getMinY()));
        return new Snap(
                right,
                down,
                Stream.concat(column.stream(), row.stream())
                        .map(other -> Boxes.between(other, from.add(right, down)))
                        .toList());
    }

    private static Optional<Point2D> nearest(
            List<Rectangle2D> others, ToDoubleFunction<Rectangle2D> offset, Point2D to, double reach) {
        return others.stream()
                .filter(other -> Math.abs(offset.applyAsDouble(other)) <= reach)
                .map(Boxes::centre)
                .min(Comparator.comparingDouble(to::distance));
    }
}
