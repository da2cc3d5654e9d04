package entente.model.audit;

import entente.model.Trace;
import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.component.Component;
import entente.project.contract.Link;
import java.util.HashMap;
import java.util.Map;

/** Checks each contract on its own: its price is one that was agreed, and the seller gets just what the buyer pays. */
final class ContractAudit {
    private final Plan plan;
    private final Findings findings;
    private final double sharedScale;
    private final Map<Ledger.Heading, Double> booked = new HashMap<>();

    /** The shared scale is a sum of money that widens every contract's tolerance. */
    ContractAudit(Plan plan, Findings findings, double sharedScale) {
        this.sharedScale = sharedScale;
        this.plan = plan;
        this.findings = findings;
        plan.ledger().totals().forEach(total -> booked.put(total.heading(), total.amount()));
    }

    /**
     * Checks the contract on this link, and returns its payment over one horizon.
     *
     * @param factor what that payment counts for in the ledger
     */
    double payment(Link link, double factor) {
        var project = plan.project();
        double paid = booked(project.destination(link), link, Ledger.Category.CONTRACT_PAYMENTS) / factor;
        double received = -booked(project.origin(link), link, Ledger.Category.CONTRACT_INCOME) / factor;
        var flow = plan.flow(link.id());
        var settled = plan.timelines().get(new Trace(link.id(), Trace.Measure.PRICE));
        var price = settled == null ? project.timeline(link, Link.PRICE) : settled;
        double hours = project.horizon().stepHours();
        double atListed = 0;
        double gross = flow.length() + sharedScale / factor;
        for (int step = 0; step < flow.length(); step++) {
            atListed += hours * flow.at(step) * price.at(step);
            gross += hours * Math.abs(flow.at(step) * price.at(step));
        }
        // Only a price that is one number has a range, and an end that is not given is the listed price.
        double lowest = link.values().typedNumber(Link.PRICE_MIN).orElse(price.at(0));
        double highest = link.values().typedNumber(Link.PRICE_MAX).orElse(price.at(0));
        findings.equal(link, "seller's income", 0, received, paid, gross);
        if (lowest < highest && settled == null) {
            findings.atMost(link, "lowest price", 0, lowest * hours * flow.sum(), paid, gross);
            findings.atMost(link, "highest price", 0, paid, highest * hours * flow.sum(), gross);
            return paid;
        }
        findings.equal(link, "payment", 0, paid, atListed, gross);
        return atListed;
    }

    private double booked(Component end, Link link, Ledger.Category category) {
        return booked.getOrDefault(new Ledger.Heading(end.owner(), link.id(), category), 0.0);
    }
}
