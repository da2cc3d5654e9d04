package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The range within which a solve chooses a component's size, and what that costs. A fixed size has one value.
 *
 * @param fixedCost what any size above zero costs besides
 * @param unit the size of one unit, where it comes in whole units
 */
public record Size(
        boolean optimised,
        double lowest,
        double highest,
        double capex,
        double lifetime,
        double fixedCost,
        OptionalDouble unit) {
    public static final String OPTIMISED = "optimised";

    private static final Parameter.Group GROUP = new Parameter.Group("size");
    public static final Parameter SIZE = GROUP.number("size", "{size}", Range.NOT_NEGATIVE, 0);
    public static final Parameter MIN_SIZE = GROUP.number("min_size", "{size}", Range.NOT_NEGATIVE, 0);
    public static final Parameter MAX_SIZE =
            GROUP.number("max_size", "{size}", Range.NOT_NEGATIVE, 0).byDefault(Parameter.UNLIMITED);
    public static final Parameter CAPEX = GROUP.number("capex", "{money}/{size}", Range.NOT_NEGATIVE, 0);
    public static final Parameter LIFETIME = GROUP.number("lifetime", "years", Range.between(0.01, 1000), 20);

    public static final Parameter FIXED_COST = GROUP.number("fixed_cost", "{money}", Range.NOT_NEGATIVE, 0);
    public static final Parameter UNIT_SIZE =
            GROUP.number("unit_size", "{size}", Range.POSITIVE, 1).byDefault(Parameter.NONE);

    /** The whole investment in this size. */
    public double investment(double size) {
        return size > 0 ? fixedCost + capex * size : 0;
    }

    /** Whether the solve has a yes or no, or a count, to choose. */
    public boolean isDiscrete() {
        return optimised && (fixedCost > 0 || unit.isPresent());
    }

    /** A kind's own parameters, then those of a size that takes these keywords, the first by default. */
    static List<Parameter> after(List<Parameter> own, String keyword, String... others) {
        return Stream.concat(
                        own.stream(),
                        Stream.of(
                                SIZE.byDefault(keyword, others),
                                MIN_SIZE,
                                MAX_SIZE,
                                UNIT_SIZE,
                                CAPEX,
                                FIXED_COST,
                                LIFETIME))
                .toList();
    }

    static Optional<Size> of(Component component) {
        var values = component.values();
        if (!values.byKey().containsKey(SIZE.key()) || values.is(SIZE, Parameter.UNLIMITED)) {
            return Optional.empty();
        }
        boolean optimised = values.is(SIZE, OPTIMISED);
        return Optional.of(new Size(
                optimised,
                values.number(optimised ? MIN_SIZE : SIZE),
                values.number(optimised ? MAX_SIZE : SIZE),
                values.number(CAPEX),
                values.number(LIFETIME),
                values.number(FIXED_COST),
                values.typedNumber(UNIT_SIZE)));
    }
}
