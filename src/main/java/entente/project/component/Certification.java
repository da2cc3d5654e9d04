package entente.project.component;

import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.time.Dates;
import java.util.List;
import java.util.OptionalDouble;

/** The rules by which a converter's product is certified, and the parameters of those who supply its power or buy that product. */
public record Certification(Converter converter) {
    private static final Parameter.Group GROUP = new Parameter.Group("certification");

    public static final Parameter ELIGIBLE = own(GROUP.flag("eligible"));
    public static final Parameter CHEAP_BELOW =
            own(GROUP.number("cheap_below", "{money}/{amount}", Range.ANY, 0).byDefault(Parameter.NONE));
    public static final Parameter CHEAP_CARBON_FACTOR =
            own(GROUP.number("cheap_carbon_factor", "t/{amount}", Range.NOT_NEGATIVE, 0)
                    .byDefault(Parameter.NONE));
    public static final Parameter RENEWABLE_SHARE = own(GROUP.numberOrSeries("renewable_share", "", Range.SHARE, 0));
    public static final List<Parameter> OF_SOURCE =
            List.of(ELIGIBLE, CHEAP_BELOW, CHEAP_CARBON_FACTOR, RENEWABLE_SHARE);

    public static final Parameter MATCHING = own(GROUP.choice("matching", Matching.NONE));
    public static final Parameter HOURLY_FROM = own(GROUP.wholeNumber("hourly_from_year", "", Dates.CALENDAR, 2030)
            .byDefault(Parameter.NONE)
            .when(Applicability.goesWith(MATCHING)));
    public static final Parameter CO2_LIMIT =
            own(GROUP.number("certified_co2_limit", "kg/{output}", Range.NOT_NEGATIVE, 0)
                    .byDefault(Parameter.NONE));
    public static final Parameter GRADE =
            own(GROUP.choice("grade", Grade.RENEWABLE).when(Applicability.goesWith(MATCHING)));
    public static final List<Parameter> OF_CONVERTER = List.of(MATCHING, HOURLY_FROM, CO2_LIMIT, GRADE);

    public static final Parameter DUTY = own(GROUP.number("certified_share", "", Range.SHARE, 0));
    public static final Parameter DUTY_PENALTY =
            own(GROUP.number("certified_penalty", "{money}/{amount}", Range.POSITIVE, 1)
                    .byDefault(Parameter.NONE));

    /** Of a duty or a premium. Renewable hydrogen also counts as low-carbon. */
    public static final Parameter ASKED_GRADE = own(GROUP.choice("certified_grade", Grade.RENEWABLE));

    public static final List<Parameter> OF_DEMAND = List.of(DUTY, DUTY_PENALTY, ASKED_GRADE);

    /** The time within which a claim must be matched by eligible power, from the shortest to the longest. */
    public enum Matching {
        NONE,
        STEP,
        HOUR,
        MONTH,
        YEAR
    }

    public enum Grade {
        RENEWABLE,
        LOW_CARBON;

        /** The grades that meet the element's duty, or earn its premium. */
        public static List<Grade> askedBy(Element element) {
            return element.values().choice(ASKED_GRADE, Grade.class) == RENEWABLE
                    ? List.of(RENEWABLE)
                    : List.of(values());
        }
    }

    private static Parameter own(Parameter parameter) {
        return parameter.under(Parameter.Topic.CERTIFICATION);
    }

    public boolean claims() {
        return converter.isSet(MATCHING);
    }

    public boolean applies() {
        return claims() || converter.isSet(CO2_LIMIT);
    }

    /** A product for which no power is claimed can only be low-carbon. */
    public Grade grade() {
        return claims() ? converter.values().choice(GRADE, Grade.class) : Grade.LOW_CARBON;
    }

    public Matching matchingIn(int calendarYear) {
        var matching = converter.values().choice(MATCHING, Matching.class);
        return matching.compareTo(Matching.HOUR) > 0
                        && converter.values().typedNumber(HOURLY_FROM).orElse(Double.POSITIVE_INFINITY) <= calendarYear
                ? Matching.HOUR
                : matching;
    }

    public OptionalDouble co2Limit() {
        return converter.values().typedNumber(CO2_LIMIT);
    }
}
