package entente.study;

import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * NSGA-II over the actors' weights. Each set of weights is solved as a linear program, so every member of the population
 * is a feasible and efficient plan, which a search over the flows themselves hardly ever finds.
 */
final class WeightSearch {
    private static final int POPULATION = 24;
    private static final int GENERATIONS = 12;
    private static final long SEED = 1;

    /** A gene is a weight's power of ten, so that one actor can all but silence the others. */
    private static final double DECADES = 5;

    private final Frontier frontier;
    private final Stage stage;
    private final double[] even;
    private final List<double[]> points = new ArrayList<>();

    /** The frontier holds the payoff table, from which the weights take their scale. */
    WeightSearch(Frontier frontier, Stage stage) {
        this.frontier = frontier;
        this.stage = stage;
        even = frontier.evenWeights();
    }

    /** Returns the points that the search itself found. */
    List<double[]> run() throws NoPlan {
        var waiting = new ArrayList<Solution>();
        var search = new NSGAII(new Weights()) {
            private int generation;

            @Override
            public void evaluateAll(Iterable<Solution> members) {
                waiting.clear();
                members.forEach(waiting::add);
                try {
                    judge(waiting, stage.part((double) generation / GENERATIONS, (generation + 1.0) / GENERATIONS));
                    generation++;
                } catch (NoPlan noPlan) {
                    throw new CompletionException(noPlan);
                }
            }

            @Override
            public void evaluateAll(Solution[] members) {
                evaluateAll(List.of(members));
            }
        };
        search.setInitialPopulationSize(POPULATION);
        // The library's generator is the calling thread's own.
        PRNG.setSeed(SEED);
        try {
            IntStream.range(0, GENERATIONS).forEach(generation -> search.step());
        } catch (CompletionException ended) {
            throw (NoPlan) Objects.requireNonNull(ended.getCause());
        }
        return List.copyOf(points);
    }

    private void judge(List<Solution> members, Stage part) throws NoPlan {
        var found = part.runAll(
                Text.of("study.stage.nadir"),
                members.stream()
                        .<Stage.Task<double[]>>map(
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

    private final class Weights extends AbstractProblem {
        Weights() {
            super(frontier.actors, frontier.actors);
        }

        @Override
        public void evaluate(Solution member) {
            throw new UnsupportedOperationException("A generation is judged as a whole, on all cores");
        }

        @Override
        public Solution newSolution() {
            var member = new Solution(numberOfVariables, numberOfObjectives);
            IntStream.range(0, numberOfVariables).forEach(i -> member.setVariable(i, new RealVariable(0, DECADES)));
            return member;
        }
    }
}
