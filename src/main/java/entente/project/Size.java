package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The range within which a solve chooses a component's size, and what that costs. A fixed size has one value. */
public record Size(boolean optimised, double lowest, double highest, double capex, double lifetime) {
    public static final String OPTIMISED = "optimised";

    private static final Parameter.Group GROUP = new Parameter.Group("size");
    public static final Parameter SIZE = GROUP.number("size", "{size}", Range.NOT_NEGATIVE, 0);
    public static final Parameter MIN_SIZE = GROUP.number("min_size", "{size}", Range.NOT_NEGATIVE, 0);
    public static final Parameter MAX_SIZE =
            GROUP.number("max_size", "{size}", Range.NOT_NEGATIVE, 0).byDefault(Parameter.UNLIMITED);
    public static final Parameter CAPEX = GROUP.number("capex", "{money}/{size}", Range.NOT_NEGATIVE, 0);
    public static final Parameter LIFETIME = GROUP.number("lifetime", "years", Range.between(0.01, 1000), 20);

    /** A kind's own parameters, then those of a size that takes these keywords, the first by default. */
    static List<Parameter> after(List<Parameter> own, String keyword, String... others) {
        return Stream.concat(
                        own.stream(), Stream.of(SIZE.byDefault(keyword, others), MIN_SIZE, MAX_SIZE, CAPEX, LIFETIME))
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
                values.number(LIFETIME)));
    }
}
