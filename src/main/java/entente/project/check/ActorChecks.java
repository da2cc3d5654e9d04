package entente.project.check;

import entente.project.Actor;
import entente.project.Component;
import entente.project.Converter;
import entente.project.Demand;
import entente.project.Names;
import entente.project.Project;
import entente.project.Source;
import entente.project.StudySettings;
import entente.text.Text;

/** Checks that each actor's outcome, satisfaction and quota have a meaning. */
record ActorChecks(Project project, Problems problems) {

    void run() {
        var study = project.study();
        if (project.actors().isEmpty() && study.method() != StudySettings.Method.LEAST_COST) {
            problems.error(
                    study,
                    StudySettings.METHOD,
                    Text.of("check.actor.none", Text.quoted(study.method().label())));
        }
        for (var actor : project.actors()) {
            var owned = project.ownedBy(actor, Component.class);
            if (owned.isEmpty()) {
                problems.warning(actor, Text.of("check.actor.ownsNothing"));
            }
            checkScale(actor);
            if (owned.stream().noneMatch(problems::concern)) {
                checkCarrier(actor);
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
                    Text.of("check.actor.targetWorse", check.withUnit(target), check.withUnit(walkAway)));
        }
    }

    private void checkCarrier(Actor actor) {
        boolean paysAveragePrice = actor.objective() == Actor.Objective.AVERAGE_PRICE;
        if (!paysAveragePrice && actor.quota().isEmpty()) {
            return;
        }
        var carrier = project.carrierOf(actor);
        if (paysAveragePrice && demandsNothing(actor)) {
            problems.error(actor, Actor.OBJECTIVE, Text.of("check.actor.noDemand"));
        } else if (carrier.isEmpty()) {
            problems.error(actor, Actor.CARRIER, Text.of("check.actor.whichCarrier"));
        } else if (actor.quota().isPresent() && !produces(actor, carrier.get().id())) {
            problems.error(
                    actor,
                    Actor.QUOTA,
                    Text.of(
                            "check.actor.quotaOfNothing",
                            Names.inSentence(carrier.get().name())));
        }
    }

    /** Series can be added up only once they have passed their checks. */
    private boolean demandsNothing(Actor actor) {
        return project.ownedBy(actor, Demand.class).isEmpty()
                || (!problems.haveErrors() && project.carrierOf(actor).isPresent() && project.demandOf(actor) == 0);
    }

    private boolean produces(Actor actor, String carrier) {
        return project.ownedBy(actor, Component.class).stream()
                .anyMatch(component -> (component instanceof Converter || component instanceof Source)
                        && component.outputs().contains(carrier));
    }
}
