package entente.negotiation.preview;

import entente.model.accounts.CashFlows;
import entente.model.accounts.Ledger;
import entente.model.plan.KeptPlan;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.parameter.Range;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A project's contract prices, which turn weights on the actors into weights on the {@link PlanFigures}. */
final class Prices {
    /**
     * One contract in one period.
     *
     * @param lowest what the buyer bears for each unit, discounted. It differs from the highest where the solve negotiates the price.
     * @param received what each unit of money that the buyer bears is worth to the seller
     */
    record Trade(int quantity, String buyer, String seller, double lowest, double highest, double received) {}

    final PlanFigures figures;
    final List<Trade> trades;
    final boolean hasSidePayments;

    Prices(Project project, PlanFigures figures) {
        this.figures = figures;
        hasSidePayments = project.study().allowsSidePayments();

        trades = OpeningOffer.contracts(project).stream()
                .flatMap(contract -> project.periods().stream().map(period -> {
                    ToDoubleFunction<String> borne = account -> CashFlows.borneFactor(
                            project,
                            new Ledger.Heading(account, contract.id(), Ledger.Category.CONTRACT_PAYMENTS),
                            period);
                    double factor = borne.applyAsDouble(contract.buyer());
                    var range =
                            contract.priceRange().orElse(Range.between(contract.listedPrice(), contract.listedPrice()));
                    return new Trade(
                            figures.quantity(KeptPlan.key(contract.id(), period)),
                            contract.buyer(),
                            contract.seller(),
                            factor * range.lowest(),
                            factor * range.highest(),
                            factor == 0 ? 1 : borne.applyAsDouble(contract.seller()) / factor);
                }))
                .toList();
    }

    /** The weights that give a weighted sum of the actors' net costs and the CO₂. A negotiated price is the one that lowers the sum. */
    Vector weigh(Map<String, Double> byActor, double onCo2) {
        double[] weights = new double[figures.count()];
        byActor.forEach((actor, weight) -> weights[figures.ownCost(actor)] = weight);
        for (var trade : trades) {
            double onPayment = byActor.getOrDefault(trade.buyer(), 0.0)
                    - trade.received() * byActor.getOrDefault(trade.seller(), 0.0);
            weights[trade.quantity()] = onPayment * (onPayment > 0 ? trade.lowest() : trade.highest());
        }
        weights[figures.co2()] = onCo2;
        return new Vector(weights);
    }

    /** The weighted sum that is least in the actor's best plan. It is the actor's net cost. */
    Vector towardsBest(Actor actor) {
        return weigh(Map.of(actor.id(), 1.0), 0);
    }

    /** The weighted sum that is least in the actor's worst plan. It is the actor's net income. */
    Vector towardsWorst(Actor actor) {
        return weigh(Map.of(actor.id(), -1.0), 0);
    }
}
