package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.model.formulation.PlanSpace;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Maximises the product of the actors' gains over some floors, with their weights as powers (Nash, 1950).
 *
 * <p>The logarithm of each gain is replaced by the least of many tangents, which keeps the program linear. Each tangent is a column
 * that takes the part of the gain over which that tangent is the least. After a solve, tangents are added close around each gain.
 */
public final class NashProduct {
    /** The first tangents touch at gains from this share of all that can be gained, up to all of it. */
    private static final double SMALLEST_GAIN = 1e-4;

    /** An actor who gets less than the smallest gain, but could get more, is given tangents down to this share. */
    private static final double TINIEST_GAIN = 1e-7;

    private static final double FIRST_RATIO = 1.05;
    private static final int ADDED_IN_A_ROUND = 100;
    private static final int MOST_ROUNDS = 8;

    /** How close the tangents around a gain must lie, as a share of it. An interior point cannot tell closer ones apart. */
    private static final double CLOSE = 2e-3;

    private static final double CLOSE_IN_SHORT_PROGRAM = 2e-5;

    /**
     * The best plan.
     *
     * @param leftOut the actors who cannot gain while all keep their floors
     */
    public record Bargain(Solution solution, List<Actor> leftOut) {}

    private final ProgramSolver programs;
    private final PlanSpace model;
    private final Floors floors;
    private final ToDoubleFunction<Actor> weight;
    private final double allGains;
    private final Map<Actor, NavigableSet<Double>> tangents = new LinkedHashMap<>();

    /** @param allGains about how much the actors can gain in all */
    public NashProduct(ProgramSolver programs, Floors floors, ToDoubleFunction<Actor> weight, double allGains) {
        this.programs = programs;
        this.floors = floors;
        this.weight = weight;
        model = programs.model();
        this.allGains = Math.max(
                allGains,
                floors.slacks().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum());
        for (var actor : floors.incomes().keySet()) {
            tangents.put(actor, new TreeSet<>());
            addFirstTangents(actor, SMALLEST_GAIN);
        }
    }

    private void addFirstTangents(Actor actor, double smallest) {
        DoubleStream.iterate(FIRST_RATIO * allGains, gain -> gain > smallest * allGains, gain -> gain / FIRST_RATIO)
                .forEach(tangentsOf(actor)::add);
    }

    private NavigableSet<Double> tangentsOf(Actor actor) {
        return Objects.requireNonNull(tangents.get(actor));
    }

    public Bargain maximise(Monitor monitor) throws NoPlan {
        var solution = solve(monitor);
        var stuck = withoutGain(solution);
        if (!stuck.isEmpty() && canGain(stuck, monitor)) {
            stuck.forEach(actor -> addFirstTangents(actor, TINIEST_GAIN));
            solution = solve(monitor);
        }
        for (int round = 1; round < MOST_ROUNDS && addTangentsAround(solution); round++) {
            monitor.progress(1 - Math.pow(0.5, round));
            solution = solve(monitor);
        }
        return new Bargain(solution, withoutGain(solution));
    }

    private double dust() {
        return 4
                * floors.slacks().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
    }

    private List<Actor> withoutGain(Solution solution) {
        return tangents.keySet().stream()
                .filter(actor -> weight.applyAsDouble(actor) > 0
                        && solution.value(floors.gain(actor))
                                <= Math.min(dust(), tangentsOf(actor).first()))
                .toList();
    }

    private boolean canGain(List<Actor> actors, Monitor monitor) throws NoPlan {
        var program = programs.withinRedLines();
        floors.writeTo(program);
        var gains = new Linear.Sum();
        actors.forEach(actor -> gains.add(floors.gain(actor)));
        var best = programs.aside()
                .solve(program.minimise(gains.total().times(-1)), floors.start(), Message.NONE, monitor);
        return best.value(gains.total()) > dust();
    }

    /** Returns false if the tangents around every gain lie close enough already. */
    private boolean addTangentsAround(Solution solution) {
        double close = programs.isShort() ? CLOSE_IN_SHORT_PROGRAM : CLOSE;
        boolean hasAdded = false;
        for (var actor : tangents.keySet()) {
            var points = tangentsOf(actor);
            double gain = solution.value(floors.gain(actor));
            var below = points.floor(gain);
            double above = Objects.requireNonNullElse(points.higher(gain), 2 * gain);
            if (below != null && weight.applyAsDouble(actor) > 0 && above / below > 1 + close) {
                // The optimum may lie in either neighbouring interval too.
                double from = below * below / above;
                double ratio = Math.pow(above / below, 3.0 / ADDED_IN_A_ROUND);
                double margin = Math.sqrt(ratio);
                points.subSet(from / margin, true, from * Math.pow(ratio, ADDED_IN_A_ROUND) * margin, true)
                        .clear();
                IntStream.rangeClosed(0, ADDED_IN_A_ROUND).forEach(i -> points.add(from * Math.pow(ratio, i)));
                hasAdded = true;
            }
        }
        return hasAdded;
    }

    private Solution solve(Monitor monitor) throws NoPlan {
        var program = programs.withinRedLines();
        double allWeights = tangents.keySet().stream().mapToDouble(weight).sum();
        var logarithms = new Linear.Sum();
        tangents.forEach((actor, points) -> {
            var parts = new Linear.Sum();
            double from = 0;
            for (double point : weight.applyAsDouble(actor) > 0 ? points : Set.<Double>of()) {
                var next = points.higher(point);
                // Two tangents of the logarithm cross here.
                double to = next == null
                        ? Double.POSITIVE_INFINITY
                        : point * next * Math.log1p((next - point) / point) / (next - point);
                var part = program.addColumn(0, to - from);
                parts.add(part);
                // Scaled so that a unit of money counts about once in the optimum.
                logarithms.add(part, weight.applyAsDouble(actor) / allWeights * allGains / point);
                from = to;
            }
            program.requireAtLeast(floors.gain(actor).plus(Linear.constant(floors.slack(actor))), parts.total());
        });
        var objective = model.costAndWaste().times(Tolerances.TIE_BREAK).minus(logarithms.total());
        return programs.solve(program.minimise(objective), floors.start(), Message.of("study.noLeastCost"), monitor);
    }
}
