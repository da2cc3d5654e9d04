package entente.present.chart.flow;

import entente.present.chart.Lettering;
import entente.present.chart.Probe;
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
        return columns.all.stream()
                .mapToDouble(column -> column.stream()
                        .mapToDouble(
                                node -> columns.waypoints.contains(node) ? 1 : SankeyLayout.SLOT + 2 * SankeyLayout.GAP)
                        .sum())
                .max()
                .orElse(0);
    }

    @Override
    public String getPlotType() {
        return "Sankey";
    }

    SankeyLayout layout(Rectangle2D area) {
        return new SankeyLayout(graph, columns, area);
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
        layout.labels.forEach((node, room) -> {
            var font = Typeface.SEMI_BOLD.at(13.5f, node.name());
            if (Lettering.width(node.name(), font) > room.getWidth()) {
                font = Typeface.MEDIUM.at(11.5f, node.name());
            }
            Lettering.draw(
                    picture,
                    Lettering.fitted(node.name(), font, room.getWidth()),
                    font,
                    shade.ink(),
                    room.getX(),
                    room.getY() + 13);
            var plain = Typeface.REGULAR.at(13);
            Lettering.draw(picture, amount(node), plain, shade.ink(), room.getX(), room.getMaxY() - 3);
        });
        Probe.add(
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
        String what = band.isLoop()
                ? Text.of("report.flows.stored", band.from().name())
                : band.from().name() + " → " + band.to().name();
        return Text.of("common.problem", what, graph.words().apply(band.amount()));
    }

    private Optional<Node> nodeAt(Point2D point) {
        return drawn.flatMap(layout -> layout.nodes.entrySet().stream()
                .filter(node -> node.getValue().intersects(point.getX() - 4, point.getY() - 4, 8, 8))
                .map(Map.Entry::getKey)
                .findFirst());
    }

    /** The thinnest, where bands cross. */
    private Optional<Band> bandAt(Point2D point) {
        return drawn.flatMap(layout -> layout.bands.entrySet().stream()
                .filter(band -> band.getValue().contains(point))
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
