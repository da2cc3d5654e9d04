package entente.present.chart.flow;

import entente.present.chart.flow.FlowGraph.Band;
import entente.present.chart.flow.FlowGraph.Node;
import entente.text.Text;
import entente.text.UserText;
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
import java.util.stream.Stream;

/** Places nodes, bands and labels within an area. Every band is as wide as its amount, on one scale. */
final class SankeyLayout {
    private static final double GAP = 6;
    private static final double NODE_WIDTH = 12;
    private static final double LAST_LABELS = 220;
    private static final int MOST_LINES = 4;
    private static final int LONGEST_NAME = 70;

    /** The labels of the fullest column may take this share of the height. The rest is for the bands. */
    private static final double LABELS_SHARE = 0.92;

    record Placed(SankeyLabel label, Rectangle2D box) {}

    final Map<Node, Rectangle2D> nodes = new LinkedHashMap<>();
    final Map<Band, Shape> bands = new LinkedHashMap<>();

    /** Those of the nodes, and then those of the bands. */
    final List<Placed> labels = new ArrayList<>();

    private final FlowGraph graph;
    private final SankeyColumns columns;
    private final Rectangle2D area;
    private final Map<Node, SankeyLabel> names = new HashMap<>();
    private final Map<Node, Rectangle2D> boxes = new HashMap<>();
    private final Map<Node, Double> sizes = new HashMap<>();
    private final double returning;
    private final double turnRoom;
    private final double left;
    private final double pitch;
    private boolean isWideEnough = true;
    private double scale;

    /** Only measures. {@link #placed} then places everything. */
    SankeyLayout(FlowGraph graph, SankeyColumns columns, Rectangle2D area) {
        this.graph = graph;
        this.columns = columns;
        this.area = area;
        graph.nodes().forEach(node -> sizes.put(node, Math.max(graph.into(node), graph.outOf(node))));
        columns.pieces
                .values()
                .forEach(pieces -> pieces.stream().skip(1).forEach(piece -> sizes.put(piece.from(), piece.amount())));
        returning = columns.returning.stream().mapToDouble(Band::amount).sum();
        int last = columns.all.size() - 1;
        double widest = Math.min(LAST_LABELS, 1.2 * area.getWidth() / (last + 1) - NODE_WIDTH - GAP);
        double lastLabels = 2 * GAP
                + columns.all.get(last).stream()
                        .mapToDouble(node -> label(node, widest).width())
                        .max()
                        .orElse(0);
        turnRoom = 0.3 * (area.getWidth() - lastLabels) / Math.max(1, last);
        left = area.getMinX()
                + (columns.returning.stream().anyMatch(band -> columns.of(band.to()) == 0) ? turnRoom + GAP : 0);
        pitch = (area.getMaxX() - left - lastLabels - NODE_WIDTH) / Math.max(1, last);
        for (var node : graph.nodes()) {
            double room = columns.of(node) == last ? widest : pitch - NODE_WIDTH - 2 * GAP;
            var label = label(node, room);
            names.put(node, label);
            isWideEnough &= label.width() <= room && label.name().size() <= MOST_LINES;
        }
    }

    /** What a node has stored and drawn again is told in words, because a loop on the bands' scale would be a solid disc. */
    private SankeyLabel label(Node node, double width) {
        var figures = new ArrayList<String>();
        if (size(node) > 0) {
            figures.add(graph.words().apply(size(node)));
        }
        graph.bands().stream()
                .filter(band -> band.isLoop() && band.from().equals(node))
                .map(Band::amount)
                .reduce(Double::sum)
                .ifPresent(stored ->
                        figures.add(Text.of("report.flows.stored", graph.words().apply(stored))));
        return SankeyLabel.of(UserText.abridged(node.name(), LONGEST_NAME), figures, width);
    }

    /** Whether every label has room, whole and apart from the others. */
    boolean fits() {
        return isWideEnough && labelsHeight() <= LABELS_SHARE * area.getHeight();
    }

    /** Of the fullest column. */
    double labelsHeight() {
        return needed(0);
    }

    SankeyLayout placed() {
        scale = Math.min(largestScale(), returning > 0 ? turnRoom / returning : Double.POSITIVE_INFINITY);
        double bottom = area.getMaxY() - lanes(scale);
        for (int i = 0; i < columns.all.size(); i++) {
            place(columns.all.get(i), left + i * pitch, bottom);
        }
        connect(bottom);
        return this;
    }

    private double size(Node node) {
        return sizes.getOrDefault(node, 0.0);
    }

    private double slot(Node node, double at) {
        var label = names.get(node);
        return label == null ? at * size(node) + 1 : Math.max(label.height(), at * size(node)) + GAP;
    }

    private double lanes(double at) {
        return returning > 0 ? at * returning + GAP : 0;
    }

    private double needed(double at) {
        return lanes(at)
                + columns.all.stream()
                        .mapToDouble(column -> column.stream()
                                .mapToDouble(node -> slot(node, at))
                                .sum())
                        .max()
                        .orElse(0);
    }

    private double largestScale() {
        double low = 0;
        double high = 0.8
                * area.getHeight()
                / sizes.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .filter(size -> size > 0)
                        .max()
                        .orElse(1);
        for (int round = 0; round < 24; round++) {
            double middle = (low + high) / 2;
            low = needed(middle) <= area.getHeight() ? middle : low;
            high = low == middle ? high : middle;
        }
        return low;
    }

    private void place(List<Node> column, double x, double bottom) {
        double spare = Math.max(
                        0,
                        bottom
                                - area.getMinY()
                                - column.stream()
                                        .mapToDouble(node -> slot(node, scale))
                                        .sum())
                / Math.max(1, column.size());
        double y = area.getMinY() + spare / 2;
        for (var node : column) {
            double height = scale * size(node);
            double middle = y + slot(node, scale) / 2;
            var label = names.get(node);
            boxes.put(
                    node,
                    new Rectangle2D.Double(
                            x + (label == null ? NODE_WIDTH / 2 : 0),
                            middle - height / 2,
                            label == null ? 0 : NODE_WIDTH,
                            height));
            if (label != null) {
                nodes.put(node, box(node));
                labels.add(new Placed(label, label.at(x + NODE_WIDTH + GAP / 2, middle)));
            }
            y += slot(node, scale) + spare;
        }
    }

    /** A band gets its amount where neither of its ends states it, and it is wide enough to hold it clear of other labels. */
    private void labelBand(Band band, List<Point2D> upperEdge, double width) {
        var label = SankeyLabel.of("", List.of(graph.words().apply(band.amount())), 0);
        if (width < label.height() - 4
                || Stream.of(band.from(), band.to())
                        .anyMatch(end -> graph.words()
                                .apply(size(end))
                                .equals(label.figures().get(0)))) {
            return;
        }
        var end = upperEdge.get(upperEdge.size() - 1);
        var before = upperEdge.get(upperEdge.size() - 2);
        Stream.of(
                        label.at(end.getX() - label.width() - GAP / 2, end.getY() + width / 2),
                        label.at(
                                (before.getX() + end.getX() - label.width()) / 2,
                                (before.getY() + end.getY() + width) / 2),
                        label.at(
                                upperEdge.get(0).getX() + GAP / 2,
                                upperEdge.get(0).getY() + width / 2))
                .filter(box -> area.contains(box)
                        && Objects.requireNonNull(bands.get(band)).contains(box.getCenterX(), box.getCenterY())
                        && labels.stream().noneMatch(other -> other.box.intersects(box)))
                .findFirst()
                .ifPresent(box -> labels.add(new Placed(label, box)));
    }

    private Rectangle2D box(Node node) {
        return Objects.requireNonNull(boxes.get(node));
    }

    /** The top of each band at one of its ends: onward bands by where they go, and then returning ones. */
    private Map<Band, Double> tops(Function<Band, Node> near, Function<Band, Node> far) {
        var filled = new HashMap<Node, Double>();
        var tops = new HashMap<Band, Double>();
        columns.pieces.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.<Band, Boolean>comparing(columns.returning::contains)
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
            if (columns.returning.contains(band)) {
                bands.put(band, ring(points.get(0), points.get(1), width, lane));
                lane += scale * band.amount();
            } else {
                bands.put(band, ribbon(points, width));
                labelBand(band, points, width);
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
