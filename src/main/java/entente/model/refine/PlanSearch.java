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

    /** Up to so many switches, a study's one program is also given to the solver's own search. */
    private static final int MOST_SEARCHED_SWITCHES = 1000;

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
        var switches = plans.switches();
        if (!(refinement instanceof SwitchRefinement settling) || accuracy.isMetBy(known)) {
            return search(program, known, feasible, accuracy);
        }
        if (!switches.areMany()) {
            var exact = byOneProgram(program);
            return exact.isFound() || (exact.status() == Status.INFEASIBLE && feasible == null)
                    ? exact
                    : search(program, known, feasible, accuracy);
        }
        var found = amongManySwitches(program, known, feasible);
        if (!settling.isThorough()
                || switches.all().size() > MOST_SEARCHED_SWITCHES
                || found.status() == Status.UNBOUNDED
                || isSettled(found, accuracy)
                || relaxations.monitor().stopRequested()) {
            return found;
        }
        var searched = byOneProgram(program);
        var best = searched.isBetterThan(found) ? searched : found;
        return searched.isFound()
                ? best.withBound(Math.min(best.objective(), Math.max(found.bound(), searched.bound())))
                : found;
    }

    /** It has failed where the solver's own search has no answer that the linear program confirms. */
    private Solution byOneProgram(Program program) throws Stopped {
        var switches = plans.switches();
        var exact = SwitchSearch.solve(
                program, switches.all(), plans.directions().exclusions(), solver, relaxations.monitor());
        if (!exact.isFound() || relaxations.monitor().stopRequested()) {
            return exact.status() == Status.INFEASIBLE ? exact : NOTHING_KNOWN;
        }
        var settled = search(
                program.rounding(exact.values()).without(switches.following(exact.values())),
                NOTHING_KNOWN,
                null,
                accuracy);
        return settled.isFound() ? settled.withBound(Math.min(exact.bound(), settled.objective())) : NOTHING_KNOWN;
    }

    /** The states of a known solution often serve a later program too, which spares the search for new ones. */
    private Solution amongManySwitches(Program program, Solution known, @Nullable Solution feasible) throws Stopped {
        var near = new Accuracy(SwitchRefinement.GOOD_GAP, accuracy.unit());
        if (plans.switches().haveStatesSettledIn(program)) {
            return search(program, known, feasible, accuracy);
        }
        if (feasible == null || known.isFound()) {
            return search(program, known, feasible, near);
        }
        var following = refinement.follow(program.rounding(feasible.values()), feasible);
        return search(program, following.isFound() ? following.withBound(Double.NEGATIVE_INFINITY) : known, null, near);
    }

    private Solution search(Program program, Solution known, @Nullable Solution feasible, Accuracy accuracy)
            throws Stopped {
        var found = accuracy.isMetBy(known)
                ? known
                : new BranchAndBound(program, relaxations, refinement::refine, accuracy)
                        .choosingAmong(plans.switches().areMany() ? List.of() : plans.choices())
                        .search(known, known.isFound() ? known : feasible);
        if (isSettled(found, accuracy)) {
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
            // Trying directions cannot close the gap that a gas storage's pressures or many switches leave.
            if (!isSettled(found, accuracy)
                    && ((plans.vessels().isEmpty() && !plans.switches().areMany())
                            || found.status() == Status.UNBOUNDED)) {
                found = new DirectionSearch(pairs, refinement, solver, relaxations, accuracy).improve(program, found);
            }
        } catch (Stopped stopped) {
            if (!found.isFound()) {
                throw stopped;
            }
        }
        return found;
    }

    private static boolean isSettled(Solution found, Accuracy accuracy) {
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
