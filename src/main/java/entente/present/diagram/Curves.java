package entente.present.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.geometry.Point2D;

/** Turns a way of right angles into smooth lines. */
final class Curves {
    private static final double CORNER_RADIUS = 14;
    private static final int CORNER_PIECES = 5;
    private static final double WIDEST_HALF = 160;

    /** A step up or down becomes the widest swerve of these that touches nothing. */
    private static final double[] WIDTHS = {1, 0.6, 0.3};

    private Curves() {}

    /** A cubic curve that is level at both ends, and pulled this far along them. */
    static List<Point2D> swerve(Point2D start, Point2D end, double pull) {
        if (start.getY() == end.getY() && Math.abs(end.getX() - start.getX()) >= Math.abs(pull)) {
            return List.of(start, end);
        }
        int pieces = (int) Math.max(12, Math.min(40, start.distance(end) / 8));
        var points = new ArrayList<Point2D>();
        for (int i = 0; i <= pieces; i++) {
            double t = (double) i / pieces;
            double along = t * t * (3 - 2 * t);
            points.add(start.interpolate(end, along).add(3 * pull * t * (1 - t) * (1 - 2 * t), 0));
        }
        return points;
    }

    /** The corners begin and end with a level run. */
    static List<Point2D> smoothed(List<Point2D> corners, Predicate<Course> isClear) {
        var points = new ArrayList<>(List.of(corners.get(0)));
        int last = corners.size() - 1;
        for (int i = 1; i + 1 < last; i += 2) {
            var upper = corners.get(i);
            var lower = corners.get(i + 1);
            double before = (upper.getX() - corners.get(i - 1).getX()) / (i == 1 ? 1 : 2);
            double after = (corners.get(i + 2).getX() - lower.getX()) / (i + 2 == last ? 1 : 2);
            var swerve =
                    before * after > 0 ? widest(upper, lower, before, after, isClear) : Optional.<List<Point2D>>empty();
            if (swerve.isPresent()) {
                points.addAll(swerve.get());
            } else {
                round(corners.get(i - 1), upper, lower, points);
                round(upper, lower, corners.get(i + 2), points);
            }
        }
        points.add(corners.get(last));
        return points;
    }

    private static Optional<List<Point2D>> widest(
            Point2D first, Point2D second, double before, double after, Predicate<Course> isClear) {
        for (double width : WIDTHS) {
            var start = first.subtract(width * Math.copySign(Math.min(WIDEST_HALF, Math.abs(before)), before), 0);
            var end = second.add(width * Math.copySign(Math.min(WIDEST_HALF, Math.abs(after)), after), 0);
            var points = swerve(start, end, (end.getX() - start.getX()) / 2);
            if (isClear.test(Course.through(points))) {
                return Optional.of(points);
            }
        }
        return Optional.empty();
    }

    private static void round(Point2D before, Point2D corner, Point2D after, List<Point2D> points) {
        var from = towards(corner, before);
        var to = towards(corner, after);
        for (int i = 0; i <= CORNER_PIECES; i++) {
            double t = (double) i / CORNER_PIECES;
            points.add(from.interpolate(corner, t).interpolate(corner.interpolate(to, t), t));
        }
    }

    private static Point2D towards(Point2D from, Point2D to) {
        return from.add(to.subtract(from).normalize().multiply(Math.min(CORNER_RADIUS, from.distance(to) / 2)));
    }
}
