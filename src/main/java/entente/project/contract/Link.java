package entente.project.contract;

import entente.project.economics.Trend;
import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Parameter.Role;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Values;
import entente.project.time.Dates;
import java.util.List;
import java.util.stream.Stream;

/** Carries one carrier from one component to another. Between two actors it is a contract. */
public record Link(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("link");
    public static final Parameter FROM = GROUP.reference("from", Form.COMPONENT).known(Secrecy.PUBLIC);
    public static final Parameter TO = GROUP.reference("to", Form.COMPONENT).known(Secrecy.PUBLIC);
    public static final Parameter CARRIER =
            GROUP.reference("carrier", Form.CARRIER).byDefault(Parameter.AUTO).known(Secrecy.PUBLIC);
    public static final Parameter PRICE = GROUP.numberOrSeries("price", "{money}/{amount}", Range.ANY, 0)
            .when(Applicability.PAID)
            .as(Role.TERM)
            .known(Secrecy.CONTRACT);
    public static final Parameter PRICE_MIN = GROUP.number("price_min", "{money}/{amount}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .when(Applicability.PAID)
            .as(Role.TERM)
            .known(Secrecy.CONTRACT);
    public static final Parameter PRICE_MAX = GROUP.number("price_max", "{money}/{amount}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .when(Applicability.PAID)
            .as(Role.TERM)
            .known(Secrecy.CONTRACT);
    public static final Parameter LIMIT =
            GROUP.limit("limit", "{rate}").as(Role.PHYSICAL_TERM).known(Secrecy.CONTRACT);
    public static final Parameter CO2 = GROUP.numberOrSeries("co2", "kg/{amount}", Range.ANY, 0)
            .byDefault(Parameter.AUTO)
            .when(Applicability.PAID)
            .known(Secrecy.CONTRACT);

    private static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(NAME, FROM, TO, CARRIER, PRICE, PRICE_MIN, PRICE_MAX, Trend.PRICE, LIMIT),
                    Terms.PARAMETERS,
                    List.of(CO2, ENABLED, Dates.FROM_YEAR, Dates.UNTIL_YEAR))
            .flatMap(List::stream)
            .toList();

    public static final Kind KIND = Kind.of("link", PARAMETERS, Link::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public String from() {
        return values.text(FROM);
    }

    public String to() {
        return values.text(TO);
    }

    /** The way back. No user's id can be its id. */
    public Link reversed() {
        return new Link(id + "~back", values.with(FROM, values.get(TO)).with(TO, values.get(FROM)));
    }
}
