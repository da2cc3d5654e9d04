package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import java.util.List;
import java.util.Optional;

/** Carries a flow over a distance, up to its size. It costs by its length, whatever that flow. */
public record Pipeline(String id, Values values) implements Component {
    private static final Parameter.Group GROUP = new Parameter.Group("pipeline");
    public static final Parameter LENGTH = GROUP.number("length", "m", Range.NOT_NEGATIVE, 0);
    public static final Parameter COST_PER_METRE = GROUP.number("cost_per_metre", "{money}/m", Range.NOT_NEGATIVE, 0);
    public static final Parameter BOTH_WAYS = GROUP.flag("both_ways");
    static final List<Parameter> PARAMETERS =
            Size.after(List.of(NAME, OWNER, CARRIER, LENGTH, COST_PER_METRE, BOTH_WAYS), Size.OPTIMISED);

    @Override
    public ComponentKind kind() {
        return ComponentKind.PIPELINE;
    }

    public String carrier() {
        return values.text(CARRIER);
    }

    public boolean flowsBothWays() {
        return values.get(BOTH_WAYS).equals(new Value.Flag(true));
    }

    @Override
    public Optional<Size> size() {
        double laying = values.number(LENGTH) * values.number(COST_PER_METRE);
        return Size.of(this)
                .map(own -> new Size(
                        own.optimised(),
                        own.lowest(),
                        own.highest(),
                        own.capex(),
                        own.lifetime(),
                        own.fixedCost() + laying,
                        own.unit()));
    }

    @Override
    public List<String> inputs() {
        return List.of(carrier());
    }

    @Override
    public List<String> outputs() {
        return List.of(carrier());
    }

    @Override
    public boolean passesOn(String carrier) {
        return carrier.equals(carrier());
    }
}
