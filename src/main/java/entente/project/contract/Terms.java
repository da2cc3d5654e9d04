package entente.project.contract;

import entente.project.component.Certification;
import entente.project.parameter.Applicability;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Role;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;
import java.util.List;
import java.util.OptionalDouble;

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

    public static final Parameter CERTIFIED_PREMIUM =
            term(GROUP.number("certified_premium", "{money}/{amount}", Range.NOT_NEGATIVE, 0));
    public static final Parameter CERTIFIED_GRADE =
            term(GROUP.choice("certified_grade", Certification.Grade.RENEWABLE));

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
            CAPACITY_CHARGE,
            CERTIFIED_PREMIUM,
            CERTIFIED_GRADE);

    /** The amounts that hold in each {@link #QUANTITY_PERIOD}. */
    public static final List<Parameter> QUANTITIES = List.of(MIN_QUANTITY, MAX_QUANTITY, TAKE_OR_PAY, FIRM_QUANTITY);

    /** With any of these, the payment is more than one price times the quantity. */
    public static final List<Parameter> OF_PAYMENT = List.of(
            INDEX, PRICE_FLOOR, PRICE_CAP, TAKE_OR_PAY, FIRM_QUANTITY, FIXED_FEE, CAPACITY_CHARGE, CERTIFIED_PREMIUM);

    public enum QuantityPeriod {
        DAY,
        MONTH,
        YEAR,
        HORIZON
    }

    private static Parameter term(Parameter parameter) {
        return parameter.when(Applicability.PAID).as(Role.PHYSICAL_TERM).known(Secrecy.CONTRACT);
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
}
