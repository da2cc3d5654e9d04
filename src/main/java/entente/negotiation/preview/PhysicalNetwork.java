package entente.negotiation.preview;

import entente.project.Annotations;
import entente.project.Layout;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Series;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** What decides which plans are feasible and what they cost: a project without its terms, names, colours and positions. */
public record PhysicalNetwork(Project bare) {
    public static PhysicalNetwork of(Project project) {
        var elements = new LinkedHashMap<String, Element>();
        for (var element : project.elements().values()) {
            var bare = element;
            for (var parameter : element.kind().parameters()) {
                if (!matters(element, parameter)
                        && !project.differsByScenario(element, parameter)
                        && (parameter.isCosmetic() || !keepsItsPrices(project, element))) {
                    bare = bare.with(parameter, parameter.fallback());
                }
            }
            elements.put(bare.id(), bare);
        }
        var study = project.study();
        if (study.values().flag(StudySettings.TWO_STEP)) {
            // The first step sizes the converters under the CO₂ cap, and every plan must have those sizes.
            elements.computeIfPresent(
                    study.id(),
                    (id, bare) -> bare.with(StudySettings.TWO_STEP, new Value.Flag(true))
                            .with(StudySettings.CO2_CAP, study.values().get(StudySettings.CO2_CAP)));
        }
        var series = new TreeMap<String, Series>();
        project.series()
                .forEach((id, one) -> series.put(
                        id, new Series(id, "", one.unit(), "", one.start(), one.stepMinutes(), one.values())));
        return new PhysicalNetwork(new Project(
                elements,
                series,
                Map.of(),
                project.scenarios().stream().map(scenario -> scenario.named("")).toList(),
                project.stages().stream().map(stage -> stage.named("")).toList(),
                project.period(),
                Layout.NONE,
                Annotations.NONE));
    }

    /** Such a contract cannot be repriced, so all its terms belong to the network. */
    private static boolean keepsItsPrices(Project project, Element element) {
        return project.contractOn(element)
                .filter(contract -> !contract.hasOnePrice())
                .isPresent();
    }

    /** A price that is a series stays, since a plan's quantity alone cannot be repriced by it. */
    private static boolean matters(Element element, Parameter parameter) {
        boolean isSeries = parameter.isTerm() && element.values().get(parameter) instanceof Value.SeriesRef;
        return !(element instanceof StudySettings) && (parameter.isPhysical() || isSeries);
    }

    /** False under {@code two_step}: where several designs tie in its first step, two solves may not choose the same one. */
    boolean hasOneModel() {
        return !bare.study().values().flag(StudySettings.TWO_STEP);
    }
}
