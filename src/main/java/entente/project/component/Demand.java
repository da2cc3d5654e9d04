package entente.project.component;

import entente.project.economics.Trend;
import entente.project.parameter.Applicability;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Values;
import java.util.List;
import java.util.Optional;

/** Must be served, but for an allowed share. A fallback may serve it from outside the deal. */
public record Demand(String id, Values values) implements Component {
    private static final Parameter.Group GROUP = new Parameter.Group("demand");
    public static final Parameter DEMAND = GROUP.numberOrSeries("demand", "{rate}", Range.NOT_NEGATIVE, 0);
    public static final Parameter SCALE = GROUP.number("scale", "", Range.between(0, 1e6), 1);
    /** A what-if of the room. No stage changes it, so it scales all years, whatever the stages do to {@link #SCALE}. */
    public static final Parameter OVERALL_SCALE = GROUP.number("overall_scale", "", Range.between(0, 1e6), 1)
            .when(Applicability.Facts::isSet)
            .known(Secrecy.PUBLIC);

    public static final Parameter UNSERVED_SHARE =
            GROUP.number("unserved_share", "", Range.SHARE, 0).under(Topic.OPERATION);
    public static final Parameter PRICE = GROUP.numberOrSeries("price", "{money}/{amount}", Range.ANY, 0);
    public static final Parameter FALLBACK_PRICE = GROUP.numberOrSeries(
                    "fallback_price", "{money}/{amount}", Range.ANY, 0)
            .byDefault(Parameter.NONE);
    public static final Parameter FALLBACK_CO2 = GROUP.numberOrSeries("fallback_co2", "kg/{amount}", Range.ANY, 0)
            .when(Applicability.isNot(FALLBACK_PRICE, Parameter.NONE))
            .under(Topic.CO2);

    public static final Parameter PRESSURE = GROUP.number("pressure", "bar", GasStorage.PRESSURES, 1)
            .byDefault(Parameter.NONE)
            .under(Topic.OPERATION);

    /** Of a source or a converter. Only the check of a demand's pressure reads it. */
    public static final Parameter SUPPLY_PRESSURE = new Parameter.Group("supply")
            .number("outlet_pressure", "bar", GasStorage.PRESSURES, 1)
            .byDefault(Parameter.NONE)
            .under(Topic.OPERATION);

    static final List<Parameter> PARAMETERS = List.of(
            NAME,
            OWNER,
            CARRIER,
            DEMAND,
            SCALE,
            OVERALL_SCALE,
            UNSERVED_SHARE,
            PRICE,
            FALLBACK_PRICE,
            FALLBACK_CO2,
            Outlet.AVOIDED_CO2,
            Trend.PRICE,
            Trend.CO2,
            PRESSURE,
            Certification.DUTY,
            Certification.DUTY_PENALTY,
            Certification.ASKED_GRADE);

    @Override
    public ComponentKind kind() {
        return ComponentKind.DEMAND;
    }

    public String carrier() {
        return values.text(CARRIER);
    }

    /** What its {@link #DEMAND} is multiplied by. */
    public double factor() {
        return values.number(SCALE) * values.number(OVERALL_SCALE);
    }

    public boolean hasFallback() {
        return !values.is(FALLBACK_PRICE, Parameter.NONE);
    }

    public double unservedShare() {
        return values.number(UNSERVED_SHARE);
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
    public Optional<Parameter> keyFigure() {
        return Optional.of(DEMAND);
    }
}
