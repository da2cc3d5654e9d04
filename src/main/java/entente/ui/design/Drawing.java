package entente.ui.design;

import entente.present.diagram.Diagram;
import entente.present.diagram.Diagram.Card;
import entente.present.diagram.Diagram.Frame;
import entente.present.diagram.Diagram.Wire;
import entente.project.edit.Port;
import entente.ui.look.Parts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Node;

/** The nodes that show a diagram. A new diagram changes only the nodes that differ. */
final class Drawing extends Group {
    private static final int MOST_CARDS_UNCACHED = 40;
    private static final double FADED = 0.35;

    /** How much is drawn. What is too small to read is left out, which keeps a large network quick. */
    enum Detail {
        /** Only the actors' names, over their frames. */
        SHAPES,
        /** Names in large type, and no figures. */
        NAMES,
        ALL
    }

    private final Group tags = layer();
    private final Group titles = layer();
    private final Layer<Frame, FrameNode> frames = new Layer<>(Frame::id, () -> new FrameNode(titles));
    private final Layer<Wire, WireNode> wires =
            new Layer<>(wire -> wire.id() + wire.isExhaust(), () -> new WireNode(tags));
    private final Layer<Card, CardNode> cards = new Layer<>(Card::id, CardNode::new);
    private final Group overlay = layer();
    private Set<String> selected = Set.of();
    private Set<String> faded = Set.of();
    private Optional<String> hovered = Optional.empty();
    private Optional<String> receiver = Optional.empty();
    private Detail detail = Detail.ALL;
    private boolean isLarge;

    /** A node that shows one part of a diagram. */
    interface Piece<T> {
        Node node();

        String id();

        void show(T part);

        void mark(String state, boolean on);

        /** Cached text is drawn far more quickly without a graphics card, and is a little less sharp. */
        void showDetail(Detail detail, boolean isCached);

        default void fade(double opacity) {
            node().setOpacity(opacity);
        }

        default void remove() {}
    }

    private final class Layer<T, P extends Piece<T>> {
        final Group group = layer();
        final Map<String, P> pieces = new HashMap<>();
        private final Map<String, T> parts = new HashMap<>();
        private final Function<T, String> key;
        private final Supplier<P> maker;

        Layer(Function<T, String> key, Supplier<P> maker) {
            this.key = key;
            this.maker = maker;
        }

        void show(List<T> now) {
            var gone = new HashSet<>(pieces.keySet());
            for (var part : now) {
                String id = key.apply(part);
                boolean isNew = !gone.remove(id);
                var piece = pieces.computeIfAbsent(id, absent -> maker.get());
                if (!part.equals(parts.put(id, part))) {
                    piece.show(part);
                }
                if (isNew) {
                    group.getChildren().add(piece.node());
                    showDetail(piece);
                    mark(piece);
                }
            }
            var nodes = new HashSet<Node>();
            for (String id : gone) {
                var piece = Objects.requireNonNull(pieces.remove(id));
                parts.remove(id);
                piece.remove();
                nodes.add(piece.node());
            }
            group.getChildren().removeAll(nodes);
        }
    }

    Drawing() {
        getStyleClass().add("drawing");
        setAutoSizeChildren(false);
        getChildren().addAll(frames.group, wires.group, cards.group, tags, titles, overlay);
    }

    private static Group layer() {
        var group = new Group();
        group.setAutoSizeChildren(false);
        group.setManaged(false);
        return group;
    }

    private void showDetail(Piece<?> piece) {
        piece.showDetail(detail, isLarge && detail != Detail.SHAPES);
    }

    void show(Diagram diagram) {
        if (isLarge != (diagram.cards().size() > MOST_CARDS_UNCACHED)) {
            isLarge = !isLarge;
            pieces().forEach(this::showDetail);
        }
        frames.show(diagram.frames());
        wires.show(diagram.wires());
        cards.show(diagram.cards());
        if (!faded.isEmpty() || !diagram.faded().isEmpty()) {
            faded = diagram.faded();
            pieces().forEach(piece -> piece.fade(faded.contains(piece.id()) ? FADED : 1));
        }
    }

    private Stream<Piece<?>> pieces() {
        return Stream.of(frames, wires, cards).flatMap(layer -> layer.pieces.values().stream());
    }

    private void mark(Piece<?> piece) {
        piece.mark("selected", selected.contains(piece.id()));
        piece.mark("pointed", hovered.filter(piece.id()::equals).isPresent());
        piece.mark("receiving", receiver.filter(piece.id()::equals).isPresent());
    }

    void select(Set<String> ids) {
        selected = ids;
        pieces().forEach(this::mark);
    }

    void hover(Optional<String> id) {
        if (!id.equals(hovered)) {
            hovered = id;
            pieces().forEach(this::mark);
        }
    }

    /** Marks the actor that a drop would give something to. */
    void showReceiver(Optional<String> id) {
        if (!id.equals(receiver)) {
            receiver = id;
            pieces().forEach(this::mark);
        }
    }

    void light(Predicate<Port> ports) {
        cards.pieces.values().forEach(card -> card.light(ports));
    }

    void showAtScale(double scale) {
        var wanted = scale < 0.26 ? Detail.SHAPES : scale < 0.45 ? Detail.NAMES : Detail.ALL;
        tags.setVisible(scale >= 0.4);
        if (wanted != detail) {
            detail = wanted;

            Parts.flag(this, "far", detail == Detail.SHAPES);
            pieces().forEach(this::showDetail);
        }
    }

    /** What a gesture draws on top, in place of what it drew before. */
    void overlay(List<? extends Node> nodes) {
        overlay.getChildren().setAll(nodes);
    }
}
