package entente.lp.interior;

import entente.jobs.Crew;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The linear algebra of one program: its parts, and the factorisation of the Newton system across them. */
final class Equations {
    /** Multiply-adds in one factorisation beyond which the program is no narrow band. */
    private static final double MOST_WORK = 1e11;

    /** The same for one lane, as each takes eight bytes in a {@link Recipe}. */
    private static final double MOST_WORK_IN_A_LANE = 1e8;

    /** Wider bundles overflow the processor's cache. In narrower ones, starting a loop costs more than running it. */
    private static final int WIDEST = 256;

    private static final int NARROWEST = 40;

    final List<Bundle> bundles = new ArrayList<>();
    final Outer outer;
    final Factor factor;
    final LaneSums laneSums;

    private Equations(FoldedMatrix folded, LaneRecipes recipes, Outer outer, FactorPattern outerPattern, Crew crew) {
        this.outer = outer;
        int count = bundleCount(folded.lanes, crew.mostMembers());
        var made = new Bundle[count];
        crew.forEach(
                count,
                at -> made[at] = new Bundle(
                        folded,
                        recipes,
                        outer.sharedNodes,
                        folded.lanes * at / count,
                        folded.lanes * (at + 1) / count));
        bundles.addAll(List.of(made));
        factor = new Factor(outer, outerPattern);
        laneSums = new LaneSums(factor, bundles, recipes, outer.sharedNodes);
    }

    /** Empty if the factorisation would be too much work. */
    static Optional<Equations> of(StandardForm form, Crew crew) {
        var entries = new FoldedEntries(form);
        var folded = new FoldedMatrix(entries);
        var pattern = new FactorPattern(folded.cliques(), folded.inner);
        if (pattern.work > MOST_WORK_IN_A_LANE) {
            return Optional.empty();
        }
        var outer = new Outer(form, entries.folding, folded);
        var outerPattern = new FactorPattern(outer.cliques(), outer.band);
        double work = pattern.work * folded.lanes + outerPattern.work + Math.pow(outer.nodes - outer.band, 3) / 6;
        return work > MOST_WORK
                ? Optional.empty()
                : Optional.of(new Equations(folded, new LaneRecipes(folded, pattern), outer, outerPattern, crew));
    }

    /** The same number of bundles for each core, as far as there are lanes for them. */
    private static int bundleCount(int lanes, int cores) {
        int forEachCore = (lanes + WIDEST * cores - 1) / (WIDEST * cores);
        return Math.min(forEachCore * cores, Math.max(1, lanes / NARROWEST));
    }
}
