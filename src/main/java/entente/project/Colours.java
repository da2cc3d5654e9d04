package entente.project;

import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The colours of actors and carriers. Those that the user has not chosen are given out in the project's order. */
public final class Colours {
    /** After the sets that Okabe and Ito, and Paul Tol, chose for colour-blind readers. */
    public static final List<String> ACTORS = List.of(
            "#e69f00", "#1f83c4", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#999933", "#8878d8", "#aa4499",
            "#44aa99");

    private static final Pattern COLOUR = Pattern.compile("#[0-9a-fA-F]{6}");
    private static final double SHADING = 0.35;

    private Colours() {}

    /** By id, each element's own colour, or else the next free one. */
    public static Map<String, String> pick(List<? extends Element> all, Parameter colour, List<String> colours) {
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
                picked.put(
                        element.id(),
                        mixed(free.get(count++ % free.size()), round == 1 ? 0 : 255, round == 0 ? 0 : SHADING));
            }
        }
        return picked;
    }

    private static String mixed(String colour, int grey, double share) {
        return IntStream.of(1, 3, 5)
                .mapToObj(at -> String.format(
                        Locale.ROOT,
                        "%02x",
                        Math.round((1 - share) * Integer.parseInt(colour.substring(at, at + 2), 16) + share * grey)))
                .collect(Collectors.joining("", "#", ""));
    }

    /** The project with each actor's colour written down, so that it stays when another actor is taken out. */
    static Project ofActorsKept(Project project) {
        var colours = pick(project.actors(), Actor.COLOUR, ACTORS);
        return project.withAll(project.actors().stream()
                .map(actor -> actor.with(Actor.COLOUR, new Value.Word(Objects.requireNonNull(colours.get(actor.id())))))
                .toList());
    }
}
