package entente.present.chart.flow;

import entente.present.chart.flow.FlowGraph.Band;
import entente.present.chart.flow.FlowGraph.Node;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Places nodes, bands and labels within an area. Every band is as wide as its amount, on one scale. */
final class SankeyLayout {
    static final double LINE = 16;
    static final double SLOT = 2 * LINE;
    static final double GAP = 6;
    private static final double NODE_WIDTH = 12;
    private static final double LAST_LABELS = 250;
    private static final double WIDE_LETTER = 10;

    final Map<Node, Rectangle2D> nodes = new LinkedHashMap<>();

    /** The room for each node's label. No two share any. */
    final Map<Node, Rectangle2D> labels = new LinkedHashMap<>();

    final Map<Band, Shape> bands = new LinkedHashMap<>();

    private final SankeyColumns columns;
    private final Map<Node, Rectangle2D> boxes = new HashMap<>();
    private final Map<Node, Double> sizes = new HashMap<>();
    private final Map<Node, Double> loops = new HashMap<>();
    private final double returning;
    private double scale;

    SankeyLayout(FlowGraph graph, SankeyColumns columns, Rectangle2D area) {

        this.columns = columns;
        graph.bands().stream()
                .filter(Band::isLoop)
                .forEach(band -> loops.merge(band.from(), band.amount(), Double::sum));
        graph.nodes().forEach(node -> sizes.put(node, Math.max(graph.into(node), graph.outOf(node)) + loop(node)));
        columns.pieces
                .values()
                .forEach(pieces -> pieces.stream().skip(1).forEach(piece -> sizes.put(piece.from(), piece.amount())));
        returning = columns.returning.stream().mapToDouble(Band::amount).sum();
        double widestTurn = returning
                + loops.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        boolean turnsAtLeft = columns.all.get(0).stream().anyMatch(loops::containsKey)
                || columns.returning.stream().anyMatch(band -> columns.of(band.to()) == 0);
        int letters = columns.all.get(columns.all.size() - 1).stream()
                .mapToInt(node -> node.name().length())
                .reduce(12, Math::max);
        double lastLabels =
                Math.min(Math.min(LAST_LABELS, WIDE_LETTER * letters), area.getWidth() / columns.all.size());
        double turnRoom = 0.3 * (area.getWidth() - lastLabels) / Math.max(1, columns.all.size() - 1);
        scale = Math.min(
                largestScale(area.getHeight()), widestTurn > 0 ? turnRoom / widestTurn : Double.POSITIVE_INFINITY);
        double left = area.getMinX() + (turnsAtLeft ? scale * widestTurn + GAP : 0);
        double pitch = (area.getMaxX() - left - lastLabels - NODE_WIDTH) / Math.max(1, columns.all.size() - 1);
        double bottom = area.getMaxY() - lanes(scale);
        for (int i = 0; i < columns.all.size(); i++) {
            place(
                    columns.all.get(i),
                    left + i * pitch,
                    area.getMinY(),
                    bottom,
                    i == columns.all.size() - 1 ? lastLabels : pitch - NODE_WIDTH);
        }
        connect(bottom);
    }

    private double loop(Node node) {
        return loops.getOrDefault(node, 0.0);
    }

    private double size(Node node) {
        return sizes.getOrDefault(node, 0.0);
    }

    /** A node's loop passes below it. */
    private double slot(Node node, double at) {
        if (columns.waypoints.contains(node)) {
            return at * size(node) + 1;
        }
        return Math.max(SLOT, at * size(node)) + (loop(node) > 0 ? at * loop(node) + GAP : 0) + GAP;
    }

    private double lanes(double at) {
        return returning > 0 ? at * returning + GAP : 0;
    }

    private double largestScale(double height) {
        double low = 0;
        double high = 0.8
                * height
                / sizes.values().stream().mapToDouble(Double::doubleValue).max().orElse(1);
        for (int round = 0; round < 24; round++) {
            double middle = (low + high) / 2;
            double needed = columns.all.stream()
                    .mapToDouble(column -> column.stream()
                            .mapToDouble(node -> slot(node, middle))
                            .sum())
                    .max()
                    .orElse(0);
            low = needed + lanes(middle) <= height ? middle : low;
            high = low == middle ? high : middle;
        }
        return low;
    }

    private void place(List<Node> column, double x, double top, double bottom, double labelRoom) {
        double spare = Math.max(
                        0,
                        bottom
                                - top
                                - column.stream()
                                        .mapToDouble(node -> slot(node, scale))
                                        .sum())
                / Math.max(1, column.size());
        double y = top + spare / 2;
        for (var node : column) {
            double height = scale * size(node);
            boolean isWaypoint = columns.waypoints.contains(node);
            double middle = y + (isWaypoint ? height : Math.max(SLOT, height)) / 2;
            boxes.put(
                    node,
                    new Rectangle2D.Double(
                            x + (isWaypoint ? NODE_WIDTH / 2 : 0),
                            middle - height / 2,
                            isWaypoint ? 0 : NODE_WIDTH,
                            height));
            if (!isWaypoint) {
                nodes.put(node, box(node));
                labels.put(
                        node,
                        new Rectangle2D.Double(
                                x + NODE_WIDTH + GAP, middle - LINE, Math.max(1, labelRoom - 2 * GAP), SLOT));
            }
            y += slot(node, scale) + spare;
        }
    }

    private Rectangle2D box(Node node) {
        return Objects.requireNonNull(boxes.get(node));
    }

    /** The top of each band at one of its ends: onward bands by where they go, then returning ones, then loops. */
    private Map<Band, Double> tops(Function<Band, Node> near, Function<Band, Node> far) {
        var filled = new HashMap<Node, Double>();
        var tops = new HashMap<Band, Double>();
        columns.pieces.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Band::isLoop)
                        .thenComparing(columns.returning::contains)
                        .thenComparing(band -> box(far.apply(band)).getCenterY()))
                .forEach(band -> {
                    var node = near.apply(band);
                    tops.put(
                            band,
                            box(node).getMinY()
                                    + scale * (filled.merge(node, band.amount(), Double::sum) - band.amount()));
                });
        return tops;
    }

    private void connect(double bottom) {
        var starts = tops(Band::from, Band::to);
        var ends = tops(Band::to, Band::from);
        double lane = bottom + GAP;
        for (var entry : columns.pieces.entrySet()) {
            var band = entry.getKey();
            double width = Math.max(0.75, scale * band.amount());
            var first = entry.getValue().get(0);
            var points = new ArrayList<Point2D>(
                    List.of(new Point2D.Double(box(band.from()).getMaxX(), starts.getOrDefault(first, 0.0))));
            entry.getValue()
                    .forEach(piece ->
                            points.add(new Point2D.Double(box(piece.to()).getMinX(), ends.getOrDefault(piece, 0.0))));
            if (band.isLoop()) {
                bands.put(
                        band,
                        ring(
                                points.get(0),
                                points.get(1),
                                width,
                                box(band.from()).getMaxY() + GAP));
            } else if (columns.returning.contains(band)) {
                bands.put(band, ring(points.get(0), points.get(1), width, lane));
                lane += scale * band.amount();
            } else {
                bands.put(band, ribbon(points, width));
            }
        }
    }

    /** The points lie on its upper edge. */
    private static Shape ribbon(List<Point2D> points, double width) {
        var path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> swerve(path, point.getX(), point.getY()));
        path.lineTo(path.getCurrentPoint().getX(), path.getCurrentPoint().getY() + width);
        for (int i = points.size() - 2; i >= 0; i--) {
            swerve(path, points.get(i).getX(), points.get(i).getY() + width);
        }
        path.closePath();
        return path;
    }

    private static void swerve(Path2D path, double x, double y) {
        var from = path.getCurrentPoint();
        double middle = (from.getX() + x) / 2;
        path.curveTo(middle, from.getY(), middle, y, x, y);
    }

    /** Out to the right, back along a lane whose top is given, and in from the left. */
    private static Shape ring(Point2D start, Point2D end, double width, double lane) {
        double radius = width / 2 + GAP / 2;
        double low = lane + width / 2;
        double out = start.getY() + width / 2;
        double in = end.getY() + width / 2;
        var line = new Path2D.Double();
        line.moveTo(start.getX(), out);
        line.append(new Arc2D.Double(start.getX() - radius, out, 2 * radius, 2 * radius, 90, -90, Arc2D.OPEN), true);
        line.append(
                new Arc2D.Double(start.getX() - radius, low - 2 * radius, 2 * radius, 2 * radius, 0, -90, Arc2D.OPEN),
                true);
        line.append(
                new Arc2D.Double(end.getX() - radius, low - 2 * radius, 2 * radius, 2 * radius, 270, -90, Arc2D.OPEN),
                true);
        line.append(new Arc2D.Double(end.getX() - radius, in, 2 * radius, 2 * radius, 180, -90, Arc2D.OPEN), true);
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND).createStrokedShape(line);
    }
}
