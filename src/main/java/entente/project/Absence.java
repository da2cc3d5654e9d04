package entente.project;

import entente.project.component.Capture;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Outlet;
import entente.project.component.Toll;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is absent from a project once some of its elements are taken out. */
public final class Absence {
    private Absence() {}

    /** These ids, with all that cannot stand without them: an actor's components, a converter's capture, and a component's links. A component whose toll payer is gone stays, without its links. */
    public static Set<String> following(Project project, Set<String> ids) {
        var gone = new HashSet<>(ids);
        project.components().stream()
                .filter(component -> ids.contains(component.owner()))
                .forEach(component -> gone.add(component.id()));
        project.all(Capture.class).stream()
                .filter(capture -> gone.contains(capture.converter()))
                .forEach(capture -> gone.add(capture.id()));
        var empty = project.components().stream()
                .filter(component -> ids.contains(component.holder()))
                .map(Component::id)
                .collect(Collectors.toSet());
        project.links().stream()
                .filter(link ->
                        Stream.of(link.from(), link.to()).anyMatch(end -> gone.contains(end) || empty.contains(end)))
                .forEach(link -> gone.add(link.id()));
        return gone;
    }

    /** The ids of all that is switched off, or depends on something that is. */
    public static Set<String> in(Project project) {
        var off = Elements.copyOf(project.elements()).switchedOff();
        return off.isEmpty() ? off : following(project, off);
    }

    /** The project without these elements and all that follows them. It has no variants, since those may name what is gone. */
    public static Project of(Project project, Set<String> ids) {
        var gone = following(project, ids);
        var elements = new LinkedHashMap<>(project.elements());
        elements.keySet().removeAll(gone);
        elements.replaceAll((id, element) -> element instanceof Outlet outlet
                        && outlet.connection().filter(gone::contains).isPresent()
                ? outlet.with(Outlet.CONNECTION, Outlet.CONNECTION.fallback())
                : element);
        var unpaid = project.components().stream()
                .filter(part -> gone.contains(part.holder()) && !gone.contains(part.id()))
                .map(Component::id)
                .toList();
        unpaid.forEach(id -> elements.computeIfPresent(
                id, (same, part) -> part.resetting(parameter -> parameter.topic() == Parameter.Topic.TOLL)));
        Predicate<Variant.Change> isGone = change -> gone.contains(change.element())
                || (unpaid.contains(change.element()) && change.parameter().equals(Toll.TOLL.key()));
        return project.withElements(elements)
                .withVariants(Map.of())
                .withScenarios(project.scenarios().stream()
                        .map(scenario -> scenario.without(isGone))
                        .toList())
                .withStages(project.stages().stream()
                        .map(stage -> stage.without(isGone))
                        .toList())
                .with(project.layout().without(gone));
    }

    /** The fewest changes that switch off all that the base project has and the other lacks. */
    public static List<Variant.Change> switchingOff(Project base, Project other) {
        var gone = new HashSet<>(in(base));
        var changes = new ArrayList<Variant.Change>();
        Stream.<List<? extends Element>>of(base.actors(), base.all(Converter.class), base.components(), base.links())
                .flatMap(List::stream)
                .map(Element::id)
                .filter(id -> !other.elements().containsKey(id))
                .forEachOrdered(id -> {
                    if (!gone.contains(id)) {
                        gone.addAll(following(base, Set.of(id)));
                        changes.add(new Variant.Change(id, Element.ENABLED.key(), new Value.Flag(false)));
                    }
                });
        return changes;
    }
}
