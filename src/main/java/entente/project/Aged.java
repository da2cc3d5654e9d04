package entente.project;

import entente.project.component.Ageing;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives the converters that age the yields that follow from their running hours. */
public final class Aged {
    private Aged() {}

    public static boolean isUnsettled(Project project) {
        return project.all(Converter.class).stream()
                .map(Ageing::new)
                .anyMatch(ageing -> ageing.applies() && !ageing.isSettled());
    }

    /** The project with each such converter's mean yield over the years that the project covers. Later additions count as old as the first. */
    public static Project withYields(Project project) {
        var aged = project.all(Converter.class).stream()
                .filter(converter -> new Ageing(converter).isSettled())
                .map(converter -> {
                    var ageing = new Ageing(converter);
                    int life = project.economics().years();
                    int built = IntStream.rangeClosed(1, life)
                                    .filter(year -> ageing.hoursIn(year) > 0)
                                    .findFirst()
                                    .orElse(1)
                            - 1;
                    var rebuilt = project.economics()
                            .yearsReplaced(converter.values().number(Size.LIFETIME), built, life)
                            .boxed()
                            .collect(Collectors.toSet());
                    var left = ageing.course(built, life, rebuilt).yieldLeft();
                    return converter.with(
                            Ageing.YIELD_LEFT,
                            new Value.Amount(project.period()
                                    .yearsWithin(life)
                                    .mapToDouble(year -> left.getOrDefault(year, 1.0))
                                    .average()
                                    .orElse(1)));
                })
                .toList();
        return aged.isEmpty() ? project : project.withAll(aged);
    }

    /** The project as the user wrote it, without the hours that a solve has found. */
    public static Project asWritten(Project project) {
        var found = project.all(Converter.class).stream()
                .filter(converter -> new Ageing(converter).isSettled())
                .map(converter -> converter.resetting(Parameter::isDerived))
                .toList();
        return found.isEmpty() ? project : project.withAll(found);
    }
}
