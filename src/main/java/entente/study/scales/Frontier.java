package entente.study.scales;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.numerics.Tolerances;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import entente.text.Message;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds efficient plans: those in which no actor can gain unless another loses. A point is each actor's net cost, in the
 * order of their ids. It remembers the best and the worst of each among all that it has found.
 */
public final class Frontier {
    final int actors;
    private final ProgramSolver programs;
    private final List<Linear> costs;

    /** The share of a sum by which a later program may worsen it. Long programs need more room. */
    private final double slack;

    private final List<double[]> found = new CopyOnWriteArrayList<>();

    public Frontier(ProgramSolver programs) {
        this.programs = programs;
        var project = programs.model().project();
        costs = project.actorsById().stream().map(programs.model()::netCost).toList();
        actors = costs.size();
        slack = Math.min(Tolerances.FLOOR_SLACK, 1e-9 * project.horizon().steps());
    }

    double[] only(int actor) {
        double[] weights = new double[actors];
        weights[actor] = 1;
        return weights;
    }

    /** Minimises each weighted sum in turn, and holds it there. Between them they must weigh every actor. */
    double[] efficient(List<double[]> priorities, Monitor monitor) throws NoPlan {
        for (double room = slack; ; room *= 30) {
            try {
                double[] point = inTurn(priorities, room, monitor);
                found.add(point);
                return point;
            } catch (NoPlan noPlan) {
                // A solver's own tolerance can hide a thin face.
                if (!noPlan.isUnexplained() || priorities.size() == 1 || room > 1000 * slack) {
                    throw noPlan;
                }
            }
        }
    }

    private double[] inTurn(List<double[]> priorities, double room, Monitor monitor) throws NoPlan {
        var program = programs.model().network();
        Solution last = null;
        for (double[] weights : priorities) {
            var sum = new Linear.Sum();
            IntStream.range(0, actors).forEach(actor -> sum.add(costs.get(actor), weights[actor]));
            var objective = sum.total();
            last = programs.solve(program.minimise(objective), last, Message.of("study.noNadir"), monitor);
            program.requireAtMost(
                    objective, Linear.constant(last.value(objective) + room * (1 + last.magnitude(objective))));
        }
        return costs.stream().mapToDouble(Objects.requireNonNull(last)::value).toArray();
    }

    public DoubleSummaryStatistics reached(int actor) {
        return found.stream().mapToDouble(point -> point[actor]).summaryStatistics();
    }

    /** A weight for each actor that makes the ranges found so far count alike. The lightest is 1. */
    double[] evenWeights() {
        double[] ranges = IntStream.range(0, actors)
                .mapToObj(this::reached)
                .mapToDouble(range -> range.getMax() - range.getMin())
                .toArray();
        double widest = DoubleStream.of(ranges).reduce(1e-6, Math::max);
        return DoubleStream.of(ranges)
                .map(range -> widest / Math.max(range, 1e-3 * widest))
                .toArray();
    }
}
