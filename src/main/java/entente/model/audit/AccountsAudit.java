package entente.model.audit;

import entente.model.Plan;
import entente.model.Trace.Measure;
import entente.project.Actor;
import entente.project.Capture;
import entente.project.Component;
import entente.project.Converter;
import entente.project.Demand;
import entente.project.Element;
import entente.project.Link;
import entente.project.Outlet;
import entente.project.Project;
import entente.project.Source;
import entente.project.Storage;
import entente.project.Timeline;
import entente.project.parameter.Range;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Works out everyone's money and CO₂ again from the flows, then checks the ledger and the quotas. */
final class AccountsAudit {
    /** One actor's, or the market's. The gross figures count everything as positive, and scale the tolerances. */
    private static final class Account {
        double cost;
        double grossCost;
        double invested;
        final double[] co2;
        final double[] grossCo2;

        Account(int steps) {
            co2 = new double[steps];
            grossCo2 = new double[steps];
        }

        void pay(double amount) {
            cost += amount;
            grossCost += Math.abs(amount);
        }

        void emit(int step, double kilograms) {
            co2[step] += kilograms;
            grossCo2[step] += Math.abs(kilograms);
        }
    }

    private final Plan plan;
    private final Project project;
    private final Ports ports;
    private final Findings findings;
    private final int steps;
    private final double hours;
    private final Map<String, Account> accounts = new HashMap<>();

    AccountsAudit(Plan plan, Ports ports, Findings findings) {
        this.plan = plan;
        this.ports = ports;
        this.findings = findings;
        project = plan.project();
        steps = project.horizon().steps();
        hours = project.horizon().stepHours();
    }

    /** What the horizon's running money counts for: 1, or its present value over the project's life. */
    private double running() {
        var economics = project.economics();
        return economics.isPresentValue()
                ? IntStream.rangeClosed(1, economics.years())
                        .mapToDouble(year ->
                                economics.repeats(project.horizon()) / Math.pow(1 + economics.interestRate(), year))
                        .sum()
                : 1;
    }

    private double cost(Account account) {
        return account.invested + running() * account.cost;
    }

    private double grossCost(Account account) {
        return account.invested + running() * (account.grossCost + steps);
    }

    void run() {
        project.routes().forEach(this::enterLink);
        project.components().forEach(this::enterComponent);
        checkLedger(project.economics(), Component.MARKET);
        for (var actor : project.actors()) {
            checkLedger(actor, actor.id());
            actor.quota().ifPresent(quota -> checkQuota(actor, quota));
        }
        double gross = accounts.values().stream().mapToDouble(this::grossCost).sum();
        double total = accounts.values().stream().mapToDouble(this::cost).sum();
        findings.equal(project.economics(), "total cost", 0, plan.ledger().totalCost(), total, gross + steps);
    }

    private Account account(String id) {
        return accounts.computeIfAbsent(id, unused -> new Account(steps));
    }

    private void enterLink(Link link) {
        var from = project.origin(link);
        var to = project.destination(link);
        double[] flow = plan.flow(link.id()).stream().toArray();
        if (from instanceof Source) {
            var buyer = account(from.isOutside() ? to.owner() : from.owner());
            buyer.pay(worth(flow, project.timeline(from, Source.PRICE)));
            var content = project.timeline(from, Source.CO2);
            for (int step = 0; step < steps; step++) {
                buyer.emit(step, flow[step] * hours * content.at(step));
            }
        }
        if (to instanceof Demand || to instanceof Outlet) {
            var price = project.timeline(to, to instanceof Demand ? Demand.PRICE : Outlet.PRICE);
            account(to.isOutside() ? from.owner() : to.owner()).pay(-worth(flow, price));
        }
        if (project.isContract(link)) {
            double payment = link.priceRange()
                    .map(range -> chosenPayment(link, flow, range))
                    .orElseGet(() -> worth(flow, project.timeline(link, Link.PRICE)));
            account(to.owner()).pay(payment);
            account(from.owner()).pay(-payment);
        }
    }

    private double chosenPayment(Link contract, double[] flow, Range prices) {
        double quantity = hours * Timeline.of(flow).sum();
        double payment = plan.ledger().paymentFor(contract.id()) / running();
        findings.atMost(contract, "lowest price", 0, prices.lowest() * quantity, payment, steps);
        findings.atMost(contract, "highest price", 0, payment, prices.highest() * quantity, steps);
        return payment;
    }

    private void enterComponent(Component component) {
        var owner = account(component.owner());
        component.size().ifPresent(size -> {
            double rate = project.economics().interestRate();
            double growth = Math.pow(1 + rate, size.lifetime());
            double yearly = growth < 1 + 1e-8 ? 1 / size.lifetime() : rate * (1 + 1 / (growth - 1));
            owner.invested += plan.investment(component)
                    * (project.economics().isPresentValue() ? 1 : yearly * steps * hours / 8760);
        });
        if (component instanceof Converter converter) {
            double[] output = ports.out(converter, converter.output());
            owner.pay(worth(output, project.timeline(converter, Converter.RUNNING_COST)));
            for (int step = 0; step < steps; step++) {
                owner.emit(step, output[step] * hours * converter.co2PerOutput());
            }
        } else if (component instanceof Capture) {
            double[] captured =
                    plan.timeline(component.id(), Measure.CAPTURED).stream().toArray();
            owner.pay(worth(captured, project.timeline(component, Capture.RUNNING_COST)));
            for (int step = 0; step < steps; step++) {
                owner.emit(step, -captured[step] * hours);
            }
        } else if (component instanceof Storage storage) {
            double held =
                    plan.timeline(storage.id(), Measure.LEVEL).stream().skip(1).sum();
            owner.pay(held * hours * storage.holdingCost());
        }
    }

    private double worth(double[] flow, Timeline price) {
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            sum += flow[step] * hours * price.at(step);
        }
        return sum;
    }

    private void checkLedger(Element holder, String id) {
        var account = account(id);
        findings.equal(
                holder, "money in the ledger", 0, plan.ledger().netCostOf(id), cost(account), grossCost(account));
        double life = project.economics().isPresentValue()
                ? project.economics().years() * project.economics().repeats(project.horizon())
                : 1;
        double gross = Timeline.of(account.grossCo2).sum();
        findings.equal(
                holder,
                "CO2 in the ledger",
                0,
                plan.ledger().co2Of(id) / life,
                Timeline.of(account.co2).sum(),
                gross + steps);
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
            emitted += account.co2[step];
            gross += account.grossCo2[step] + hours;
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
            if (component instanceof Source || component instanceof Converter) {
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
