package entente.present.diagram;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** Finds a short way of right angles around boxes, by an A* search on the lines along their edges. */
final class OrthogonalPathFinder {
    /** A bend costs as much as this length. */
    private static final double BEND = 50;

    /** Trusting the straight distance a little too much gives up a shortest way for a much smaller search. */
    private static final double HASTE = 1.3;

    private static final int RIGHT = 0;
    private static final int LEFT = 2;
    private static final int[] ACROSS = {1, 0, -1, 0};
    private static final int[] DOWN = {0, 1, 0, -1};

    private final double[] xs;
    private final double[] ys;

    /** By crossing: whether a box covers the line to the next crossing on the right, and the one below. */
    private final boolean[] shutRight;

    private final boolean[] shutBelow;

    /** A crossing times four, plus the direction in which it was reached. */
    private record Visit(
            int state,
            double cost,
            double estimate,
            @Nullable Visit previous) {}

    private final Point2D start;
    private final Point2D end;

    /** The way stays within the region. */
    OrthogonalPathFinder(Point2D start, Point2D end, Rectangle2D region, List<Rectangle2D> boxes) {
        this.start = start;
        this.end = end;
        xs = lines(
                boxes.stream().flatMapToDouble(box -> DoubleStream.of(box.getMinX(), box.getMaxX())),
                region.getMinX(),
                region.getMaxX(),
                start.getX(),
                end.getX());
        ys = lines(
                boxes.stream().flatMapToDouble(box -> DoubleStream.of(box.getMinY(), box.getMaxY())),
                region.getMinY(),
                region.getMaxY(),
                start.getY(),
                end.getY());
        shutRight = new boolean[xs.length * ys.length];
        shutBelow = new boolean[xs.length * ys.length];
        boxes.forEach(this::shut);
    }

    private static double[] lines(DoubleStream edges, double lowest, double highest, double start, double end) {
        return DoubleStream.concat(edges, DoubleStream.of(lowest, highest, start, end, (start + end) / 2))
                .filter(line -> line >= lowest && line <= highest)
                .map(line -> line + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    private void shut(Rectangle2D box) {
        for (int i = firstFrom(xs, box.getMinX()); i < xs.length && xs[i] < box.getMaxX(); i++) {
            for (int j = firstFrom(ys, box.getMinY()); j < ys.length && ys[j] < box.getMaxY(); j++) {
                shutRight[i * ys.length + j] |= ys[j] > box.getMinY();
                shutBelow[i * ys.length + j] |= xs[i] > box.getMinX();
            }
        }
    }

    private static int firstFrom(double[] lines, double lowest) {
        int index = Arrays.binarySearch(lines, lowest + 0.0);
        return index < 0 ? -index - 1 : index;
    }

    private int crossing(Point2D point) {
        return firstFrom(xs, point.getX()) * ys.length + firstFrom(ys, point.getY());
    }

    /** Each crossing on the way. It leaves the start and reaches the end heading anywhere but left. */
    Optional<List<Point2D>> way() {
        int goal = crossing(end);
        var seen = new BitSet();
        var open = new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate));
        open.add(new Visit(4 * crossing(start) + RIGHT, 0, 0, null));
        while (!open.isEmpty()) {
            var visit = open.remove();
            if (seen.get(visit.state())) {
                continue;
            }
            seen.set(visit.state());
            if (visit.state() / 4 == goal && visit.state() % 4 != LEFT) {
                return Optional.of(pointsTo(visit));
            }
            for (int turn = -1; turn <= 1; turn++) {
                step(visit, (visit.state() + turn + 4) % 4, turn == 0 ? 0 : BEND, seen, open);
            }
        }
        return Optional.empty();
    }

    private void step(Visit from, int direction, double toll, BitSet seen, PriorityQueue<Visit> open) {
        int here = from.state() / 4;
        int i = here / ys.length + ACROSS[direction];
        int j = here % ys.length + DOWN[direction];
        if (i < 0 || j < 0 || i >= xs.length || j >= ys.length) {
            return;
        }
        int there = i * ys.length + j;
        if (!(DOWN[direction] == 0 ? shutRight : shutBelow)[Math.min(here, there)]
                && !seen.get(4 * there + direction)) {
            double cost = from.cost()
                    + toll
                    + Math.abs(xs[i] - xs[here / ys.length])
                    + Math.abs(ys[j] - ys[here % ys.length]);
            double left = Math.abs(xs[i] - end.getX()) + Math.abs(ys[j] - end.getY());
            open.add(new Visit(
                    4 * there + direction, cost, cost + HASTE * left + (direction == RIGHT ? 0 : BEND), from));
        }
    }

    private List<Point2D> pointsTo(Visit last) {
        var points = new ArrayDeque<Point2D>();
        for (var visit = last; visit != null; visit = visit.previous()) {
            points.push(new Point2D(xs[visit.state() / 4 / ys.length], ys[visit.state() / 4 % ys.length]));
        }
        return List.copyOf(points);
    }
}
