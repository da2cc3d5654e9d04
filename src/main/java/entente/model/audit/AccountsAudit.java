package entente.model.audit;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.Upstream;
import entente.project.component.Component;
import entente.project.component.Outlet;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.economics.Co2Scope;
import entente.project.economics.Economics;
import entente.project.economics.Investor;
import entente.project.economics.Trend;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.time.Timeline;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Works out everyone's money and CO₂ again from the flows, then checks the ledger and the quotas. */
final class AccountsAudit {
    /** One actor's, or the market's. The gross figures count everything as positive, and scale the tolerances. */
    final class Account {
        final Purse purse;
        double co2;
        double grossCo2 = years.co2(0) * steps;
        final double[] inQuota = new double[steps];
        final double[] grossInQuota = new double[steps];
        private final Optional<Actor> actor;

        Account(String id) {
            actor = project.find(id, Actor.class);
            purse = new Purse(project, id);
            purse.gross = years.money(0) * steps;
        }

        /** For one horizon, at the price of this element. */
        void pay(Element priced, double amount) {
            pay(amount, trend(priced, Trend.PRICE), years.life());
        }

        /** For one horizon of each year up to the last, at a price that grows by this share a year. */
        void pay(double amount, double growth, int lastYear) {
            if (amount != 0) {
                purse.pay(amount, years.running(growth, lastYear), false);
            }
        }

        /** The kilograms are per hour. */
        void emit(Element origin, Co2Scope scope, IntToDoubleFunction kilograms) {
            double sum = 0;
            for (int step = 0; step < steps; step++) {
                sum += kilograms.applyAsDouble(step);
            }
            count(scope, hours * sum * years.co2(trend(origin, Trend.CO2)));
            holdToQuota(scope, kilograms);
            if (scope == Co2Scope.DIRECT
                    && actor.filter(owner -> owner.values().flag(Investor.CARBON_EXEMPT))
                            .isEmpty()) {
                var economics = project.economics().values();
                pay(
                        hours * sum / 1000 * economics.number(Economics.CARBON_PRICE),
                        economics.number(Economics.CARBON_PRICE_TREND),
                        years.life());
            }
        }

        void count(Co2Scope scope, double kilograms) {
            co2 += scope.countsIn(project.economics()) ? kilograms : 0;
            grossCo2 += Math.abs(kilograms);
        }

        void holdToQuota(Co2Scope scope, IntToDoubleFunction kilograms) {
            if (actor.filter(owner -> owner.quota().isPresent() && owner.quotaCounts(scope))
                    .isPresent()) {
                addToQuota(kilograms);
            }
        }

        void addToQuota(IntToDoubleFunction kilograms) {
            for (int step = 0; step < steps; step++) {
                inQuota[step] += hours * kilograms.applyAsDouble(step);
                grossInQuota[step] += hours * Math.abs(kilograms.applyAsDouble(step));
            }
        }
    }

    private final Years years;
    private final PlanScale scale;
    private final Plan plan;
    private final Project project;
    private final Ports ports;
    private final Findings findings;
    private final int steps;
    private final double hours;
    private final Map<String, Account> accounts = new HashMap<>();

    AccountsAudit(Plan plan, Ports ports, Findings findings, PlanScale scale) {
        this.plan = plan;
        this.ports = ports;
        this.findings = findings;
        project = plan.project();
        steps = project.horizon().steps();
        hours = project.horizon().stepHours();
        years = Years.of(project);
        this.scale = scale;
    }

    private static double trend(Element element, Parameter trend) {
        return element.kind().parameters().contains(trend) ? element.values().number(trend) : 0;
    }

    /** Call it once {@link ComponentAudit} has entered what each kind costs and emits while it runs. */
    void run() {
        project.routes().forEach(this::enterLink);
        var contracts = new ContractAudit(plan, findings, scale.money());
        project.contracts().forEach(contract -> enterContract(contract.link(), contracts));
        project.components().forEach(this::enterBuilding);
        enterSidePayments();
        checkLedger(project.economics(), Component.MARKET);
        for (var actor : project.actors()) {
            checkLedger(actor, actor.id());
            actor.quota().ifPresent(quota -> checkQuota(actor, quota));
        }
        findings.equal(
                project.economics(),
                "total cost",
                0,
                plan.ledger().totalCost(),
                total(account -> account.purse.cost),
                total(account -> account.purse.gross) + steps);
        findings.equal(
                project.economics(),
                "total CO2",
                0,
                plan.ledger().co2(),
                total(account -> account.co2),
                total(account -> account.grossCo2));
    }

    /** The sum of a figure over all accounts. */
    double total(ToDoubleFunction<Account> figure) {
        return accounts.values().stream().mapToDouble(figure).sum();
    }

    Account account(String id) {
        return accounts.computeIfAbsent(id, Account::new);
    }

    private void enterLink(Link link) {
        var from = project.origin(link);
        var to = project.destination(link);
        double[] flow = plan.flow(link.id()).toArray();
        if (from.isSupply()) {
            var buyer = account(from.isOutside() ? to.holder() : from.owner());
            buyer.pay(from, worth(flow, project.timeline(from, Source.PRICE)));
            if (from.isSet(Source.FEE)) {
                buyer.pay(from, worth(flow, project.timeline(from, Source.FEE)));
            }
            var content = project.timeline(from, Source.CO2);
            buyer.emit(from, Co2Scope.PURCHASED, step -> flow[step] * content.at(step));
        }
        if (to.isSink()) {
            var seller = account(to.isOutside() ? from.holder() : to.owner());
            seller.pay(to, -worth(flow, project.timeline(to, to.outsidePrice().orElseThrow())));
            var avoided = project.timeline(to, Outlet.AVOIDED_CO2);
            seller.emit(to, Co2Scope.AVOIDED, step -> -flow[step] * avoided.at(step));
        }
    }

    private void enterContract(Link link, ContractAudit contracts) {
        var buyer = project.get(project.destination(link).holder(), Actor.class);
        if (buyer.quota().isPresent() && buyer.values().flag(Actor.QUOTA_COUNTS_CONTRACTS)) {
            var flow = plan.flow(link.id());
            var content = new Upstream(project).co2Of(link);
            account(buyer.id()).addToQuota(step -> flow.at(step) * content.at(step));
        }
        double payment = contracts.payment(link, years.money(trend(link, Trend.PRICE)));
        account(project.destination(link).holder()).pay(link, payment);
        account(project.origin(link).holder()).pay(link, -payment);
    }

    /** They follow from no flow, so they are taken from the ledger. They must be allowed, and what some pay the others must get. */
    private void enterSidePayments() {
        double sum = 0;
        double gross = 0;
        for (var actor : project.actors()) {
            double received = plan.ledger().sidePaymentTo(actor.id());
            account(actor.id()).pay(-received / years.money(0), 0, years.life());
            sum += received;
            gross += Math.abs(received);
        }
        findings.equal(
                project.study(),
                "side payments",
                0,
                project.study().allowsSidePayments() ? sum : gross,
                0,
                gross + scale.money());
    }

    /** One period alone cannot tell what building costs. It takes its part from the ledger, which {@link LifeAudit} checks. */
    private void enterBuilding(Component component) {
        var owner = account(component.owner());
        component.size().ifPresent(size -> {
            BuildingAudit.Embodied embodied;
            if (project.period().isWholeLife()) {
                embodied = new BuildingAudit(plan, findings, id -> account(id).purse).enter(component);
            } else {
                Predicate<Ledger.Heading> own = heading -> heading.element().equals(component.id())
                        && heading.category().isOfBuilding();
                var money = own.and(heading -> heading.category().isMoney());
                owner.purse.count(plan.ledger().sum(money), plan.ledger().borne(money));
                embodied = new BuildingAudit.Embodied(
                        plan.embodied(component), plan.ledger().sum(own.and(money.negate())));
            }
            owner.count(Co2Scope.EMBODIED, embodied.counted());
            if (project.chronology()
                    .serviceOf(component)
                    .contains(project.period().firstYear())) {
                owner.holdToQuota(Co2Scope.EMBODIED, step -> embodied.once() / size.lifetime() / 8760);
            }
        });
    }

    /** What the flow costs over the horizon at these prices. */
    double worth(double[] flow, Timeline price) {
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            sum += flow[step] * hours * price.at(step);
        }
        return sum;
    }

    private void checkLedger(Element holder, String id) {
        var account = account(id);
        findings.equal(
                holder,
                "money in the ledger",
                0,
                plan.ledger().netCostOf(id),
                account.purse.borne,
                account.purse.gross + scale.money());
        findings.equal(
                holder, "CO2 in the ledger", 0, plan.ledger().co2Of(id), account.co2, account.grossCo2 + scale.co2());
    }

    private void checkQuota(Actor actor, double quota) {
        var account = account(actor.id());
        double[] produced = produced(actor);
        var calendar = new Calendar(project.horizon());
        var period = actor.quotaPeriod();
        double emitted = 0;
        double allowed = 0;
        double gross = 0;
        for (int step = 0; step < steps; step++) {
            emitted += account.inQuota[step];
            gross += account.grossInQuota[step] + hours + scale.co2() / years.co2(0) / steps;
            allowed += quota * produced[step] * hours;
            if (step + 1 == steps || calendar.begins(period, step + 1)) {
                findings.atMost(actor, "quota", step, emitted, allowed, gross);
                emitted = 0;
                allowed = 0;
                gross = 0;
            }
        }
    }

    private double[] produced(Actor actor) {
        String carrier = project.carrierOf(actor).orElseThrow().id();
        double[] produced = new double[steps];
        for (var component : project.ownedBy(actor, Component.class)) {
            if (component.produces()) {
                double[] in = ports.in(component, carrier);
                double[] out = ports.out(component, carrier);
                for (int step = 0; step < steps; step++) {
                    produced[step] += Math.max(0, out[step] - in[step]);
                }
            }
        }
        return produced;
    }
}
