package entente.model.refine;

import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.lp.search.Accuracy;
import entente.lp.search.BranchAndBound;
import entente.lp.search.Exclusion;
import entente.lp.search.Relaxations;
import entente.lp.search.Stopped;
import entente.model.formulation.PlanSpace;
import entente.numerics.Tolerances;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the best solution of one program that has whole integers and keeps every rule, and proves a bound for it. */
public final class PlanSearch {
    /** No solution and no bound. */
    public static final Solution NOTHING_KNOWN = Solution.without(Status.FAILED);

    private final PlanSpace plans;
    private final Solver solver;
    private final Relaxations relaxations;
    private final Refinement refinement;
    private final Accuracy accuracy;

    public PlanSearch(
            PlanSpace plans, Solver solver, Relaxations relaxations, Refinement refinement, Accuracy accuracy) {
        this.plans = plans;
        this.solver = solver;
        this.relaxations = relaxations;
        this.refinement = refinement;
        this.accuracy = accuracy;
    }

    /**
     * An unbounded answer holds an endless direction. An answer without a solution has an infinite bound only if it is proven that there
     * is none. A stop is thrown only if there is no solution yet.
     *
     * @param known what another search of this program has found and proven
     * @param feasible a solution of an earlier program that this one also allows
     */
    public Solution solve(Program program, Solution known, @Nullable Solution feasible) throws Stopped {
        var found = accuracy.isMetBy(known)
                ? known
                : new BranchAndBound(program, relaxations, refinement::refine, accuracy)
                        .choosingAmong(plans.choices())
                        .search(known, known.isFound() ? known : feasible);
        if (isSettled(found)) {
            return found;
        }
        var pairs = plans.directions().exclusions();
        if (found.status() == Status.UNBOUNDED) {
            var endless = endlessWithout(pairs, program);
            if (endless.isPresent()) {
                return endless.get();
            }
        }
        try {
            if (feasible != null && found.status() != Status.UNBOUNDED) {
                var following = refinement.follow(program.rounding(feasible.values()), feasible);
                found = following.isBetterThan(found) ? following.withBound(found.bound()) : found;
            }
            // Trying directions cannot close the gap that a gas storage's pressures leave.
            if (!isSettled(found) && (plans.vessels().isEmpty() || found.status() == Status.UNBOUNDED)) {
                found = new DirectionSearch(pairs, refinement, solver, relaxations, accuracy).improve(program, found);
            }
        } catch (Stopped stopped) {
            if (!found.isFound()) {
                throw stopped;
            }
        }
        return found;
    }

    private boolean isSettled(Solution found) {
        return accuracy.isMetBy(found) || (!found.isFound() && found.bound() == Double.POSITIVE_INFINITY);
    }

    /** A direction in which the objective falls for ever without any of these pairs, so that no choice of their directions can end it. */
    private Optional<Solution> endlessWithout(List<Exclusion> pairs, Program program) throws Stopped {
        var closed = new BitSet();
        pairs.stream()
                .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
                .forEach(closed::set);
        var directions = program.endlessDirections().without(closed);
        var ray = relaxations.solve(directions);
        double largestCost = IntStream.range(0, directions.columns())
                .mapToDouble(column ->
                        Math.abs(directions.cost(column)) * (directions.upper(column) - directions.lower(column)))
                .reduce(0, Math::max);
        return pairs.isEmpty() || ray.objective() < -Tolerances.FEASIBILITY * largestCost
                ? Optional.of(Solution.endless(ray.values()))
                : Optional.empty();
    }
}
