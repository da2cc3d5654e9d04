package entente.project.component;

import entente.project.economics.Trend;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import java.util.List;
import java.util.Optional;

/** May take a carrier, and pays a price for it. */
public record Outlet(String id, Values values) implements Component {
    private static final Parameter.Group GROUP = new Parameter.Group("outlet");
    public static final Parameter PRICE = GROUP.numberOrSeries("price", "{money}/{amount}", Range.ANY, 0);
    public static final Parameter LIMIT = GROUP.limit("limit", "{rate}");
    public static final Parameter AVOIDED_CO2 = GROUP.numberOrSeries(
                    "avoided_co2", "kg/{amount}", Range.NOT_NEGATIVE, 0)
            .under(Topic.CO2);
    public static final Parameter CONNECTION = GROUP.reference("connection", Parameter.Form.COMPONENT)
            .byDefault(Parameter.NONE)
            .under(Topic.OPERATION);
    static final List<Parameter> PARAMETERS = Size.after(
            List.of(NAME, OWNER, CARRIER, PRICE, LIMIT, CONNECTION, AVOIDED_CO2, Trend.PRICE, Trend.CO2),
            Parameter.UNLIMITED,
            Size.OPTIMISED);

    @Override
    public ComponentKind kind() {
        return ComponentKind.OUTLET;
    }

    /** The id of the source that gives nothing while this takes anything. */
    public Optional<String> connection() {
        return values.textUnlessKeyword(CONNECTION);
    }

    public String carrier() {
        return values.text(CARRIER);
    }

    @Override
    public List<String> inputs() {
        return List.of(carrier());
    }

    @Override
    public boolean isSink() {
        return true;
    }

    @Override
    public Optional<Parameter> outsidePrice() {
        return Optional.of(PRICE);
    }

    @Override
    public boolean mustFlowOneWay() {
        return connection().isPresent();
    }

    @Override
    public Optional<Parameter> keyFigure() {
        return values.is(Size.SIZE, Parameter.UNLIMITED) ? outsidePrice() : Optional.empty();
    }
}
