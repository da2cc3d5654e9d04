package entente.study.scales;

import entente.study.Generations;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;

/**
 * NSGA-II over the actors' weights. Each set of weights is solved as a linear program, so every member of the population
 * is a feasible and efficient plan, which a search over the flows themselves hardly ever finds.
 */
public final class WeightSearch {
    private static final int POPULATION = 24;
    private static final int GENERATIONS = 12;
    private static final long SEED = 1;

    /** A gene is a weight's power of ten, so that one actor can all but silence the others. */
    private static final double DECADES = 5;

    private final Frontier frontier;
    private final ProgressSpan progress;
    private final double[] even;
    private final List<double[]> points = new ArrayList<>();

    /** The frontier holds the payoff table, from which the weights take their scale. */
    public WeightSearch(Frontier frontier, ProgressSpan progress) {
        this.frontier = frontier;
        this.progress = progress;
        even = frontier.evenWeights();
    }

    /** Returns the points that the search itself found. */
    public List<double[]> run() throws NoPlan {
        var search = new Generations(
                this::member,
                POPULATION,
                SEED,
                members -> judge(
                        members,
                        progress.part(
                                (double) points.size() / (POPULATION * GENERATIONS),
                                (double) (points.size() + POPULATION) / (POPULATION * GENERATIONS))));
        for (int generation = 0; generation < GENERATIONS; generation++) {
            search.next();
        }
        return List.copyOf(points);
    }

    private void judge(List<Solution> members, ProgressSpan part) throws NoPlan {
        var found = part.runAll(
                Message.of("study.stage.nadir"),
                members.stream()
                        .<ProgressSpan.Task<double[]>>map(
                                member -> monitor -> frontier.efficient(List.of(weights(member)), monitor))
                        .toList());
        IntStream.range(0, members.size()).forEach(i -> members.get(i).setObjectiveValues(found.get(i)));
        points.addAll(found);
    }

    private double[] weights(Solution member) {
        double[] genes = RealVariable.getReal(member);
        double highest = DoubleStream.of(genes).max().orElseThrow();
        return IntStream.range(0, genes.length)
                .mapToDouble(i -> even[i] * Math.pow(10, genes[i] - highest))
                .toArray();
    }

    private Solution member() {
        var member = new Solution(frontier.actors, frontier.actors);
        IntStream.range(0, frontier.actors).forEach(i -> member.setVariable(i, new RealVariable(0, DECADES)));
        return member;
    }
}
