package entente.present.shared;

import entente.present.chart.Figure;
import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.diagram.Elk;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jspecify.annotations.Nullable;

/** Draws a {@link PartyMap} as large as its room allows. Where the details would be too small to read, it leaves them out. */
final class PartyMapPlot extends Plot implements Figure.SelfScaling {
    private static final long serialVersionUID = 1;
    private static final float NAME = 17;
    private static final float DETAIL = 14;
    private static final double LINE = 18;
    private static final double PADDING = 11;
    private static final double SMALLEST_SCALE = 0.6;
    private static final double LARGEST_SCALE = 1.35;

    /** The width that a figure has in a report, for which the least height is worked out. */
    private static final double USUAL_WIDTH = 790;

    private final transient Placed detailed;
    private final transient Placed bare;
    private final Shade shade;

    /** A map with ELK's places for its boxes and arrows, which are in the map's order. */
    private record Placed(PartyMap map, ElkNode graph, List<ElkEdge> edges) {
        double scaleIn(double width, double height) {
            return Math.min(LARGEST_SCALE, Math.min(width / graph.getWidth(), height / graph.getHeight()));
        }
    }

    PartyMapPlot(PartyMap map, Shade shade) {
        this.shade = shade;
        detailed = placed(map);
        bare = placed(map.bare());
    }

    private static Font nameFont(String name) {
        return Typeface.SEMI_BOLD.at(NAME, name);
    }

    private static double widthOf(List<String> lines) {
        return lines.stream()
                .mapToDouble(line -> Lettering.width(line, Typeface.REGULAR.at(DETAIL, line)))
                .max()
                .orElse(0);
    }

    private static Placed placed(PartyMap map) {
        var graph = ElkGraphUtil.createGraph();
        var nodes = new HashMap<String, ElkNode>();
        for (var party : map.parties()) {
            var node = ElkGraphUtil.createNode(graph);
            node.setDimensions(
                    2 * PADDING
                            + Math.max(Lettering.width(party.name(), nameFont(party.name())), widthOf(party.lines())),
                    2 * PADDING + NAME + 3 + LINE * party.lines().size());
            nodes.put(party.id(), node);
        }
        var edges = new ArrayList<ElkEdge>();
        for (var arrow : map.arrows()) {
            var edge = ElkGraphUtil.createSimpleEdge(nodes.get(arrow.from()), nodes.get(arrow.to()));
            if (!arrow.lines().isEmpty()) {
                var label = ElkGraphUtil.createLabel(arrow.lines().get(0), edge);
                label.setDimensions(
                        widthOf(arrow.lines()) + 12, LINE * arrow.lines().size() + 4);
                label.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
            }
            edges.add(edge);
        }
        graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(CoreOptions.PADDING, new ElkPadding(4));
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 16.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 8.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, map.equals(map.bare()) ? 110.0 : 34.0);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        Elk.run(graph);
        return new Placed(map, graph, edges);
    }

    double leastHeight() {
        var shown = fitting(USUAL_WIDTH, 900);
        return 16 + shown.graph.getHeight() * Math.min(1, shown.scaleIn(USUAL_WIDTH, 900));
    }

    private Placed fitting(double width, double height) {
        return detailed.scaleIn(width, height) >= SMALLEST_SCALE ? detailed : bare;
    }

    @Override
    public String getPlotType() {
        return "Parties";
    }

    @Override
    public void draw(
            Graphics2D picture,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        getInsets().trim(area);
        var shown = fitting(area.getWidth(), area.getHeight());
        double scale = shown.scaleIn(area.getWidth(), area.getHeight());
        var before = picture.getTransform();
        picture.translate(
                area.getCenterX() - scale * shown.graph.getWidth() / 2,
                area.getCenterY() - scale * shown.graph.getHeight() / 2);
        picture.scale(scale, scale);
        var arrows = shown.map.arrows();
        IntStream.range(0, arrows.size()).forEach(i -> drawArrow(picture, arrows.get(i), shown.edges.get(i)));
        IntStream.range(0, arrows.size())
                .forEach(i -> shown.edges.get(i).getLabels().forEach(label -> {
                    picture.setPaint(shade.paper());
                    picture.fill(box(label));
                    drawLines(picture, arrows.get(i).lines(), label.getX() + 6, label.getY() + DETAIL + 2);
                }));
        IntStream.range(0, shown.map.parties().size())
                .forEach(i -> drawParty(
                        picture,
                        shown.map.parties().get(i),
                        shown.graph.getChildren().get(i)));
        picture.setTransform(before);
    }

    private static RoundRectangle2D box(ElkShape shape) {
        return new RoundRectangle2D.Double(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight(), 14, 14);
    }

    private void drawParty(Graphics2D picture, PartyMap.Party party, ElkNode node) {
        var colour = Color.decode(party.colour());
        picture.setPaint(Shade.blend(shade.paper(), colour, 0.13));
        picture.fill(box(node));
        picture.setPaint(colour);
        picture.setStroke(new BasicStroke(2));
        picture.draw(box(node));
        double baseline = node.getY() + PADDING + NAME - 1;
        Lettering.draw(picture, party.name(), nameFont(party.name()), shade.ink(), node.getX() + PADDING, baseline);
        drawLines(picture, party.lines(), node.getX() + PADDING, baseline + LINE + 1);
    }

    private void drawLines(Graphics2D picture, List<String> lines, double x, double baseline) {
        IntStream.range(0, lines.size())
                .forEach(i -> Lettering.draw(
                        picture,
                        lines.get(i),
                        Typeface.REGULAR.at(DETAIL, lines.get(i)),
                        shade.ink(),
                        x,
                        baseline + LINE * i));
    }

    private static void drawArrow(Graphics2D picture, PartyMap.Arrow arrow, ElkEdge edge) {
        var section = edge.getSections().get(0);
        var line = new Path2D.Double();
        line.moveTo(section.getStartX(), section.getStartY());
        section.getBendPoints().forEach(bend -> line.lineTo(bend.getX(), bend.getY()));
        var last = line.getCurrentPoint();
        double angle = Math.atan2(section.getEndY() - last.getY(), section.getEndX() - last.getX());
        line.lineTo(section.getEndX() - 8 * Math.cos(angle), section.getEndY() - 8 * Math.sin(angle));
        picture.setPaint(Color.decode(arrow.colour()));
        picture.setStroke(new BasicStroke(
                2.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, arrow.isToll() ? new float[] {6, 4} : null, 0));
        picture.draw(line);
        var head = new Path2D.Double();
        head.moveTo(section.getEndX(), section.getEndY());
        for (double side : new double[] {0.42, -0.42}) {
            head.lineTo(
                    section.getEndX() - 13 * Math.cos(angle + side), section.getEndY() - 13 * Math.sin(angle + side));
        }
        head.closePath();
        picture.fill(head);
    }
}
