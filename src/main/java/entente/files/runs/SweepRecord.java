package entente.files.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.project.check.Problem;
import entente.study.Result;
import entente.study.sweep.Sweep;
import entente.study.sweep.Sweeper;
import entente.text.Message;
import entente.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A sweep with the points that have been solved.
 *
 * @param points by their number, each as {@code solve --json} would print it
 */
public record SweepRecord(Sweep sweep, SortedMap<Integer, JsonNode> points) {
    public SweepRecord {
        points = Collections.unmodifiableSortedMap(new TreeMap<>(points));
    }

    public static SweepRecord empty(Sweep sweep) {
        return new SweepRecord(sweep, new TreeMap<>());
    }

    public SweepRecord with(Map<Integer, JsonNode> more) {
        var all = new TreeMap<>(points);
        more.forEach(all::putIfAbsent);
        return new SweepRecord(sweep, all);
    }

    /** The unsolved points of one of so many shares, counted from 1. The shares take turns, so that each gets hard and easy points. */
    public List<Integer> missing(int part, int parts) {
        return IntStream.range(0, sweep.size())
                .filter(point -> point % parts == part - 1 && !points.containsKey(point))
                .boxed()
                .toList();
    }

    public static boolean hasPlan(JsonNode point) {
        return point.has("total_cost");
    }

    /** A listener that hands on each point in the form in which it is kept. */
    public static Sweeper.Listener listener(Sweep sweep, BiConsumer<Integer, JsonNode> keeper) {
        return new Sweeper.Listener() {
            @Override
            public void solved(int point, Result result, List<Problem> warnings, double seconds) {
                keep(point, ResultJson.of(result, warnings, seconds));
            }

            @Override
            public void failed(int point, String status, List<Message> explanation) {
                keep(point, ResultJson.ofFailure(status, Text.each(explanation)));
            }

            private void keep(int point, ObjectNode outcome) {
                var node = JsonNodeFactory.instance.objectNode().put("point", point);
                var values = node.putObject("values");
                sweep.values(point).forEach((knob, value) -> values.put(knob.name(), value));
                keeper.accept(point, node.setAll(outcome));
            }
        };
    }

    /** What {@code sweep --json} prints. */
    public ObjectNode json(boolean isStopped) {
        boolean isOptimal = points.values().stream()
                .allMatch(point -> point.path("status").asText().equals("optimal"));
        var root = JsonNodeFactory.instance
                .objectNode()
                .put(
                        "status",
                        isStopped
                                ? "stopped"
                                : isOptimal
                                        ? "optimal"
                                        : points.values().stream().anyMatch(SweepRecord::hasPlan)
                                                ? "feasible"
                                                : "infeasible")
                .put("points", sweep.size())
                .put("missing", sweep.size() - points.size());
        root.putArray("runs").addAll(points.values());
        return root;
    }
}
