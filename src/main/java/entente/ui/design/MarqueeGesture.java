package entente.ui.design;

import static entente.ui.look.Parts.styled;

import entente.present.diagram.Boxes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;

/** Selects all within a rectangle, beside what is kept selected. */
final class MarqueeGesture implements Gesture {
    private final Board board;
    private final Point2D corner;
    private final Set<String> kept;
    private Set<String> chosen;

    MarqueeGesture(Board board, Point2D corner, Set<String> kept) {
        this.board = board;
        this.corner = corner;
        this.kept = kept;
        chosen = kept;
    }

    @Override
    public void drag(Point2D point, MouseEvent event) {
        var area = Boxes.between(corner, point);
        chosen = Stream.concat(kept.stream(), board.diagram().idsIn(area).stream())
                .collect(Collectors.toSet());
        board.drawing.select(chosen);
        board.drawing.overlay(List.of(
                styled(new Rectangle(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight()), "marquee")));
    }

    @Override
    public void drop() {
        board.app.select(chosen);
    }
}
