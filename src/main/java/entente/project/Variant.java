package entente.project;

import entente.project.parameter.Value;
import java.util.List;

/** A named set of changes over the base project. */
public record Variant(String id, String name, String description, List<Change> changes) {
    public Variant {
        changes = List.copyOf(changes);
    }

    public record Change(String element, String parameter, Value value) {}

    /** Changes that name no parameter of the project are left out; the checks report them. */
    public Project applyTo(Project base) {
        var project = base;
        for (var change : changes) {
            var element = project.find(change.element(), Element.class);
            var parameter = element.flatMap(found -> found.kind().parameter(change.parameter()));
            if (element.isPresent() && parameter.isPresent()) {
                project = project.with(element.get().with(parameter.get(), change.value()));
            }
        }
        return project;
    }
}
