package entente.present.diagram;

import entente.present.diagram.Diagram.Card;
import entente.present.diagram.Diagram.Frame;
import entente.project.Layout;
import entente.project.Project;
import entente.project.check.Problem;
import entente.project.component.Component;
import entente.project.contract.Actor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Makes the diagram of a project. It remembers looks and courses, so that a small change is drawn again quickly. */
public final class Drafter {
    private static final double ACTOR_WIDTH = 250;
    private static final double ACTOR_HEIGHT = 80;

    private final WireLayout wiring = new WireLayout();
    private Map.Entry<List<Object>, Map<String, Point2D>> lastPacked = Map.entry(List.of(), Map.of());
    private Optional<Looks> last = Optional.empty();

    public Diagram draft(Project project, List<Problem> problems) {
        return draft(project, problems, Duration.ofDays(1));
    }

    /** Spends about this long on the links' courses. Drafting the same project again goes on with the rest. */
    public Diagram draft(Project project, List<Problem> problems, Duration patience) {
        var looks =
                last.filter(old -> old.holdFor(project, problems)).orElseGet(() -> new Looks(project, problems, last));
        last = Optional.of(looks);
        var boxes = Boxes.of(project);
        var collapsed = project.layout().collapsed();
        var hidden = hiddenMarket(project);
        var packed = packed(project);
        var frames = new ArrayList<Frame>();
        var cards = new LinkedHashMap<String, Card>();
        looks.faces.forEach((id, face) -> {
            var box = Objects.requireNonNull(boxes.get(id));
            if (!face.isActor()) {
                if (!collapsed.contains(project.get(id, Component.class).owner()) && !hidden.contains(id)) {
                    cards.put(id, new Card(id, box, face));
                }
            } else if (collapsed.contains(id)) {
                var centre = packed.getOrDefault(id, Boxes.centre(box));
                var small = new Rectangle2D(
                        centre.getX() - ACTOR_WIDTH / 2, centre.getY() - ACTOR_HEIGHT / 2, ACTOR_WIDTH, ACTOR_HEIGHT);
                cards.put(id, new Card(id, small, face));
            } else {
                frames.add(new Frame(
                        id,
                        box,
                        face.name(),
                        new Captions(project).of(project.get(id, Actor.class)),
                        face.colour().orElseThrow(),
                        looks.markOf(id)));
            }
        });
        var shown = List.copyOf(cards.values());
        var needs = needs(looks, cards);
        long deadline = System.nanoTime() + patience.toNanos();
        return new Diagram(
                frames, wiring.lay(needs, frames, shown, () -> System.nanoTime() - deadline > 0), shown, looks.faded);
    }

    /** Whether the last diagram had time to lead every link around what is in its way. */
    public boolean isSettled() {
        return wiring.isSettled();
    }

    /** Whether all actors are collapsed. They then stand close together, and not where their frames are. */
    public static boolean isPacked(Project project) {
        int collapsed = project.layout().collapsed().size();
        return collapsed >= 2 && collapsed >= project.actors().size();
    }

    /** The centre of each packed actor. They stand to the left of any outside component that is still drawn. */
    private Map<String, Point2D> packed(Project project) {
        if (!isPacked(project)) {
            return Map.of();
        }
        var hidden = hiddenMarket(project);
        var loose = project.components().stream()
                .filter(part -> part.isOutside() && !hidden.contains(part.id()))
                .map(part -> project.layout().spot(part.id()))
                .reduce(Layout.Spot::corner);
        List<Object> subject = List.of(
                project.actors().stream().map(Actor::id).toList(), project.links(), project.components(), loose);
        if (!subject.equals(lastPacked.getKey())) {
            var spots = Arranger.packed(project, new Rectangle2D(0, 0, ACTOR_WIDTH, ACTOR_HEIGHT));
            double right =
                    spots.values().stream().mapToInt(Layout.Spot::x).max().orElse(0) + 1.5 * ACTOR_WIDTH;
            var shift = loose.map(corner -> new Point2D(corner.x() - right, corner.y()))
                    .orElse(Point2D.ZERO);
            lastPacked = Map.entry(
                    subject,
                    spots.entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey,
                                    each -> shift.add(
                                            each.getValue().x() + ACTOR_WIDTH / 2,
                                            each.getValue().y() + ACTOR_HEIGHT / 2))));
        }
        return lastPacked.getValue();
    }

    /** With every actor collapsed, a room sees only the actors and their contracts. */
    private static Set<String> hiddenMarket(Project project) {
        if (!isPacked(project)) {
            return Set.of();
        }
        return project.links().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .filter(id -> project.find(id, Component.class)
                        .filter(Component::isOutside)
                        .isPresent())
                .collect(Collectors.toSet());
    }

    /** A wire is left out where an end is hidden, or both lie within one collapsed actor. */
    private static List<WireLayout.Need> needs(Looks looks, Map<String, Card> cards) {
        var needs = new ArrayList<WireLayout.Need>();
        for (var strand : looks.strands) {
            var origin =
                    cards.getOrDefault(strand.from(), cards.get(strand.owners().get(0)));
            var destination =
                    cards.getOrDefault(strand.to(), cards.get(strand.owners().get(1)));
            if (origin != null
                    && destination != null
                    && !(origin.face().isActor() && origin.id().equals(destination.id()))) {
                needs.add(new WireLayout.Need(
                        strand, origin.end(strand.carrier(), true), destination.end(strand.carrier(), false)));
            }
        }
        return needs;
    }
}
