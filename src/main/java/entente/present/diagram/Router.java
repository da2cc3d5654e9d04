package entente.present.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Leads one link from port to port around whatever stands between them. */
final class Router {
    /** The level run at each port, which holds the arrowhead. */
    private static final double STUB = 16;

    private static final double BRUSH = 4;

    /** How far beyond its ends a link may stray, at each attempt. */
    private static final double[] RANGES = {160, 700};

    private Router() {}

    /**
     * Where no way is found, as when a card covers a port, the link goes straight.
     *
     * @param clearance from the obstacles; links that differ in it do not hide one another along an edge
     */
    static Course route(Point2D start, Point2D end, List<Rectangle2D> obstacles, double clearance) {
        var out = start.add(STUB, 0);
        var in = end.subtract(STUB, 0);
        for (double range : RANGES) {
            var region = Boxes.grown(Boxes.between(start, end), range);
            var near = obstacles.stream().filter(region::intersects).toList();
            var brushed = near.stream()
                    .map(box -> Boxes.grown(box, touches(box, start, end) ? -1 : BRUSH))
                    .toList();
            Predicate<Course> isClear = course -> brushed.stream().noneMatch(course::crosses);
            if (end.getX() - start.getX() >= STUB) {
                var straight = Course.through(Stream.concat(
                                Curves.swerve(
                                        start, end.subtract(STUB / 2, 0), (end.getX() - start.getX() - STUB / 2) / 2)
                                        .stream(),
                                Stream.of(end))
                        .toList());
                if (isClear.test(straight)) {
                    return straight;
                }
            }
            var walls = near.stream()
                    .flatMap(box -> wall(box, clearance, out, in).stream())
                    .toList();
            var way = new OrthogonalPathFinder(out, in, region, walls).way();
            if (way.isPresent()) {
                return Course.through(Curves.smoothed(corners(start, way.get(), end), isClear));
            }
        }
        return Course.direct(start, end);
    }

    private static boolean touches(Rectangle2D box, Point2D start, Point2D end) {
        var around = Boxes.grown(box, BRUSH);
        return around.contains(start) || around.contains(end);
    }

    /** The box with as much of its clearance as leaves both ends outside it. */
    private static Optional<Rectangle2D> wall(Rectangle2D box, double clearance, Point2D out, Point2D in) {
        return DoubleStream.of(clearance, STUB - 1, 2)
                .filter(margin -> margin <= clearance)
                .mapToObj(margin -> Boxes.grown(box, margin))
                .filter(wall -> !wall.contains(out) && !wall.contains(in))
                .findFirst();
    }

    private static List<Point2D> corners(Point2D start, List<Point2D> way, Point2D end) {
        var all = new ArrayList<>(way);
        all.add(0, start);
        all.add(end);
        var corners = new ArrayList<>(List.of(start));
        for (int i = 1; i < all.size() - 1; i++) {
            if (all.get(i - 1).getX() != all.get(i + 1).getX()
                    && all.get(i - 1).getY() != all.get(i + 1).getY()) {
                corners.add(all.get(i));
            }
        }
        corners.add(end);
        return corners;
    }
}
