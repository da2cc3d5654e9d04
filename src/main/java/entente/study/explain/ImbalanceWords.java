package entente.study.explain;

import entente.model.Trace;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.Units;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.time.OperatingCase;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words what a plan lacks and what it has too much of, where its model allowed both. */
public record ImbalanceWords(Plan plan) {
    /** Scenarios tend to repeat each other, so only so many sentences of each sort are given for them. */
    private static final int MOST_UNDER_SCENARIOS = 8;

    public List<Message> shortfalls() {
        return inEachScenario((component, scenario) -> Units.carrier(plan.project(), component)
                .flatMap(carrier -> sentence(
                        component instanceof Demand ? "study.demandLacks" : "study.storageLacks",
                        component,
                        carrier,
                        new Trace(component.id(), Trace.Measure.SHORTFALL, scenario)))
                .stream());
    }

    public List<Message> surpluses() {
        return inEachScenario((component, scenario) -> component.outputs().stream()
                .flatMap(carrier -> sentence(
                        component.isSupply()
                                ? "study.sourceOverflows"
                                : component.stock().isPresent() ? "study.storageOverflows" : "study.converterOverflows",
                        component,
                        plan.project().get(carrier, Carrier.class),
                        Trace.surplus(component.id(), carrier).in(scenario))
                        .stream()));
    }

    private List<Message> inEachScenario(BiFunction<Component, OperatingCase, Stream<Message>> sentences) {
        var project = plan.project();
        return project.operatingCases().stream()
                .flatMap(each -> project.components().stream()
                        .flatMap(component -> sentences.apply(component, each))
                        .map(sentence -> project.scenario(each.scenario())
                                .map(scenario -> Message.of(
                                        "common.problem", Message.of("check.scenario", scenario.label()), sentence))
                                .orElse(sentence))
                        .map(sentence -> project.hasPeriods()
                                ? Message.of(
                                        "common.problem", project.chronology().label(each.period()), sentence)
                                : sentence))
                .limit(
                        project.operatingCases().size() == 1
                                        && project.scenarios().isEmpty()
                                ? Long.MAX_VALUE
                                : MOST_UNDER_SCENARIOS)
                .toList();
    }

    private Optional<Message> sentence(String key, Component component, Carrier carrier, Trace trace) {
        var rate = plan.timelines().get(trace);
        if (rate == null || rate.peak() <= Tolerances.NEGLIGIBLE_AMOUNT) {
            return Optional.empty();
        }
        int[] steps = IntStream.range(0, rate.length())
                .filter(step -> rate.at(step) > Tolerances.NEGLIGIBLE_AMOUNT)
                .toArray();
        var horizon = plan.project().horizon();
        return Optional.of(Message.of(
                key,
                Names.of(plan.project(), component),
                Phrases.withUnit(rate.peak(), carrier.rateUnit()),
                UserText.inSentence(carrier.name()),
                steps.length * horizon.stepHours(),
                horizon.describe(steps[0])));
    }
}
