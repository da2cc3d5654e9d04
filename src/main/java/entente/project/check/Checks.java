package entente.project.check;

import entente.project.Assumption;
import entente.project.Limits;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.Variant;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Lists every error and warning of a project. One with no errors can be solved. */
public final class Checks {
    private Checks() {}

    public static List<Problem> of(Project project) {
        var problems = new Problems(project);
        var sound = checkValues(project, problems);
        var present = sound.inForce();
        var certain = present.withScenarios(List.of()).withStages(List.of());
        boolean horizonIsSound = !problems.concern(project.horizon()) && fitsInMemory(present, problems);
        new SeriesChecks(certain, problems).run(horizonIsSound);
        new ComponentChecks(certain, problems).run();
        new NetworkChecks(certain, sound, problems).run();
        new ContractChecks(certain, problems).run();
        certain.all(Demand.class).forEach(demand -> new DeliveryChecks(certain, problems, demand).run());
        new ActorChecks(certain, problems).run();
        new AloneChecks(certain, problems).run();
        warnOfCutOffActors(sound, present, problems);
        new LifeChecks(certain, problems).run();
        certain.study().method().check(certain, problems);
        certain.components().forEach(component -> new SizeChecks(certain, problems, component).warnOfOverridden());
        new InvestorChecks(present, problems).run();
        new ContractChecks(present, problems).runOverAllCases();
        new ScenarioChecks(present, problems).run();
        new StageChecks(present, problems).run();
        project.variants().values().forEach(variant -> checkVariant(sound, variant, problems));
        if (!problems.haveErrors()) {
            ShortHorizon.warning(present).ifPresent(words -> problems.warning(sound.horizon(), Horizon.STEPS, words));
        }
        LongTexts.in(project).forEach(problems::add);
        return problems.list();
    }

    /** The horizon, with defaults in place of any faulty values, for work that comes before the checks. */
    public static Horizon usableHorizon(Project project) {
        return (Horizon) checkValues(project, project.horizon(), new Problems(project));
    }

    /** Returns the project with defaults in place of its faulty values, so that the other checks can go on. */
    private static Project checkValues(Project project, Problems problems) {
        var sound = new LinkedHashMap<>(project.elements());
        sound.replaceAll((id, element) -> checkValues(project, element, problems));
        return project.withElements(sound);
    }

    private static Element checkValues(Project project, Element element, Problems problems) {
        var sound = element;
        for (var parameter : element.kind().parameters()) {
            var fault = ValueCheck.fault(
                    project, element, parameter, element.values().get(parameter));
            element.values()
                    .assumptionOf(parameter)
                    .flatMap(id -> project.find(id, Assumption.class))
                    .filter(leader ->
                            leader.values().typedNumber(Assumption.VALUE).isPresent()
                                    && leader.numberFor(project, element, parameter)
                                            .isEmpty())
                    .ifPresent(leader -> problems.error(
                            element,
                            parameter,
                            Message.of(
                                    "check.assumption.unit",
                                    Phrases.quoted(leader.name()),
                                    Phrases.quoted(leader.unit()),
                                    Phrases.quoted(Units.of(project, element, parameter)
                                            .orElse("")))));
            if (fault.isPresent()) {
                problems.error(element, parameter, fault.get());
                sound = parameter.isReference() ? sound : sound.with(parameter, parameter.fallback());
            }
        }
        return sound;
    }

    /** A component that is switched off takes its links with it, which may be all the contracts of its owner. */
    private static void warnOfCutOffActors(Project drawn, Project present, Problems problems) {
        for (var part :
                drawn.components().stream().filter(Component::isSwitchedOff).toList()) {
            Predicate<Contract> isOwners = contract ->
                    contract.seller().equals(part.owner()) || contract.buyer().equals(part.owner());
            boolean hadContracts = drawn.contracts().stream()
                    .anyMatch(contract -> contract.link().from().equals(part.id())
                            || contract.link().to().equals(part.id()));
            if (hadContracts
                    && present.find(part.owner(), Actor.class).isPresent()
                    && present.contracts().stream().noneMatch(isOwners)) {
                problems.warning(
                        part, Element.ENABLED, Message.of("check.cutsOff", Names.ofAccount(drawn, part.owner())));
            }
        }
    }

    private static boolean fitsInMemory(Project project, Problems problems) {
        long parts = ((long) project.components().size() + project.links().size())
                * project.operatingCases().size();
        if (parts * project.horizon().steps() <= Limits.MODEL_SIZE) {
            return true;
        }
        problems.error(
                project.horizon(),
                Horizon.STEPS,
                Message.of(
                        "check.modelTooLarge",
                        project.horizon().steps(),
                        parts,
                        Phrases.rounded((double) Limits.MODEL_SIZE),
                        Limits.MODEL_SIZE / parts));
        return false;
    }

    private static void checkVariant(Project project, Variant variant, Problems problems) {
        for (var change : variant.changes()) {
            var subject = Message.of("check.variant", variant.name());
            String place = variant.id() + ": " + change.element() + "." + change.parameter();
            (project.scalesSeries(change.element(), change.parameter())
                            ? faultOfScale(change)
                            : faultOf(project, change))
                    .ifPresent(fault -> problems.add(Problem.error(subject, place, fault)));
        }
    }

    private static Optional<Message> faultOfScale(Variant.Change change) {
        return change.value() instanceof Value.Amount factor && Range.ANY.contains(factor.number())
                ? Optional.empty()
                : Optional.of(Message.of("check.seriesScale"));
    }

    static Optional<Message> faultOf(Project project, Variant.Change change) {
        var element = project.find(change.element(), Element.class);
        if (element.isEmpty()) {
            return Optional.of(unknownElement(project, change.element()));
        }
        var parameter = element.get().kind().parameter(change.parameter());
        return parameter.isEmpty()
                ? Optional.of(unknownParameter(element.get(), change.parameter()))
                : ValueCheck.fault(project, element.get(), parameter.get(), change.value());
    }

    public static Message unknownElement(Project project, String id) {
        return Message.of(
                "check.unknownElement",
                Phrases.quoted(id),
                Suggestions.remedy(id, project.elements().keySet()));
    }

    /** Someone who has typed the words of the window, such as hurdle_rate, is offered the key that they stand for. */
    public static Message unknownParameter(Element element, String key) {
        var byLabel = element.kind().parameters().stream()
                .filter(parameter -> Suggestions.spells(key, parameter.label()))
                .map(Parameter::key)
                .findFirst();
        return Message.of(
                "check.unknownParameter",
                Phrases.quoted(key),
                Suggestions.remedy(byLabel.orElse(key), element.kind().parameterKeys()));
    }
}
