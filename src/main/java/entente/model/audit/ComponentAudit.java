package entente.model.audit;

import entente.model.Trace.Measure;
import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Compressor;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Outlet;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.component.Toll;
import entente.project.component.Trucks;
import entente.project.contract.Link;
import entente.project.economics.Co2Scope;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.time.Period;
import entente.project.time.Timeline;
import java.util.stream.IntStream;

/** Checks the links and each kind of component: balances, limits and sizes. It also enters each kind's running costs in the accounts. */
record ComponentAudit(Plan plan, Ports ports, Findings findings, AccountsAudit accounts, boolean isSaved) {

    void run() {
        for (var link : plan.project().routes()) {
            double[] flow = plan.flow(link.id()).toArray();
            withinLimit(link, Link.LIMIT, flow);
            for (int step = 0; step < flow.length; step++) {
                findings.atMost(link, "direction", step, 0, flow[step]);
            }
        }
        plan.project().contracts().forEach(contract -> new QuantityAudit(plan, contract.link()).run(findings));
        plan.project().components().stream().filter(Toll::isOn).forEach(this::toll);
        plan.project().all(Carrier.class).forEach(this::pool);
        for (var component : plan.project().components()) {
            component.size().ifPresent(size -> checkSize(component, size));
            Runnable check = switch (component.kind()) {
                case SOURCE -> () -> source((Source) component);
                case DEMAND -> () -> demand((Demand) component);
                case OUTLET -> () -> outlet((Outlet) component);
                case CONVERTER -> () -> converter((Converter) component);
                case CAPTURE -> () -> capture((Capture) component);
                case STORAGE -> () -> storage((Storage) component);
                case GAS_STORAGE -> new GasStorageAudit(plan, ports, findings, (GasStorage) component)::run;
                case COMPRESSOR -> () -> compressor((Compressor) component);
                case TRUCKS -> () -> trucks((Trucks) component);
                case PIPELINE, JUNCTION -> () -> passesOn(component, size(component));
            };
            check.run();
        }
        new CertificateAudit(plan, ports, findings).run(accounts);
    }

    private void checkSize(Component component, Size size) {
        // A size may be a count, which has nothing to do with the scale of the flows.
        var strict = findings.allowing(element -> 0);
        double chosen = size(component);
        strict.atMost(
                component,
                "smallest size",
                0,
                plan.project().period().isWholeLife()
                                && chosen > size.existing() * (1 + Tolerances.AUDIT) + Tolerances.AUDIT
                        ? size.leastBuilt()
                        : size.lowest(),
                chosen);
        strict.atMost(component, "largest size", 0, chosen, size.highest());
        size.wholeUnits().ifPresent(units -> {
            double added = (chosen - units.base()) / units.unit();
            double inAll = chosen / units.unit();
            // Earlier releases counted the units from zero, whatever stood already.
            double count =
                    isSaved && Math.abs(inAll - Math.rint(inAll)) < Math.abs(added - Math.rint(added)) ? inAll : added;
            strict.equal(component, "whole units", 0, count, Math.rint(count), inAll);
        });
    }

    private double size(Component component) {
        return component.size().isPresent() ? plan.size(component.id()) : Double.POSITIVE_INFINITY;
    }

    private void withinLimit(Element element, Parameter parameter, double[] flow) {
        var limit = plan.project().timeline(element, parameter);
        for (int step = 0; step < flow.length; step++) {
            findings.atMost(element, parameter.key(), step, flow[step], limit.at(step));
        }
    }

    private void source(Source source) {
        double[] supplied = ports.out(source, source.carrier());
        withinLimit(source, Source.LIMIT, supplied);
        if (source.values().number(Source.PEAK_CHARGE) > 0) {
            new PeakAudit(plan, findings, accounts, source).run();
        }
        var profile = plan.project().profile(source);
        var limit = plan.project().timeline(source, Source.LIMIT);
        double size = size(source);
        for (int step = 0; step < supplied.length; step++) {
            findings.atMost(source, "size", step, supplied[step], size * profile.at(step));
            if (!source.maySpill()) {
                findings.equal(
                        source,
                        "no spill",
                        step,
                        supplied[step],
                        source.size().isPresent() ? size * profile.at(step) : limit.at(step));
            }
        }
    }

    private void outlet(Outlet outlet) {
        double[] taken = ports.in(outlet, outlet.carrier());
        withinLimit(outlet, Outlet.LIMIT, taken);
        findings.atMost(outlet, "size", 0, Timeline.of(taken).peak(), size(outlet));
        outlet.connection().ifPresent(id -> {
            double[] given = ports.out(plan.project().get(id, Source.class), outlet.carrier());
            for (int step = 0; step < taken.length; step++) {
                findings.atMost(outlet, "one way", step, Math.min(taken[step], given[step]), 0);
            }
        });
    }

    private void demand(Demand demand) {
        double[] served = served(demand);
        if (demand.hasFallback()) {
            fallback(demand);
        }
        var wanted = plan.project().timeline(demand, Demand.DEMAND);
        boolean mustBeServed = demand.unservedShare() == 0 && !plan.project().isPooled(demand);
        double servedInAll = 0;
        for (int step = 0; step < served.length; step++) {
            findings.atMost(demand, "oversupply", step, served[step], wanted.at(step));
            findings.atMost(demand, "demand", step, mustBeServed ? wanted.at(step) : 0, served[step]);
            servedInAll += served[step];
        }
        if (!plan.project().isPooled(demand)) {
            findings.atMost(demand, "unserved share", 0, (1 - demand.unservedShare()) * wanted.sum(), servedInAll);
        }
    }

    private double[] served(Demand demand) {
        double[] linked = ports.in(demand, demand.carrier());
        if (!demand.hasFallback()) {
            return linked;
        }
        var taken = plan.timeline(demand.id(), Measure.FALLBACK);
        return IntStream.range(0, linked.length)
                .mapToDouble(step -> linked[step] + taken.at(step))
                .toArray();
    }

    private void fallback(Demand demand) {
        var project = plan.project();
        double[] taken = plan.timeline(demand.id(), Measure.FALLBACK).toArray();
        for (int step = 0; step < taken.length; step++) {
            findings.atMost(demand, "direction", step, 0, taken[step]);
        }
        var owner = accounts.account(demand.owner());
        var content = project.timeline(demand, Demand.FALLBACK_CO2);
        owner.pay(demand, accounts.worth(taken, project.timeline(demand, Demand.FALLBACK_PRICE)));
        owner.emit(demand, Co2Scope.PURCHASED, step -> taken[step] * content.at(step));
        if (!demand.isOutside()) {
            var avoided = project.timeline(demand, Outlet.AVOIDED_CO2);
            owner.pay(demand, -accounts.worth(taken, project.timeline(demand, Demand.PRICE)));
            owner.emit(demand, Co2Scope.AVOIDED, step -> -taken[step] * avoided.at(step));
        }
    }

    private void pool(Carrier carrier) {
        double wanted = 0;
        double served = 0;
        for (var demand : plan.project().pooledDemands(carrier)) {
            wanted += plan.project().timeline(demand, Demand.DEMAND).sum();
            served += Timeline.of(served(demand)).sum();
        }
        findings.atMost(carrier, "unserved share", 0, (1 - carrier.unservedShare()) * wanted, served);
    }

    private void compressor(Compressor compressor) {
        passesOn(compressor, Double.POSITIVE_INFINITY);
        double[] drawn = ports.in(compressor, compressor.powerCarrier());
        inRatio(
                compressor,
                ports.out(compressor, compressor.carrier()),
                drawn,
                compressor.work()
                        * plan.project()
                                .get(compressor.powerCarrier(), Carrier.class)
                                .perKwh());
        findings.atMost(compressor, "size", 0, Timeline.of(drawn).peak(), size(compressor));
    }

    private void passesOn(Component component, double size) {
        String carrier = component.outputs().get(0);
        double[] in = ports.in(component, carrier);
        double[] out = ports.out(component, carrier);
        for (int step = 0; step < in.length; step++) {
            findings.equal(component, "balance", step, in[step], out[step]);
            findings.atMost(component, "size", step, in[step], size);
        }
    }

    private void converter(Converter converter) {
        var running = new RunningAudit(plan, ports, findings, converter);
        running.run(isSaved);
        converter.inputs().stream()
                .skip(1)
                .forEach(carrier -> inRatio(
                        converter, running.throughput, ports.in(converter, carrier), converter.inputRatio(carrier)));
        converter.outputs().stream()
                .skip(1)
                .forEach(carrier -> inRatio(
                        converter, running.throughput, ports.out(converter, carrier), converter.outputRatio(carrier)));
        var owner = accounts.account(converter.owner());
        double[] output = ports.out(converter, converter.output());
        owner.pay(converter, accounts.worth(output, plan.project().timeline(converter, Converter.RUNNING_COST)));
        owner.pay(converter, running.cost());
        double withheld = SupportAudit.booked(plan, converter, Ledger.Category.PREMIUM_WITHHELD, Period.WHOLE_LIFE);
        double earning = converter.values().flag(Converter.PREMIUM_IF_CERTIFIED)
                ? amount(plan.timeline(converter.id(), Measure.CERTIFIED).toArray())
                        + amount(plan.timeline(converter.id(), Measure.LOW_CARBON)
                                .toArray())
                : amount(output);
        owner.pay(
                withheld - earning * converter.values().number(Converter.PREMIUM),
                0,
                converter.premiumYears().lastYear());
        double co2 = converter.co2PerOutput();
        owner.emit(converter, Co2Scope.DIRECT, step -> output[step] * co2);
    }

    private void inRatio(Component component, double[] main, double[] flow, double ratio) {
        for (int step = 0; step < main.length; step++) {
            findings.equal(component, "ratio", step, flow[step], ratio * main[step], ratio);
        }
    }

    private void capture(Capture capture) {
        var converter = plan.project().get(capture.converter(), Converter.class);
        double[] output = ports.out(converter, converter.output());
        var captured = plan.timeline(capture.id(), Measure.CAPTURED);
        double size = size(capture);
        double mostPerOutput = capture.maxRate() * converter.co2PerOutput();
        for (int step = 0; step < output.length; step++) {
            findings.atMost(capture, "direction", step, 0, captured.at(step));
            findings.atMost(capture, "size", step, captured.at(step), size);
            findings.atMost(capture, "capture rate", step, captured.at(step), mostPerOutput * output[step]);
        }
        var owner = accounts.account(capture.owner());
        owner.pay(capture, accounts.worth(captured.toArray(), plan.project().timeline(capture, Capture.RUNNING_COST)));
        owner.emit(capture, Co2Scope.DIRECT, step -> -captured.at(step));
    }

    private void storage(Storage storage) {
        new StorageAudit(plan, ports, findings, storage).run();
        var owner = accounts.account(storage.owner());
        double[] held =
                plan.timeline(storage.id(), Measure.LEVEL).stream().skip(1).toArray();
        owner.pay(storage, amount(held) * storage.holdingCost());
        double[] in = ports.in(storage, storage.carrier());
        double[] out = ports.out(storage, storage.carrier());
        double[] moved = IntStream.range(0, in.length)
                .mapToDouble(step -> Math.abs(in[step] - out[step]))
                .toArray();
        owner.pay(storage, amount(moved) * (storage.runningCost() + storage.wearPerUnit()));
    }

    private void trucks(Trucks trucks) {
        passesOn(trucks, size(trucks) * trucks.ratePerTrailer());
        var owner = accounts.account(trucks.owner());
        double[] carried = ports.in(trucks, trucks.carrier());
        double kilometresForEach = trucks.roundTrip() / trucks.load();
        double co2 = kilometresForEach * trucks.values().number(Trucks.CO2_PER_KM);
        owner.pay(trucks, amount(carried) * kilometresForEach * trucks.values().number(Trucks.COST_PER_KM));
        owner.emit(trucks, Co2Scope.DIRECT, step -> carried[step] * co2);
    }

    /** A store serves only what it gives beyond what it takes in that step. */
    private void toll(Component component) {
        double[] out = ports.out(component, Toll.carrierOf(component));
        double[] in =
                component.stock().isPresent() ? ports.in(component, Toll.carrierOf(component)) : new double[out.length];
        double toll = component.values().number(Toll.TOLL)
                * amount(IntStream.range(0, out.length)
                        .mapToDouble(step -> Math.max(0, out[step] - in[step]))
                        .toArray());
        accounts.account(component.holder()).pay(component, toll);
        accounts.account(component.owner()).pay(component, -toll);
    }

    /** The total of a rate over the horizon. */
    private double amount(double[] rate) {
        return plan.project().horizon().stepHours() * Timeline.of(rate).sum();
    }
}
