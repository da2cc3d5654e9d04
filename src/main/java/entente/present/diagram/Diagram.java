package entente.present.diagram;

import entente.project.check.Problem.Severity;
import entente.project.contract.Actor;
import entente.project.edit.Port;
import entente.project.parameter.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Everything that the canvas shows of a project, in the order of drawing, and what lies under a point.
 *
 * @param faded the ids of what takes no part in a solve
 */
public record Diagram(List<Frame> frames, List<Wire> wires, List<Card> cards, Set<String> faded) {
    public static final Diagram EMPTY = new Diagram(List.of(), List.of(), List.of(), Set.of());

    /** An actor, drawn around its components. The mark is its worst problem. */
    public record Frame(String id, Rectangle2D box, String name, String note, String colour, Optional<Severity> mark) {
        /** The corner that collapses it. */
        public Rectangle2D handle() {
            return new Rectangle2D(box.getMaxX() - 36, box.getMinY() + 6, 30, 30);
        }
    }

    /** A component, or a collapsed actor. */
    public record Card(String id, Rectangle2D box, Face face) {
        public Point2D at(Socket socket) {
            return new Point2D(socket.port().gives() ? box.getMaxX() : box.getMinX(), box.getMinY() + socket.offset());
        }

        /** The corner that expands a collapsed actor. */
        public Rectangle2D handle() {
            return new Rectangle2D(box.getMaxX() - 30, box.getMinY() + 2, 28, 28);
        }

        /** Where a link of this carrier meets it: at its port, or else in the middle of that side. */
        public Point2D end(String carrier, boolean gives) {
            for (var socket : face.sockets()) {
                if (socket.port().gives() == gives && socket.port().carrier().equals(carrier)) {
                    return at(socket);
                }
            }
            return new Point2D(
                    gives ? box.getMaxX() : box.getMinX(), Boxes.centre(box).getY());
        }
    }

    /** What a card shows, wherever it stands. The colour is its actor's. */
    public record Face(
            Kind kind,
            String name,
            String caption,
            Optional<String> colour,
            List<Socket> sockets,
            Optional<Severity> mark) {
        public boolean isActor() {
            return kind.equals(Actor.KIND);
        }
    }

    /** A port, this far below its card's top, in its carrier's colour. */
    public record Socket(Port port, double offset, Optional<String> colour) {}

    /** A link, or the dashed line from a converter to the capture of this id. One that is idle has no width. */
    public record Wire(
            String id,
            Course course,
            double width,
            Optional<String> colour,
            boolean isExhaust,
            Optional<Tag> tag,
            Optional<Severity> mark) {}

    /** A contract's price. */
    public record Tag(String text, String secondLine, Rectangle2D box) {
        /** From the first line's base to the second's. */
        public static final double LINE = 16;

        public Tag(String text, Rectangle2D box) {
            this(text, "", box);
        }
    }

    public Optional<Card> card(String id) {
        return cards.stream().filter(card -> card.id().equals(id)).findFirst();
    }

    public Optional<Rectangle2D> boxOf(String id) {
        return card(id).map(Card::box)
                .or(() -> frames.stream()
                        .filter(frame -> frame.id().equals(id))
                        .findFirst()
                        .map(Frame::box))
                .or(() -> wires.stream()
                        .filter(wire -> wire.id().equals(id))
                        .findFirst()
                        .map(wire ->
                                wire.tag().map(Tag::box).orElse(wire.course().bounds())));
    }

    public Optional<Rectangle2D> bounds() {
        return Stream.of(
                        frames.stream().map(Frame::box),
                        cards.stream().map(Card::box),
                        wires.stream().map(wire -> wire.course().bounds()))
                .flatMap(boxes -> boxes)
                .reduce(Boxes::union);
    }

    public Optional<Port> portAt(Point2D point, double reach) {
        var near = Boxes.grown(Boxes.between(point, point), reach);
        return cards.stream()
                .filter(card -> card.box().intersects(near))
                .flatMap(card -> card.face().sockets().stream()
                        .map(socket -> Map.entry(socket.port(), card.at(socket).distance(point))))
                .filter(port -> port.getValue() <= reach)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    public Optional<Card> cardAt(Point2D point) {
        return cards.stream().filter(card -> card.box().contains(point)).reduce((under, over) -> over);
    }

    /** The smallest, where frames overlap. */
    public Optional<Frame> frameAt(Point2D point) {
        return frames.stream()
                .filter(frame -> frame.box().contains(point))
                .min(Comparator.comparingDouble(
                        frame -> frame.box().getWidth() * frame.box().getHeight()));
    }

    /** The actor whose frame or collapsed card is there. */
    public Optional<String> actorAt(Point2D point) {
        return cardAt(point)
                .filter(card -> card.face().isActor())
                .map(Card::id)
                .or(() -> frameAt(point).map(Frame::id));
    }

    /** The actor whose handle for collapsing or expanding is there. */
    public Optional<String> handleAt(Point2D point) {
        var card = cardAt(point);
        return card.isPresent()
                ? card.filter(found -> found.face().isActor() && found.handle().contains(point))
                        .map(Card::id)
                : frameAt(point).filter(frame -> frame.handle().contains(point)).map(Frame::id);
    }

    /** The id of the topmost thing there. */
    public Optional<String> idAt(Point2D point, double reach) {
        var near = Boxes.grown(Boxes.between(point, point), reach);
        return wires.stream()
                .filter(wire ->
                        wire.tag().filter(tag -> tag.box().contains(point)).isPresent())
                .reduce((under, over) -> over)
                .map(Wire::id)
                .or(() -> cardAt(point).map(Card::id))
                .or(() -> wires.stream()
                        .filter(wire -> wire.course().crosses(near))
                        .min(Comparator.comparingDouble(wire -> wire.course().distance(point)))
                        .map(Wire::id))
                .or(() -> frameAt(point).map(Frame::id));
    }

    /** The cards that the area touches, and the frames that it holds whole. */
    public Set<String> idsIn(Rectangle2D area) {
        return Stream.concat(
                        cards.stream()
                                .filter(card -> card.box().intersects(area))
                                .map(Card::id),
                        frames.stream()
                                .filter(frame -> area.contains(frame.box()))
                                .map(Frame::id))
                .collect(Collectors.toSet());
    }
}
