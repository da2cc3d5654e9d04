package entente.model.plan;

import entente.model.accounts.Charges;
import entente.model.accounts.Ledger;
import entente.project.component.Component;

/** What a tolled component serves and earns over one horizon, as a mean over the years and the scenarios, and not discounted. */
public record TollPayment(double quantity, double payment) {
    public static TollPayment of(Plan plan, Component component) {
        var served = new Charges(plan.project())
                .toll(component)
                .orElseThrow()
                .quantity()
                .traces();
        var paid = new Ledger.Heading(component.holder(), component.id(), Ledger.Category.TOLL);
        return new TollPayment(
                plan.project().horizon().stepHours()
                        * served.stream()
                                .mapToDouble(trace -> plan.timeline(trace).sum())
                                .sum(),
                plan.ledger()
                        .totalsOf(component.holder())
                        .filter(total -> total.heading().equals(paid))
                        .mapToDouble(Ledger.Total::undiscounted)
                        .sum());
    }
}
