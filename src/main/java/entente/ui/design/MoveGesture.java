package entente.ui.design;

import entente.present.diagram.Diagram;
import entente.present.diagram.Placement;
import entente.present.diagram.Snap;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.edit.Ownership;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseEvent;

/** Moves the selection. Components that are dropped on another actor become that actor's. */
final class MoveGesture implements Gesture {
    private final Board board;
    private final Point2D grip;
    private final Set<String> ids;
    private final Project before;
    private final Diagram start;
    private final Rectangle2D lead;
    private final List<Rectangle2D> others;
    private Project after;
    private Optional<String> receiver = Optional.empty();

    MoveGesture(Board board, String grabbed, Point2D grip) {
        this.board = board;
        this.grip = grip;
        ids = board.app.selection();
        before = board.app.project();
        after = before;
        start = board.diagram();
        var moving = Ownership.withComponents(before, ids);
        lead = start.card(grabbed)
                .or(() -> start.cards().stream()
                        .filter(card -> moving.contains(card.id()))
                        .findFirst())
                .map(Diagram.Card::box)
                .or(() -> start.boxOf(grabbed))
                .orElseThrow();
        others = start.cards().stream()
                .filter(card -> !moving.contains(card.id()))
                .map(Diagram.Card::box)
                .toList();
    }

    @Override
    public void drag(Point2D point, MouseEvent event) {
        var wanted = point.subtract(grip);
        var snap = event.isAltDown()
                ? new Snap((int) wanted.getX(), (int) wanted.getY(), List.of())
                : board.snap(lead, wanted, others);
        receiver = start.actorAt(point).filter(this::wouldReceive);
        var moving = receiver.isPresent() ? Ownership.withPartners(before, ids) : ids;
        var moved = Ownership.moved(before, moving, snap.right(), snap.down());
        after = receiver.map(actor -> Ownership.given(moved, moving, actor)).orElse(moved);
        board.drawing.showReceiver(receiver);
        board.hint.set(receiver.map(actor -> Text.of("window.hint.give", board.nameOf(Set.of(actor))))
                .orElse(""));
        board.preview(after);
    }

    /** Nothing changes hands while an actor is moved, or within a frame that holds any of the selection. */
    private boolean wouldReceive(String actor) {
        return ids.stream()
                .noneMatch(id -> before.find(id, Actor.class).isPresent()
                        || before.find(id, Component.class)
                                .filter(found -> found.owner().equals(actor))
                                .isPresent());
    }

    @Override
    public void drop() {
        var moved = receiver.isPresent() ? Placement.cleared(after, Ownership.withPartners(before, ids)) : after;
        board.app.document().edit(Text.of("window.edit.move", board.nameOf(ids)), project -> moved);
        receiver.ifPresent(actor -> new Edits(board).tellOfGift(before, actor));
    }
}
