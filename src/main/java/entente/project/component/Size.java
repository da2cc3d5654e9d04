package entente.project.component;

import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The range within which a solve chooses a component's size, and what that costs. A fixed size has one value.
 *
 * @param leastBuilt the least size if anything is built. It lies above {@code lowest} where building is optional.
 * @param existing the part of it that stands already, and is neither paid for nor emits
 * @param upkeep the share of the investment that is due each year
 * @param keepsUpExisting whether upkeep is also due on what the existing part would cost to build
 * @param unit the size of one new unit, where it comes in whole units
 */
public record Size(
        boolean optimised,
        double lowest,
        double leastBuilt,
        double highest,
        double existing,
        Burden cost,
        Burden co2,
        double lifetime,
        double upkeep,
        boolean keepsUpExisting,
        OptionalDouble unit) {
    public static final String OPTIMISED = "optimised";

    private static final Parameter.Group GROUP = new Parameter.Group("size");
    public static final Parameter SIZE = GROUP.number("size", "{size}", Range.NOT_NEGATIVE, 0)
            .under(Topic.SIZE)
            .known(Secrecy.PUBLIC);

    /** There is something to build: the size is fixed or optimised, not unlimited. */
    static final Applicability IS_LIMITED = Applicability.isNot(SIZE, Parameter.UNLIMITED);

    public static final Parameter MIN_SIZE = GROUP.number("min_size", "{size}", Range.NOT_NEGATIVE, 0)
            .when(bounds("min_size", -1))
            .under(Topic.SIZE);
    public static final Parameter OPTIONAL =
            GROUP.flag("optional").when(Applicability.is(SIZE, OPTIMISED)).under(Topic.SIZE);
    public static final Parameter MAX_SIZE = GROUP.number("max_size", "{size}", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.UNLIMITED)
            .when(bounds("max_size", 1))
            .under(Topic.SIZE);
    public static final Parameter CAPEX = GROUP.number("capex", "{money}/{priced}", Range.NOT_NEGATIVE, 0)
            .when(IS_LIMITED)
            .under(Topic.INVESTMENT);
    public static final Parameter LIFETIME = GROUP.number("lifetime", "years", Range.between(0.01, 1000), 20)
            .when(IS_LIMITED)
            .under(Topic.INVESTMENT);

    public static final Parameter FIXED_COST = GROUP.number("fixed_cost", "{money}", Range.NOT_NEGATIVE, 0)
            .when(IS_LIMITED)
            .under(Topic.INVESTMENT);
    public static final Parameter UNIT_SIZE = GROUP.number("unit_size", "{size}", Range.POSITIVE, 1)
            .byDefault(Parameter.NONE)
            .when(IS_LIMITED)
            .under(Topic.SIZE);

    static final Applicability COMES_IN_UNITS = IS_LIMITED.and(Applicability.isNot(UNIT_SIZE, Parameter.NONE));

    public static final Parameter UPKEEP =
            GROUP.number("upkeep", "", Range.SHARE, 0).when(IS_LIMITED).under(Topic.INVESTMENT);
    public static final Parameter EMBODIED_CO2 = GROUP.number("embodied_co2", "kg/{priced}", Range.NOT_NEGATIVE, 0)
            .when(IS_LIMITED)
            .under(Topic.CO2);
    public static final Parameter FIXED_CO2 = GROUP.number("fixed_embodied_co2", "kg", Range.NOT_NEGATIVE, 0)
            .when(IS_LIMITED)
            .under(Topic.CO2);
    public static final Parameter EXISTING = GROUP.number("existing_size", "{size}", Range.NOT_NEGATIVE, 0)
            .when(IS_LIMITED)
            .under(Topic.SIZE);
    public static final Parameter UPKEEP_ON_EXISTING = GROUP.flag("upkeep_on_existing")
            .when(IS_LIMITED.and(
                    facts -> facts.isSet() || !facts.values().get(EXISTING).equals(EXISTING.fallback())))
            .under(Topic.INVESTMENT);
    public static final Parameter BY_THE_UNIT =
            GROUP.flag("priced_by_unit").when(COMES_IN_UNITS).under(Topic.INVESTMENT);
    public static final Parameter GRANT = GROUP.number("grant", "", Range.SHARE, 0)
            .when(IS_LIMITED)
            .under(Topic.SUPPORT)
            .known(Secrecy.PUBLIC);
    public static final Parameter GRANT_PROGRAMME = GROUP.reference("grant_programme", Parameter.Form.PROGRAMME)
            .byDefault(Parameter.NONE)
            .when(IS_LIMITED.and(Applicability.goesWith(GRANT)))
            .under(Topic.SUPPORT);

    private static final List<Parameter> OF_BUILDING = List.of(
            EXISTING,
            UNIT_SIZE,
            BY_THE_UNIT,
            CAPEX,
            FIXED_COST,
            UPKEEP,
            UPKEEP_ON_EXISTING,
            LIFETIME,
            EMBODIED_CO2,
            FIXED_CO2,
            GRANT,
            GRANT_PROGRAMME);

    /** Money or CO₂: so much for each unit of size, and so much for any size above zero. */
    public record Burden(double perSize, double ifBuilt) {
        public double of(double size) {
            return size > 0 ? ifBuilt + perSize * size : 0;
        }

        Burden shared(double moreIfBuilt, double share) {
            return new Burden(share * perSize, share * (ifBuilt + moreIfBuilt));
        }
    }

    /**
     * A bound applies to an optimised size. It also stays in view while a fixed size lies beyond it, so that the warning can be mended.
     *
     * @param side 1 for the upper bound, and −1 for the lower
     */
    private static Applicability bounds(String key, int side) {
        return facts -> facts.values().is(SIZE, OPTIMISED)
                || (facts.values().get(SIZE) instanceof Value.Amount fixed
                        && facts.values().byKey().get(key) instanceof Value.Amount bound
                        && side * (fixed.number() - bound.number()) > 0);
    }

    /** How much of this size has to be built. */
    public double added(double size) {
        return size - existing > 1e-9 * existing ? size - existing : 0;
    }

    /** Whether building at all is a step: it costs or emits whatever the size, or it starts at a least size. */
    public boolean hasThreshold() {
        return cost.ifBuilt() > 0 || co2.ifBuilt() > 0 || leastBuilt > lowest;
    }

    /** The upkeep that is due each year on the part that stands already. */
    public double upkeepOfExisting() {
        return keepsUpExisting ? upkeep * cost.of(existing) : 0;
    }

    /** Whether the solve has a yes or no, or a count, to choose. */
    public boolean isDiscrete() {
        return optimised && (hasThreshold() || unit.isPresent());
    }

    /** The sizes that whole units can give, where it comes in units. */
    public Optional<WholeUnits> wholeUnits() {
        return unit.stream().mapToObj(each -> WholeUnits.of(this, each)).findFirst();
    }

    /** The nearest size that whole units give, where it comes in units. */
    public double whole(double size) {
        return wholeUnits().map(units -> units.size(units.count(size))).orElse(size);
    }

    /** The nearest size that may be chosen: within the range, in whole units, and either unbuilt or large enough. */
    public double nearestAllowed(double size) {
        double least =
                wholeUnits().map(units -> units.size(units.fewest(leastBuilt))).orElse(leastBuilt);
        double most = wholeUnits().map(units -> units.size(units.most(highest))).orElse(highest);
        boolean staysUnbuilt = leastBuilt > lowest && (size < (lowest + least) / 2 || least > most);
        return staysUnbuilt ? lowest : Math.max(least, Math.min(most, whole(size)));
    }

    Size with(Burden otherCost, Burden otherCo2) {
        return new Size(
                optimised,
                lowest,
                leastBuilt,
                highest,
                existing,
                otherCost,
                otherCo2,
                lifetime,
                upkeep,
                keepsUpExisting,
                unit);
    }

    /** A kind's own parameters, then those of a size that takes these keywords, the first by default. */
    static List<Parameter> after(List<Parameter> own, String keyword, String... others) {
        return Stream.of(own, List.of(SIZE.byDefault(keyword, others), MIN_SIZE, OPTIONAL, MAX_SIZE), OF_BUILDING)
                .flatMap(List::stream)
                .toList();
    }

    static Optional<Size> of(Component component) {
        var values = component.values();
        if (!values.byKey().containsKey(SIZE.key()) || values.is(SIZE, Parameter.UNLIMITED)) {
            return Optional.empty();
        }
        boolean optimised = values.is(SIZE, OPTIMISED);
        var unit = component.isCounted() ? OptionalDouble.of(1) : values.typedNumber(UNIT_SIZE);
        double priced = isPricedByUnit(component) ? unit.orElse(1) : 1;
        double existing = values.number(EXISTING);
        double leastBuilt = optimised ? Math.max(existing, values.number(MIN_SIZE)) : values.number(SIZE);
        return Optional.of(new Size(
                optimised,
                optimised && values.flag(OPTIONAL) ? existing : leastBuilt,
                leastBuilt,
                values.number(optimised ? MAX_SIZE : SIZE),
                existing,
                new Burden(values.number(CAPEX) / priced, values.number(FIXED_COST)),
                new Burden(values.number(EMBODIED_CO2) / priced, values.number(FIXED_CO2)),
                values.number(LIFETIME),
                values.number(UPKEEP),
                values.flag(UPKEEP_ON_EXISTING),
                unit));
    }

    public static boolean isPricedByUnit(Element element) {
        return new Value.Flag(true).equals(element.values().byKey().get(BY_THE_UNIT.key()))
                && element.values().typedNumber(UNIT_SIZE).isPresent();
    }
}
