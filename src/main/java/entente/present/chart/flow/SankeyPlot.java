package entente.present.chart.flow;

import entente.present.chart.HoverProbe;
import entente.present.chart.Lettering;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.present.chart.flow.FlowGraph.Band;
import entente.present.chart.flow.FlowGraph.Node;
import entente.text.Text;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jspecify.annotations.Nullable;

/** Draws a flow graph. The path under the pointer stands out. */
public final class SankeyPlot extends Plot {
    private static final long serialVersionUID = 1;

    /** The width for which the least height is worked out. */
    private static final double USUAL_WIDTH = 780;

    private static final double SMALLEST_ZOOM = 0.2;
    private static final double ZOOM_STEP = 0.95;

    private double zoom = 1;
    private final transient FlowGraph graph;
    private final transient SankeyColumns columns;
    private final Shade shade;
    private transient Optional<SankeyLayout> drawn = Optional.empty();
    private transient Set<Band> lit = Set.of();

    SankeyPlot(FlowGraph graph, Shade shade) {
        this.graph = graph;
        this.shade = shade;
        columns = new SankeyColumns(graph);
    }

    public FlowGraph graph() {
        return graph;
    }

    public Set<Band> lit() {
        return lit;
    }

    /** Room for every label, and some for the bands. */
    double leastHeight() {
        return Math.max(300, 90 + labelsHeight());
    }

    /** Of the labels in the fullest column. */
    double labelsHeight() {
        return graph.bands().isEmpty()
                ? 0
                : new SankeyLayout(
                                graph,
                                columns,
                                new Rectangle2D.Double(0, 0, Math.max(USUAL_WIDTH, 130.0 * columns.all.size()), 1))
                        .labelsHeight();
    }

    @Override
    public String getPlotType() {
        return "Sankey";
    }

    /** For an area that is larger than the real one by as much as the labels need, and is then drawn smaller. */
    SankeyLayout layout(Rectangle2D area) {
        for (zoom = 1; ; zoom *= ZOOM_STEP) {
            var layout = new SankeyLayout(
                    graph,
                    columns,
                    new Rectangle2D.Double(
                            area.getX() / zoom, area.getY() / zoom, area.getWidth() / zoom, area.getHeight() / zoom));
            if (layout.fits() || zoom < SMALLEST_ZOOM) {
                return layout.placed();
            }
        }
    }

    /** How much smaller than usual the last layout is drawn. */
    double zoom() {
        return zoom;
    }

    @Override
    public void draw(
            Graphics2D picture,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        getInsets().trim(area);
        if (graph.bands().isEmpty()) {
            String words = Text.of("report.flows.nothing");
            var font = Typeface.REGULAR.at(15);
            Lettering.draw(
                    picture,
                    words,
                    font,
                    shade.faintInk(),
                    area.getCenterX() - Lettering.width(words, font) / 2,
                    area.getCenterY());
            return;
        }
        var layout = layout(area);
        drawn = Optional.of(layout);
        var unzoomed = picture.getTransform();
        picture.scale(zoom, zoom);
        layout.bands.forEach((band, shape) -> {
            picture.setPaint(Shade.translucent(
                    Color.decode(band.colour()), lit.isEmpty() ? 0.42 : lit.contains(band) ? 0.62 : 0.1));
            picture.fill(shape);
        });
        layout.nodes.forEach((node, box) -> {
            picture.setPaint(Color.decode(node.colour()));
            picture.fill(
                    new Rectangle2D.Double(box.getX(), box.getY(), box.getWidth(), Math.max(1.5, box.getHeight())));
        });
        layout.labels.forEach(placed -> placed.label().draw(picture, placed.box(), shade));
        picture.setTransform(unzoomed);
        HoverProbe.add(
                info,
                area,
                point -> nodeAt(point)
                        .map(node -> Text.of("common.problem", node.name(), amount(node)))
                        .or(() -> bandAt(point).map(this::describe))
                        .orElse(""));
    }

    private String amount(Node node) {
        return graph.words().apply(Math.max(graph.into(node), graph.outOf(node)));
    }

    private String describe(Band band) {
        return Text.of(
                "common.problem",
                band.from().name() + " → " + band.to().name(),
                graph.words().apply(band.amount()));
    }

    private Optional<Node> nodeAt(Point2D point) {
        return drawn.flatMap(layout -> layout.nodes.entrySet().stream()
                .filter(node -> node.getValue().intersects(point.getX() / zoom - 4, point.getY() / zoom - 4, 8, 8))
                .map(Map.Entry::getKey)
                .findFirst());
    }

    /** The thinnest, where bands cross. */
    private Optional<Band> bandAt(Point2D point) {
        return drawn.flatMap(layout -> layout.bands.entrySet().stream()
                .filter(band -> band.getValue().contains(point.getX() / zoom, point.getY() / zoom))
                .map(Map.Entry::getKey)
                .min(Comparator.comparing(Band::amount)));
    }

    /** Lights the path through whatever is at this point of the picture. */
    public void pointAt(double x, double y) {
        var point = new Point2D.Double(x, y);
        var path = nodeAt(point)
                .map(graph::pathThrough)
                .or(() -> bandAt(point).map(graph::pathThrough))
                .orElse(Set.of());
        if (!path.equals(lit)) {
            lit = path;
            fireChangeEvent();
        }
    }
}
