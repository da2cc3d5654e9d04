package entente.present.chart.flow;

import entente.model.accounts.Ledger;
import entente.present.chart.flow.FlowGraph.Node;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.parameter.Parameter;
import entente.text.Numbers;

/** The money or the CO₂ of a ledger as it passes through each account. A negative price turns its band round. */
final class BookedFlows {
    private final Project project;
    private final Ledger ledger;
    private final boolean byActor;
    private final Places places;
    private final FlowGraph.Builder flows = new FlowGraph.Builder();

    BookedFlows(Project project, Ledger ledger, boolean byActor) {
        this.project = project;
        this.ledger = ledger;
        this.byActor = byActor;
        places = new Places(project);
    }

    /** The labels show each amount times the factor. */
    FlowGraph graph(boolean ofMoney, double factor) {
        ledger.totals().stream()
                .filter(entry -> ofMoney
                        ? entry.heading().category().isMoney()
                        : entry.heading().category().isCountedCo2(project.economics()))
                .forEach(this::add);
        var accounts = ledger.totals().stream()
                .map(entry -> entry.heading().account())
                .distinct()
                .map(places::account)
                .toList();
        for (var account : accounts) {
            if (ofMoney) {
                flows.add(
                        Places.end("support"),
                        account,
                        -ledger.sum(heading -> heading.category().isSupport()
                                && heading.account().equals(account.id())),
                        account.colour());
                settle(
                        account,
                        -ledger.sum(heading -> heading.category().isMoney()
                                && heading.account().equals(account.id())));
            } else {
                double co2 = ledger.co2Of(account.id());
                flows.add(account, Places.end(co2 > 0 ? "emitted" : "removed"), co2, account.colour());
            }
        }
        return flows.build(
                ofMoney
                        ? amount -> Numbers.roughMoney(
                                factor * amount, project.economics().currency())
                        : amount -> Numbers.co2(factor * amount));
    }

    /** One who only pays is the beginning of its flow, and needs no node for its own money. */
    private void settle(Node account, double profit) {
        boolean isTaxed = project.find(account.id(), Actor.class)
                .filter(actor -> project.investor(actor).hasOwnView())
                .isPresent();
        if (profit > 0 || flows.touches(account, true)) {
            flows.add(
                    account,
                    Places.end(profit <= 0 ? "ownMoney" : isTaxed ? "profitBeforeTax" : "profit", account),
                    profit,
                    account.colour());
        }
    }

    private void add(Ledger.Total entry) {
        var heading = entry.heading();
        var account = places.account(heading.account());
        double amount = entry.amount();
        switch (heading.category()) {
            case CONTRACT_PAYMENTS -> {
                var seller = places.account(
                        project.contract(heading.element()).orElseThrow().seller());
                flows.add(account, seller, amount, (amount > 0 ? account : seller).colour());
            }
            case TAKE_OR_PAY, CERTIFIED_PREMIUM, FIXED_FEE, CAPACITY_CHARGE, PENALTY, TOLL ->
                addPart(heading, account, amount);
            case CONTRACT_INCOME,
                    TAKE_OR_PAY_INCOME,
                    FIXED_FEE_INCOME,
                    CAPACITY_CHARGE_INCOME,
                    PENALTY_INCOME,
                    CERTIFIED_PREMIUM_INCOME,
                    TOLL_INCOME -> {}
            case SIDE_PAYMENTS -> flows.add(account, Places.end("side-payments"), amount, account.colour());
            case GRANT, GRANT_WITHHELD, PREMIUM, PREMIUM_WITHHELD -> {}
            case INVESTMENT,
                    REPLACEMENT,
                    UPKEEP,
                    PURCHASES,
                    TARIFFS,
                    CARBON_PRICE,
                    DUTY_PENALTY,
                    FALLBACK,
                    RUNNING,
                    WEAR,
                    OUTSIDE_SALES -> flows.add(account, other(heading, amount), amount, account.colour());
            case CO2_PURCHASED, CO2_DIRECT, CO2_CAPTURED, CO2_EMBODIED, CO2_AVOIDED ->
                flows.add(other(heading, amount), account, amount, account.colour());
        }
    }

    /** A payment that is not for a delivery passes through a node that names it. */
    private void addPart(Ledger.Heading heading, Node payer, double amount) {
        var payee = places.account(project.contract(heading.element())
                .map(contract -> heading.category() == Ledger.Category.PENALTY ? contract.buyer() : contract.seller())
                .orElseGet(() -> project.get(heading.element(), Component.class).owner()));
        var named = Places.end(Parameter.keyword(heading.category()), payee);
        String colour = (amount > 0 ? payer : payee).colour();
        flows.add(payer, named, amount, colour);
        flows.add(named, payee, amount, colour);
    }

    /** Sums of opposite signs get nodes apart, so that each is a plain beginning or end. */
    private Node other(Ledger.Heading heading, double amount) {
        var component = project.get(heading.element(), Component.class);
        boolean isFallbacksCo2 = component instanceof Demand && heading.category() == Ledger.Category.CO2_PURCHASED;
        String key = Parameter.keyword(isFallbacksCo2 ? Ledger.Category.FALLBACK : heading.category());
        var node = byActor && !component.isSupply()
                ? Places.end(key)
                : Places.end(key + ".of", places.component(component));
        return new Node(node.id() + (amount > 0 ? "+" : "-"), node.name(), node.colour());
    }
}
