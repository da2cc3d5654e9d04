package entente.model.refine;

import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.lp.search.Accuracy;
import entente.lp.search.BigM;
import entente.lp.search.BranchAndBound;
import entente.lp.search.Exclusion;
import entente.lp.search.ExclusionHull;
import entente.lp.search.Relaxations;
import entente.lp.search.SearchLimits;
import entente.lp.search.Stopped;
import entente.numerics.Tolerances;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Tries both directions of storages and meters, where closing the weaker one has left a gap or no plan, or where flowing
 * both ways at once makes the LP relaxation unbounded. The fewer the pairs, the more it can prove.
 */
final class DirectionSearch {
    /** Up to so many pairs, branch and bound tries every combination that could be the best. */
    private static final int FEW_PAIRS = 12;

    /** Up to so many pairs, each gets a binary in the solver's own search. */
    private static final int SWITCHED_PAIRS = 200;

    /** The solver's own search, or branch and bound on more than a few pairs, may solve branches with so many matrix entries together. */
    private static final int ENTRIES = 200_000;

    /** With more than {@link #SWITCHED_PAIRS}, a smaller gap is not worth a second search. */
    private static final double WORTH_A_SEARCH = 0.01;

    private final List<Exclusion> pairs;
    private final Refinement refinement;
    private final Solver solver;
    private final Relaxations relaxations;
    private final Accuracy accuracy;

    DirectionSearch(
            List<Exclusion> pairs, Refinement refinement, Solver solver, Relaxations relaxations, Accuracy accuracy) {
        this.pairs = pairs;
        this.refinement = refinement;
        this.solver = solver;
        this.relaxations = relaxations;
        this.accuracy = accuracy;
    }

    /** Improves on what a search that only closed the weaker directions has found and proven. */
    Solution improve(Program program, Solution known) throws Stopped {
        if (pairs.isEmpty()
                || (pairs.size() > SWITCHED_PAIRS
                        && known.withGapUnit(accuracy.unit()).gap() < WORTH_A_SEARCH)) {
            return known;
        }
        var hull = ExclusionHull.of(program, pairs);
        var switched = bySwitches(hull);
        var found = switched.isFound() ? switched : byBranching(hull, known);
        if (!found.isFound()) {
            return found;
        }
        var best = known;
        if (found.isBetterThan(known)) {
            // Solving the program itself again gives its own duals, and removes what a binary's tolerance let through.
            var again = refinement.follow(program.rounding(found.values()), found);
            best = again.isBetterThan(known) ? again : switched.isFound() ? known : found;
        }
        return (best.isFound() ? best : Solution.without(Status.INFEASIBLE))
                .withBound(Math.max(known.bound(), found.bound()));
    }

    /** The answer of the solver's own search. It is not found where that search does not apply. */
    private Solution bySwitches(Program hull) {
        if (pairs.size() <= FEW_PAIRS || pairs.size() > SWITCHED_PAIRS || !ExclusionHull.canSwitch(hull, pairs)) {
            return Solution.without(Status.FAILED);
        }
        var sizes = BigM.of(hull);
        var limits = new SearchLimits(relaxations.monitor(), 1 + ENTRIES / hull.entries(), accuracy.acceptedGap());
        return sizes.isSafe()
                ? solver.solveInIntegers(DirectionSwitches.switched(sizes.tightened(), pairs), limits)
                : Solution.without(Status.FAILED);
    }

    private Solution byBranching(Program program, Solution known) throws Stopped {
        var found = branchAndBound(program, known);
        return found.status() == Status.UNBOUNDED ? despiteEndlessRelaxation(program) : found;
    }

    private Solution branchAndBound(Program program, Solution known) throws Stopped {
        int branches = pairs.size() <= FEW_PAIRS
                ? Integer.MAX_VALUE
                : pairs.size() <= SWITCHED_PAIRS ? ENTRIES / program.entries() : 0;
        return new BranchAndBound(program, relaxations, refinement::refine, accuracy)
                .branchingOn(pairs, branches)
                .search(known, known.isFound() ? known : null);
    }

    /** The project is unbounded only if the objective falls for ever along a direction that flows one way in each pair. */
    private Solution despiteEndlessRelaxation(Program program) throws Stopped {
        double[] ray = relaxations.solve(program.endlessDirections()).values();
        var used = pairs.stream()
                .filter(pair -> pair.isOpenIn(program) && ray[pair.larger(ray)] > Tolerances.DUST)
                .toList();
        if (used.isEmpty()) {
            var any = branchAndBound(program.costing(column -> 0), PlanSearch.NOTHING_KNOWN);
            return any.isFound()
                    ? Solution.endless(ray)
                    : any.bound() == Double.POSITIVE_INFINITY ? any : any.withBound(Double.NEGATIVE_INFINITY);
        }
        boolean triesAll = pairs.size() <= FEW_PAIRS;
        var decided = triesAll ? used.subList(0, 1) : used;
        var along = byBranching(closing(program, decided, pair -> pair.smaller(ray)), PlanSearch.NOTHING_KNOWN);
        if (along.status() == Status.UNBOUNDED) {
            return along;
        }
        var rest = triesAll
                ? closing(program, decided, pair -> pair.larger(ray))
                : DirectionSwitches.limited(program, pairs);
        var other = byBranching(rest, PlanSearch.NOTHING_KNOWN);
        if (other.status() == Status.UNBOUNDED) {
            return other;
        }
        return (other.isBetterThan(along) ? other : along)
                .withBound(triesAll ? Math.min(along.bound(), other.bound()) : Double.NEGATIVE_INFINITY);
    }

    private static Program closing(Program program, List<Exclusion> pairs, ToIntFunction<Exclusion> side) {
        var closed = new BitSet();
        pairs.stream().mapToInt(side).forEach(closed::set);
        return program.without(closed);
    }
}
