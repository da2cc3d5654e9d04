package entente.study;

import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.component.Component;
import entente.project.contract.Link;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Names what can grow for ever in an unbounded program. */
final class EndlessLoop {

    private EndlessLoop() {}

    /** The plan holds a direction, not a solution: whatever is above zero in it grows without end. */
    static List<Message> explain(Plan direction) {
        var project = direction.project();
        var sentences = new ArrayList<Message>();
        var links = project.routes().stream()
                .filter(link -> direction.flow(link.id()).peak() > Tolerances.NEGLIGIBLE_AMOUNT)
                .toList();
        OptionalInt first = IntStream.range(0, project.horizon().steps())
                .filter(step -> links.stream()
                        .anyMatch(link -> direction.flow(link.id()).at(step) > Tolerances.NEGLIGIBLE_AMOUNT))
                .findFirst();
        if (first.isPresent()) {
            sentences.add(Message.of(
                    "study.endlessFlow",
                    Phrases.all(routes(direction, links)),
                    project.horizon().describe(first.getAsInt())));
        }
        var growing = direction.sizes().entrySet().stream()
                .filter(size -> size.getValue() > Tolerances.NEGLIGIBLE_AMOUNT)
                .map(size -> Names.of(project, project.get(size.getKey(), Component.class)))
                .toList();
        if (!growing.isEmpty()) {
            sentences.add(Message.of("study.endlessSize", Phrases.all(growing)));
        }
        return sentences;
    }

    /** Joins links end to end: "Grid → Busbar → Export". */
    private static List<Message> routes(Plan direction, List<Link> links) {
        var project = direction.project();
        var left = new ArrayList<>(links);
        left.sort(Comparator.comparing(link -> !project.origin(link).inputs().isEmpty()));
        var routes = new ArrayList<Message>();
        while (!left.isEmpty()) {
            var route = new ArrayList<>(List.of(left.get(0).from()));
            for (int next = 0; next >= 0; ) {
                String end = left.remove(next).to();
                route.add(end);
                next = left.stream().map(Link::from).toList().indexOf(end);
            }
            routes.add(Phrases.joined(
                    " → ",
                    route.stream()
                            .map(id -> Names.of(project, project.get(id, Component.class)))
                            .toList()));
        }
        return routes;
    }
}
