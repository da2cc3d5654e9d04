package entente.project.check;

import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Checks that each actor's outcome, satisfaction and quota have a meaning. */
record ActorChecks(Project project, Problems problems) {

    void run() {
        var study = project.study();
        // An empty project is told to add components first.
        if (project.actors().isEmpty()
                && !project.components().isEmpty()
                && study.method().needsActors()) {
            problems.error(
                    study,
                    StudySettings.METHOD,
                    Message.of("check.actor.none", Phrases.quoted(study.method().label())));
        }
        var byOwner = project.components().stream().collect(Collectors.groupingBy(Component::owner));
        var asks = new HashMap<Value, Boolean>();
        for (var actor : project.actors()) {
            var owned = byOwner.getOrDefault(actor.id(), List.of());
            if (owned.isEmpty()) {
                problems.warning(actor, Message.of("check.actor.ownsNothing"));
            }
            checkScale(actor);
            if (owned.stream().noneMatch(problems::concern)) {
                checkCarrier(actor, owned, asks);
            }
        }
    }

    private void checkScale(Actor actor) {
        if (problems.concern(actor)
                || actor.target().isEmpty()
                || actor.walkAway().isEmpty()) {
            return;
        }
        double target = actor.target().getAsDouble();
        double walkAway = actor.walkAway().getAsDouble();
        if (actor.objective().sign() * (target - walkAway) < 0) {
            var check = new ValueCheck(project, actor, Actor.TARGET);
            problems.error(
                    actor,
                    Actor.TARGET,
                    Message.of("check.actor.targetWorse", check.withUnit(target), check.withUnit(walkAway)));
        }
    }

    private void checkCarrier(Actor actor, List<Component> owned, Map<Value, Boolean> asks) {
        boolean paysAveragePrice = actor.objective() == Actor.Objective.AVERAGE_PRICE;
        if (!paysAveragePrice && actor.quota().isEmpty()) {
            return;
        }
        var carrier = project.carrierOf(actor);
        var demanded = owned.stream()
                .filter(Demand.class::isInstance)
                .flatMap(demand -> project.find(((Demand) demand).carrier(), Carrier.class).stream())
                .distinct()
                .toList();
        if (paysAveragePrice && carrier.isPresent() && !demanded.isEmpty() && !demanded.contains(carrier.get())) {
            problems.error(
                    actor,
                    Actor.CARRIER,
                    Message.of(
                            "check.actor.otherDemand", Names.of(project, carrier.get()), Names.all(project, demanded)));
        } else if (paysAveragePrice && demandsNothing(owned, carrier, asks)) {
            problems.error(actor, Actor.OBJECTIVE, Message.of("check.actor.noDemand"));
        } else if (carrier.isEmpty()) {
            problems.error(actor, Actor.CARRIER, Message.of("check.actor.whichCarrier"));
        } else if (actor.quota().isPresent() && !produces(owned, carrier.get().id())) {
            problems.error(
                    actor,
                    Actor.QUOTA,
                    Message.of(
                            "check.actor.quotaOfNothing",
                            UserText.inSentence(carrier.get().name())));
        }
    }

    /** Series can be read only once they have passed their checks. The map remembers which ask for anything. */
    private boolean demandsNothing(List<Component> owned, Optional<Carrier> carrier, Map<Value, Boolean> asks) {
        var demands = owned.stream()
                .filter(Demand.class::isInstance)
                .map(Demand.class::cast)
                .toList();
        return demands.isEmpty()
                || (!problems.haveErrors()
                        && carrier.isPresent()
                        && demands.stream()
                                .filter(demand ->
                                        demand.carrier().equals(carrier.get().id()))
                                .noneMatch(demand -> asks.computeIfAbsent(
                                        demand.values().get(Demand.DEMAND),
                                        unknown -> project.timeline(demand, Demand.DEMAND)
                                                        .peak()
                                                > 0)));
    }

    private static boolean produces(List<Component> owned, String carrier) {
        return owned.stream()
                .anyMatch(
                        component -> component.produces() && component.outputs().contains(carrier));
    }
}
