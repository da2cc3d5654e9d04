package entente.negotiation.preview;

import entente.model.accounts.Discounting;
import entente.negotiation.terms.OpeningOffer;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.parameter.Range;
import java.util.List;
import java.util.Map;

/** A project's contract prices, which turn weights on the actors into weights on the {@link Figures}. */
final class Prices {
    /** What the buyer pays for each unit, discounted. The two ends differ where the price is negotiated by the solve. */
    record Trade(int quantity, String buyer, String seller, double lowest, double highest) {}

    final Figures figures;
    final List<Trade> trades;
    final boolean hasSidePayments;

    Prices(Project project, Figures figures) {
        this.figures = figures;
        hasSidePayments = project.study().allowsSidePayments();
        var discounting = Discounting.of(project);
        trades = OpeningOffer.contracts(project).stream()
                .map(contract -> {
                    double factor = discounting.moneyFactor(contract.link());
                    var range =
                            contract.priceRange().orElse(Range.between(contract.listedPrice(), contract.listedPrice()));
                    return new Trade(
                            figures.quantity(contract.id()),
                            contract.buyer(),
                            contract.seller(),
                            factor * range.lowest(),
                            factor * range.highest());
                })
                .toList();
    }

    /** The weights that give a weighted sum of the actors' net costs and the CO₂. A negotiated price is the one that lowers the sum. */
    Vector weigh(Map<String, Double> byActor, double onCo2) {
        double[] weights = new double[figures.count()];
        byActor.forEach((actor, weight) -> weights[figures.ownCost(actor)] = weight);
        for (var trade : trades) {
            double onPayment = byActor.getOrDefault(trade.buyer(), 0.0) - byActor.getOrDefault(trade.seller(), 0.0);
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
