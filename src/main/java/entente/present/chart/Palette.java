package entente.present.chart;

import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The colour of each actor and each carrier, as "#rrggbb": the same in every view, and in both themes. */
public final class Palette {
    /** After the sets that Okabe and Ito, and Paul Tol, chose for colour-blind readers. */
    private static final List<String> ACTORS = List.of(
            "#e69f00", "#1f83c4", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#999933", "#8878d8", "#aa4499",
            "#44aa99");

    private static final List<String> CARRIERS =
            List.of("#c29a1b", "#2f9fb5", "#9a7b69", "#8878d8", "#cc6677", "#6a9a3a");

    private static final List<String> SPARE =
            List.of("#e69f00", "#cc79a7", "#56b4e9", "#d55e00", "#009e73", "#8878d8", "#999933", "#8a94a3");

    private Palette() {}

    private static final Pattern COLOUR = Pattern.compile("#[0-9a-fA-F]{6}");

    public static String of(Project project, Actor actor) {
        return Objects.requireNonNull(
                pick(project.actors(), Actor.COLOUR, ACTORS).get(actor.id()));
    }

    public static String of(Project project, Carrier carrier) {
        return Objects.requireNonNull(
                pick(project.all(Carrier.class), Carrier.COLOUR, CARRIERS).get(carrier.id()));
    }

    /** By the id of each actor and each carrier. */
    public static Map<String, String> all(Project project) {
        var all = pick(project.actors(), Actor.COLOUR, ACTORS);
        all.putAll(pick(project.all(Carrier.class), Carrier.COLOUR, CARRIERS));
        return all;
    }

    /** For the lines and the layers of a chart that stand for no actor and no carrier. */
    public static Color spare(int index, Shade shade) {
        return index == 0 ? shade.accent() : Color.decode(SPARE.get((index - 1) % SPARE.size()));
    }

    /** The colours that are offered for the parameter. */
    public static List<String> choices(Parameter colour) {
        return colour.equals(Actor.COLOUR) ? ACTORS : CARRIERS;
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

    /** Those with no valid colour of their own share out the colours that nobody has chosen. */
    private static Map<String, String> pick(List<? extends Element> all, Parameter colour, List<String> colours) {
        var picked = new HashMap<String, String>();
        all.stream()
                .filter(element -> COLOUR.matcher(element.values().text(colour)).matches())
                .forEach(element ->
                        picked.put(element.id(), element.values().text(colour).toLowerCase(Locale.ROOT)));
        var unused =
                colours.stream().filter(other -> !picked.containsValue(other)).toList();
        var free = unused.isEmpty() ? colours : unused;
        int count = 0;
        for (var element : all) {
            if (!picked.containsKey(element.id())) {
                // Once the colours are used up they come round again, darker and then lighter.
                int round = count / free.size() % 3;
                var own = Shade.blend(
                        Color.decode(free.get(count++ % free.size())),
                        round == 1 ? Color.BLACK : Color.WHITE,
                        round == 0 ? 0 : 0.35);
                picked.put(element.id(), String.format(Locale.ROOT, "#%06x", own.getRGB() & 0xffffff));
            }
        }
        return picked;
    }
}
