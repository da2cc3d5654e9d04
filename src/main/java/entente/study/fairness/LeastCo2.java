package entente.study.fairness;

import entente.lp.Monitor;
import entente.lp.Solution;
import entente.model.formulation.PlanSpace;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.SidePayments;
import entente.study.TieBreak;
import entente.text.Message;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The plan of least CO₂ among those in which no satisfaction falls more than a deterioration below the fair deal's. */
public record LeastCo2(SatisfactionModel satisfactionModel, Leximin deal) {

    /** The weight of the total cost beside the CO₂, each as a share of its size in the fair deal. */
    private static final double TIE_BREAK = 1e-4;

    public Plan at(double deterioration, Monitor monitor) throws NoPlan {
        return satisfactionModel.programs.auditedDeal(
                solve(deterioration, monitor),
                deal.gap(),
                plan -> SidePayments.forEqualSatisfaction(plan, satisfactionModel.scales));
    }

    public Solution solve(double deterioration, Monitor monitor) throws NoPlan {
        var floors = new LinkedHashMap<Actor, Double>();
        deal.reached().forEach((actor, level) -> floors.put(actor, floor(level, deterioration)));
        // Only the fairest designs reach the levels, but any design may come within a deterioration of them.
        return above(
                satisfactionModel, floors, deterioration == 0 ? deal.designs() : DesignRange.ALL, deal.last(), monitor);
    }

    /** The known solution, if any, keeps to the floors. */
    static Solution above(
            SatisfactionModel satisfactionModel,
            Map<Actor, Double> floors,
            DesignRange designs,
            @Nullable Solution known,
            Monitor monitor)
            throws NoPlan {
        var model = satisfactionModel.model;
        var programs = satisfactionModel.programs.aside();
        var rows = designs.restrict(satisfactionModel.network(floors));
        var ifUnbounded = Message.of("study.noLeastCo2");
        if (model.co2().isZero()) {
            return programs.solve(rows.minimise(model.costAndWaste()), known, ifUnbounded, monitor);
        }
        double weight = costWeight(model, known);
        return new TieBreak(
                        programs,
                        model.co2(),
                        model.costAndWaste().times(weight),
                        found -> weight
                                * satisfactionModel.mostFurtherCost(
                                        found, actor -> Objects.requireNonNull(floors.get(actor))))
                .minimise(rows, known, ifUnbounded, monitor);
    }

    /** An actor stops at its walk-away value, and one who is below it already falls no further. */
    private double floor(double level, double deterioration) {
        double lowered = level - Math.max(deterioration, Tolerances.LEAST_DETERIORATION);
        if (satisfactionModel.model.project().study().allowsBelowWalkAway()) {
            return lowered;
        }
        boolean signs = level > -2 * Tolerances.FLOOR_SLACK;
        return Math.max(
                lowered,
                signs ? Math.min(0, level - 2 * Tolerances.FLOOR_SLACK) : level - Tolerances.LEAST_DETERIORATION);
    }

    private static double costWeight(PlanSpace model, @Nullable Solution solution) {

        if (solution == null) {
            return TIE_BREAK * model.co2().typicalWeight() / model.totalCost().typicalWeight();
        }
        double co2 = Math.max(Math.abs(solution.value(model.co2())), 0.01 * solution.magnitude(model.co2()));
        return TIE_BREAK * Math.max(1, co2) / Math.max(1, solution.magnitude(model.totalCost()));
    }
}
