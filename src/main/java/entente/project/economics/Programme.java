package entente.project.economics;

import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import java.util.List;
import java.util.OptionalDouble;

/** A scheme of public support that pays grants and premiums, perhaps from a limited budget. It is no actor. */
public record Programme(String id, Values values) implements Element {
    /** All that it pays over the project's life, not discounted. */
    public static final Parameter BUDGET = new Parameter.Group("programme")
            .number("budget", "{money}", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.UNLIMITED);

    public static final Kind KIND = Kind.of("programme", List.of(NAME, BUDGET), Programme::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public OptionalDouble budget() {
        return values.typedNumber(BUDGET);
    }
}
