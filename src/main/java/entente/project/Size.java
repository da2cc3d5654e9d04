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
 * @param upkeep the share of the investment that is due each year
 * @param unit the size of one unit, where it comes in whole units
 */
public record Size(
        boolean optimised,
        double lowest,
        double highest,
        Burden cost,
        Burden co2,
        double lifetime,
        double upkeep,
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

    public static final Parameter UPKEEP = GROUP.number("upkeep", "", Range.SHARE, 0);
    public static final Parameter EMBODIED_CO2 = GROUP.number("embodied_co2", "kg/{size}", Range.NOT_NEGATIVE, 0);
    public static final Parameter FIXED_CO2 = GROUP.number("fixed_embodied_co2", "kg", Range.NOT_NEGATIVE, 0);
    /** Those that mean nothing for an unlimited size. */
    public static final List<Parameter> OF_BUILDING =
            List.of(UNIT_SIZE, CAPEX, FIXED_COST, UPKEEP, LIFETIME, EMBODIED_CO2, FIXED_CO2);

    /** Money or CO₂: so much for each unit of size, and so much for any size above zero. */
    public record Burden(double perSize, double ifBuilt) {
        public double of(double size) {
            return size > 0 ? ifBuilt + perSize * size : 0;
        }

        Burden shared(double moreIfBuilt, double share) {
            return new Burden(share * perSize, share * (ifBuilt + moreIfBuilt));
        }
    }

    /** Whether building at all costs or emits, whatever the size. */
    public boolean hasThreshold() {
        return cost.ifBuilt() > 0 || co2.ifBuilt() > 0;
    }

    /** Whether the solve has a yes or no, or a count, to choose. */
    public boolean isDiscrete() {
        return optimised && (hasThreshold() || unit.isPresent());
    }

    /** The nearest whole number of units, where it comes in units. */
    public double whole(double size) {
        return unit.isPresent() ? unit.getAsDouble() * Math.rint(size / unit.getAsDouble()) : size;
    }

    Size with(Burden otherCost, Burden otherCo2) {
        return new Size(optimised, lowest, highest, otherCost, otherCo2, lifetime, upkeep, unit);
    }

    /** A kind's own parameters, then those of a size that takes these keywords, the first by default. */
    static List<Parameter> after(List<Parameter> own, String keyword, String... others) {
        return Stream.of(own, List.of(SIZE.byDefault(keyword, others), MIN_SIZE, MAX_SIZE), OF_BUILDING)
                .flatMap(List::stream)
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
                new Burden(values.number(CAPEX), values.number(FIXED_COST)),
                new Burden(values.number(EMBODIED_CO2), values.number(FIXED_CO2)),
                values.number(LIFETIME),
                values.number(UPKEEP),
                component instanceof Trucks ? OptionalDouble.of(1) : values.typedNumber(UNIT_SIZE)));
    }
}
