package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Variant;
import entente.project.component.Demand;
import entente.project.component.Source;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.text.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
                error(scenario, ".weight", Message.of("check.scenario.weight", Phrases.exact(scenario.weight())));
            }
            scenario.changes().forEach(change -> checkChange(scenario, change));
        }
        double sum = scenarios.stream().mapToDouble(Scenario::weight).sum();
        if (!scenarios.isEmpty() && Math.abs(sum - 1) > ROUNDING) {
            problems.add(Problem.error(
                    Message.of("check.scenarios"), "scenarios", Message.of("check.scenario.sum", Phrases.exact(sum))));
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
                        return Optional.of(Message.of("check.scenario.fixed", Phrases.inSentence(parameter.label())));
                    }
                    boolean isNegotiated = parameter.equals(Link.PRICE)
                            && project.contractOn(element)
                                    .filter(Contract::isNegotiated)
                                    .isPresent();
                    boolean lacksOutput = parameter.equals(Source.UNIT_OUTPUT)
                            && (element.values().is(parameter, Parameter.NONE) || change.value() instanceof Value.Word);
                    if (parameter.equals(Demand.FALLBACK_PRICE)
                            && (element.values().is(parameter, Parameter.NONE)
                                    || change.value() instanceof Value.Word)) {
                        return Optional.of(Message.of("check.scenario.noFallback"));
                    }
                    return isNegotiated || lacksOutput
                            ? Optional.of(
                                    Message.of(isNegotiated ? "check.scenario.negotiated" : "check.scenario.noOutput"))
                            : Optional.empty();
                })
                .ifPresent(fault -> error(scenario, ": " + change.element() + "." + change.parameter(), fault));
    }

    private void checkAppliedProject(Scenario scenario) {
        var own = scenario.applyTo(project);
        Checks.of(own.withVariants(Map.of()).withStages(List.of())).stream()
                .filter(Problem::isError)
                .forEach(problem -> error(
                        scenario,
                        ": " + problem.place(),
                        Message.of("common.problem", problem.subject(), problem.message())));
    }

    /** A scenario may keep the project's own value, but that is likely a slip where this is a mere default, or all the others give a series. */
    private void checkOmissions(Element element, String key, long withSeries) {
        var parameter = element.kind().parameter(key).orElseThrow();
        boolean isOdd = !element.isSet(parameter)
                || (withSeries > 1 && withSeries == project.scenarios().size() - 1);
        project.scenarios().stream()
                .filter(scenario ->
                        isOdd && scenario.changeOf(element.id(), key).isEmpty())
                .forEach(scenario -> problems.add(new Problem(
                        Problem.Severity.WARNING,
                        subject(scenario),
                        "scenarios." + scenario.id() + ": " + element.id() + "." + key,
                        Message.of(
                                "check.scenario.omits",
                                Phrases.inSentence(parameter.label()),
                                Names.of(project, element),
                                ownValue(element, parameter)))));
    }

    private static Message subject(Scenario scenario) {
        return Message.of("check.scenario", scenario.label());
    }

    private void error(Scenario scenario, String place, Message message) {
        problems.add(Problem.error(subject(scenario), "scenarios." + scenario.id() + place, message));
    }

    private Message ownValue(Element element, Parameter parameter) {
        var value = element.values().get(parameter);
        if (value instanceof Value.Amount amount) {
            return new ValueCheck(project, element, parameter).withUnit(amount.number());
        }
        return value instanceof Value.SeriesRef series
                ? Message.verbatim(Objects.requireNonNull(project.series().get(series.id()))
                        .name())
                : Message.of("window.keyword." + element.values().text(parameter));
    }
}
