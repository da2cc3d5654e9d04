package entente.present.chart.flow;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Amounts that flow between nodes. A node that both takes and gives has as much coming in as going out. */
public record FlowGraph(List<Node> nodes, List<Band> bands, DoubleFunction<String> words) {
    /** The colour is "#rrggbb". */
    public record Node(String id, String name, String colour) {}

    /** A band from a node to itself is what went into store and came out again. */
    public record Band(Node from, Node to, double amount, String colour) {
        public boolean isLoop() {
            return from.equals(to);
        }
    }

    FlowGraph withoutLoops() {
        var straight = bands.stream().filter(band -> !band.isLoop()).toList();
        return new FlowGraph(
                nodes.stream().filter(node -> into(node) + outOf(node) > 0).toList(), straight, words);
    }

    public double into(Node node) {
        return bands.stream()
                .filter(band -> band.to().equals(node) && !band.isLoop())
                .mapToDouble(Band::amount)
                .sum();
    }

    public double outOf(Node node) {
        return bands.stream()
                .filter(band -> band.from().equals(node) && !band.isLoop())
                .mapToDouble(Band::amount)
                .sum();
    }

    /** The band, with all that leads to it and all that follows from it. */
    public Set<Band> pathThrough(Band band) {
        var path = new HashSet<>(Set.of(band));
        if (!band.isLoop()) {
            follow(band.from(), Band::to, Band::from, path, new HashSet<>());
            follow(band.to(), Band::from, Band::to, path, new HashSet<>());
        }
        return path;
    }

    public Set<Band> pathThrough(Node node) {
        var path = new HashSet<Band>();
        follow(node, Band::to, Band::from, path, new HashSet<>());
        follow(node, Band::from, Band::to, path, new HashSet<>());
        return path;
    }

    private void follow(
            Node node, Function<Band, Node> near, Function<Band, Node> far, Set<Band> path, Set<Node> seen) {
        if (seen.add(node)) {
            bands.stream().filter(band -> near.apply(band).equals(node)).forEach(band -> {
                path.add(band);
                follow(far.apply(band), near, far, path, seen);
            });
        }
    }

    /** Gathers flows, and joins those between the same two nodes. */
    static final class Builder {
        /** Less than this share of the largest flow is the solver's rounding. */
        private static final double DUST = 1e-6;

        private record Way(Node from, Node to, String colour) {}

        private final Map<Way, Double> amounts = new LinkedHashMap<>();

        /** A negative amount flows the other way. */
        void add(Node from, Node to, double amount, String colour) {
            amounts.merge(
                    amount < 0 ? new Way(to, from, colour) : new Way(from, to, colour), Math.abs(amount), Double::sum);
        }

        /** Whether anything reaches the node from another, or else leaves it for another. */
        boolean touches(Node node, boolean arriving) {
            return bands().anyMatch(band -> !band.isLoop() && (arriving ? band.to() : band.from()).equals(node));
        }

        private Stream<Band> bands() {
            double least = Math.max(
                    1e-9,
                    DUST
                            * amounts.values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .max()
                                    .orElse(0));
            return amounts.entrySet().stream()
                    .filter(way -> way.getValue() > least)
                    .map(way -> new Band(
                            way.getKey().from(),
                            way.getKey().to(),
                            way.getValue(),
                            way.getKey().colour()));
        }

        FlowGraph build(DoubleFunction<String> words) {
            var bands = bands().toList();
            return new FlowGraph(
                    bands.stream()
                            .flatMap(band -> Stream.of(band.from(), band.to()))
                            .distinct()
                            .toList(),
                    bands,
                    words);
        }
    }
}
