package entente.model.appraisal;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.component.Source;
import java.util.HashSet;
import java.util.function.Predicate;

/**
 * What one account buys in a plan: from sources that have a price or are not its own, under contracts, and from fallbacks. What its own free
 * sources give, such as a wind farm's wind, is no purchase.
 *
 * @param money all that it pays for them, as the ledger has it
 * @param energy in MWh over one horizon, of the carriers whose energy content is known
 * @param moneyForEnergy the part of the money that pays for that energy
 */
public record Purchases(double money, double energy, double moneyForEnergy) {
    public static Purchases of(Plan plan, String account) {
        var project = plan.project();
        double energy = 0;
        var ofEnergy = new HashSet<String>();
        for (var link : project.links()) {
            var content = project.carrierOf(link).orElseThrow().energyContent();
            var origin = project.origin(link);
            boolean isContracted = project.contractOn(link)
                    .filter(contract -> contract.buyer().equals(account))
                    .isPresent();
            boolean isFromSource = origin.isSupply()
                    && (origin.isOutside()
                            ? project.destination(link).holder().equals(account)
                            : origin.owner().equals(account))
                    && (!origin.owner().equals(account)
                            || project.timeline(origin, Source.PRICE).stream().anyMatch(price -> price != 0));
            if (content.isPresent() && (isContracted || isFromSource)) {
                energy += plan.quantity(link) * content.getAsDouble();
                ofEnergy.add(isContracted ? link.id() : origin.id());
            }
        }
        for (var demand : project.all(Demand.class)) {
            var content = project.get(demand.carrier(), Carrier.class).energyContent();
            if (demand.hasFallback() && demand.owner().equals(account) && content.isPresent()) {
                energy += plan.fallback(demand) * content.getAsDouble();
                ofEnergy.add(demand.id());
            }
        }
        Predicate<Ledger.Heading> isPurchase = heading -> heading.account().equals(account)
                && (heading.category() == Ledger.Category.PURCHASES
                        || heading.category() == Ledger.Category.FALLBACK
                        || heading.category() == Ledger.Category.CONTRACT_PAYMENTS);
        return new Purchases(
                plan.ledger().sum(isPurchase),
                energy,
                plan.ledger().sum(isPurchase.and(heading -> ofEnergy.contains(heading.element()))));
    }
}
