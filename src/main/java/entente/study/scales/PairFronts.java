package entente.study.scales;

import entente.lp.Monitor;
import entente.numerics.Tolerances;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nadir of three actors, after Ehrgott and Tenfelde-Podehl (2003). An actor's worst efficient plan is efficient for
 * the two others alone. Its best cost is convex along each edge of their front, so only the corners need a visit.
 */
record PairFronts(Frontier frontier) {
    /** A front of a long horizon has thousands of corners. */
    private static final int MOST_EDGES = 60;

    /** Returns whether it came to every corner. */
    boolean visitAll(ProgressSpan progress) throws NoPlan {
        return !progress.runAll(
                        Message.of("study.stage.nadir"),
                        IntStream.range(0, 3)
                                .<ProgressSpan.Task<Boolean>>mapToObj(third -> monitor -> visit(third, monitor))
                                .toList())
                .contains(false);
    }

    private boolean visit(int third, Monitor monitor) throws NoPlan {
        int first = (third + 1) % 3;
        int second = (third + 2) % 3;
        double[] start =
                frontier.efficient(List.of(frontier.only(first), frontier.only(second), frontier.only(third)), monitor);
        double[] end =
                frontier.efficient(List.of(frontier.only(second), frontier.only(first), frontier.only(third)), monitor);
        double flat = Tolerances.SAME_OPTIMUM
                        * (Math.hypot(end[first] - start[first], end[second] - start[second])
                                + 0.1 * Math.hypot(start[first], start[second]))
                + 1e-9;
        var edges = new ArrayDeque<>(List.of(List.of(start, end)));
        for (int count = 0; count < MOST_EDGES && !edges.isEmpty(); count++) {
            var edge = edges.remove();
            double[] from = edge.get(0);
            double[] to = edge.get(1);
            double across = to[first] - from[first];
            double down = from[second] - to[second];
            if (across > flat && down > flat) {
                double[] normal = new double[3];
                normal[first] = down / Math.hypot(across, down);
                normal[second] = across / Math.hypot(across, down);
                double[] corner = frontier.efficient(List.of(normal, frontier.only(third)), monitor);
                if (normal[first] * (from[first] - corner[first]) + normal[second] * (from[second] - corner[second])
                        > flat) {
                    edges.addAll(List.of(List.of(from, corner), List.of(corner, to)));
                }
            }
            monitor.progress((double) count / MOST_EDGES);
        }
        return edges.isEmpty();
    }
}
