package entente.present.diagram;

import entente.project.Layout;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.edit.Ownership;
import entente.project.parameter.Element;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Automatic layout with ELK: supply on the left and buyers on the right. The inside of each frame is laid out first,
 * and then the frames and the outside market as plain boxes.
 */
public final class Arranger {
    private static final double GAP_IN_FRAME = 40;
    private static final double GAP_BETWEEN_FRAMES = 70;

    /** The room for the prices between a seller and a buyer. */
    private static final double CONTRACT_ROOM = 130;

    /** Beyond this many edges, the placement that straightens most of them takes too long. */
    private static final int MOST_EDGES_STRAIGHTENED = 300;

    private static final int MOST_FED = 12;
    private static final double TALLEST = 2400;

    private record Edge(String from, String to) {}

    private Arranger() {}

    /** The project with a spot for everything. What has one keeps it, unless most things have none. */
    public static Project completed(Project project) {
        var known = project.layout().spots();
        var missing = Stream.<Element>concat(project.components().stream(), project.actors().stream())
                .filter(element -> !known.containsKey(element.id()))
                .toList();
        if (missing.stream().filter(Component.class::isInstance).count() * 2
                        > project.components().size()
                || known.isEmpty()) {
            return project.with(project.layout().with(spots(project)));
        }
        var placed = Ownership.settled(project);
        for (var element : missing) {
            if (!placed.layout().spots().containsKey(element.id())) {
                var near = placed.layout().spot(element instanceof Component component ? component.owner() : "");
                placed = Ownership.settled(Placement.cleared(
                        placed.with(placed.layout().with(Map.of(element.id(), near))), Set.of(element.id())));
            }
        }
        return placed;
    }

    /** A new spot for each actor and each component. */
    public static Map<String, Layout.Spot> spots(Project project) {
        var edges = Stream.concat(
                        project.links().stream().map(link -> new Edge(link.from(), link.to())),
                        project.all(Capture.class).stream().map(capture -> new Edge(capture.converter(), capture.id())))
                .toList();
        var homes = new HashMap<String, String>();
        var insides = new HashMap<String, Map<String, Layout.Spot>>();
        var outer = new LinkedHashMap<String, Rectangle2D>();
        for (var component : project.components()) {
            boolean isFramed = project.find(component.owner(), Actor.class).isPresent();
            homes.put(component.id(), isFramed ? component.owner() : component.id());
            if (!isFramed) {
                outer.put(component.id(), cardAt(component, Layout.Spot.ORIGIN));
                insides.put(component.id(), Map.of());
            }
        }
        for (var actor : project.actors()) {
            var cards = new LinkedHashMap<String, Rectangle2D>();
            var owned = project.ownedBy(actor, Component.class);
            owned.forEach(component -> cards.put(component.id(), cardAt(component, Layout.Spot.ORIGIN)));
            var inside = withCapturesAside(project, layered(cards, edges, GAP_IN_FRAME, Set.of()));
            insides.put(actor.id(), inside);
            outer.put(
                    actor.id(),
                    Boxes.frameAround(owned.stream()
                            .map(component ->
                                    cardAt(component, inside.getOrDefault(component.id(), Layout.Spot.ORIGIN)))
                            .reduce(new Rectangle2D(0, 0, Boxes.CARD_WIDTH, Boxes.CARD_HEIGHT), Boxes::union)));
        }
        var between = edges.stream()
                .map(edge -> new Edge(homes.getOrDefault(edge.from(), ""), homes.getOrDefault(edge.to(), "")))
                .toList();
        var buyers = project.contracts().stream().map(Contract::buyer).collect(Collectors.toSet());
        var spots = new HashMap<String, Layout.Spot>();
        folded(layered(outer, withoutHubs(between), GAP_BETWEEN_FRAMES, buyers), outer)
                .forEach((id, corner) -> {
                    spots.put(id, corner);
                    insides.getOrDefault(id, Map.of())
                            .forEach((part, spot) -> spots.put(part, spot.plus(corner.x(), corner.y())));
                });
        return spots;
    }

    /** A spot for each actor as a card of this size, with room for the contracts between them. */
    static Map<String, Layout.Spot> packed(Project project, Rectangle2D card) {
        var cards = new LinkedHashMap<String, Rectangle2D>();
        project.actors().forEach(actor -> cards.put(actor.id(), card));
        var edges = project.links().stream()
                .filter(project::hasBothEnds)
                .map(link -> new Edge(
                        project.origin(link).owner(), project.destination(link).owner()))
                .toList();
        return folded(
                layered(
                        cards,
                        edges,
                        GAP_BETWEEN_FRAMES,
                        project.contracts().stream().map(Contract::buyer).collect(Collectors.toSet())),
                cards);
    }

    /** Of a supply that feeds very many, only one edge counts: it would pull them all away from their own partners. */
    private static List<Edge> withoutHubs(List<Edge> edges) {
        var byOrigin = edges.stream()
                .distinct()
                .collect(Collectors.groupingBy(Edge::from, LinkedHashMap::new, Collectors.toList()));
        return byOrigin.values().stream()
                .flatMap(fan -> fan.stream().limit(fan.size() > MOST_FED ? 1 : MOST_FED))
                .toList();
    }

    /** A network of few layers and many actors is a tall ribbon. This cuts it into columns that fill a screen. */
    private static Map<String, Layout.Spot> folded(Map<String, Layout.Spot> spots, Map<String, Rectangle2D> boxes) {
        var placed = new HashMap<String, Rectangle2D>();
        spots.forEach((id, spot) ->
                placed.put(id, Boxes.shifted(boxes.getOrDefault(id, Rectangle2D.EMPTY), spot.x(), spot.y())));
        var all = placed.values().stream().reduce(Boxes::union).orElse(Rectangle2D.EMPTY);
        int pitch = Boxes.onGrid(all.getWidth() + 3 * GAP_BETWEEN_FRAMES);
        int columns =
                all.getHeight() < TALLEST ? 1 : (int) Math.max(1, Math.round(Math.sqrt(1.3 * all.getHeight() / pitch)));
        int height = Boxes.onGrid(all.getHeight() / columns) + Boxes.GRID;
        var folded = new HashMap<>(spots);
        placed.forEach((id, box) -> {
            int column = (int) ((box.getMinY() - all.getMinY()) / height);
            folded.computeIfPresent(id, (key, spot) -> spot.plus(column * pitch, -column * height));
        });
        return folded;
    }

    /** A lone converter's capture is lowered, so that the product's links have a clear way out of the frame. */
    private static Map<String, Layout.Spot> withCapturesAside(Project project, Map<String, Layout.Spot> inside) {
        var moved = new HashMap<>(inside);
        if (inside.size() == 2) {
            moved.replaceAll((id, spot) -> project.find(id, Capture.class).isPresent() ? spot.plus(0, 50) : spot);
        }
        return moved;
    }

    private static Rectangle2D cardAt(Component component, Layout.Spot spot) {
        return new Rectangle2D(spot.x(), spot.y(), Boxes.CARD_WIDTH, Boxes.height(component));
    }

    /** Returns where the origin of each box comes to lie. Those that are roomy get more room on their left. */
    private static Map<String, Layout.Spot> layered(
            Map<String, Rectangle2D> boxes, List<Edge> edges, double gap, Set<String> roomy) {
        var graph = ElkGraphUtil.createGraph();
        var nodes = new LinkedHashMap<String, ElkNode>();
        boxes.forEach((id, box) -> {
            var node = ElkGraphUtil.createNode(graph);
            node.setDimensions(box.getWidth() + (roomy.contains(id) ? CONTRACT_ROOM : 0), box.getHeight());
            nodes.put(id, node);
        });
        var drawn = edges.stream()
                .filter(edge -> nodes.containsKey(edge.from())
                        && nodes.containsKey(edge.to())
                        && !edge.from().equals(edge.to()))
                .distinct()
                .toList();
        drawn.forEach(edge -> ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to())));
        graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(CoreOptions.PADDING, new ElkPadding(0));
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 40.0);
        graph.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 40.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, gap);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 0.0);
        graph.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                drawn.size() <= MOST_EDGES_STRAIGHTENED
                        ? NodePlacementStrategy.LINEAR_SEGMENTS
                        : NodePlacementStrategy.SIMPLE);
        if (boxes.size() > 1) {
            Elk.run(graph);
        }
        var spots = new HashMap<String, Layout.Spot>();
        boxes.forEach((id, box) -> {
            var node = Objects.requireNonNull(nodes.get(id));
            spots.put(
                    id,
                    new Layout.Spot(
                            Boxes.onGrid(node.getX() + node.getWidth() - box.getMaxX()),
                            Boxes.onGrid(node.getY() - box.getMinY())));
        });
        return spots;
    }
}
