package entente.ui.design;

import static entente.ui.look.Parts.styled;

import entente.present.diagram.Diagram.Frame;
import entente.ui.look.Parts;
import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** An actor's frame, in its colour. */
final class FrameNode extends Group implements Drawing.Piece<Frame> {
    private final Rectangle body = Ink.rounded("actor-frame", 14);
    private final Circle dot = styled(new Circle(21, 22, 5), "frame-dot");
    private final Text name = Ink.words("card-name");
    private final Text note = Ink.words("frame-note");
    private final FontIcon handle = Ink.icon(MaterialDesignA.ARROW_COLLAPSE, "handle", 0, 27);
    private final Group badge = new Group();
    private String id = "";

    FrameNode() {
        getChildren().addAll(body, dot, name, note, handle, badge);
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public void show(Frame frame) {
        id = frame.id();
        double width = frame.box().getWidth();
        body.setId("node-" + id);
        name.setId("name-" + id);
        handle.setId("collapse-" + id);
        setAccessibleText(frame.name());
        setTranslateX(frame.box().getMinX());
        setTranslateY(frame.box().getMinY());
        body.setWidth(width);
        body.setHeight(frame.box().getHeight());
        Ink.colour(this, Optional.of(frame.colour()));
        Ink.write(note, frame.note(), Ink.HEADING, 0, 28, width);
        double noteWidth = frame.note().isEmpty() ? 0 : note.getLayoutBounds().getWidth() + 8;
        note.setX(width - 28 - noteWidth);
        note.setId("note-" + id);
        Ink.write(name, frame.name(), Ink.HEADING, 33, 28, width - 64 - noteWidth);
        handle.setX(width - 28);
        badge.getChildren().setAll(Ink.badge(frame.mark(), width - 4, 2));
    }

    @Override
    public void mark(String state, boolean on) {
        Parts.flag(body, state, on);
    }

    @Override
    public void showDetail(Drawing.Detail shown, boolean isCached) {
        name.setCache(isCached);
        handle.setCache(isCached);
        handle.setVisible(shown == Drawing.Detail.ALL);
        name.setVisible(shown != Drawing.Detail.SHAPES);
        dot.setVisible(shown != Drawing.Detail.SHAPES);
    }
}
