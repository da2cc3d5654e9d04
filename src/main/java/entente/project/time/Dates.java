package entente.project.time;

import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Value;
import java.util.List;
import java.util.Optional;

/** The calendar years in which a link or a component is available. Both ends are included. */
public final class Dates {
    public static final Range CALENDAR = Range.between(1900, 2500);

    private static final Parameter.Group GROUP = new Parameter.Group("dates");

    public static final Parameter FROM_YEAR = year("from_year").known(Secrecy.CONTRACT);
    public static final Parameter UNTIL_YEAR = year("until_year").known(Secrecy.CONTRACT);
    public static final List<Parameter> PARAMETERS = List.of(FROM_YEAR, UNTIL_YEAR);

    private Dates() {}

    private static Parameter year(String key) {
        return GROUP.wholeNumber(key, "", CALENDAR, 2030)
                .byDefault(Parameter.NONE)
                .when(Applicability.PRESENT_VALUE)
                .under(Parameter.Topic.DATES);
    }

    public static boolean areSetOn(Element element) {
        return year(element, FROM_YEAR).isPresent() || year(element, UNTIL_YEAR).isPresent();
    }

    /** The element's years, counted from the project's first year. They may reach beyond the project at either end. */
    public static Period of(Element element, int projectsFirstYear) {
        return new Period(
                year(element, FROM_YEAR)
                        .map(year -> year - projectsFirstYear + 1)
                        .orElse(1),
                year(element, UNTIL_YEAR)
                        .map(year -> year - projectsFirstYear + 1)
                        .orElse(Integer.MAX_VALUE));
    }

    private static Optional<Integer> year(Element element, Parameter date) {
        return element.values().byKey().get(date.key()) instanceof Value.Amount year
                ? Optional.of((int) year.number())
                : Optional.empty();
    }
}
