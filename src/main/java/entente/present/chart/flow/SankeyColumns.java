package entente.present.chart.flow;

import entente.present.chart.flow.FlowGraph.Band;
import entente.present.chart.flow.FlowGraph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts a graph's nodes into columns, so that most bands run to the right and few cross. */
final class SankeyColumns {
    private static final int SWEEPS = 4;

    final List<List<Node>> all = new ArrayList<>();

    /** The bands that close a circle, and so run back to the left. */
    final Set<Band> returning = new LinkedHashSet<>();

    /** Each band, from column to column. */
    final Map<Band, List<Band>> pieces = new LinkedHashMap<>();

    final Set<Node> waypoints = new HashSet<>();

    private final Map<Node, List<Band>> leaving;
    private final Map<Node, List<Band>> arriving;
    private final Map<Node, Integer> depth = new HashMap<>();

    SankeyColumns(FlowGraph graph) {

        var bands = graph.bands().stream()
                .filter(band -> !band.isLoop())
                .sorted(Comparator.comparing(Band::amount).reversed())
                .toList();
        leaving = bands.stream().collect(Collectors.groupingBy(Band::from));
        arriving = bands.stream().collect(Collectors.groupingBy(Band::to));
        var order = new ArrayDeque<Node>();
        var seen = new HashSet<Node>();
        graph.nodes().stream()
                .sorted(Comparator.comparing(node -> graph.into(node) - graph.outOf(node)))
                .forEach(node -> visit(node, seen, new HashSet<>(), order));
        order.forEach(node -> depth.put(
                node,
                onward(arriving, node)
                        .mapToInt(band -> of(band.from()) + 1)
                        .max()
                        .orElse(0)));
        // A beginning stands just before what it feeds, and every end in the last column.
        int last = depth.values().stream().mapToInt(Integer::intValue).max().orElse(0);
        order.stream().filter(node -> !leaving.containsKey(node)).forEach(node -> depth.put(node, last));
        order.stream()
                .filter(node -> !arriving.containsKey(node) && leaving.containsKey(node))
                .forEach(node -> depth.put(
                        node,
                        onward(leaving, node)
                                .mapToInt(band -> of(band.to()) - 1)
                                .min()
                                .orElse(0)));
        IntStream.rangeClosed(0, last).forEach(column -> all.add(new ArrayList<>()));
        graph.nodes().stream()
                .sorted(Comparator.comparing(Node::id))
                .forEach(node -> all.get(of(node)).add(node));
        graph.bands().stream().filter(band -> !band.isLoop()).forEach(this::cut);
        untangle();
    }

    /** A band that skips columns gets a waypoint in each, so that it passes between their nodes and not behind them. */
    private void cut(Band band) {
        var stops = new ArrayList<>(List.of(band.from()));
        for (int column = of(band.from()) + 1; column < of(band.to()) && !returning.contains(band); column++) {
            var waypoint = new Node("(waypoint)" + waypoints.size(), "", band.colour());
            waypoints.add(waypoint);
            depth.put(waypoint, column);
            all.get(column).add(waypoint);
            stops.add(waypoint);
        }
        stops.add(band.to());
        pieces.put(
                band,
                IntStream.range(1, stops.size())
                        .mapToObj(i -> new Band(stops.get(i - 1), stops.get(i), band.amount(), band.colour()))
                        .toList());
    }

    int of(Node node) {
        return depth.getOrDefault(node, 0);
    }

    private Stream<Band> onward(Map<Node, List<Band>> side, Node node) {
        return side.getOrDefault(node, List.of()).stream().filter(band -> !returning.contains(band));
    }

    /** Puts each node before all that it leads to. The largest bands are followed first, so small ones return. */
    private void visit(Node node, Set<Node> seen, Set<Node> path, Deque<Node> order) {
        if (!seen.add(node)) {
            return;
        }
        path.add(node);
        for (var band : leaving.getOrDefault(node, List.of())) {
            if (path.contains(band.to())) {
                returning.add(band);
            } else {
                visit(band.to(), seen, path, order);
            }
        }
        path.remove(node);
        order.push(node);
    }

    /** Moves each node to the mean height of its neighbours, from the left and from the right in turn. The amounts play no part, so the nodes keep their places when a price moves. */
    private void untangle() {
        var steps = pieces.values().stream().flatMap(List::stream).toList();
        var before = steps.stream().collect(Collectors.groupingBy(Band::to));
        var after = steps.stream().collect(Collectors.groupingBy(Band::from));
        for (int sweep = 0; sweep <= SWEEPS; sweep++) {
            boolean fromLeft = sweep % 2 == 0;
            for (int i = 0; i < all.size(); i++) {
                var column = all.get(fromLeft ? i : all.size() - 1 - i);
                var wanted = new HashMap<Node, Double>();
                for (var node : column) {
                    var bands = onward(fromLeft ? before : after, node).toList();
                    wanted.put(
                            node,
                            bands.stream()
                                    .mapToDouble(band -> height(fromLeft ? band.from() : band.to()))
                                    .sorted()
                                    .average()
                                    .orElse(height(node)));
                }
                column.sort(Comparator.comparing(node -> wanted.getOrDefault(node, 0.0)));
            }
        }
    }

    private double height(Node node) {
        var column = all.get(of(node));
        return (column.indexOf(node) + 0.5) / column.size();
    }
}
