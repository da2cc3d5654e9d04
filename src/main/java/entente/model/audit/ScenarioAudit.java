package entente.model.audit;

import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import java.util.HashMap;

/** Audits each scenario as a plan of its own, and checks that the whole is their weighted mean. */
record ScenarioAudit(Plan plan, Findings findings, LifeAudit life, boolean isSaved) {
    void run() {
        var project = plan.project();

        var means = new HashMap<Ledger.Heading, Double>();
        var quantities = new HashMap<Link, Double>();
        for (var scenario : project.scenarios()) {
            var own = plan.in(scenario);
            life.add(Audit.operation(own, findings.in(scenario.id()), isSaved), scenario);
            own.ledger()
                    .totals()
                    .forEach(entry -> means.merge(entry.heading(), scenario.weight() * entry.amount(), Double::sum));
            project.links()
                    .forEach(link -> quantities.merge(link, scenario.weight() * own.quantity(link), Double::sum));
        }
        int steps = project.horizon().steps();
        var scale = new PlanScale(plan);
        quantities.forEach((link, mean) -> findings.equal(
                link,
                "expected flow",
                0,
                plan.quantity(link),
                mean,
                steps + project.horizon().hours() * scale.flowAt(link)));
        plan.ledger().totals().forEach(entry -> means.putIfAbsent(entry.heading(), 0.0));
        means.forEach((heading, mean) -> findings.equal(
                project.get(heading.element(), Element.class),
                "expected " + heading.category(),
                0,
                plan.ledger().sum(heading::equals),
                mean,
                steps * Discounting.of(project).horizons()
                        + (heading.category().isMoney() ? scale.money() : scale.co2())));
    }
}
