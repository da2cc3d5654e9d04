package entente.project.check;

import entente.project.Element;
import entente.project.Link;
import entente.project.Names;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Source;
import entente.project.ValueWords;
import entente.project.Variant;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Numbers;
import entente.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Checks the scenarios' weights and changes, and the project as each of them makes it. */
record ScenarioChecks(Project project, Problems problems) {
    private static final double ROUNDING = 1e-6;

    void run() {
        var scenarios = project.scenarios();
        boolean baseIsSound = !problems.haveErrors();
        for (var scenario : scenarios) {
            if (!(scenario.weight() > 0 && scenario.weight() <= 1)) {
                error(scenario, ".weight", Text.of("check.scenario.weight", Numbers.exact(scenario.weight())));
            }
            scenario.changes().forEach(change -> checkChange(scenario, change));
        }
        double sum = scenarios.stream().mapToDouble(Scenario::weight).sum();
        if (!scenarios.isEmpty() && Math.abs(sum - 1) > ROUNDING) {
            problems.add(Problem.error(
                    Text.of("check.scenarios"), "scenarios", Text.of("check.scenario.sum", Numbers.exact(sum))));
        }
        if (baseIsSound && !problems.haveErrors()) {
            scenarios.forEach(this::checkAppliedProject);
            scenarios.stream()
                    .flatMap(scenario -> scenario.changes().stream())
                    .filter(change -> change.value() instanceof Value.SeriesRef)
                    .collect(Collectors.groupingBy(
                            change -> List.of(change.element(), change.parameter()),
                            LinkedHashMap::new,
                            Collectors.counting()))
                    .forEach((key, count) -> checkOmissions(project.get(key.get(0), Element.class), key.get(1), count));
        }
    }

    private void checkChange(Scenario scenario, Variant.Change change) {
        Checks.faultOf(project, change)
                .or(() -> {
                    var element = project.get(change.element(), Element.class);
                    var parameter = element.kind().parameter(change.parameter()).orElseThrow();
                    if (!Scenario.canChange(parameter)) {
                        return Optional.of(Text.of("check.scenario.fixed", Names.inSentence(parameter.label())));
                    }
                    boolean isNegotiated = parameter.equals(Link.PRICE)
                            && ((Link) element).priceRange().isPresent();
                    boolean lacksOutput = parameter.equals(Source.UNIT_OUTPUT)
                            && (element.values().is(parameter, Parameter.NONE) || change.value() instanceof Value.Word);
                    return isNegotiated || lacksOutput
                            ? Optional.of(
                                    Text.of(isNegotiated ? "check.scenario.negotiated" : "check.scenario.noOutput"))
                            : Optional.empty();
                })
                .ifPresent(fault -> error(scenario, ": " + change.element() + "." + change.parameter(), fault));
    }

    private void checkAppliedProject(Scenario scenario) {
        var own = scenario.applyTo(project);
        Checks.of(new Project(own.elements(), own.series(), Map.of(), List.of(), own.layout())).stream()
                .filter(Problem::isError)
                .forEach(problem -> error(
                        scenario,
                        ": " + problem.place(),
                        Text.of("common.problem", problem.subject(), problem.message())));
    }

    /** A scenario may keep the project's own value, but that is likely a slip where this is a mere default, or all the others give a series. */
    private void checkOmissions(Element element, String key, long withSeries) {
        var parameter = element.kind().parameter(key).orElseThrow();
        boolean isOdd = !ComponentChecks.isSet(element, parameter)
                || (withSeries > 1 && withSeries == project.scenarios().size() - 1);
        project.scenarios().stream()
                .filter(scenario ->
                        isOdd && scenario.changeOf(element.id(), key).isEmpty())
                .forEach(scenario -> problems.add(new Problem(
                        Problem.Severity.WARNING,
                        subject(scenario),
                        "scenarios." + scenario.id() + ": " + element.id() + "." + key,
                        Text.of(
                                "check.scenario.omits",
                                Names.inSentence(parameter.label()),
                                Names.of(project, element),
                                new ValueWords(project, element, parameter).withUnit()))));
    }

    private static String subject(Scenario scenario) {
        return Text.of("check.scenario", scenario.label());
    }

    private void error(Scenario scenario, String place, String message) {
        problems.add(Problem.error(subject(scenario), "scenarios." + scenario.id() + place, message));
    }
}
