package entente.project.contract;

import entente.project.Project;
import entente.project.Variant;
import entente.project.component.Source;
import entente.project.parameter.Applicability;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Role;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.time.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** What a contract says besides its price: its volumes, its index and its fees. */
public record Terms(Link link) {
    private static final Parameter.Group GROUP = new Parameter.Group("terms");

    public static final Parameter INDEX = term(GROUP.numberOrSeries("index", "{index}", Range.ANY, 0));
    public static final Parameter INDEX_FACTOR = term(GROUP.number("index_factor", "", Range.ANY, 1));
    public static final Parameter PRICE_FLOOR =
            term(GROUP.number("price_floor", "{money}/{amount}", Range.ANY, 0).byDefault(Parameter.NONE));
    public static final Parameter PRICE_CAP =
            term(GROUP.number("price_cap", "{money}/{amount}", Range.ANY, 0).byDefault(Parameter.NONE));
    public static final Parameter MIN_QUANTITY = amount("min_quantity");
    public static final Parameter MAX_QUANTITY = amount("max_quantity").byDefault(Parameter.UNLIMITED);
    public static final Parameter TAKE_OR_PAY = amount("take_or_pay");
    public static final Parameter FIRM_QUANTITY = amount("firm_quantity");
    public static final Parameter DELIVERY_PENALTY =
            term(GROUP.number("delivery_penalty", "{money}/{amount}", Range.NOT_NEGATIVE, 0));
    public static final Parameter QUANTITY_PERIOD = term(GROUP.choice("quantity_period", QuantityPeriod.YEAR));
    public static final Parameter SHARE_OF_OUTPUT =
            term(GROUP.number("share_of_output", "", Range.SHARE, 0).byDefault(Parameter.NONE));
    public static final Parameter FIXED_FEE = term(GROUP.number("fixed_fee", "{money}", Range.ANY, 0));
    public static final Parameter CAPACITY_CHARGE =
            term(GROUP.number("capacity_charge", "{money}/{rate}", Range.NOT_NEGATIVE, 0));

    public static final List<Parameter> PARAMETERS = List.of(
            INDEX,
            INDEX_FACTOR,
            PRICE_FLOOR,
            PRICE_CAP,
            MIN_QUANTITY,
            MAX_QUANTITY,
            TAKE_OR_PAY,
            FIRM_QUANTITY,
            DELIVERY_PENALTY,
            QUANTITY_PERIOD,
            SHARE_OF_OUTPUT,
            FIXED_FEE,
            CAPACITY_CHARGE);

    /** The amounts that hold in each {@link #QUANTITY_PERIOD}. */
    public static final List<Parameter> QUANTITIES = List.of(MIN_QUANTITY, MAX_QUANTITY, TAKE_OR_PAY, FIRM_QUANTITY);

    /** With any of these, the payment is more than one price times the quantity. */
    public static final List<Parameter> OF_PAYMENT =
            List.of(INDEX, PRICE_FLOOR, PRICE_CAP, TAKE_OR_PAY, FIRM_QUANTITY, FIXED_FEE, CAPACITY_CHARGE);

    public enum QuantityPeriod {
        DAY,
        MONTH,
        YEAR,
        HORIZON
    }

    private static Parameter term(Parameter parameter) {
        return parameter.when(Applicability.PAID).as(Role.PHYSICAL_TERM);
    }

    private static Parameter amount(String key) {
        return term(GROUP.number(key, "{amount}", Range.NOT_NEGATIVE, 0));
    }

    /** A closed contract binds nobody, and neither does one outside its years. */
    public boolean has(Parameter term) {
        return link.isSet(term) && !link.values().typedNumber(Link.LIMIT).equals(OptionalDouble.of(0));
    }

    public boolean hasAny(List<Parameter> terms) {
        return terms.stream().anyMatch(this::has);
    }

    public double number(Parameter term) {
        return link.values().number(term);
    }

    public QuantityPeriod period() {
        return link.values().choice(QUANTITY_PERIOD, QuantityPeriod.class);
    }

    public boolean hasPenalty() {
        return has(FIRM_QUANTITY) && has(DELIVERY_PENALTY);
    }

    /** Without a limit, a capacity charge falls on the highest flow. */
    public boolean chargesHighestFlow() {
        return has(CAPACITY_CHARGE) && link.values().is(Link.LIMIT, Parameter.UNLIMITED);
    }

    /** Whether a payment has a kink, so that the mean of two plans does not pay the mean of their payments. */
    public boolean hasKink() {
        return has(TAKE_OR_PAY) || hasPenalty() || chargesHighestFlow();
    }

    /** The price in each step, with the index, the floor and the cap. The project is as it is in one operating case. */
    public Timeline prices(Project project) {
        var price = project.timeline(link, Link.PRICE);
        if (!link.isSet(INDEX) && !link.isSet(PRICE_FLOOR) && !link.isSet(PRICE_CAP)) {
            return price;
        }
        var index = project.timeline(link, INDEX);
        double factor = number(INDEX_FACTOR);
        double floor = link.values().typedNumber(PRICE_FLOOR).orElse(Double.NEGATIVE_INFINITY);
        double cap = link.values().typedNumber(PRICE_CAP).orElse(Double.POSITIVE_INFINITY);
        return Timeline.generate(
                price.length(), step -> Math.max(floor, Math.min(cap, price.at(step) + factor * index.at(step))));
    }

    /** The source whose output is sold as produced: the contract's origin, or else the seller's only source of that carrier. */
    public Optional<Source> producer(Project project) {
        var origin = project.origin(link);
        var own = origin instanceof Source source
                ? List.of(source)
                : project.all(Source.class).stream()
                        .filter(source -> source.owner().equals(origin.holder())
                                && project.carrierOf(link)
                                        .filter(carrier -> carrier.id().equals(source.carrier()))
                                        .isPresent())
                        .toList();
        return own.size() == 1 ? Optional.of(own.get(0)) : Optional.empty();
    }

    /** The link with one volume moved. Any other that equalled it, or would now contradict it, moves along. */
    public Link withVolume(Parameter moved, Value.Amount volume) {
        var changed = link.with(moved, volume);
        for (var other : QUANTITIES.stream().filter(link::isSet).toList()) {
            var own = link.values().typedNumber(other);
            boolean clashes = own.isPresent()
                    && (moved.equals(MAX_QUANTITY)
                            ? own.getAsDouble() > volume.number()
                            : other.equals(MAX_QUANTITY) && own.getAsDouble() < volume.number());
            if (clashes || own.equals(link.values().typedNumber(moved))) {
                changed = changed.with(other, volume);
            }
        }
        return (Link) changed;
    }

    /** The project in which no contract has any of these terms, in any stage or scenario. */
    public static Project without(Project project, List<Parameter> terms) {
        var keys = terms.stream().map(Parameter::key).toList();
        Predicate<Variant.Change> isTerm = change -> keys.contains(change.parameter())
                && project.find(change.element(), Link.class).isPresent();
        return project.withAll(project.links().stream()
                        .map(link -> link.resetting(terms::contains))
                        .toList())
                .withStages(project.stages().stream()
                        .map(stage -> stage.without(isTerm))
                        .toList())
                .withScenarios(project.scenarios().stream()
                        .map(scenario -> scenario.without(isTerm))
                        .toList());
    }

    /** Whether any contract's terms pass the test in any of the project's years. */
    public static boolean anyIn(Project project, Predicate<Terms> test) {
        return project.periods().stream()
                .flatMap(period -> project.in(period).contracts().stream())
                .map(Contract::terms)
                .anyMatch(test);
    }
}
