package entente.negotiation.preview;

import entente.lp.Linear;
import entente.lp.Program;
import entente.model.formulation.ContractQuantities;
import entente.model.formulation.Model;
import entente.model.plan.KeptPlan;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.contract.Actor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Numbers the figures of a plan that a deal depends on: each actor's own cost, then each contract's quantity, then the CO₂.
 * None of them changes with the contract prices, and at any prices an actor's net cost is a weighted sum of them.
 *
 * @param actors their ids
 * @param contracts those that have one price, each with its {@link KeptPlan#key} for each period. The payments of any other count as own costs.
 */
record PlanFigures(List<String> actors, List<String> contracts) {
    static PlanFigures of(Project project) {
        return new PlanFigures(
                project.actors().stream().map(Actor::id).sorted().toList(),
                OpeningOffer.contracts(project).stream()
                        .flatMap(contract ->
                                project.periods().stream().map(period -> KeptPlan.key(contract.id(), period)))
                        .sorted()
                        .toList());
    }

    int ownCost(String actor) {
        return actors.indexOf(actor);
    }

    int quantity(String contract) {
        return actors.size() + contracts.indexOf(contract);
    }

    int co2() {
        return actors.size() + contracts.size();
    }

    int count() {
        return co2() + 1;
    }

    Vector of(KeptPlan plan) {
        double[] figures = new double[count()];
        actors.forEach(actor -> figures[ownCost(actor)] = plan.ownCost(actor));
        contracts.forEach(contract -> figures[quantity(contract)] =
                Objects.requireNonNull(plan.quantities().get(contract), contract));
        figures[co2()] = plan.ledger().co2();
        return new Vector(figures);
    }

    /** The figures as expressions of a model whose contract prices are zero. */
    List<Linear> of(Model model, Program program) {
        var project = model.project();
        var quantities = ContractQuantities.of(project, program);
        var figures = new ArrayList<Linear>();
        actors.forEach(actor -> figures.add(model.netCost(project.get(actor, Actor.class))));
        contracts.forEach(contract -> figures.add(Objects.requireNonNull(quantities.get(contract))));
        figures.add(model.co2());
        return figures;
    }
}
