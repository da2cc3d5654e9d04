package entente.negotiation.terms;

import entente.project.Absence;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.Variant.Change;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.study.Scale;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What the room has changed. It lies over the project, and reaches it only when it is adopted. */
public record TermChanges(List<Change> changes) {
    public static final TermChanges NONE = new TermChanges(List.of());

    /**
     * The moves that give the base project the terms of the other. A solved project lacks whatever was switched off, so what the other
     * lacks is switched off.
     */
    public static TermChanges between(Project base, Project other) {
        var changes = new ArrayList<>(Absence.switchingOff(base, other));
        for (var element : base.elements().values()) {
            var twin = other.find(element.id(), Element.class)
                    .filter(found -> found.kind().equals(element.kind()));
            boolean hasTerms =
                    !(element instanceof Link link && base.contractOn(link).isEmpty());
            if (twin.isPresent()) {
                element.kind().parameters().stream()
                        .filter(parameter -> hasTerms || parameter.equals(Element.ENABLED))
                        .filter(parameter ->
                                parameter.isTerm() || parameter.equals(StudySettings.ALLOW_BELOW_WALK_AWAY))
                        .filter(parameter -> !twin.get()
                                .values()
                                .get(parameter)
                                .equals(element.values().get(parameter)))
                        .forEach(parameter -> changes.add(new Change(
                                element.id(),
                                parameter.key(),
                                twin.get().values().get(parameter))));
            }
        }
        return new TermChanges(List.copyOf(changes));
    }

    public Project applyTo(Project base) {
        return new Variant("", "", "", changes).applyTo(base);
    }

    /** Whether no target and no walk-away value can move with the prices. */
    public static boolean isFrozen(Project project) {
        return project.inForce().actors().stream()
                .allMatch(
                        actor -> actor.target().isPresent() && actor.walkAway().isPresent());
    }

    /** The project with these scales typed in, for the actors that the filter takes. */
    public static Project frozen(Project project, Map<String, Scale> scales, Predicate<Actor> filter) {
        var frozen = project;
        for (var actor : project.actors().stream().filter(filter).toList()) {
            var scale = scales.get(actor.id());
            if (scale != null && actor.target().isEmpty()) {
                // A target below walk-away cannot be typed. Such an actor stays out of the ranking either way.
                frozen = frozen.with(
                        actor.id(),
                        Actor.TARGET,
                        new Value.Amount(scale.isRanked() ? scale.target() : scale.walkAway()));
            }
            if (scale != null && actor.walkAway().isEmpty()) {
                frozen = frozen.with(
                        actor.id(),
                        Actor.WALK_AWAY,
                        new Value.Amount(
                                scale.isRanked()
                                        ? scale.walkAway()
                                        : actor.target().orElse(scale.walkAway())));
            }
        }
        return frozen;
    }

    /** The project with the source's values of these parameters. */
    public static Project taking(Project project, Project source, Collection<Parameter> parameters) {
        var keys = parameters.stream().map(Parameter::key).toList();
        return new TermChanges(between(project, source).changes.stream()
                        .filter(change -> keys.contains(change.parameter()))
                        .toList())
                .applyTo(project);
    }
}
