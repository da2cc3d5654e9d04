package entente.study;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.contract.Actor;
import entente.text.Message;
import entente.text.Phrases;
import java.util.List;

/** The highest weighted sum of satisfactions, with nobody below walk-away unless the project allows it. */
record GoalProgramming(Bargain bargain) {

    Plan solve(Monitor monitor) throws NoPlan {
        boolean mustSign = !bargain.model.project().study().allowsBelowWalkAway();
        if (mustSign && !bargain.lostCauses().isEmpty()) {
            throw nobodySigns(Message.of("study.cannotReachWalkAway", names(bargain.lostCauses())));
        }
        var program = bargain.network();
        var sum = new Linear.Sum();
        for (var actor : bargain.ranked()) {
            var satisfaction = bargain.addSatisfaction(program, mustSign ? 0 : Double.NEGATIVE_INFINITY, 1);
            bargain.requireSatisfaction(program, actor, satisfaction);
            sum.add(satisfaction, actor.weight() * bargain.rowScale);
        }
        var objective = bargain.model.costAndWaste().times(costWeight()).minus(sum.total());
        try {
            var planner = bargain.planner;
            return planner.auditedPlan(planner.solve(
                    program.minimise(objective), bargain.start(), Message.of("study.noLeastCost"), monitor));
        } catch (NoPlan noPlan) {
            if (!noPlan.isUnexplained() || bargain.ranked().isEmpty()) {
                throw noPlan;
            }
            var level = new Leximin(bargain).raise(monitor);
            var worstOff = bargain.ranked().stream()
                    .filter(actor -> level.actors().contains(actor.id()))
                    .toList();
            throw nobodySigns(
                    Message.of("study.lowestSatisfaction", names(worstOff), Phrases.percent(level.satisfaction())));
        }
    }

    /** The weight of the total cost: a tie-break, relative to the satisfaction that the same money gives the largest actor. */
    private double costWeight() {
        double lightest = bargain.ranked().stream()
                .filter(actor -> actor.weight() > 0)
                .mapToDouble(actor -> actor.weight() * bargain.rowScale / bargain.stakeInMoney(actor))
                .min()
                .orElse(1 / Tolerances.TIE_BREAK);
        return Tolerances.TIE_BREAK * lightest;
    }

    private Message names(List<Actor> actors) {
        return Phrases.all(actors.stream()
                .map(actor -> Names.of(bargain.model.project(), actor))
                .toList());
    }

    private static NoPlan nobodySigns(Message why) {
        return new NoPlan(
                NoPlan.Reason.INFEASIBLE,
                List.of(Message.of("study.noDealForAll"), why, Message.of("study.allowBelow")));
    }
}
