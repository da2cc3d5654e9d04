package entente.negotiation.preview;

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
                if (!matters(element, parameter) && !project.differsByScenario(element, parameter)) {
                    bare = bare.with(parameter, parameter.fallback());
                }
            }
            elements.put(bare.id(), bare);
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
                Layout.NONE));
    }

    /** A price that is a series stays, since a plan's quantity alone cannot be repriced by it. */
    private static boolean matters(Element element, Parameter parameter) {
        boolean isSeries = parameter.isTerm() && element.values().get(parameter) instanceof Value.SeriesRef;
        return !(element instanceof StudySettings) && (parameter.isPhysical() || isSeries);
    }
}
