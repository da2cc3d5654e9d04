package entente.study.explain;

import entente.model.Trace;
import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.QuantitySpan;
import entente.project.Units;
import entente.project.component.Carrier;
import entente.project.component.Certification;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Running;
import entente.project.contract.Contract;
import entente.project.contract.Terms;
import entente.project.parameter.Parameter;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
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
                        component instanceof Demand
                                ? "study.demandLacks"
                                : component instanceof Converter ? "plant.unmet.alwaysOn" : "study.storageLacks",
                        component,
                        carrier,
                        new Trace(component.id(), Trace.Measure.SHORTFALL, scenario)))
                .stream());
    }

    boolean lacks(Component component) {
        var rate = plan.timelines().get(new Trace(component.id(), Trace.Measure.SHORTFALL));
        return rate != null && rate.peak() > 0;
    }

    /** One sentence for each contract that cannot carry what its terms ask. */
    public List<Message> unmetDuties() {
        var project = plan.project();
        return project.contracts().stream()
                .flatMap(contract -> project.operatingCases().stream()
                        .flatMap(each -> {
                            var lack = plan.timelines().get(new Trace(contract.id(), Trace.Measure.SHORTFALL, each));
                            if (lack == null || lack.peak() <= Tolerances.NEGLIGIBLE_AMOUNT) {
                                return Stream.<Message>empty();
                            }
                            var term = project.in(each)
                                            .contract(contract.id())
                                            .orElseThrow()
                                            .terms()
                                            .has(Terms.SHARE_OF_OUTPUT)
                                    ? Terms.SHARE_OF_OUTPUT
                                    : Terms.MIN_QUANTITY;
                            return Stream.of(inCase(
                                    each,
                                    Message.of(
                                            "contract.unmet." + term.key(),
                                            Names.of(project, contract.link()),
                                            Phrases.withUnit(
                                                    project.horizon().stepHours()
                                                            * (term.equals(Terms.MIN_QUANTITY)
                                                                    ? inWorstPeriod(lack, contract)
                                                                    : lack.sum()),
                                                    project.carrierOf(contract.link())
                                                            .orElseThrow()
                                                            .unit()),
                                            term.equals(Terms.MIN_QUANTITY)
                                                    ? Message.of("contract.per."
                                                            + Parameter.keyword(contract.terms()
                                                                    .period()))
                                                    : TimeBasis.of(project).horizonSpan(),
                                            contract.id() + "." + term.key())));
                        })
                        .limit(1))
                .toList();
    }

    /** The rate's largest sum in any of the contract's periods, scaled to the whole period. */
    private double inWorstPeriod(Timeline rate, Contract contract) {
        return QuantitySpan.of(plan.project(), contract.terms().period()).stream()
                .mapToDouble(span -> IntStream.range(span.from(), span.to())
                                .mapToDouble(rate::at)
                                .sum()
                        / span.share())
                .max()
                .orElse(0);
    }

    /** One sentence for each demand that cannot get its certified share. */
    public List<Message> unmetShares() {
        var project = plan.project();
        return project.all(Demand.class).stream()
                .flatMap(demand -> project.operatingCases().stream()
                        .flatMap(each -> {
                            var then = project.in(each).get(demand.id(), Demand.class);
                            double lack = plan.timeline(new Trace(demand.id(), Trace.Measure.UNCERTIFIED, each))
                                            .sum()
                                    * project.horizon().stepHours();
                            return then.isSet(Certification.DUTY_PENALTY) || lack <= Tolerances.LEAST_BUILT_SIZE
                                    ? Stream.<Message>empty()
                                    : Stream.of(inCase(
                                            each,
                                            Message.of(
                                                    "plant.unmet.duty",
                                                    Names.of(project, demand),
                                                    Phrases.percent(
                                                            then.values().number(Certification.DUTY)),
                                                    Phrases.withUnit(
                                                            lack,
                                                            project.get(demand.carrier(), Carrier.class)
                                                                    .unit()),
                                                    TimeBasis.of(project).horizonSpan(),
                                                    demand.id())));
                        })
                        .limit(1))
                .toList();
    }

    /** One sentence for each converter that can only run as a whole, above a minimum load or for a least time. */
    public List<Message> stiffPlants() {
        var project = plan.project();
        return project.all(Converter.class).stream()
                .filter(converter -> converter.running().hasLimitsOfState()
                        && converter.running().commitment() == Running.Commitment.WHOLE
                        && plan.size(converter.id()) > 0)
                .map(converter -> converter.running().minLoad() > 0
                        ? Message.of(
                                "plant.unmet.minLoad",
                                Names.of(project, converter),
                                Phrases.percent(converter.running().minLoad()),
                                Names.shortSize(
                                        project, converter, converter.running().minLoad() * plan.size(converter.id())),
                                converter.id())
                        : Message.of("plant.unmet.times", Names.of(project, converter)))
                .toList();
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
                        .map(sentence -> inCase(each, sentence)))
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

    /** The sentence, after the names of the period and the scenario where the project has several. */
    private Message inCase(OperatingCase each, Message sentence) {
        var project = plan.project();
        var named = project.scenario(each.scenario())
                .map(scenario -> Message.of("common.problem", Message.of("check.scenario", scenario.label()), sentence))
                .orElse(sentence);
        return project.hasPeriods()
                ? Message.of("common.problem", project.chronology().label(each.period()), named)
                : named;
    }
}
