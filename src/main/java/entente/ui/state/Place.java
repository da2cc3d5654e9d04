package entente.ui.state;

import entente.project.Project;
import entente.project.check.Problem;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Element;

/**
 * Somewhere in a project that the window can go to.
 *
 * @param key of a parameter; empty for the thing as a whole
 */
public record Place(Sort sort, String id, String key) {
    public enum Sort {
        /** An actor, a component or a link; with no id, the canvas itself. */
        NETWORK,
        /** One of the project's settings, a carrier or a programme. */
        SETTING,
        SERIES,
        SCENARIO,
        STAGE,
        VARIANT
    }

    public static Place of(Element element, String key) {
        boolean isDrawn = element instanceof Actor || element instanceof Component || element instanceof Link;
        return new Place(isDrawn ? Sort.NETWORK : Sort.SETTING, element.id(), key);
    }

    /** Where the problem is mended. */
    public static Place of(Project project, Problem problem) {
        if (problem.place().matches("scenarios(\\..*)?")
                && project.find("scenarios", Element.class).isEmpty()) {
            return new Place(Sort.SCENARIO, problem.place().replaceAll("^scenarios\\.?|[.:].*", ""), "");
        }
        if (problem.place().startsWith("stages.")
                && project.find("stages", Element.class).isEmpty()) {
            return new Place(Sort.STAGE, problem.place().replaceAll("^stages\\.|[.:].*", ""), "");
        }
        String[] variant = problem.place().split(": ", 2);
        if (variant.length == 2) {
            return new Place(Sort.VARIANT, variant[0], variant[1]);
        }
        String[] parts = problem.place().split("\\.", 3);
        String key = parts.length > 1 ? parts[1] : "";
        return project.find(parts[0], Element.class)
                .filter(element ->
                        key.isEmpty() || element.kind().parameter(key).isPresent())
                .map(element -> of(element, key))
                .orElseGet(() -> key.isEmpty()
                        ? new Place(Sort.NETWORK, "", "")
                        : new Place(Sort.SERIES, key, parts.length > 2 ? parts[2] : ""));
    }
}
