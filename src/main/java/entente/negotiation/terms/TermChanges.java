package entente.negotiation.terms;

import entente.project.Absence;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.Variant.Change;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.study.Scale;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the room has changed. It lies over the project, and reaches it only when it is adopted. */
public record TermChanges(List<Change> changes) {
    public static final TermChanges NONE = new TermChanges(List.of());

    /**
     * The moves that give the base project the terms, the numbers and the series' factors of the other. A solved project lacks whatever was
     * switched off, so what the other lacks is switched off.
     */
    public static TermChanges between(Project base, Project other) {
        var changes = new ArrayList<>(Absence.switchingOff(base, other));
        for (var element : base.elements().values()) {
            other.find(element.id(), Element.class)
                    .filter(twin -> twin.kind().equals(element.kind()) && !twin.equals(element))
                    .ifPresent(twin -> element.kind().parameters().stream()
                            .filter(parameter ->
                                    isTerm(parameter) || (parameter.isPhysical() && parameter.takesNumbers()))
                            .filter(parameter -> element.isChangedIn(twin, parameter))
                            .forEach(parameter -> changes.add(new Change(
                                    element.id(), parameter.key(), twin.values().get(parameter)))));
        }
        for (var series : base.series().values()) {
            Stream.ofNullable(other.series().get(series.id()))
                    .flatMapToDouble(twin -> series.factorTo(twin).stream())
                    .filter(factor -> factor != 1 && base.scalesSeries(series.id(), Series.SCALE))
                    .forEach(factor -> changes.add(new Change(series.id(), Series.SCALE, new Value.Amount(factor))));
        }
        return new TermChanges(List.copyOf(changes));
    }

    private static boolean isTerm(Parameter parameter) {
        return parameter.isTerm() || parameter.equals(StudySettings.ALLOW_BELOW_WALK_AWAY);
    }

    /**
     * The moves that put a proposal on the table: its terms, and its values of these what-ifs. Any other number that differs has been
     * corrected in the project since the proposal was kept, and stays as it is now.
     */
    public static TermChanges proposedBy(Project base, Project proposal, Set<Knob> whatIfs) {
        return between(base, proposal).only(change -> {
            var knob = new Knob(change.element(), change.parameter());
            boolean hasTerms = base.find(change.element(), Link.class).isEmpty()
                    || base.contract(change.element()).isPresent();
            return whatIfs.contains(knob)
                    || knob.parameter(base)
                            .filter(parameter -> parameter.equals(Element.ENABLED) || (hasTerms && isTerm(parameter)))
                            .isPresent();
        });
    }

    public TermChanges only(Predicate<Change> wanted) {
        return new TermChanges(changes.stream().filter(wanted).toList());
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
        return between(project, source)
                .only(change -> keys.contains(change.parameter()))
                .applyTo(project);
    }
}
