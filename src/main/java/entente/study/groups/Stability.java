package entente.study.groups;

import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Floors;
import entente.study.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Whether any group of actors would do better outside a deal. All sums are in the terms of the ledger.
 *
 * @param worth of all actors together, within the red lines
 * @param groups those that were solved on the whole horizon, the largest excess first
 * @param isProven whether the verdict is certain. A group that would leave always is, and "stable" only if every group is accounted for.
 * @param outsideMoney what would have to be added before any split could be stable; zero where one is
 * @param isDueToRedLines whether a stable split exists without the red lines and the CO₂ cap, and none with them
 */
public record Stability(
        double worth, List<Group> groups, boolean isProven, Shares shares, double outsideMoney, boolean isDueToRedLines)
        implements Finding {
    /** A deal is stable if no excess is above this share of the worth of all. */
    public static final double TOLERANCE = 1e-3;

    public static final FindingFormat<Stability, Saved> FORMAT = new FindingFormat<>(
            "groups",
            Stability.class,
            Saved.class,
            (found, place) -> new Saved(
                    found.worth, found.groups, found.isProven, found.shares, found.outsideMoney, found.isDueToRedLines),
            (saved, plans) -> new Stability(
                    saved.worth(),
                    saved.groups(),
                    saved.proven(),
                    saved.shares(),
                    saved.outsideMoney(),
                    saved.dueToRedLines()));

    public record Saved(
            double worth,
            List<Group> groups,
            boolean proven,
            Shares shares,
            double outsideMoney,
            boolean dueToRedLines) {}

    /**
     * Some of the actors.
     *
     * @param actors their ids, in the project's order
     * @param worth what they would gain together on their own, over each going alone
     * @param excess that worth less their gains in the deal
     */
    public record Group(List<String> actors, double worth, double excess) {}

    public static Optional<Stability> in(Result result) {
        return result.find(Stability.class);
    }

    static double tolerance(double worth) {
        return Math.max(TOLERANCE * Math.abs(worth), Floors.sameMoney(0));
    }

    /** The groups that would leave, the most tempted first. */
    public List<Group> tempted() {
        return groups.stream()
                .filter(group -> group.excess() > tolerance(worth))
                .toList();
    }

    public boolean holds() {
        return tempted().isEmpty();
    }

    @Override
    public boolean isTiedToPlan() {
        return true;
    }

    @Override
    public Map<String, Object> resultKeys() {
        var keys = new LinkedHashMap<String, Object>();
        keys.put("stable", holds());
        keys.put("stable_is_estimate", !isProven);
        keys.put("shares_are_estimates", shares.areEstimates());
        keys.put("worth", worth);
        keys.put("outside_money", outsideMoney);
        keys.put("groups", groups);
        return keys;
    }
}
