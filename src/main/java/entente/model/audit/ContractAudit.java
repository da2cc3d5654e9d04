package entente.model.audit;

import entente.model.Trace;
import entente.model.accounts.Ledger;
import entente.model.accounts.Ledger.Category;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import entente.project.time.Timeline;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Checks each contract from its flows and its terms alone: its quantities, each part of its payment, and that the one gets what the other pays. */
final class ContractAudit {
    private static final int HALVINGS = 60;

    private final Plan plan;
    private final Project project;
    private final Findings findings;
    private final double sharedScale;
    private final double hours;
    private final Map<Ledger.Heading, Double> booked = new HashMap<>();

    /** The shared scale is a sum of money that widens every contract's tolerance. */
    ContractAudit(Plan plan, Findings findings, double sharedScale) {
        this.sharedScale = sharedScale;
        this.plan = plan;
        this.findings = findings;
        project = plan.project();
        hours = project.horizon().stepHours();
        plan.ledger().totals().forEach(total -> booked.put(total.heading(), total.amount()));
    }

    /**
     * Checks the contract on this link, and returns all that its buyer pays over one horizon.
     *
     * @param factor what that payment counts for in the ledger
     */
    double payment(Link link, double factor) {
        var quantities = new QuantityAudit(plan, link);
        double[] flow = plan.flow(link.id()).toArray();
        double[] untaken = quantities.lacking(Terms.TAKE_OR_PAY);
        String buyer = project.destination(link).holder();
        String seller = project.origin(link).holder();
        ToDoubleFunction<Category> paid = category -> booked(buyer, link, category) / factor;
        var price = prices(
                link,
                flow,
                untaken,
                paid.applyAsDouble(Category.CONTRACT_PAYMENTS) + paid.applyAsDouble(Category.TAKE_OR_PAY));
        var limit = project.timeline(link, Link.LIMIT);
        double capacity = Double.isFinite(limit.peak())
                ? limit.peak()
                : plan.flow(link.id()).peak();
        var due = new EnumMap<>(Map.of(
                Category.CONTRACT_PAYMENTS,
                worth(flow, price),
                Category.TAKE_OR_PAY,
                worth(untaken, price),
                Category.FIXED_FEE,
                quantities.years() * quantities.term(Terms.FIXED_FEE),
                Category.CAPACITY_CHARGE,
                quantities.years() * quantities.term(Terms.CAPACITY_CHARGE) * capacity,
                Category.CERTIFIED_PREMIUM,
                hours
                        * quantities.term(Terms.CERTIFIED_PREMIUM)
                        * (plan.timeline(link.id(), Trace.Measure.CERTIFIED).sum()
                                + (link.isSet(Terms.CERTIFIED_GRADE)
                                        ? plan.timeline(link.id(), Trace.Measure.LOW_CARBON)
                                                .sum()
                                        : 0)),
                Category.PENALTY,
                -worth(quantities.lacking(Terms.FIRM_QUANTITY), step -> quantities.term(Terms.DELIVERY_PENALTY))));
        double gross = flow.length
                + sharedScale / factor
                + worth(flow, step -> Math.abs(price.applyAsDouble(step)))
                + due.values().stream().mapToDouble(Math::abs).sum();
        due.forEach((category, sum) -> {
            boolean sellerPays = category == Category.PENALTY;
            double given = booked(sellerPays ? seller : buyer, link, category) / factor;
            double received = -booked(sellerPays ? buyer : seller, link, category.received()) / factor;
            findings.equal(link, sellerPays ? "buyer's income" : "seller's income", 0, received, given, gross);
            if (category == Category.CONTRACT_PAYMENTS && isNegotiated(link)) {
                findings.atMost(link, "lowest price", 0, sum, given, gross);
                findings.atMost(link, "highest price", 0, given, sum, gross);
            } else {
                findings.equal(
                        link,
                        category == Category.CONTRACT_PAYMENTS ? "payment" : Parameter.keyword(category),
                        0,
                        given,
                        sellerPays ? -sum : sum,
                        gross);
            }
        });
        if (isNegotiated(link)) {
            // A price outside its range has been found above, and need not be found again in every sum that it enters.
            due.put(Category.CONTRACT_PAYMENTS, paid.applyAsDouble(Category.CONTRACT_PAYMENTS));
        }
        return due.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private Optional<Timeline> settled(Link link) {
        return Optional.ofNullable(plan.timelines().get(new Trace(link.id(), Trace.Measure.PRICE)));
    }

    /** Only a price that is one number has a range, and an end that is not given is the listed price. */
    private double end(Link link, Parameter end) {
        return link.values()
                .typedNumber(end)
                .orElseGet(() -> link.values().typedNumber(Link.PRICE).orElse(0));
    }

    private boolean isNegotiated(Link link) {
        return settled(link).isEmpty() && end(link, Link.PRICE_MIN) < end(link, Link.PRICE_MAX);
    }

    /** The price in each step. A negotiated one is that within its range which comes nearest to giving the sum that was paid. */
    private IntToDoubleFunction prices(Link link, double[] flow, double[] untaken, double paid) {
        var settled = settled(link);
        if (settled.isPresent()) {
            return settled.get()::at;
        }
        var index = project.timeline(link, Terms.INDEX);
        double factor = link.values().number(Terms.INDEX_FACTOR);
        double floor = link.values().typedNumber(Terms.PRICE_FLOOR).orElse(Double.NEGATIVE_INFINITY);
        double cap = link.values().typedNumber(Terms.PRICE_CAP).orElse(Double.POSITIVE_INFINITY);
        UnaryOperator<IntToDoubleFunction> indexed =
                base -> step -> Math.min(cap, Math.max(floor, base.applyAsDouble(step) + factor * index.at(step)));
        if (!isNegotiated(link)) {
            return indexed.apply(project.timeline(link, Link.PRICE)::at);
        }
        double low = end(link, Link.PRICE_MIN);
        double high = end(link, Link.PRICE_MAX);
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            var price = indexed.apply(step -> middle);
            if (worth(flow, price) + worth(untaken, price) < paid) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double found = high;
        return indexed.apply(step -> found);
    }

    private double worth(double[] rate, IntToDoubleFunction price) {
        double sum = 0;
        for (int step = 0; step < rate.length; step++) {
            sum += hours * rate[step] * price.applyAsDouble(step);
        }
        return sum;
    }

    private double booked(String account, Link link, Category category) {
        return booked.getOrDefault(new Ledger.Heading(account, link.id(), category), 0.0);
    }
}
