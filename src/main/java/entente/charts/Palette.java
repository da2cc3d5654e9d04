package entente.charts;

import entente.project.Actor;
import entente.project.Carrier;
import entente.project.Element;
import entente.project.Project;
import entente.project.parameter.Parameter;
import java.util.List;

/** The colour of each actor and each carrier, as "#rrggbb": the same in every view, and in both themes. */
public final class Palette {
    /** After the sets that Okabe and Ito, and Paul Tol, chose for colour-blind readers. */
    private static final List<String> ACTORS = List.of(
            "#e69f00", "#1f83c4", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#999933", "#8878d8", "#aa4499",
            "#44aa99");

    private static final List<String> CARRIERS =
            List.of("#c29a1b", "#2f9fb5", "#9a7b69", "#8878d8", "#cc6677", "#6a9a3a");

    private Palette() {}

    public static String of(Project project, Actor actor) {
        return pick(actor, Actor.COLOUR, project.actors(), ACTORS);
    }

    public static String of(Project project, Carrier carrier) {
        return pick(carrier, Carrier.COLOUR, project.all(Carrier.class), CARRIERS);
    }

    private static String pick(Element element, Parameter colour, List<? extends Element> all, List<String> colours) {
        int position = all.stream().map(Element::id).toList().indexOf(element.id());
        return element.values().textUnlessKeyword(colour).orElse(colours.get(position % colours.size()));
    }
}
