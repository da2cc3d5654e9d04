package entente.project;

import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.UserText;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A named set of changes over the base project. */
public record Variant(String id, String name, String description, List<Change> changes) {
    public Variant {
        changes = List.copyOf(changes);
    }

    public record Change(String element, String parameter, Value value) {}

    /** A change that names neither a parameter nor a series' scale is left out; the checks report it. */
    public Project applyTo(Project base) {
        var project = base;
        // A value that the variant sets itself must not be overwritten by the assumption that it follows otherwise.
        for (var change : changes.stream()
                .sorted(Comparator.comparing(
                        each -> base.find(each.element(), Assumption.class).isEmpty()))
                .toList()) {
            var element = project.find(change.element(), Element.class);
            var parameter = element.flatMap(found -> found.kind().parameter(change.parameter()));
            if (element.isPresent() && parameter.isPresent()) {
                project = project.with(element.get().with(parameter.get(), change.value()));
            } else if (base.scalesSeries(change.element(), change.parameter())
                    && change.value() instanceof Value.Amount factor) {
                project = project.with(Objects.requireNonNull(base.series().get(change.element()))
                        .times(factor.number()));
            }
        }
        return project;
    }

    /** Its name for display, with its id where another variant of the project has the same name. */
    public String labelIn(Project project) {
        String label = label();
        boolean isShared = project.variants().values().stream()
                .anyMatch(other -> !other.id.equals(id) && other.label().equals(label));
        return isShared ? label + " (" + id + ")" : label;
    }

    private String label() {
        return UserText.name(name.isBlank() ? id : name);
    }

    public Optional<Value> changeOf(String element, String parameter) {
        return changes.stream()
                .filter(change ->
                        change.element().equals(element) && change.parameter().equals(parameter))
                .map(Change::value)
                .findFirst();
    }

    public Variant without(Predicate<Change> unwanted) {
        return new Variant(
                id,
                name,
                description,
                changes.stream().filter(unwanted.negate()).toList());
    }

    public Variant without(String element, String parameter) {
        return without(
                change -> change.element().equals(element) && change.parameter().equals(parameter));
    }

    /** Adds the change, in place of any other to that parameter. */
    public Variant with(Change change) {
        var others = without(change.element(), change.parameter()).changes();
        return new Variant(
                id,
                name,
                description,
                Stream.concat(others.stream(), Stream.of(change)).toList());
    }
}
