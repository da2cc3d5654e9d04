package entente.project.edit;

import entente.project.Absence;
import entente.project.Ids;
import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Variant;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Decides which part of an edit belongs to the chosen variant, and which to the base project. */
public final class Variants {
    private Variants() {}

    /**
     * The base project after an edit that was made to it as the variant shows it. Changed values go to the variant.
     * What is added, removed, moved, named, coloured or given to another owner is the same in every variant.
     */
    public static Project fold(Project base, Variant variant, Project edited) {
        var shown = variant.applyTo(base);
        var changed = edited.variants().getOrDefault(variant.id(), variant);
        var elements = new ArrayList<Element>();
        for (var element : edited.elements().values()) {
            var original = base.elements().get(element.id());
            var seen = shown.elements().get(element.id());
            if (original == null || seen == null) {
                continue;
            }
            for (var parameter :
                    element.equals(seen) ? List.<Parameter>of() : element.kind().parameters()) {
                var value = element.values().get(parameter);
                var followed = element.values().assumptionOf(parameter);
                boolean isSame = value.equals(seen.values().get(parameter));
                // Which assumption a value follows is the same in every variant.
                if (!followed.equals(seen.values().assumptionOf(parameter)) && (followed.isPresent() || isSame)) {
                    original = original.kind()
                            .create(original.id(), original.values().following(parameter, followed));
                    changed = changed.without(element.id(), parameter.key());
                }
                if (isSame || followed.isPresent()) {
                    continue;
                }
                if (isShared(parameter)
                        && variant.changeOf(element.id(), parameter.key()).isEmpty()) {
                    original = original.with(parameter, value);
                } else if (value.equals(original.values().get(parameter))) {
                    changed = changed.without(element.id(), parameter.key());
                } else {
                    changed = changed.with(new Variant.Change(element.id(), parameter.key(), value));
                }
            }
            elements.add(original);
        }
        var folded = edited.withAll(elements);
        for (var series : edited.series().values()) {
            var original = base.series().get(series.id());
            var factor = original == null ? OptionalDouble.empty() : original.factorTo(series);
            if (original != null && series.equals(shown.series().get(series.id()))) {
                folded = folded.with(original);
            } else if (original != null && base.scalesSeries(series.id(), Series.SCALE)) {
                // Any other edit than a factor changes the base project's series, which then has the variant's factor
                // in it.
                changed = changed.without(series.id(), Series.SCALE);
                if (factor.isPresent()) {
                    folded = folded.with(original);
                    changed = factor.getAsDouble() == 1
                            ? changed
                            : changed.with(new Variant.Change(
                                    series.id(), Series.SCALE, new Value.Amount(factor.getAsDouble())));
                }
            }
        }
        return edited.variants().containsKey(variant.id()) ? folded.with(changed) : folded;
    }

    private static boolean isShared(Parameter parameter) {
        return parameter.isReference()
                || parameter.equals(StudySettings.METHOD)
                || parameter.isCosmetic()
                || parameter.form() == Parameter.Form.UNIT;
    }

    /** A variant with a free id and name, and these changes. */
    public static Variant fresh(Project project, String name, List<Variant.Change> changes) {
        String free = Names.fresh(
                name, project.variants().values().stream().map(Variant::name).toList());
        return new Variant(Ids.fresh(free, project.variants().keySet()), free, "", changes);
    }

    /** A fresh variant that gives the base project the other's values, and switches off what the other lacks. */
    public static Variant between(Project base, Project other, String name) {
        var changes = new ArrayList<>(Absence.switchingOff(base, other));
        for (var element : base.elements().values()) {
            other.find(element.id(), Element.class)
                    .filter(twin -> twin.kind().equals(element.kind()))
                    .ifPresent(twin -> element.kind().parameters().stream()
                            .filter(parameter -> (!parameter.isCosmetic() || parameter.form() == Parameter.Form.COLOUR)
                                    && element.isChangedIn(twin, parameter))
                            .forEach(parameter -> changes.add(new Variant.Change(
                                    element.id(), parameter.key(), twin.values().get(parameter)))));
        }
        return fresh(base, name, changes);
    }
}
