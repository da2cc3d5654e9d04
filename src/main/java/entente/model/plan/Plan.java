package entente.model.plan;

import entente.model.Trace;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.project.ContractRules;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.GasStorage;
import entente.project.component.Source;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Economics;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sizes and all the flows of a project's network, with their ledger. Under scenarios these are expected values, and with stages the flows are those of a mean year and the sizes those of the last stage. The methods named {@code in} give each scenario's and each period's own. */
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

    /** The same sizes, flows and sums, as a plan of a project that differs only in what it leaves to the solve. */
    public Plan of(Project other) {
        return new Plan(other, sizes, timelines, new Ledger(other, ledger.entries()), proof);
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
        var chosen = scenario.applyTo(project);
        var own = new HashMap<Trace, Timeline>();
        double[] shares =
                project.periods().stream().mapToDouble(project::shareOf).toArray();
        for (var trace : traces()) {
            var each = project.periods().stream()
                    .map(period -> timeline(trace.in(new OperatingCase(period, scenario.id()))))
                    .toList();
            IntStream.range(0, shares.length)
                    .forEach(i -> own.put(
                            trace.in(new OperatingCase(project.periods().get(i), OperatingCase.EXPECTED)),
                            each.get(i)));
            own.computeIfAbsent(trace, mean -> Timeline.mean(each, shares));
        }
        // A contract's prices by period have no place in a project, so they stay with the plan.
        for (var period : project.hasPeriods() ? project.periods() : List.<Period>of()) {
            project.in(period).contracts().stream()
                    .filter(Contract::isNegotiated)
                    .forEach(contract -> own.putIfAbsent(
                            new Trace(
                                    contract.id(),
                                    Trace.Measure.PRICE,
                                    new OperatingCase(period, OperatingCase.EXPECTED)),
                            new ContractRules(project.in(new OperatingCase(period, scenario.id())))
                                    .prices(project.in(new OperatingCase(period, scenario.id()))
                                            .contract(contract.id())
                                            .orElseThrow()
                                            .fixedAt(negotiatedPrice(contract, period)))));
        }
        return new Plan(
                        project.hasPeriods() ? chosen : chosen.withPricesFixed(this::negotiatedPrice),
                        sizes,
                        own,
                        ledger,
                        proof)
                .rebooked();
    }

    /** The names of its timelines, without their periods and scenarios. */
    private List<Trace> traces() {
        return timelines.keySet().stream()
                .filter(trace -> trace.operatingCase().equals(OperatingCase.OVERALL))
                .toList();
    }

    /**
     * What happens in one period, as a plan of the project as it then is. Its ledger is the part of the whole that belongs to those years.
     * The red lines hold for the whole life only, so this plan may cross them.
     */
    public Plan in(Period period) {
        if (period.isWholeLife()) {
            return this;
        }
        var then = project.in(period);
        var own = new HashMap<Trace, Timeline>();
        timelines.forEach((trace, timeline) -> {
            if (trace.operatingCase().period().equals(period)) {
                own.put(trace.in(OperatingCase.of(trace.operatingCase().scenario())), timeline);
            }
        });
        traces().forEach(trace -> own.computeIfAbsent(trace, mean -> timeline(trace, period)));
        var ownSizes = new LinkedHashMap<>(sizes);
        ownSizes.replaceAll((id, last) -> size(id, period));
        var entries = new ArrayList<Ledger.Entry>();
        for (var entry : ledger.entries()) {
            var booked = entry.operatingCase();
            if (entry.heading().category().isOfBuilding()
                    ? booked.period().contains(period.firstYear())
                    : booked.period().isWholeLife()) {
                entries.add(entry);
            } else if (booked.period().equals(period)) {
                entries.add(new Ledger.Entry(entry.heading(), OperatingCase.of(booked.scenario()), entry.amount()));
            }
        }
        return new Plan(then, ownSizes, own, new Ledger(then, entries), proof);
    }

    /** The timeline in one period, expected over any scenarios. */
    Timeline timeline(Trace trace, Period period) {
        var scenarios = project.scenariosOrBase();
        return period.isWholeLife()
                ? timeline(trace)
                : Timeline.mean(
                        scenarios.stream()
                                .map(scenario -> timeline(trace.in(new OperatingCase(period, scenario.id()))))
                                .toList(),
                        scenarios.stream().mapToDouble(Scenario::weight).toArray());
    }

    public double size(String component, Period period) {
        return period.isWholeLife() || !project.hasPeriods()
                ? size(component)
                : timeline(new Trace(
                                component,
                                Trace.Measure.SIZE,
                                new OperatingCase(
                                        period, project.scenariosOrBase().get(0).id())))
                        .at(0);
    }

    /** What the link carries over one horizon of this period. */
    public double quantity(Link link, Period period) {
        return timeline(new Trace(link.id(), Trace.Measure.FLOW), period).sum()
                * project.horizon().stepHours();
    }

    /** The value that was chosen for the contract's {@code price}, before any index. The contract has a range, and the project no periods. */
    public double negotiatedPrice(Contract contract) {
        return negotiatedPrice(contract, Period.WHOLE_LIFE);
    }

    /** The price that was negotiated for this period. The contract is as it then is, and has a range. */
    double negotiatedPrice(Contract contract, Period period) {
        if (contract.terms().hasAny(Terms.OF_PAYMENT)) {
            return new Settlement(this, contract.id()).negotiatedPrice(period);
        } else if (period.isWholeLife()) {
            return price(contract);
        }
        double quantity = quantity(contract.link(), period);
        double paid = ledger.entries().stream()
                .filter(entry -> entry.heading().category() == Ledger.Category.CONTRACT_PAYMENTS
                        && entry.heading().element().equals(contract.id())
                        && entry.operatingCase().period().equals(period))
                .mapToDouble(entry -> project.weightOf(entry.operatingCase()) * entry.amount())
                .sum();
        return quantity > UNUSED
                ? contract.priceRange().orElseThrow().nearest(paid / quantity)
                : contract.listedPrice();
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
        var kept = timelines.get(trace);
        if (kept == null && trace.measure() == Trace.Measure.ON) {
            return loadOf(project.get(trace.element(), Converter.class), trace.operatingCase());
        }
        return kept == null && trace.measure().mayBeAbsent()
                ? Timeline.constant(project.horizon().steps(), 0)
                : Objects.requireNonNull(kept, trace.element());
    }

    /** A plan that keeps no state for a converter, such as one that an earlier release saved, has as much of it on as runs. */
    private Timeline loadOf(Converter converter, OperatingCase operatingCase) {
        var flows = (converter.isSizedByOutput()
                        ? project.wiring().routesFrom(converter)
                        : project.wiring().routesTo(converter))
                .stream()
                        .filter(link ->
                                project.carrierOf(link).orElseThrow().id().equals(converter.sizedCarrier()))
                        .map(link -> timeline(new Trace(link.id(), Trace.Measure.FLOW, operatingCase)))
                        .toList();
        return Timeline.generate(
                project.horizon().steps(),
                step -> flows.stream().mapToDouble(flow -> flow.at(step)).sum());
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

    /** All that the buyer pays over one horizon, less any penalty that it receives, also where the ledger holds a present value. */
    public double payment(Contract contract) {
        return ledger.paymentsFor(contract.id())
                .mapToDouble(Ledger.Total::undiscounted)
                .sum();
    }

    /** All that building the component costs, before any grant, and before any of it is spread over the years. */
    public double investment(Component component) {
        return ofBuilding(component, Ledger.Category.INVESTMENT);
    }

    /** In one period the project no longer has the earlier stages' costs, but the ledger has. */
    private double ofBuilding(Component component, Ledger.Category category) {
        var heading = new Ledger.Heading(component.owner(), component.id(), category);
        return project.period().isWholeLife()
                ? Addition.of(this, component).stream()
                        .mapToDouble(addition -> addition.entry(category))
                        .sum()
                : ledger.totalsOf(component.owner())
                        .filter(total -> total.heading().equals(heading))
                        .mapToDouble(Ledger.Total::undiscounted)
                        .sum();
    }

    /** The component's upkeep in one year, once all of it is built. */
    public double upkeep(Component component) {
        return ofBuilding(component, Ledger.Category.UPKEEP);
    }

    /** The CO₂ of building the component once. */
    public double embodied(Component component) {
        return ofBuilding(component, Ledger.Category.CO2_EMBODIED);
    }

    /** The size of the gas storage's compressor, in kW. */
    public double compressor(GasStorage vessel) {
        return timeline(
                        new Trace(vessel.id(), Trace.Measure.COMPRESSOR),
                        project.periods().get(project.periods().size() - 1))
                .at(0);
    }

    /** What is paid for each unit that flows, on average and without any fee. An unused contract keeps its listed price. */
    public double price(Contract contract) {
        double quantity = quantity(contract);
        double paid = new Settlement(this, contract.id()).part(Ledger.Category.CONTRACT_PAYMENTS);
        var settled = settledPrices(contract);
        if (settled.isPresent()) {
            return quantity > UNUSED
                    ? paid / quantity
                    : settled.get().sum() / settled.get().length();
        }
        if (contract.hasOnePrice()) {
            return contract.priceRange()
                    .filter(any -> quantity > UNUSED)
                    .map(range -> range.nearest(paid / quantity))
                    .orElse(contract.listedPrice());
        }
        return quantity > 0
                ? paid / quantity
                : new ContractRules(project)
                        .prices(contract.link()).stream().average().orElseThrow();
    }

    /** The contract's price in each step. */
    public Timeline prices(Contract contract) {
        return settledPrices(contract).orElseGet(() -> {
            if (!contract.isNegotiated()) {
                return new ContractRules(project).prices(contract.link());
            }
            return project.hasPeriods()
                    ? Timeline.constant(project.horizon().steps(), price(contract))
                    : new ContractRules(project).prices(contract.fixedAt(negotiatedPrice(contract)));
        });
    }

    /** The prices that take the place of the contract's own, where the plan settles it step by step. */
    public Optional<Timeline> settledPrices(Contract contract) {
        return Optional.ofNullable(timelines.get(new Trace(contract.id(), Trace.Measure.PRICE)));
    }

    /** What the demand takes from its fallback over the horizon. */
    public double fallback(Demand demand) {
        return fallback(demand, Period.WHOLE_LIFE);
    }

    public double fallback(Demand demand, Period period) {
        return demand.hasFallback()
                ? timeline(new Trace(demand.id(), Trace.Measure.FALLBACK), period)
                                .sum()
                        * project.horizon().stepHours()
                : 0;
    }

    /** The unserved amount of each demand that is allowed a shortfall, by id. */
    public Map<String, Double> unserved() {
        var amounts = new LinkedHashMap<String, Double>();
        for (var demand : project.all(Demand.class)) {
            if (project.periods().stream()
                    .map(project::in)
                    .anyMatch(then -> mayGoUnserved(then, then.get(demand.id(), Demand.class)))) {
                amounts.put(
                        demand.id(),
                        timeline(demand.id(), Trace.Measure.UNSERVED).sum()
                                * project.horizon().stepHours());
            }
        }
        return amounts;
    }

    private static boolean mayGoUnserved(Project project, Demand demand) {
        return demand.unservedShare() > 0 || project.isPooled(demand);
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
        if (project.hasPeriods()) {
            project.periods()
                    .forEach(period -> in(period)
                            .spilled()
                            .forEach((id, amount) -> amounts.merge(id, project.shareOf(period) * amount, Double::sum)));
            return amounts;
        }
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

    /** The mean of the actor's outcomes in the scenarios, without anything for its caution. */
    public double expectedOutcome(Actor actor) {
        return (ledger.netCostOf(actor.id()) - ledger.riskPremiumOf(actor.id())) * Ledger.outcomePerCost(project, actor)
                + 0.0;
    }
}
