package entente.project.edit;

import entente.project.Absence;
import entente.project.Project;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.Set;

/** Takes things out of a project, with whatever cannot stand without them. */
public final class Removal {
    private Removal() {}

    /** An actor takes its components along, a converter its capture, and a component its links. */
    public static Project of(Project project, Set<String> ids) {
        var gone = Absence.following(project, ids);
        var left = Absence.of(project, ids);
        var variants = new LinkedHashMap<>(project.variants());
        variants.replaceAll((id, variant) -> variant.without(change -> gone.contains(change.element())
                || References.holds(
                        project,
                        change,
                        (parameter, value) ->
                                References.namedBy(parameter, value).anyMatch(gone::contains))));
        return left.withVariants(variants)
                .with(project.annotations().moved(id -> Optional.of(id).filter(left.elements()::containsKey)));
    }

    public static Project ofSeries(Project project, String id) {
        var series = new LinkedHashMap<>(project.series());
        series.remove(id);
        var variants = new LinkedHashMap<>(project.variants());
        variants.replaceAll((same, variant) ->
                variant.without(change -> change.element().equals(id) && project.scalesSeries(id, change.parameter())));
        return project.withSeries(series).withVariants(variants);
    }

    public static Project ofVariant(Project project, String id) {
        var variants = new LinkedHashMap<>(project.variants());
        variants.remove(id);
        return project.withVariants(variants);
    }
}
