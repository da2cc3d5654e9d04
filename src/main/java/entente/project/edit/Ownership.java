package entente.project.edit;

import entente.project.Layout;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Moves components, on the canvas and from one owner to another. */
public final class Ownership {
    private Ownership() {}

    /** The ids, and those of the components of any actor among them. */
    public static Set<String> withComponents(Project project, Set<String> ids) {
        var all = new LinkedHashSet<>(ids);
        project.components().stream()
                .filter(component -> ids.contains(component.owner()))
                .forEach(component -> all.add(component.id()));
        return all;
    }

    /** The ids, and the other half of any converter and capture among them: the two must share their owner. */
    public static Set<String> withPartners(Project project, Set<String> ids) {
        var all = new LinkedHashSet<>(ids);
        for (var capture : project.all(Capture.class)) {
            boolean isAttached =
                    project.find(capture.converter(), Converter.class).isPresent();
            if (isAttached && (ids.contains(capture.id()) || ids.contains(capture.converter()))) {
                all.addAll(List.of(capture.id(), capture.converter()));
            }
        }
        return all;
    }

    /** Gives the components among the ids to an actor, or to the outside market. */
    public static Project given(Project project, Set<String> ids, String owner) {
        return project.withAll(ids.stream()
                .flatMap(id -> project.find(id, Component.class).stream())
                .map(component -> component.with(Component.OWNER, new Value.Word(owner)))
                .toList());
    }

    /** An actor moves with its components. */
    public static Project moved(Project project, Set<String> ids, int right, int down) {
        var spots = new HashMap<String, Layout.Spot>();
        for (String id : withComponents(project, ids)) {
            if (project.layout().spots().containsKey(id)) {
                spots.put(id, project.layout().spot(id).plus(right, down));
            }
        }
        return project.with(project.layout().with(spots));
    }

    /** Puts each actor's spot at the corner of its components, so that its frame stays put when the last one goes. */
    public static Project settled(Project project) {
        var corners = new HashMap<String, Layout.Spot>();
        for (var component : project.components()) {
            if (project.find(component.owner(), Actor.class).isPresent()
                    && project.layout().spots().containsKey(component.id())) {
                corners.merge(component.owner(), project.layout().spot(component.id()), Layout.Spot::corner);
            }
        }
        return project.with(project.layout().with(corners));
    }
}
