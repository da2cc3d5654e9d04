package entente.project;

import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.contract.Terms;
import entente.project.economics.Economics;
import entente.project.economics.Investor;
import entente.project.economics.Programme;
import entente.project.economics.Risk;
import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import entente.project.time.Series;
import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that the user describes, as one immutable value. The maps go by id, and keep the user's order.
 *
 * @param period the whole life, except in the project {@linkplain #in(Period) as it is in one period}
 */
public record Project(
        Map<String, Element> elements,
        Map<String, Series> series,
        Map<String, Variant> variants,
        List<Scenario> scenarios,
        List<Stage> stages,
        Period period,
        Layout layout,
        Annotations annotations) {
    /** The kinds of which every project has exactly one element, in the order of a project file. */
    public static final List<Kind> SETTINGS = List.of(About.KIND, Horizon.KIND, Economics.KIND, StudySettings.KIND);

    /** Every kind of element. */
    public static final List<Kind> KINDS = Stream.of(
                    SETTINGS,
                    List.of(Carrier.KIND, Programme.KIND, Assumption.KIND, Actor.KIND, Link.KIND),
                    List.of(ComponentKind.values()))
            .<Kind>flatMap(List::stream)
            .toList();

    public Project {
        elements = Elements.copyOf(elements);
        series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
        variants = Collections.unmodifiableMap(new LinkedHashMap<>(variants));
        scenarios = List.copyOf(scenarios);
        stages = List.copyOf(stages);
    }

    public static Project empty() {
        return new Project(
                        Map.of(),
                        Map.of(),
                        Map.of(),
                        List.of(),
                        List.of(),
                        Period.WHOLE_LIFE,
                        Layout.NONE,
                        Annotations.NONE)
                .withAll(SETTINGS.stream()
                        .map(part -> part.withDefaults(part.key()))
                        .toList());
    }

    /** Adds the element, or replaces the one of its id. */
    public Project with(Element element) {
        return withAll(List.of(element));
    }

    public Project withAll(Collection<? extends Element> changes) {
        var changed = new LinkedHashMap<>(elements);
        changes.forEach(element -> changed.put(element.id(), element));
        return changes.stream().anyMatch(Assumption.class::isInstance)
                ? Assumption.passedOn(withElements(changed))
                : withElements(changed);
    }

    public Project with(Series added) {
        var changed = new LinkedHashMap<>(series);
        changed.put(added.id(), added);
        return new Project(elements, changed, variants, scenarios, stages, period, layout, annotations);
    }

    public Project with(Variant variant) {
        var changed = new LinkedHashMap<>(variants);
        changed.put(variant.id(), variant);
        return new Project(elements, series, changed, scenarios, stages, period, layout, annotations);
    }

    public Project with(Layout changed) {
        return new Project(elements, series, variants, scenarios, stages, period, changed, annotations);
    }

    public Project with(Annotations changed) {
        return new Project(elements, series, variants, scenarios, stages, period, layout, changed);
    }

    public Project withScenarios(List<Scenario> all) {
        return new Project(elements, series, variants, all, stages, period, layout, annotations);
    }

    public Project withStages(List<Stage> all) {
        return new Project(elements, series, variants, scenarios, all, period, layout, annotations);
    }

    Project during(Period years) {
        return new Project(elements, series, variants, scenarios, stages, years, layout, annotations);
    }

    public Project withElements(Map<String, Element> all) {
        return new Project(all, series, variants, scenarios, stages, period, layout, annotations);
    }

    public Project withSeries(Map<String, Series> all) {
        return new Project(elements, all, variants, scenarios, stages, period, layout, annotations);
    }

    public Project withVariants(Map<String, Variant> all) {
        return new Project(elements, series, all, scenarios, stages, period, layout, annotations);
    }

    /** Replaces the scenario of its id. */
    public Project with(Scenario changed) {
        return withScenarios(scenarios.stream()
                .map(old -> old.id().equals(changed.id()) ? changed : old)
                .toList());
    }

    /**
     * The same project with its elements and scenarios in the order of their ids. Programs are written in this order, so that a tie
     * between equally good plans falls the same way however the file is arranged.
     */
    public Project sortedById() {
        var sorted =
                scenarios.stream().sorted(Comparator.comparing(Scenario::id)).toList();
        return new Project(new TreeMap<>(elements), series, variants, sorted, stages, period, layout, annotations)
                .withAll(all(Converter.class).stream()
                        .map(Converter::withCarriersSorted)
                        .toList());
    }

    /** The actors in the order of their ids. See {@link #sortedById}. */
    public List<Actor> actorsById() {
        return actors().stream().sorted(Comparator.comparing(Actor::id)).toList();
    }

    public Optional<Scenario> scenario(String id) {
        return scenarios.stream().filter(scenario -> scenario.id().equals(id)).findFirst();
    }

    /** The scenarios. A project without any has one base scenario, which changes nothing and has the weight 1. */
    public List<Scenario> scenariosOrBase() {
        return scenarios.isEmpty() ? List.of(new Scenario(Scenario.NONE, "", 1, List.of())) : scenarios;
    }

    /** Whether the parameter has any effect on this element, as things are. The values may be faulty. */
    public boolean applies(Element element, Parameter parameter) {
        var facts = new Applicability.Facts(
                element.values(),
                element.isSet(parameter),
                economics().values().is(Economics.BASIS, Parameter.keyword(Economics.Basis.PRESENT_VALUE)),
                !(element instanceof Link link) || contractOn(link).isPresent());
        return element.reads(parameter) && parameter.condition().holds(facts);
    }

    public boolean differsByScenario(Element element, Parameter parameter) {
        return !scenarios.isEmpty()
                && scenarios.stream()
                        .anyMatch(scenario ->
                                scenario.changeOf(element.id(), parameter.key()).isPresent());
    }

    /** Whether the parameter differs from its default in the project itself, or any stage or scenario changes it. */
    public boolean isEverSet(Element element, Parameter parameter) {
        return element.isSet(parameter) || differsByStage(element, parameter) || differsByScenario(element, parameter);
    }

    public boolean differsByStage(Element element, Parameter parameter) {
        return !stages.isEmpty()
                && stages.stream()
                        .anyMatch(stage ->
                                stage.changeOf(element.id(), parameter.key()).isPresent());
    }

    /** Whether the demand shares what its carrier may leave unserved. One with a share of its own does not. */
    public boolean isPooled(Demand demand) {
        return demand.unservedShare() == 0
                && get(demand.carrier(), Carrier.class).unservedShare() > 0;
    }

    public List<Demand> pooledDemands(Carrier carrier) {
        return all(Demand.class).stream()
                .filter(demand -> demand.carrier().equals(carrier.id()) && isPooled(demand))
                .toList();
    }

    /** The project without any red line of an actor, and without a CO₂ cap. */
    public Project withoutRedLines() {
        return withAll(actors().stream().map(Actor::withoutRedLines).toList())
                .with(study().with(StudySettings.CO2_CAP, StudySettings.CO2_CAP.fallback()));
    }

    /** Whether ID.KEY names the scale of a series. An element's own parameter of that name comes first. */
    public boolean scalesSeries(String id, String key) {
        return key.equals(Series.SCALE)
                && series.containsKey(id)
                && find(id, Element.class)
                        .flatMap(element -> element.kind().parameter(key))
                        .isEmpty();
    }

    /** Gives one parameter of the element of this id a value. */
    public Project with(String id, Parameter parameter, Value value) {
        return with(get(id, Element.class).with(parameter, value));
    }

    /** Fixes each size that was to be optimised, and is given here by the component's id. */
    public Project withSizes(Map<String, Double> sizes) {
        return withAll(optimised().stream()
                .filter(part -> sizes.containsKey(part.id()))
                .map(part -> part.with(
                        Size.SIZE,
                        new Value.Amount(part.size().orElseThrow().whole(sizes.getOrDefault(part.id(), 0.0)))))
                .toList());
    }

    /** The project that a solve sees: without what is switched off. */
    public Project inForce() {
        var off = Elements.copyOf(elements).switchedOff();
        return off.isEmpty()
                ? this
                : Absence.of(actors().stream().anyMatch(Actor::isSwitchedOff) ? Colours.ofActorsKept(this) : this, off);
    }

    /** Whether a solve would find the same for both: they differ at most in their layouts, variants, thresholds and absent parts. */
    public boolean asksTheSameAs(Project other) {
        return Aged.asWritten(inForce()).hasTheInputsOf(Aged.asWritten(other.inForce()));
    }

    private boolean hasTheInputsOf(Project other) {
        return (elements.equals(other.elements)
                        || (!study().equals(other.study())
                                && withoutThresholds().elements.equals(other.withoutThresholds().elements)))
                && series.equals(other.series)
                && scenarios.equals(other.scenarios)
                && stages.equals(other.stages)
                && period.equals(other.period);
    }

    private Project withoutThresholds() {
        return with(study().resetting(Parameter::isCosmetic));
    }

    public <E extends Element> Optional<E> find(String id, Class<E> type) {
        var element = elements.get(id);
        return type.isInstance(element) ? Optional.of(type.cast(element)) : Optional.empty();
    }

    public <E extends Element> E get(String id, Class<E> type) {
        return find(id, type).orElseThrow(() -> new NoSuchElementException(type.getSimpleName() + " " + id));
    }

    public <E extends Element> List<E> all(Class<E> type) {
        return Elements.copyOf(elements).all(type);
    }

    public Wiring wiring() {
        return Elements.copyOf(elements).wiring(this);
    }

    public About about() {
        return get(About.KIND.key(), About.class);
    }

    public Horizon horizon() {
        return get(Horizon.KIND.key(), Horizon.class);
    }

    public Economics economics() {
        return get(Economics.KIND.key(), Economics.class);
    }

    public StudySettings study() {
        return get(StudySettings.KIND.key(), StudySettings.class);
    }

    public List<Actor> actors() {
        return all(Actor.class);
    }

    public List<Component> components() {
        return all(Component.class);
    }

    /** The components whose size a solve chooses. */
    public List<Component> optimised() {
        return components().stream()
                .filter(part -> part.size().filter(Size::optimised).isPresent())
                .toList();
    }

    public List<Link> links() {
        return all(Link.class);
    }

    /** Every way in which something can flow: the links, and the way back along those that have one. */
    public List<Link> routes() {
        return wiring().routes();
    }

    /** A link of a two-way pipeline also flows backwards, if its other end can pass that on and it is no contract. */
    public Optional<Link> wayBack(Link link) {
        boolean isTwoWay = Stream.of(link.from(), link.to())
                .anyMatch(end -> elements.get(end) instanceof Component part && part.flowsBothWays());
        return isTwoWay
                        && hasBothEnds(link)
                        && canCircle(link)
                        && contractOn(link).isEmpty()
                ? Optional.of(link.reversed())
                : Optional.empty();
    }

    /** Every storage, and the mass balance of every gas storage. */
    public List<Storage> stocks() {
        return components().stream()
                .flatMap(component -> component.stock().stream())
                .toList();
    }

    public List<Contract> contracts() {
        return links().stream().flatMap(link -> contractOn(link).stream()).toList();
    }

    public <C extends Component> List<C> ownedBy(Actor actor, Class<C> type) {
        return all(type).stream()
                .filter(component -> component.owner().equals(actor.id()))
                .toList();
    }

    public Component origin(Link link) {
        return get(link.from(), Component.class);
    }

    public Component destination(Link link) {
        return get(link.to(), Component.class);
    }

    public boolean hasBothEnds(Link link) {
        return find(link.from(), Component.class).isPresent()
                && find(link.to(), Component.class).isPresent();
    }

    /** The contract that this element is: empty for all but a link between two actors. */
    public Optional<Contract> contractOn(Element element) {
        if (element instanceof Link link
                && elements.get(link.from()) instanceof Component origin
                && elements.get(link.to()) instanceof Component destination
                && Contract.arisesBetween(origin, destination)) {
            boolean hasListedPrice = link.values().typedNumber(Link.PRICE).isPresent()
                    && !differsByScenario(link, Link.PRICE)
                    && Stream.of(Link.PRICE, Link.PRICE_MIN, Link.PRICE_MAX)
                            .noneMatch(price -> differsByStage(link, price));
            boolean hasOnePrice = hasListedPrice && Terms.OF_PAYMENT.stream().noneMatch(term -> isEverSet(link, term));
            return Optional.of(new Contract(link, origin.holder(), destination.holder(), hasListedPrice, hasOnePrice));
        }
        return Optional.empty();
    }

    public Optional<Contract> contract(String id) {
        return find(id, Link.class).flatMap(this::contractOn);
    }

    /** The project with each negotiated price fixed at the price that the function gives. */
    public Project withPricesFixed(ToDoubleFunction<Contract> price) {
        return withAll(contracts().stream()
                .filter(Contract::isNegotiated)
                .map(contract -> contract.fixedAt(price.applyAsDouble(contract)))
                .toList());
    }

    /** Whether a cautious party makes the choice of this contract's price nonlinear, so that prices and flows are chosen in turns. */
    public boolean isPricedInTurns(Contract contract) {
        return contract.isNegotiated()
                && Stream.of(contract.seller(), contract.buyer())
                        .flatMap(id -> find(id, Actor.class).stream())
                        .anyMatch(party -> !riskOf(party).isNeutral());
    }

    /** Whether both ends only pass on what they take, so that the link can be part of a circle without losses. */
    public boolean canCircle(Link link) {
        return carrierOf(link)
                .filter(carrier -> origin(link).passesFreely(carrier.id())
                        && destination(link).passesFreely(carrier.id()))
                .isPresent();
    }

    /** The carriers that the link's origin gives and its destination takes. */
    public List<String> possibleCarriers(Link link) {
        var carriers = new ArrayList<String>();
        if (elements.get(link.from()) instanceof Component giver
                && elements.get(link.to()) instanceof Component taker) {
            carriers.addAll(giver.outputs());
            carriers.retainAll(taker.inputs());
        }
        return carriers;
    }

    /** The link's carrier: the one that it names, or the only one that fits. */
    public Optional<Carrier> carrierOf(Link link) {
        return carrier(link.values().textUnlessKeyword(Link.CARRIER), possibleCarriers(link));
    }

    /**
     * The carrier by which the actor's average price and quota are counted: the one that it names, or the only one
     * that it demands (for an average price) or makes (otherwise).
     */
    public Optional<Carrier> carrierOf(Actor actor) {
        Stream<String> candidates;
        var named = actor.values().textUnlessKeyword(Actor.CARRIER);
        if (named.isPresent()) {
            candidates = Stream.empty();
        } else if (actor.values().is(Actor.OBJECTIVE, Parameter.keyword(Actor.Objective.AVERAGE_PRICE))) {
            candidates = ownedBy(actor, Demand.class).stream().map(Demand::carrier);
        } else if (ownedBy(actor, Converter.class).isEmpty()) {
            candidates = ownedBy(actor, Source.class).stream().map(Source::carrier);
        } else {
            candidates = ownedBy(actor, Converter.class).stream().map(Converter::output);
        }
        return carrier(named, candidates.distinct().toList());
    }

    private Optional<Carrier> carrier(Optional<String> named, List<String> candidates) {
        return named.or(() -> candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty())
                .flatMap(id -> find(id, Carrier.class));
    }

    /** How much of its carrier the actor's demands ask for over the horizon: the divisor of its average price. */
    public double demandOf(Actor actor) {
        return Elements.copyOf(elements).demandOf(actor, this, () -> sumOfDemands(actor));
    }

    private double sumOfDemands(Actor actor) {
        String carrier = carrierOf(actor).orElseThrow().id();
        return ownedBy(actor, Demand.class).stream()
                .filter(demand -> demand.carrier().equals(carrier))
                .mapToDouble(demand ->
                        timeline(demand, Demand.DEMAND).sum() * horizon().stepHours())
                .sum();
    }

    /** A number or a series, in the parameter's unit for each step of the horizon. Infinite where unlimited, and the mean over any scenarios and over the years. */
    public Timeline timeline(Element element, Parameter parameter) {
        if (hasPeriods() && (differsByStage(element, parameter) || parameter.equals(Demand.DEMAND))) {
            return Timeline.mean(
                    periods().stream()
                            .map(this::in)
                            .map(view -> view.timeline(view.get(element.id(), Element.class), parameter))
                            .toList(),
                    periods().stream().mapToDouble(this::shareOf).toArray());
        }
        var own = element.values().get(parameter);
        if (!differsByScenario(element, parameter)) {
            return timeline(element, parameter, own);
        }
        var each = scenarios.stream()
                .map(scenario -> timeline(
                        element,
                        parameter,
                        scenario.changeOf(element.id(), parameter.key()).orElse(own)))
                .toList();
        return Timeline.mean(
                each, scenarios.stream().mapToDouble(Scenario::weight).toArray());
    }

    private Timeline timeline(Element element, Parameter parameter, Value value) {
        double scale = element instanceof Demand demand && parameter.equals(Demand.DEMAND) ? demand.factor() : 1;
        if (value instanceof Value.SeriesRef reference) {
            var data = Objects.requireNonNull(series.get(reference.id()), reference.id());
            String unit = Units.of(this, element, parameter).orElseThrow();
            var conversion = Unit.conversion(data.unit(), unit);
            return data.over(
                    horizon(),
                    scale * (parameter.equals(Terms.INDEX) ? conversion.orElse(1) : conversion.orElseThrow()));
        }
        double number = value instanceof Value.Amount amount ? scale * amount.number() : Double.POSITIVE_INFINITY;
        return Timeline.constant(horizon().steps(), number);
    }

    /** The share of its size that the source can give in each step. */
    public Timeline profile(Source source) {
        if (source.values().is(Source.UNIT_OUTPUT, Parameter.NONE) && !differsByScenario(source, Source.UNIT_OUTPUT)) {
            return timeline(source, Source.PROFILE);
        }
        var output = timeline(source, Source.UNIT_OUTPUT);
        double unit = source.values().number(Size.UNIT_SIZE);
        return Timeline.generate(output.length(), step -> output.at(step) / unit);
    }

    /** The carrier that most of the deal is about: that of the most contracts, or else of the most links. */
    public Optional<Carrier> mainCarrier() {
        var links = contracts().isEmpty()
                ? links()
                : contracts().stream().map(Contract::link).toList();
        return all(Carrier.class).stream()
                .max(Comparator.comparing(carrier -> links.stream()
                        .filter(link -> carrierOf(link).equals(Optional.of(carrier)))
                        .count()));
    }

    /** The carrier of levelised figures: the one that is named, or else the first in kg, or of any unit, that is demanded or sold. */
    public Optional<Carrier> product() {
        var taken = components().stream()
                .filter(part -> part.isSink())
                .sorted(Comparator.comparing(part -> part instanceof Outlet))
                .map(part -> part.inputs().get(0));
        return economics()
                .values()
                .textUnlessKeyword(Economics.PRODUCT)
                .map(Stream::of)
                .orElse(taken)
                .flatMap(id -> find(id, Carrier.class).stream())
                .min(Comparator.comparing(carrier -> !carrier.unit().equals("kg")));
    }

    /** The carriers that some link carries. */
    public List<Carrier> linkedCarriers() {
        var linked = links().stream().flatMap(link -> carrierOf(link).stream()).collect(Collectors.toSet());
        return all(Carrier.class).stream().filter(linked::contains).toList();
    }

    /** Whether stages or dates divide its years. A rolling horizon operates one year, whenever a premium ends. */
    public boolean hasPeriods() {
        return period.isWholeLife()
                && (!stages.isEmpty() || Elements.copyOf(elements).hasDates())
                && economics().isPresentValue()
                && study().chosenMethod().filter(Method::rolls).isEmpty();
    }

    public Chronology chronology() {
        return Elements.copyOf(elements).chronology(this);
    }

    /** The runs of years that are each operated alike. Without stages and dates there is one, the whole life. */
    public List<Period> periods() {
        return hasPeriods() ? chronology().periods() : List.of(Period.WHOLE_LIFE);
    }

    /** The share that these years have of those that the project covers. */
    public double shareOf(Period years) {
        return years.isWholeLife()
                ? 1
                : (double) years.within(period).count(economics().years())
                        / period.count(economics().years());
    }

    /** The project as it is in one of its periods. It has no stages, and its sums cover only those years. */
    public Project in(Period years) {
        return hasPeriods() && !years.isWholeLife() ? chronology().in(years) : this;
    }

    /** Each period in each scenario. */
    public List<OperatingCase> operatingCases() {
        return periods().stream()
                .flatMap(years -> scenariosOrBase().stream().map(scenario -> new OperatingCase(years, scenario.id())))
                .toList();
    }

    /** What the case counts for in the mean over all years and scenarios. */
    public double shareOf(OperatingCase operatingCase) {
        return weightOf(operatingCase) * shareOf(operatingCase.period());
    }

    public Investor investor(Actor actor) {
        return new Investor(economics(), actor.values());
    }

    /** How the actor, or the study, minds bad scenarios. Without several scenarios there is no risk. */
    public Risk riskOf(Element holder) {
        return scenarios.size() < 2 ? Risk.NEUTRAL : Risk.of(holder.values(), study().values());
    }

    /** Whether a payment between actors is worth as much to the one as to the other, however it is spread over years and scenarios. */
    public boolean paymentsCancel() {
        return actors().stream()
                .allMatch(
                        actor -> !investor(actor).hasOwnView() && riskOf(actor).isNeutral());
    }

    /** The probability of the case's scenario, and 1 for an expected value. */
    public double weightOf(OperatingCase operatingCase) {
        return scenario(operatingCase.scenario()).map(Scenario::weight).orElse(1.0);
    }

    /** The project as it is in this case. It has no scenarios. */
    public Project in(OperatingCase operatingCase) {
        var then = in(operatingCase.period());
        return then.scenario(operatingCase.scenario())
                .map(scenario -> scenario.applyTo(then))
                .orElseGet(() -> then.withScenarios(List.of()));
    }
}
