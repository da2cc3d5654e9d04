package entente.study;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

/** NSGA-II that judges each generation as a whole, so that its members can be solved on all cores. */
public final class Generations extends NSGAII {
    /** Gives each member its objectives, and any constraints. */
    public interface Judge {
        void judge(List<Solution> members) throws NoPlan;
    }

    private final Judge judge;

    /** The maker gives a member with its variables' bounds. The library's generator, which this seeds, is the calling thread's own. */
    public Generations(Supplier<Solution> maker, int population, long seed, Judge judge) {
        super(problem(maker));
        this.judge = judge;
        setInitialPopulationSize(population);
        PRNG.setSeed(seed);
    }

    private static Problem problem(Supplier<Solution> maker) {
        var any = maker.get();
        return new AbstractProblem(
                any.getNumberOfVariables(), any.getNumberOfObjectives(), any.getNumberOfConstraints()) {
            @Override
            public void evaluate(Solution member) {
                throw new UnsupportedOperationException("A generation is judged as a whole");
            }

            @Override
            public Solution newSolution() {
                return maker.get();
            }
        };
    }

    public void next() throws NoPlan {
        try {
            step();
        } catch (CompletionException ended) {
            throw (NoPlan) Objects.requireNonNull(ended.getCause());
        }
    }

    /** Before the first generation. The rest of it is random. */
    public void startWith(List<Solution> members) {
        setInitialization(new InjectedInitialization(getProblem(), members));
    }

    @Override
    public void evaluateAll(Iterable<Solution> members) {
        try {
            judge.judge(StreamSupport.stream(members.spliterator(), false).toList());
        } catch (NoPlan noPlan) {
            throw new CompletionException(noPlan);
        }
    }

    @Override
    public void evaluateAll(Solution[] members) {
        evaluateAll(List.of(members));
    }
}
