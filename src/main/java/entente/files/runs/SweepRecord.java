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
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A sweep with the points that have been solved.
 *
 * @param points by their number, each as {@code solve --json} would print it
 */
public record SweepRecord(Sweep sweep, SortedMap<Integer, JsonNode> points) {
    private static final String CRASHED = "error";

    public SweepRecord {
        points = Collections.unmodifiableSortedMap(new TreeMap<>(points));
    }

    public static SweepRecord empty(Sweep sweep) {
        return new SweepRecord(sweep, new TreeMap<>());
    }

    public SweepRecord with(Map<Integer, JsonNode> more) {
        var all = new TreeMap<>(points);
        more.forEach((point, outcome) -> all.merge(point, outcome, SweepRecord::better));
        return new SweepRecord(sweep, all);
    }

    /**
     * The points that one of so many parts, counted from 1, has not solved, and those that met a fault. The parts take
     * turns, so that each gets hard and easy points.
     */
    public List<Integer> missing(int part, int parts) {
        return IntStream.range(0, sweep.size())
                .filter(point ->
                        point % parts == part - 1 && (!points.containsKey(point) || hasCrashed(points.get(point))))
                .boxed()
                .toList();
    }

    /** Of two outcomes of one point, the earlier stands unless it met a fault. */
    static JsonNode better(JsonNode earlier, JsonNode later) {
        return hasCrashed(earlier) ? later : earlier;
    }

    /** Whether the point met a fault of Entente's, which says nothing about the project. */
    public static boolean hasCrashed(JsonNode point) {
        return point.path("status").asText().equals(CRASHED);
    }

    public static boolean hasPlan(JsonNode point) {
        return point.has("total_cost");
    }

    /** A listener that hands on each point in the form in which it is kept. */
    public static Sweeper.Listener listener(
            Sweep sweep, BiConsumer<Integer, JsonNode> keeper, Consumer<Throwable> log) {
        return new Sweeper.Listener() {
            @Override
            public void solved(int point, Result result, List<Problem> warnings, double seconds) {
                keep(point, ResultJson.of(result, warnings, seconds));
            }

            @Override
            public void failed(int point, String status, List<Message> explanation) {
                keep(point, ResultJson.ofFailure(status, Text.each(explanation)));
            }

            @Override
            public void crashed(int point, Throwable fault) {
                log.accept(fault);
                failed(
                        point,
                        CRASHED,
                        List.of(
                                fault instanceof OutOfMemoryError
                                        ? Message.of("cli.outOfMemory")
                                        : Message.of("file.sweep.crashed", fault.toString())));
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
        var root = JsonNodeFactory.instance
                .objectNode()
                .put("status", isStopped ? "stopped" : status())
                .put("points", sweep.size())
                .put("missing", sweep.size() - points.size());
        root.putArray("runs").addAll(points.values());
        return root;
    }

    private String status() {
        var all = points.values();
        if (all.stream().allMatch(point -> point.path("status").asText().equals("optimal"))) {
            return "optimal";
        } else if (all.stream().anyMatch(SweepRecord::hasPlan)) {
            return "feasible";
        }
        return all.stream().anyMatch(SweepRecord::hasCrashed) ? CRASHED : "infeasible";
    }
}
