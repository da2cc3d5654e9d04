package entente.ui.design;

import entente.present.diagram.Boxes;
import entente.present.diagram.Diagram;
import entente.project.Layout;
import entente.project.check.Checks;
import entente.project.edit.Catalogue;
import entente.project.edit.Fragment;
import entente.text.Message;
import entente.text.Text;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseEvent;

/** Brings an entry from the palette. It is shown in place, within the actor that would own it. */
final class AddGesture implements Gesture {
    private final Board board;
    private final Catalogue entry;
    private final Fragment fragment;
    private final Diagram start;
    private Optional<Fragment.Insertion> insertion = Optional.empty();

    AddGesture(Board board, Catalogue entry) {
        this.board = board;
        this.entry = entry;
        fragment = entry.fragment(Checks.usableHorizon(board.app.project()), Message::text);
        start = board.diagram();
        board.viewport.hold();
    }

    @Override
    public void drag(Point2D point, MouseEvent event) {
        if (!board.viewport.shown().contains(point)) {
            insertion = Optional.empty();
            board.restore();
            return;
        }
        var card = new Rectangle2D(0, 0, Boxes.CARD_WIDTH, Boxes.CARD_HEIGHT);
        var snap = board.snap(
                card,
                point.subtract(Boxes.centre(card)),
                start.cards().stream().map(Diagram.Card::box).toList());
        boolean isActor = entry.section() == Catalogue.Section.ACTORS;
        var owner = start.actorAt(point).filter(actor -> !isActor);
        var state = board.app.document().state();
        var made = fragment.into(state.base(), new Layout.Spot(snap.right(), snap.down()), owner);
        insertion = Optional.of(made);
        board.drawing.showReceiver(owner);
        board.hint.set(owner.map(actor -> Text.of("window.hint.give", board.nameOf(Set.of(actor))))
                .orElse(isActor ? "" : Text.of("window.hint.market")));
        board.preview(
                state.variant().map(variant -> variant.applyTo(made.project())).orElse(made.project()));
    }

    @Override
    public void drop() {
        insertion.ifPresent(made -> new Edits(board).insert(entry.label().text(), made));
    }
}
