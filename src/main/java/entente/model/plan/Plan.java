package entente.model.plan;

import entente.model.Trace;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.economics.Economics;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The sizes and all the flows of a project's network, with their ledger. Under scenarios these are expected values, and {@link #in} gives each scenario's own. */
public record Plan(
        Project project, Map<String, Double> sizes, Map<Trace, Timeline> timelines, Ledger ledger, Proof proof) {
    /** A contract that carries less than this is unused: the quantity is rounding, and no price can be read from it. */
    private static final double UNUSED = 1e-3;

    public Plan {
        sizes = Collections.unmodifiableMap(new LinkedHashMap<>(sizes));
        timelines = Map.copyOf(timelines);
    }

    /** A plan of which nothing is proven yet. */
    public Plan(Project project, Map<String, Double> sizes, Map<Trace, Timeline> timelines, Ledger ledger) {
        this(project, sizes, timelines, ledger, Proof.UNPROVEN);
    }

    public Plan with(Proof other) {
        return new Plan(project, sizes, timelines, ledger, other);
    }

    /** The same plan, of a project that has no CO₂ cap and no least acceptable outcomes. */
    public Plan withoutRedLines() {
        return new Plan(project.withoutRedLines(), sizes, timelines, ledger, proof);
    }

    /**
     * What happens in one scenario, as a plan of the project as it then is. A negotiated price is the same in all. The red lines hold
     * for the expected values only, so this plan may cross them.
     */
    public Plan in(Scenario scenario) {
        var own = new HashMap<Trace, Timeline>();
        timelines.keySet().stream()
                .filter(trace -> trace.operatingCase().equals(OperatingCase.OVERALL))
                .forEach(trace -> own.put(trace, timeline(trace.in(OperatingCase.of(scenario.id())))));
        var agreed = scenario.applyTo(project).withPricesFixed(this::price);
        return new Plan(agreed, sizes, own, ledger, proof).rebooked();
    }

    /** These steps alone, as a plan of a shorter horizon. Its cycles need not close. Its ledger has only what follows from the sizes. */
    public Plan within(Horizon.Span span) {
        var horizon = project.horizon();
        int steps = span.to() - span.from();
        var part = project.with(horizon.with(
                                Horizon.START,
                                new Value.Word(horizon.startOf(span.from()).toString()))
                        .with(Horizon.STEPS, new Value.Amount(steps)))
                .with(project.economics()
                        .with(
                                Economics.REPEATS,
                                new Value.Amount(Discounting.of(project).repeats())));
        var cut = new HashMap<Trace, Timeline>();
        timelines.forEach((trace, whole) -> cut.put(
                trace,
                Timeline.generate(steps + whole.length() - horizon.steps(), step -> whole.at(span.from() + step))));

        return new Plan(
                part,
                sizes,
                cut,
                new Ledger(
                        part,
                        ledger.only(entry -> entry.heading().category().isOfBuilding())
                                .entries()));
    }

    /** The same plan, with all running entries of its ledger worked out again from its flows. */
    public Plan rebooked() {
        var totals = new Totals(this);
        return new Plan(
                project, sizes, timelines, totals.ledger(totals.horizon()).only(entry -> entry.amount() != 0), proof);
    }

    public double size(String component) {
        return Objects.requireNonNull(sizes.get(component), component);
    }

    public Timeline timeline(String element, Trace.Measure measure) {
        return timeline(new Trace(element, measure));
    }

    public Timeline timeline(Trace trace) {
        return Objects.requireNonNull(timelines.get(trace), trace.element());
    }

    public Timeline flow(String link) {
        return timeline(link, Trace.Measure.FLOW);
    }

    /** What the link carries over the horizon. */
    public double quantity(Link link) {
        return flow(link.id()).sum() * project.horizon().stepHours();
    }

    public double quantity(Contract contract) {
        return quantity(contract.link());
    }

    /** What the link carries, together with its way back. */
    public double traffic(Link link) {
        return quantity(link) + project.wayBack(link).map(this::quantity).orElse(0.0);
    }

    /** What is paid over one horizon, also where the ledger holds a present value. */
    public double payment(Contract contract) {
        return ledger.paymentsFor(contract.id())
                .mapToDouble(Ledger.Total::undiscounted)
                .sum();
    }

    /** All that building the component costs, before any of it is spread over the years. */
    public double investment(Component component) {
        double compressor = component instanceof GasStorage vessel
                ? compressor(vessel) * vessel.values().number(GasStorage.COMPRESSOR_CAPEX)
                : 0;
        return compressor
                + component
                        .size()
                        .map(size -> size.cost().of(size.added(size(component.id()))))
                        .orElse(0.0);
    }

    /** The component's upkeep in one year. */
    public double upkeep(Component component) {
        return component
                .size()
                .map(size -> size.upkeep() * investment(component) + size.upkeepOfExisting())
                .orElse(0.0);
    }

    /** The CO₂ of building the component once. */
    public double embodied(Component component) {
        return component
                .size()
                .map(size -> size.co2().of(size.added(size(component.id()))))
                .orElse(0.0);
    }

    /** The size of the gas storage's compressor, in kW. */
    public double compressor(GasStorage vessel) {
        return timeline(vessel.id(), Trace.Measure.COMPRESSOR).at(0);
    }

    /** What is paid for each unit, on average. An unused contract keeps its listed price. */
    public double price(Contract contract) {
        double quantity = quantity(contract);
        var settled = settledPrices(contract);
        if (settled.isPresent()) {
            return quantity > UNUSED
                    ? payment(contract) / quantity
                    : settled.get().sum() / settled.get().length();
        }
        var range = contract.priceRange();
        if (range.isPresent() && quantity > UNUSED) {
            return range.get().nearest(payment(contract) / quantity);
        }
        if (contract.hasOnePrice()) {
            return contract.listedPrice();
        }
        return quantity > 0
                ? payment(contract) / quantity
                : project.timeline(contract.link(), Link.PRICE).stream()
                        .average()
                        .orElseThrow();
    }

    /** The contract's price in each step. */
    public Timeline prices(Contract contract) {
        var settled = settledPrices(contract);
        if (settled.isPresent()) {
            return settled.get();
        }
        if (contract.priceRange().isEmpty()) {
            return project.timeline(contract.link(), Link.PRICE);
        }
        double chosen = price(contract);
        return Timeline.generate(project.horizon().steps(), step -> chosen);
    }

    /** The prices that take the place of the contract's own, where the plan settles it step by step. */
    public Optional<Timeline> settledPrices(Contract contract) {
        return Optional.ofNullable(timelines.get(new Trace(contract.id(), Trace.Measure.PRICE)));
    }

    /** What the demand takes from its fallback over the horizon. */
    public double fallback(Demand demand) {
        return demand.hasFallback()
                ? timeline(demand.id(), Trace.Measure.FALLBACK).sum()
                        * project.horizon().stepHours()
                : 0;
    }

    /** The unserved amount of each demand that is allowed a shortfall, by id. */
    public Map<String, Double> unserved() {
        var amounts = new LinkedHashMap<String, Double>();
        for (var demand : project.all(Demand.class)) {
            if (demand.unservedShare() > 0 || project.isPooled(demand)) {
                amounts.put(
                        demand.id(),
                        timeline(demand.id(), Trace.Measure.UNSERVED).sum()
                                * project.horizon().stepHours());
            }
        }
        return amounts;
    }

    /** How much goes unserved, over all demands of this carrier. */
    public double unserved(Carrier carrier) {
        return unserved().entrySet().stream()
                .filter(each ->
                        project.get(each.getKey(), Demand.class).carrier().equals(carrier.id()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** How much each source with a size could have given and did not, by id. */
    public Map<String, Double> spilled() {
        var amounts = new LinkedHashMap<String, Double>();
        for (var source : project.all(Source.class)) {
            if (source.size().isPresent()) {
                double given = project.links().stream()
                        .filter(link -> link.from().equals(source.id()))
                        .mapToDouble(this::quantity)
                        .sum();
                amounts.put(
                        source.id(),
                        Math.max(
                                0,
                                size(source.id())
                                                * project.profile(source).sum()
                                                * project.horizon().stepHours()
                                        - given));
            }
        }
        return amounts;
    }

    public double outcome(Actor actor) {
        // Adding zero turns the −0 of an idle producer into 0.
        return ledger.netCostOf(actor.id()) * Ledger.outcomePerCost(project, actor) + 0.0;
    }
}
