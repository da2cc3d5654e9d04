package entente.study;

import entente.lp.Solution;
import entente.model.formulation.PlanSpace;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best solution that a study's programs have found so far, among those that keep the red lines. A stop shows its plan. Until
 * the method says what is better, the cheaper solution is. Threads may share it.
 */
public final class BestSoFar {

    private final RedLines redLines;
    private Comparator<Solution> betterFirst;
    private @Nullable Solution best;

    BestSoFar(PlanSpace model, RedLines redLines) {
        this.redLines = redLines;
        betterFirst = Comparator.comparingDouble(solution -> solution.value(model.judgedCost()));
    }

    /** Of two equally good solutions, the later one stays. */
    synchronized void offer(Solution solution) {
        if (redLines.areKeptBy(solution) && (best == null || betterFirst.compare(solution, best) <= 0)) {
            best = solution;
        }
    }

    /** From now on, the solution that comes first in this order is the better one. */
    public synchronized void prefer(Comparator<Solution> order) {
        betterFirst = order;
    }

    synchronized Optional<Solution> solution() {
        return Optional.ofNullable(best);
    }
}
