package entente.negotiation.preview;

import entente.model.accounts.Charge;
import entente.model.accounts.Charges;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.model.plan.KeptPlan;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Result;
import entente.study.methods.Study;
import java.util.LinkedHashMap;
import java.util.List;

/** The best that blends of a pool's plans can do for a project. */
public final class Preview {
    private Preview() {}

    /** Its project has the targets and the worst outcomes typed in that the plans give. */
    public static Result of(Project project, List<KeptPlan> plans) throws NoPlan {
        var typed = project;
        for (var actor : project.actors()) {
            if (actor.target().isEmpty()) {
                typed = typed.with(actor.id(), Actor.TARGET, extreme(project, plans, actor, 1));
            }
            if (actor.walkAway().isEmpty()) {
                typed = typed.with(actor.id(), Actor.WALK_AWAY, extreme(project, plans, actor, -1));
            }
        }
        return Study.preview(typed, plans.stream().filter(KeptPlan::isWhole).toList());
    }

    /** No blend does better than its best plan. The side is 1 for the best outcome, and −1 for the worst. */
    private static Value extreme(Project project, List<KeptPlan> plans, Actor actor, int side) {
        var costPerUnit = new LinkedHashMap<Charge, Double>();
        for (var contract : OpeningOffer.contracts(project)) {
            for (var charge : new Charges(project).of(contract)) {
                int pays = charge.signFor(actor.id());
                double price = charge.price()
                        .range()
                        .map(range -> pays * side > 0 ? range.lowest() : range.highest())
                        .orElse(charge.price().at(0));
                costPerUnit.put(charge, pays * price * Discounting.of(project).moneyFactor(contract.link()));
            }
        }
        double least = plans.stream()
                .mapToDouble(plan -> side
                        * (plan.ownCost(actor.id())
                                + costPerUnit.entrySet().stream()
                                        .mapToDouble(each ->
                                                each.getValue() * plan.quantity(each.getKey(), project.horizon()))
                                        .sum()))
                .min()
                .orElse(0);
        return new Value.Amount(side * least * Ledger.outcomePerCost(project, actor) + 0.0);
    }
}
