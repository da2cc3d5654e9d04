package entente.model.refine;

import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.lp.search.BigM;
import entente.lp.search.Exclusion;
import entente.lp.search.ExclusionHull;
import entente.lp.search.SearchLimits;
import entente.lp.search.Switch;
import java.util.List;

/** Settles a few switches exactly, by one mixed-integer program that also holds the design and the storages' directions. */
public final class SwitchSearch {
    /** The search may solve branches with so many matrix entries together. */
    private static final int ENTRIES = 2_000_000;

    private SwitchSearch() {}

    /** The answer has further columns after the program's own, and no duals. It has failed where a bound is missing, or too large to trust. */
    public static Solution solve(
            Program program, List<Switch> switches, List<Exclusion> pairs, Solver solver, Monitor monitor) {
        var hull = pairs.isEmpty() ? program : ExclusionHull.of(program, pairs);
        var sizes = BigM.of(hull);
        return Switch.withBinaries(sizes.tightened(), switches)
                .filter(any -> sizes.isSafe())
                .map(whole -> ExclusionHull.canSwitch(hull, pairs) ? DirectionSwitches.switched(whole, pairs) : whole)
                .map(whole -> solver.solveInIntegers(
                        whole, new SearchLimits(monitor, 1 + ENTRIES / (whole.entries() + 1), 0)))
                .orElse(Solution.without(Solution.Status.FAILED));
    }
}
