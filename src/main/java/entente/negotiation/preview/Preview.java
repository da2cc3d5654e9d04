package entente.negotiation.preview;

import entente.model.accounts.Ledger;
import entente.model.plan.KeptPlan;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.study.NoPlan;
import entente.study.Result;
import entente.study.methods.Study;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The best that blends of some plans can do for a project, however far that may be from the exact answer. */
public final class Preview {
    private Preview() {}

    /** Its project has the best and the worst outcomes among the plans typed in as its scales. */
    public static Result of(Project project, List<KeptPlan> plans) throws NoPlan {
        var figures = PlanFigures.of(project);
        var prices = new Prices(project, figures);
        var points = plans.stream().map(figures::of).toList();
        ToDoubleFunction<Vector> least =
                weights -> points.stream().mapToDouble(weights::dot).min().orElse(0);
        var typed = project;
        for (var actor : project.actors()) {
            double perCost = Ledger.outcomePerCost(project, actor);
            if (actor.aimsAtBest()) {
                typed = typed.with(
                        actor.id(),
                        Actor.TARGET,
                        new Value.Amount(perCost * least.applyAsDouble(prices.towardsBest(actor)) + 0.0));
            }
            if (actor.walksAwayAtWorst() || actor.walksAwayAtNadir()) {
                typed = typed.with(
                        actor.id(),
                        Actor.WALK_AWAY,
                        new Value.Amount(-perCost * least.applyAsDouble(prices.towardsWorst(actor)) + 0.0));
            }
        }
        return Study.preview(typed, plans);
    }
}
