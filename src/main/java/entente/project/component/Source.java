package entente.project.component;

import entente.project.economics.Trend;
import entente.project.parameter.Applicability;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import java.util.List;
import java.util.Optional;

/** Supplies a carrier at a price and a CO₂ content. */
public record Source(String id, Values values) implements Component {
    private static final Parameter.Group GROUP = new Parameter.Group("source");
    public static final Parameter PRICE = GROUP.numberOrSeries("price", "{money}/{amount}", Range.ANY, 0);
    public static final Parameter CO2 =
            GROUP.numberOrSeries("co2", "kg/{amount}", Range.ANY, 0).under(Topic.CO2);
    public static final Parameter LIMIT = GROUP.limit("limit", "{rate}");
    public static final Parameter PROFILE = GROUP.numberOrSeries("profile", "", Range.NOT_NEGATIVE, 1)
            .when(Size.IS_LIMITED)
            .under(Topic.OPERATION);
    public static final Parameter UNIT_OUTPUT = GROUP.numberOrSeries("unit_output", "{rate}", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.NONE)
            .when(Size.COMES_IN_UNITS)
            .under(Topic.OPERATION);
    public static final Parameter MAY_SPILL = GROUP.flag("may_spill", true).under(Topic.OPERATION);
    public static final Parameter FEE =
            GROUP.numberOrSeries("fee", "{money}/{amount}", Range.ANY, 0).under(Topic.TARIFF);
    public static final Parameter PEAK_CHARGE =
            GROUP.number("peak_charge", "{money}/{rate}", Range.NOT_NEGATIVE, 0).under(Topic.TARIFF);
    public static final Parameter PEAK_PERIOD = GROUP.choice("peak_period", PeakPeriod.MONTH)
            .when(Applicability.goesWith(PEAK_CHARGE))
            .under(Topic.TARIFF);

    /** The time in which each taker pays for its highest rate. */
    public enum PeakPeriod {
        MONTH,
        YEAR
    }

    static final List<Parameter> PARAMETERS = Size.after(
            List.of(
                    NAME,
                    OWNER,
                    CARRIER,
                    PRICE,
                    CO2,
                    LIMIT,
                    PROFILE,
                    UNIT_OUTPUT,
                    MAY_SPILL,
                    FEE,
                    PEAK_CHARGE,
                    PEAK_PERIOD,
                    Trend.PRICE,
                    Trend.CO2,
                    Demand.SUPPLY_PRESSURE,
                    Certification.ELIGIBLE,
                    Certification.CHEAP_BELOW,
                    Certification.CHEAP_CARBON_FACTOR,
                    Certification.RENEWABLE_SHARE),
            Parameter.UNLIMITED,
            Size.OPTIMISED);

    @Override
    public ComponentKind kind() {
        return ComponentKind.SOURCE;
    }

    public boolean maySpill() {
        return values.flag(MAY_SPILL);
    }

    public String carrier() {
        return values.text(CARRIER);
    }

    @Override
    public List<String> outputs() {
        return List.of(carrier());
    }

    @Override
    public boolean isSupply() {
        return true;
    }

    @Override
    public boolean produces() {
        return true;
    }

    @Override
    public Optional<Parameter> outsidePrice() {
        return Optional.of(PRICE);
    }

    @Override
    public Optional<Parameter> keyFigure() {
        return values.is(Size.SIZE, Parameter.UNLIMITED) ? outsidePrice() : Optional.empty();
    }
}
