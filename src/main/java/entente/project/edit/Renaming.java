package entente.project.edit;

import entente.project.Ids;
import entente.project.Layout;
import entente.project.Project;
import entente.project.Scenario;
import entente.project.Stage;
import entente.project.Variant;
import entente.project.component.Component;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gives elements other ids, everywhere that the project names them. */
public final class Renaming {
    private Renaming() {}

    /** The map leads from old ids to new ones, which must be free. The elements keep their order. */
    public static Project of(Project project, Map<String, String> ids) {
        if (ids.isEmpty()) {
            return project;
        }
        UnaryOperator<String> now = id -> ids.getOrDefault(id, id);
        UnaryOperator<List<Variant.Change>> moved = changes ->
                changes.stream().map(change -> redirected(project, change, ids)).toList();
        var elements = new LinkedHashMap<String, Element>();
        project.elements()
                .values()
                .forEach(element ->
                        elements.put(now.apply(element.id()), References.redirected(element, ids, Map.of())));
        var variants = new LinkedHashMap<>(project.variants());
        variants.replaceAll((id, old) -> new Variant(id, old.name(), old.description(), moved.apply(old.changes())));
        var spots = new HashMap<String, Layout.Spot>();
        project.layout().spots().forEach((id, spot) -> spots.put(now.apply(id), spot));
        return project.withElements(elements)
                .withVariants(variants)
                .withStages(project.stages().stream()
                        .map(old -> new Stage(old.id(), old.name(), old.fromYear(), moved.apply(old.changes())))
                        .toList())
                .withScenarios(project.scenarios().stream()
                        .map(old -> new Scenario(old.id(), old.name(), old.weight(), moved.apply(old.changes())))
                        .toList())
                .with(new Layout(
                        spots, project.layout().collapsed().stream().map(now).collect(Collectors.toSet())))
                .with(project.annotations().moved(id -> Optional.of(now.apply(id))));
    }

    /** A series may have the id of an element, and a change of its scale stays as it is. */
    private static Variant.Change redirected(Project project, Variant.Change change, Map<String, String> ids) {
        return new Knob(change.element(), change.parameter())
                .parameter(project)
                .map(parameter -> {
                    var element = References.redirected(
                            project.get(change.element(), Element.class).with(parameter, change.value()),
                            ids,
                            Map.of());
                    return new Variant.Change(
                            element.id(), change.parameter(), element.values().get(parameter));
                })
                .orElse(change);
    }

    /**
     * The edited project, in which each id that was made from a name follows that name. A component's id also follows its owner, and a
     * link's id its two ends.
     *
     * @param fixed the ids that must stay, because a saved file has them
     */
    public static Project followingNames(Project before, Project edited, Set<String> fixed) {
        var ids = new HashMap<String, String>();
        var taken = new HashSet<>(edited.elements().keySet());
        taken.addAll(fixed);
        var inOrder = edited.elements().values().stream()
                .filter(element ->
                        !fixed.contains(element.id()) && !element.kind().isSetting())
                .sorted(Comparator.comparing(
                        element -> element instanceof Link ? 2 : element instanceof Component ? 1 : 0));
        inOrder.forEachOrdered(element -> before.find(element.id(), Element.class)
                .ifPresent(old -> {
                    String wanted = words(element, ids);
                    String former = words(old, Map.of());
                    if (!wanted.equals(former)
                            && Ids.isMadeFrom(old.id(), former)
                            && !Ids.isMadeFrom(old.id(), wanted)) {
                        ids.put(old.id(), Ids.fresh(wanted, taken));
                        taken.addAll(ids.values());
                    }
                }));
        return of(edited, ids);
    }

    /** What the element's id is made from, once the ids in the map have changed. */
    private static String words(Element element, Map<String, String> ids) {
        if (element instanceof Link link) {
            return ids.getOrDefault(link.from(), link.from()) + "-" + ids.getOrDefault(link.to(), link.to());
        }
        return element instanceof Component part && !part.isOutside()
                ? ids.getOrDefault(part.owner(), part.owner()) + "-" + part.name()
                : element.name();
    }

    /** The id that an element has after an edit, an undo or a redo that may have renamed it. Renaming keeps the elements' order. */
    public static String after(Project before, Project edited, String id) {
        int place = List.copyOf(before.elements().keySet()).indexOf(id);
        return edited.elements().containsKey(id)
                        || place < 0
                        || before.elements().size() != edited.elements().size()
                ? id
                : List.copyOf(edited.elements().keySet()).get(place);
    }
}
