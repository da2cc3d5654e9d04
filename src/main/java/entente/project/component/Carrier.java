package entente.project.component;

import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Range;
import entente.project.parameter.Unit;
import entente.project.parameter.Values;
import java.util.List;
import java.util.OptionalDouble;

/** Something that flows: electricity, hydrogen, gas. */
public record Carrier(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("carrier");
    public static final Parameter UNIT = GROUP.word("unit", Form.UNIT, "MWh");
    public static final Parameter ENERGY_CONTENT = GROUP.number("energy_content", "MWh/{amount}", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.AUTO);
    public static final Parameter COLOUR = GROUP.word("colour", Form.COLOUR, "").byDefault(Parameter.AUTO);
    public static final Parameter UNSERVED_SHARE = GROUP.number("unserved_share", "", Range.SHARE, 0);
    private static final List<Parameter> PARAMETERS = List.of(NAME, UNIT, ENERGY_CONTENT, UNSERVED_SHARE, COLOUR);

    public static final Kind KIND = Kind.of("carrier", PARAMETERS, Carrier::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public double unservedShare() {
        return values.number(UNSERVED_SHARE);
    }

    public String unit() {
        return values.text(UNIT);
    }

    /** The unit of a flow: MW for MWh, kg/h for kg. */
    public String rateUnit() {
        return unit().matches("[kMGT]?Wh") ? unit().substring(0, unit().length() - 1) : unit() + "/h";
    }

    /** MWh in one unit. Empty where it is not given and the unit is no energy. */
    public OptionalDouble energyContent() {
        return values.is(ENERGY_CONTENT, Parameter.AUTO)
                ? Unit.conversion(unit(), "MWh")
                : values.typedNumber(ENERGY_CONTENT);
    }

    /** How many of its units hold one kWh. Its energy content must be known. */
    public double perKwh() {
        return 1e-3 / energyContent().orElseThrow();
    }
}
