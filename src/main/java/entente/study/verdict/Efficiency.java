package entente.study.verdict;

import entente.lp.Monitor;
import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.StudySettings;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Floors;
import entente.study.NoPlan;
import entente.study.alone.LeastCosts;
import entente.text.Message;
import entente.text.Phrases;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a deal costs beside the cheapest plan that keeps the CO₂ cap.
 *
 * @param leastCost the total cost of that plan
 * @param recoverable what the actors would gain in all if side payments were allowed. Where the deal gives up satisfaction for less
 *     CO₂, it is the gain at no more CO₂.
 */
public record Efficiency(double leastCost, double recoverable) implements Finding {
    public static final FindingFormat<Efficiency, Saved> FORMAT = new FindingFormat<>(
            "efficiency",
            Efficiency.class,
            Saved.class,
            (found, place) -> new Saved(found.leastCost, found.recoverable),
            (saved, plans) -> new Efficiency(saved.leastCost(), saved.recoverable()));

    /** A deal within this share of all the money that it moves is as cheap as can be. A fair deal gives up about so much for less CO₂. */
    private static final double SAME = 5e-4;

    public record Saved(double leastCost, double recoverable) {}

    public static Efficiency of(Plan deal, LeastCosts costs, Monitor monitor) throws NoPlan {
        var ledger = deal.ledger();
        var least = costs.underCap(monitor);
        var asClean = buysLessCo2(deal.project())
                ? costs.emittingAtMost(ledger.co2() + Tolerances.FEASIBILITY * ledger.grossCo2(), monitor)
                : least;
        return new Efficiency(
                Math.min(least.total(), ledger.totalCost()),
                Math.max(0, LeastCosts.Least.of(deal).ofActors() - asClean.ofActors()));
    }

    private static boolean buysLessCo2(Project project) {
        return project.study().reads(StudySettings.DETERIORATION)
                && project.study().deterioration() > 0;
    }

    /** A sentence on what the deal costs above the least, and on what side payments would recover. */
    Message words(Plan deal) {
        var basis = TimeBasis.of(deal.project());
        double above = deal.ledger().totalCost() - leastCost;
        double same = Floors.sameMoney(0) + SAME * Math.abs(leastCost);
        if (above <= same) {
            return Message.of("deal.cost.least");
        }
        var cost = leastCost > 0
                ? Message.of("deal.cost.aboveBy", basis.sum(above), Phrases.percent(above / leastCost))
                : Message.of("deal.cost.above", basis.sum(above));
        if (deal.project().study().allowsSidePayments() || recoverable <= same) {
            return cost;
        }
        var recovery = above - recoverable <= same
                ? Message.of("deal.cost.recoverAll")
                : Message.of(
                        buysLessCo2(deal.project()) ? "deal.cost.recoverAsClean" : "deal.cost.recover",
                        basis.sum(recoverable));
        return Phrases.joined(" ", List.of(cost, recovery));
    }

    @Override
    public boolean isTiedToPlan() {
        return true;
    }

    @Override
    public Map<String, Object> resultKeys() {
        return new TreeMap<>(Map.of("least_total_cost", leastCost, "recoverable_by_side_payments", recoverable));
    }
}
