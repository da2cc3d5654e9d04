package entente.ui.design;

import entente.project.Capture;
import entente.project.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Where everything stands on the canvas: sources on the left, buyers on the right, each actor's components in a frame.
 *
 * @param boxes by the id of an actor or a component
 * @param routes by the id of a link, or of a capture for the line from its converter
 */
record NetworkLayout(Rectangle2D bounds, Map<String, Rectangle2D> boxes, Map<String, Route> routes) {
    static final double NODE_WIDTH = 178;
    static final double NODE_HEIGHT = 54;
    private static final double TAG_WIDTH = 74;
    private static final double TAG_HEIGHT = 20;
    private static final double FRAME_MARGIN = 14;
    private static final double FRAME_HEADING = 42;

    /** A contract's route has room for its price. */
    record Route(List<Point2D> points, Optional<Rectangle2D> tag) {}

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    Rectangle2D box(String id) {
        return Objects.requireNonNull(boxes.get(id), id);
    }

    Route route(String id) {
        return Objects.requireNonNull(routes.get(id), id);
    }

    /** For a project that has passed its checks. ELK keeps shared state, so one layout runs at a time. */
    static synchronized NetworkLayout of(Project project) {
        var graph = spaced(ElkGraphUtil.createGraph());
        var nodes = new HashMap<String, ElkNode>();
        for (var actor : project.actors()) {
            var frame = spaced(ElkGraphUtil.createNode(graph));
            frame.setProperty(
                    CoreOptions.PADDING, new ElkPadding(FRAME_HEADING, FRAME_MARGIN, FRAME_MARGIN, FRAME_MARGIN));
            frame.setDimensions(NODE_WIDTH, FRAME_HEADING);
            nodes.put(actor.id(), frame);
        }
        for (var component : project.components()) {
            var node = ElkGraphUtil.createNode(nodes.getOrDefault(component.owner(), graph));
            node.setDimensions(NODE_WIDTH, NODE_HEIGHT);
            nodes.put(component.id(), node);
        }
        var edges = new LinkedHashMap<String, ElkEdge>();
        for (var link : project.links()) {
            var edge = ElkGraphUtil.createSimpleEdge(nodes.get(link.from()), nodes.get(link.to()));
            if (project.isContract(link)) {
                var tag = ElkGraphUtil.createLabel(link.id(), edge);
                tag.setDimensions(TAG_WIDTH, TAG_HEIGHT);
                tag.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
            }
            edges.put(link.id(), edge);
        }
        for (var capture : project.all(Capture.class)) {
            edges.put(
                    capture.id(),
                    ElkGraphUtil.createSimpleEdge(nodes.get(capture.converter()), nodes.get(capture.id())));
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());

        var boxes = new HashMap<String, Rectangle2D>();
        nodes.forEach((id, node) -> boxes.put(id, placed(node, corner(node.getParent()))));
        var routes = new HashMap<String, Route>();
        edges.forEach((id, edge) -> routes.put(id, routeOf(edge)));
        return new NetworkLayout(placed(graph, Point2D.ZERO), boxes, routes);
    }

    private static ElkNode spaced(ElkNode container) {
        container.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        container.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        container.setProperty(CoreOptions.SPACING_NODE_NODE, 30.0);
        container.setProperty(CoreOptions.SPACING_EDGE_EDGE, 12.0);
        container.setProperty(CoreOptions.SPACING_EDGE_NODE, 14.0);
        container.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
        container.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
        container.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 10.0);
        container.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        return container;
    }

    /** ELK gives positions within the container; this is the container's own on the canvas. */
    private static Point2D corner(ElkNode container) {
        return container.getParent() == null
                ? Point2D.ZERO
                : corner(container.getParent()).add(container.getX(), container.getY());
    }

    private static Rectangle2D placed(ElkShape shape, Point2D corner) {
        return new Rectangle2D(
                corner.getX() + shape.getX(), corner.getY() + shape.getY(), shape.getWidth(), shape.getHeight());
    }

    private static Route routeOf(ElkEdge edge) {
        var corner = corner(edge.getContainingNode());
        var points = new ArrayList<Point2D>();
        for (var section : edge.getSections()) {
            points.add(corner.add(section.getStartX(), section.getStartY()));
            section.getBendPoints().forEach(bend -> points.add(corner.add(bend.getX(), bend.getY())));
            points.add(corner.add(section.getEndX(), section.getEndY()));
        }
        return new Route(points, edge.getLabels().stream().findFirst().map(tag -> placed(tag, corner)));
    }
}
