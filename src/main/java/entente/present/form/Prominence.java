package entente.present.form;

import entente.project.contract.Actor;
import entente.project.contract.Link;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Topic;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which fields a form shows at once, and which it folds away under their topic. */
public final class Prominence {
    /** These decide most results, so they are never folded. They come last and in this order, since each may depend on those before it. */
    private static final List<String> DECISIVE = List.of(
            "co2", "quota", "volume", "size", "sized_by", "max_size", "profile", "capex", "cost_per_metre", "lifetime");

    private static final Set<String> RARE = Set.of(
            "colour",
            "weight",
            "enabled",
            "overall_scale",
            "time_zone",
            "repeats",
            "replacement",
            "money",
            "product",
            "shown_per",
            "carbon_price_trend",
            "quick_nadir",
            "two_step");

    private Prominence() {}

    /** The topic under which the parameter is folded, if any. */
    public static Optional<Topic> foldOf(Kind kind, Parameter parameter) {
        if (RARE.contains(parameter.key()) || (kind.equals(Actor.KIND) && parameter.equals(Actor.CARRIER))) {
            return Optional.of(Topic.MORE);
        }
        return Optional.of(parameter.topic())
                .filter(topic -> topic != Topic.MAIN
                        && !DECISIVE.contains(parameter.key())
                        && !(kind.equals(Link.KIND) && topic == Topic.TRENDS));
    }

    public static List<Parameter> inOrder(Kind kind) {
        return kind.parameters().stream()
                .sorted(Comparator.comparing(
                        parameter -> parameter.topic() == Topic.MAIN ? -1 : DECISIVE.indexOf(parameter.key())))
                .toList();
    }
}
