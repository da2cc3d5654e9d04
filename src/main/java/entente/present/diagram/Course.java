package entente.present.diagram;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The way that a link takes, as short straight pieces. */
public record Course(List<Point2D> points, Rectangle2D bounds) {
    public static Course through(List<Point2D> points) {
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (var point : points) {
            left = Math.min(left, point.getX());
            top = Math.min(top, point.getY());
            right = Math.max(right, point.getX());
            bottom = Math.max(bottom, point.getY());
        }
        return new Course(List.copyOf(points), new Rectangle2D(left - 1, top - 1, right - left + 2, bottom - top + 2));
    }

    /** One smooth curve that leaves to the right and arrives from the left. */
    public static Course direct(Point2D start, Point2D end) {
        return through(Curves.swerve(start, end, Math.max(40, Math.abs(end.getX() - start.getX()) / 2)));
    }

    public Point2D start() {
        return points.get(0);
    }

    public Point2D end() {
        return points.get(points.size() - 1);
    }

    public boolean crosses(Rectangle2D box) {
        if (!bounds.intersects(box)) {
            return false;
        }
        var area = new java.awt.geom.Rectangle2D.Double(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        for (int i = 1; i < points.size(); i++) {
            var from = points.get(i - 1);
            var to = points.get(i);
            if (area.intersectsLine(from.getX(), from.getY(), to.getX(), to.getY())) {
                return true;
            }
        }
        return false;
    }

    public double distance(Point2D point) {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> Line2D.ptSegDist(
                        points.get(i - 1).getX(),
                        points.get(i - 1).getY(),
                        points.get(i).getX(),
                        points.get(i).getY(),
                        point.getX(),
                        point.getY()))
                .min()
                .orElseThrow();
    }

    /** The point at this share of its length. */
    public Point2D at(double share) {
        double left = share
                * IntStream.range(1, points.size())
                        .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                        .sum();
        for (int i = 1; i < points.size(); i++) {
            double piece = points.get(i).distance(points.get(i - 1));
            if (left < piece) {
                return points.get(i - 1).interpolate(points.get(i), left / piece);
            }
            left -= piece;
        }
        return end();
    }
}
