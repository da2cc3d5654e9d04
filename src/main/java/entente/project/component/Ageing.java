package entente.project.component;

import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * A stack that loses yield with its running hours, and is bought again when they reach its lifetime. Neither is linear, so a first solve
 * finds the hours, and the solves after it take them as given.
 */
public record Ageing(Converter converter) {
    private static final Parameter.Group GROUP = new Parameter.Group("ageing");

    public static final Parameter DEGRADATION = GROUP.number("degradation", "", Range.SHARE, 0)
            .when(Size.IS_LIMITED)
            .under(Parameter.Topic.AGEING);
    public static final Parameter STACK_SHARE = GROUP.number("stack_share", "", Range.SHARE, 0)
            .byDefault(Parameter.NONE)
            .when(Size.IS_LIMITED)
            .under(Parameter.Topic.AGEING);

    /** Pairs of a year of the project, and the running hours in each year from then on. */
    public static final Parameter HOURS_FOUND =
            derived(GROUP.word("hours_found", Parameter.Form.CURVE, "").byDefault(Parameter.NONE));

    /** The mean share of the new yield that is left in the years that the project covers. */
    public static final Parameter YIELD_LEFT = derived(GROUP.number("yield_left", "", Range.SHARE, 1));

    public static final List<Parameter> PARAMETERS = List.of(DEGRADATION, STACK_SHARE, HOURS_FOUND, YIELD_LEFT);

    /** A stack that is never replaced keeps at least this share of its yield. */
    private static final double LEAST_LEFT = 0.05;

    private static Parameter derived(Parameter parameter) {
        return parameter.when(facts -> false).under(Parameter.Topic.AGEING).as(Parameter.Role.DERIVED);
    }

    public boolean applies() {
        return converter.size().isPresent() && (converter.isSet(DEGRADATION) || converter.isSet(STACK_SHARE));
    }

    public boolean isSettled() {
        return converter.isSet(HOURS_FOUND);
    }

    /** Its running hours in one of the project's years, which count from 1. They are zero until they have been found. */
    public double hoursIn(int year) {
        return converter.values().textUnlessKeyword(HOURS_FOUND).flatMap(LoadCurve::read).stream()
                .flatMap(pairs -> pairs.points().stream())
                .filter(pair -> pair.load() <= year)
                .mapToDouble(LoadCurve.Point::outputPerInput)
                .reduce(0, (earlier, later) -> later);
    }

    /** The converter with these running hours in each year, by the year from which they hold. */
    public Converter withHours(SortedMap<Integer, Long> byFirstYear) {
        return (Converter) converter.with(
                HOURS_FOUND,
                new Value.Word(byFirstYear.entrySet().stream()
                        .map(each -> each.getKey() + ":" + each.getValue())
                        .collect(Collectors.joining(","))));
    }

    /**
     * How a stack ages.
     *
     * @param replaced the years at whose end the stack is bought again, once for each time
     * @param yieldLeft by year, the share of the new yield that is left in the middle of that year
     */
    public record Course(List<Integer> replaced, Map<Integer, Double> yieldLeft) {}

    /**
     * The course of what is built at the end of one year, and given up at the end of another.
     *
     * @param rebuilt the years at whose end the whole plant is replaced, with its stack
     */
    public Course course(int built, int givenUp, Set<Integer> rebuilt) {
        double lifetime = converter.values().number(Converter.LIFETIME_HOURS);
        var replaced = new ArrayList<Integer>();
        var left = new HashMap<Integer, Double>();
        double age = 0;
        for (int year = built + 1; year <= givenUp; year++) {
            double hours = hoursIn(year);
            left.put(
                    year,
                    Math.max(
                            LEAST_LEFT,
                            1
                                    - converter.values().number(DEGRADATION)
                                            * (hours >= lifetime ? lifetime / 2 : age + hours / 2)
                                            / 1000));
            age += hours;
            if (rebuilt.contains(year)) {
                age = 0;
            } else if (age >= lifetime && year < givenUp) {
                replaced.addAll(Collections.nCopies((int) (age / lifetime), year));
                age = hours >= lifetime ? age % lifetime : 0;
            }
        }
        return new Course(replaced, left);
    }
}
