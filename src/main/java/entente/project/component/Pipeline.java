package entente.project.component;

import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import java.util.List;
import java.util.Optional;

/** Carries a flow over a distance, up to its size. It costs by its length, whatever that flow. */
public record Pipeline(String id, Values values) implements Conduit {
    private static final Parameter.Group GROUP = new Parameter.Group("pipeline");
    public static final Parameter LENGTH = GROUP.number("length", "m", Range.NOT_NEGATIVE, 0);
    public static final Parameter COST_PER_METRE =
            GROUP.number("cost_per_metre", "{money}/m", Range.NOT_NEGATIVE, 0).under(Topic.INVESTMENT);
    public static final Parameter CO2_PER_METRE =
            GROUP.number("co2_per_metre", "kg/m", Range.NOT_NEGATIVE, 0).under(Topic.CO2);
    public static final Parameter SHARE =
            GROUP.number("share", "", Range.SHARE, 1).under(Topic.INVESTMENT);
    public static final Parameter BOTH_WAYS = GROUP.flag("both_ways");
    static final List<Parameter> PARAMETERS = Size.after(
            List.of(NAME, OWNER, CARRIER, LENGTH, COST_PER_METRE, CO2_PER_METRE, SHARE, BOTH_WAYS), Size.OPTIMISED);

    @Override
    public ComponentKind kind() {
        return ComponentKind.PIPELINE;
    }

    @Override
    public boolean flowsBothWays() {
        return values.get(BOTH_WAYS).equals(new Value.Flag(true));
    }

    @Override
    public Optional<Size> size() {
        double length = values.number(LENGTH);
        double share = values.number(SHARE);
        return Size.of(this)
                .map(own -> own.with(
                        own.cost().shared(length * values.number(COST_PER_METRE), share),
                        own.co2().shared(length * values.number(CO2_PER_METRE), share)));
    }

    @Override
    public Optional<Parameter> keyFigure() {
        return Optional.of(LENGTH);
    }
}
