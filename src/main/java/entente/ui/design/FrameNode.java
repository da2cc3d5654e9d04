package entente.ui.design;

import static entente.ui.look.Parts.styled;

import entente.present.diagram.Diagram.Frame;
import entente.ui.look.Parts;
import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** An actor's frame, in its colour. */
final class FrameNode extends Group implements Drawing.Piece<Frame> {
    private static final Font FAR_HEADING = Font.font(Ink.HEADING.getFamily(), 29);
    private static final double TITLE_SIZE = 72;
    private static final double SHORT_NOTE = 60;

    private final Rectangle body = Ink.rounded("actor-frame", 14);
    private final Circle dot = styled(new Circle(21, 22, 5), "frame-dot");
    private final Text name = Ink.words("card-name");
    private final Text note = Ink.words("frame-note");
    private final FontIcon handle = Ink.icon(MaterialDesignA.ARROW_COLLAPSE, "handle", 0, 27);
    private final Group badge = new Group();
    private String id = "";

    /** The name as it is shown from afar, in a layer above the cards. */
    private final Text title = Ink.words("frame-title");

    private final Group titles;
    private Drawing.Detail shown = Drawing.Detail.ALL;
    private @Nullable Frame frame;

    FrameNode(Group titles) {
        this.titles = titles;
        titles.getChildren().add(title);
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
        this.frame = frame;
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
        note.setId("note-" + id);
        showWords();
        handle.setX(width - 28);
        badge.getChildren().setAll(Ink.badge(frame.mark(), width - 4, 2));
    }

    @Override
    public void mark(String state, boolean on) {
        Parts.flag(body, state, on);
    }

    @Override
    public void showDetail(Drawing.Detail wanted, boolean isCached) {
        shown = wanted;
        name.setCache(isCached);
        handle.setCache(isCached);
        handle.setVisible(shown == Drawing.Detail.ALL);
        dot.setVisible(shown == Drawing.Detail.ALL);
        name.setVisible(shown != Drawing.Detail.SHAPES);
        title.setVisible(shown == Drawing.Detail.SHAPES);
        showWords();
    }

    /** As large as lets the whole name fit, and no smaller than the near heading. */
    private static Font farFont(String words, double room) {
        var trial = new Text(words);
        trial.setFont(FAR_HEADING);
        double fitting = Math.floor(FAR_HEADING.getSize()
                * room
                / Math.max(1, trial.getLayoutBounds().getWidth()));
        return Font.font(
                FAR_HEADING.getFamily(), Math.max(Ink.HEADING.getSize(), Math.min(FAR_HEADING.getSize(), fitting)));
    }

    /** A long note gives way to the name. */
    private void showWords() {
        if (frame == null) {
            return;
        }
        var box = frame.box();
        boolean isNear = shown == Drawing.Detail.ALL;
        var font = isNear ? Ink.HEADING : farFont(frame.name(), box.getWidth() - 24);
        double baseline = isNear ? 28 : 33;
        double left = isNear ? 33 : 12;
        double right = box.getWidth() - (isNear ? 36 : 10);
        Ink.write(name, frame.name(), font, left, baseline, right - left);
        Ink.write(note, frame.note(), font, 0, baseline, box.getWidth());
        double noteWidth = note.getLayoutBounds().getWidth();
        note.setVisible(name.isVisible()
                && !frame.note().isEmpty()
                && ((isNear && noteWidth < SHORT_NOTE)
                        || left + name.getLayoutBounds().getWidth() + 8 + noteWidth <= right));
        note.setX(right - noteWidth);
        Ink.write(name, frame.name(), font, left, baseline, right - left - (note.isVisible() ? noteWidth + 4 : 0));
        if (title.isVisible()) {
            Ink.fill(title, frame.name(), Ink.HEADING.getFamily(), TITLE_SIZE, box.getWidth(), box.getHeight());
            title.setTranslateX(box.getMinX());
            title.setTranslateY(box.getMinY());
        }
    }

    @Override
    public void remove() {
        titles.getChildren().remove(title);
    }
}
