package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Solution;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.contract.Actor;
import entente.study.NoPlan;
import entente.study.SidePayments;
import entente.study.TieBreak;
import entente.text.Message;
import entente.text.Phrases;
import java.util.Comparator;
import java.util.List;

/** The highest weighted sum of satisfactions, with nobody below walk-away unless the project allows it. */
public record GoalProgramming(SatisfactionModel satisfactionModel) {

    public Plan solve(Monitor monitor) throws NoPlan {
        boolean mustSign = !satisfactionModel.model.project().study().allowsBelowWalkAway();
        if (mustSign && !satisfactionModel.lostCauses().isEmpty()) {
            throw nobodySigns(Message.of("study.cannotReachWalkAway", names(satisfactionModel.lostCauses())));
        }
        var program = satisfactionModel.network();
        var sum = new Linear.Sum();
        for (var actor : satisfactionModel.ranked()) {
            var satisfaction = satisfactionModel.addSatisfaction(program, mustSign ? 0 : Double.NEGATIVE_INFINITY, 1);
            satisfactionModel.requireSatisfaction(program, actor, satisfaction);
            sum.add(satisfaction, actor.weight() * satisfactionModel.rowScale);
        }
        var programs = satisfactionModel.programs;
        double costWeight = costWeight();
        var tieBreak = new TieBreak(
                programs,
                sum.total().times(-1),
                satisfactionModel.model.costAndWaste().times(costWeight),
                found -> costWeight
                        * satisfactionModel.mostFurtherCost(found, actor -> mustSign ? 0 : Double.NEGATIVE_INFINITY));
        try {
            var found = tieBreak.minimise(program, satisfactionModel.start(), Message.of("study.noLeastCost"), monitor);
            // With money to spare, the program leaves open who gets it.
            boolean satisfiesAll = satisfactionModel.ranked().stream()
                    .allMatch(actor -> satisfactionModel.satisfactionIn(found, actor) >= 1 - Tolerances.SIGNING);
            return programs.auditedDeal(
                    found,
                    0,
                    plan -> satisfiesAll ? SidePayments.forEqualSatisfaction(plan, satisfactionModel.scales) : plan);
        } catch (NoPlan noPlan) {
            if (!noPlan.isUnexplained() || satisfactionModel.ranked().isEmpty()) {
                throw noPlan;
            }
            var level = Leximin.lowest(satisfactionModel, monitor);
            var worstOff = satisfactionModel.model.project().actors().stream()
                    .filter(actor -> level.actors().contains(actor.id()))
                    .toList();
            throw nobodySigns(
                    Message.of("study.lowestSatisfaction", names(worstOff), Phrases.percent(level.satisfaction())));
        }
    }

    /** Puts first the plans that everyone would sign, unless the project allows others, and then the higher weighted sum. */
    Comparator<Solution> betterFirst() {
        var actors = satisfactionModel.ranked();
        boolean mustSign = !satisfactionModel.model.project().study().allowsBelowWalkAway();
        return Comparator.comparing((Solution solution) -> mustSign
                        && actors.stream()
                                .anyMatch(actor ->
                                        satisfactionModel.satisfactionIn(solution, actor) < -Tolerances.SIGNING))
                .thenComparingDouble(solution -> -actors.stream()
                        .mapToDouble(actor -> actor.weight() * satisfactionModel.satisfactionIn(solution, actor))
                        .sum());
    }

    /** The weight of the total cost: a tie-break, relative to the satisfaction that the same money gives the largest actor. */
    private double costWeight() {
        double lightest = satisfactionModel.ranked().stream()
                .filter(actor -> actor.weight() > 0)
                .mapToDouble(
                        actor -> actor.weight() * satisfactionModel.rowScale / satisfactionModel.stakeInMoney(actor))
                .min()
                .orElse(1 / Tolerances.TIE_BREAK);
        return Tolerances.TIE_BREAK * lightest;
    }

    private Message names(List<Actor> actors) {
        return Phrases.all(actors.stream()
                .map(actor -> Names.of(satisfactionModel.model.project(), actor))
                .toList());
    }

    private static NoPlan nobodySigns(Message why) {
        return new NoPlan(
                NoPlan.Reason.INFEASIBLE,
                List.of(Message.of("study.noDealForAll"), why, Message.of("study.allowBelow")));
    }
}
