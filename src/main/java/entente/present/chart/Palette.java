package entente.present.chart;

import entente.project.Colours;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.contract.Actor;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The colour of each actor and each carrier, as "#rrggbb": the same in every view, and in both themes. */
public final class Palette {

    private static final List<String> CARRIERS =
            List.of("#c29a1b", "#2f9fb5", "#9a7b69", "#8878d8", "#cc6677", "#6a9a3a");

    private static final List<String> SPARE =
            List.of("#e69f00", "#cc79a7", "#56b4e9", "#d55e00", "#009e73", "#8878d8", "#999933", "#8a94a3");

    private Palette() {}

    public static String of(Project project, Actor actor) {
        return Objects.requireNonNull(
                Colours.pick(project.actors(), Actor.COLOUR, Colours.ACTORS).get(actor.id()));
    }

    public static String of(Project project, Carrier carrier) {
        return Objects.requireNonNull(Colours.pick(project.all(Carrier.class), Carrier.COLOUR, CARRIERS)
                .get(carrier.id()));
    }

    /** By the id of each actor and each carrier. */
    public static Map<String, String> all(Project project) {
        var all = Colours.pick(project.actors(), Actor.COLOUR, Colours.ACTORS);
        all.putAll(Colours.pick(project.all(Carrier.class), Carrier.COLOUR, CARRIERS));
        return all;
    }

    /** For the lines and the layers of a chart that stand for no actor and no carrier. */
    public static Color spare(int index, Shade shade) {
        return index == 0 ? shade.accent() : Color.decode(SPARE.get((index - 1) % SPARE.size()));
    }

    /** The colours that are offered for the parameter. */
    public static List<String> choices(Parameter colour) {
        return colour.equals(Actor.COLOUR) ? Colours.ACTORS : CARRIERS;
    }

    /** The later project, in which whatever would change its automatic colour has the earlier one set. */
    public static Project kept(Project earlier, Project later) {
        var before = all(earlier);
        var after = all(later);
        boolean shifts = after.keySet().stream().anyMatch(id -> !Objects.equals(after.get(id), before.get(id)));
        return later.withAll(later.elements().values().stream()
                .filter(element -> shifts && before.containsKey(element.id()))
                .map(element -> element.with(
                        element instanceof Actor ? Actor.COLOUR : Carrier.COLOUR,
                        new Value.Word(before.getOrDefault(element.id(), Parameter.AUTO))))
                .toList());
    }
}
