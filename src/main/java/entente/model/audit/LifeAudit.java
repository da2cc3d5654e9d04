package entente.model.audit;

import entente.model.accounts.CashFlows;
import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import entente.project.parameter.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Adds up the audited accounts of all periods and scenarios, and checks the ledger's sums and each actor's cash flows against them. */
final class LifeAudit {
    private record Part(AccountsAudit accounts, Scenario scenario) {}

    private final Plan plan;
    private final Project project;
    private final Findings findings;
    private final List<Part> parts = new ArrayList<>();

    /** With several periods, what building costs over the whole life. */
    private final Map<String, Purse> built = new HashMap<>();

    LifeAudit(Plan plan, Findings findings) {
        this.plan = plan;
        this.findings = findings;
        project = plan.project();
    }

    void add(AccountsAudit accounts, Scenario scenario) {
        parts.add(new Part(accounts, scenario));
    }

    void run() {
        double whole = new PlanScale(plan).money();
        if (project.hasPeriods()) {
            checkBuilding(whole);
            findings.equal(
                    project.economics(),
                    "total cost of all periods",
                    0,
                    plan.ledger().totalCost(),
                    ofAll(account -> account.purse.cost),
                    ofAll(account -> account.purse.gross));
            findings.equal(
                    project.economics(),
                    "CO2 of all periods",
                    0,
                    plan.ledger().co2(),
                    ofAll(account -> account.co2),
                    ofAll(account -> account.grossCo2));
        }
        for (var actor : project.actors()) {
            double scale = of(actor, account -> account.purse.gross) + whole;
            findings.equal(actor, "net cost", 0, plan.ledger().netCostOf(actor.id()), netCost(actor), scale);
            if (project.period().isWholeLife() && Investor.PARAMETERS.stream().anyMatch(actor::isSet)) {
                checkCashFlows(
                        actor,
                        scale / Years.of(project).money(0) * Years.of(project).repeats());
            }
        }
    }

    private void checkBuilding(double scale) {
        var building = new BuildingAudit(plan, findings, this::builtBy);
        for (var part : project.components().stream()
                .filter(any -> any.size().isPresent())
                .toList()) {
            double co2 = plan.ledger()
                    .sum(new Ledger.Heading(part.owner(), part.id(), Ledger.Category.CO2_EMBODIED)::equals);
            findings.equal(
                    part,
                    "embodied CO2",
                    0,
                    co2,
                    building.enter(part).counted(),
                    plan.ledger().grossCo2());
        }
        built.forEach((account, purse) -> {
            Predicate<Ledger.Heading> own = heading -> heading.account().equals(account)
                    && heading.category().isOfBuilding()
                    && heading.category().isMoney();
            Element holder = project.find(account, Element.class).orElse(project.economics());
            findings.equal(holder, "cost of building", 0, plan.ledger().sum(own), purse.cost, purse.gross + scale);
            findings.equal(
                    holder,
                    "cost of building after tax",
                    0,
                    plan.ledger().borne(own),
                    purse.borne,
                    purse.gross + scale);
        });
    }

    private Purse builtBy(String account) {
        return built.computeIfAbsent(account, absent -> new Purse(project, account));
    }

    /** The actor's expected payments in each year. */
    Purse years(Actor actor) {
        var sum = new Purse(project, actor.id());
        sum.addYears(builtBy(actor.id()), 1);
        parts.forEach(part -> sum.addYears(
                part.accounts().account(actor.id()).purse, part.scenario().weight()));
        return sum;
    }

    private void checkCashFlows(Actor actor, double scale) {
        var shown = CashFlows.of(project, plan.ledger(), actor);
        var own = new LoanAudit(project, actor, years(actor));
        for (int year = 0; year <= shown.years(); year++) {
            findings.equal(actor, "cash flow after tax", year, shown.afterTax(year), own.afterTax[year], scale);
            findings.equal(actor, "cash flow to equity", year, shown.toEquity(year), own.toEquity[year], scale);
        }
    }

    /** With the actor's caution. The mean of the bad scenarios is found by trying each scenario's cost as the threshold. */
    double netCost(Actor actor) {
        double mean = of(actor, account -> account.purse.borne);
        var risk = project.riskOf(actor);
        if (risk.isNeutral()) {
            return mean;
        }
        var costs = new HashMap<Scenario, Double>();
        parts.forEach(
                part -> costs.merge(part.scenario(), part.accounts().account(actor.id()).purse.borne, Double::sum));
        double tail = Math.max(1 - risk.level(), Double.MIN_NORMAL);
        double bad = costs.values().stream()
                .mapToDouble(threshold -> threshold
                        + costs.entrySet().stream()
                                        .mapToDouble(each ->
                                                each.getKey().weight() * Math.max(0, each.getValue() - threshold))
                                        .sum()
                                / tail)
                .min()
                .orElseThrow();
        return (1 - risk.weight()) * mean + risk.weight() * bad;
    }

    /** Expected over the scenarios, and summed over the periods. */
    double of(Actor actor, ToDoubleFunction<AccountsAudit.Account> figure) {
        return parts.stream()
                .mapToDouble(part -> part.scenario().weight()
                        * figure.applyAsDouble(part.accounts().account(actor.id())))
                .sum();
    }

    double ofAll(ToDoubleFunction<AccountsAudit.Account> figure) {
        return parts.stream()
                .mapToDouble(part -> part.scenario().weight() * part.accounts().total(figure))
                .sum();
    }
}
