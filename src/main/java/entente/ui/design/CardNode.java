package entente.ui.design;

import static entente.ui.look.Parts.styled;

import entente.present.diagram.Diagram.Card;
import entente.present.diagram.Diagram.Face;
import entente.project.edit.Port;
import entente.ui.look.Icons;
import entente.ui.look.Parts;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** A component with its ports, or a collapsed actor. */
final class CardNode extends Group implements Drawing.Piece<Card> {
    private static final double PORT_RADIUS = 5;
    private static final double LARGE_SIZE = 29;

    private final Rectangle body = Ink.rounded("card-body", 10);
    private final Text name = Ink.words("card-name");
    private final Text largeName = Ink.words("card-name");
    private final Group detail = new Group();
    private final Group sockets = new Group();
    private Drawing.Detail shown = Drawing.Detail.ALL;
    private final Map<Port, Circle> ports = new HashMap<>();
    private String id = "";
    private @Nullable Face face;

    @Override
    public Node node() {
        return this;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public void show(Card card) {
        id = card.id();
        setTranslateX(card.box().getMinX());
        setTranslateY(card.box().getMinY());
        if (!card.face().equals(face)) {
            face = card.face();
            dress(face, card.box().getWidth(), card.box().getHeight());
        }
    }

    private void dress(Face now, double width, double height) {
        getStyleClass().setAll(now.isActor() ? "actor-card-node" : "component");
        body.setId("node-" + id);
        body.setWidth(width);
        body.setHeight(height);
        setAccessibleText(now.name());
        Ink.colour(this, now.colour());
        double left = now.isActor() ? 18 : 42;
        double middle = height / 2;
        Ink.write(
                name,
                now.name(),
                now.isActor() ? Ink.LARGE_HEADING : Ink.NAME,
                left,
                middle - 3,
                width - left - (now.isActor() ? 28 : 6));
        var caption = Ink.words("card-caption");
        Ink.write(caption, now.caption(), Ink.CAPTION, left, middle + (now.isActor() ? 20 : 15), width - left - 6);
        detail.getChildren()
                .setAll(
                        caption,
                        now.isActor()
                                ? Ink.icon(MaterialDesignA.ARROW_EXPAND, "handle", width - 24, 24)
                                : Ink.icon(Icons.of(now.kind()), "card-icon", 12, middle + 9));
        ports.clear();
        sockets.getChildren().clear();
        largeName.setText("");
        for (var socket : now.sockets()) {
            var port = socket.port();
            var dot = styled(new Circle(port.gives() ? width : 0, socket.offset(), PORT_RADIUS), "port");
            dot.setId((port.gives() ? "out-" : "in-") + id + "-" + (port.isExhaust() ? "co2" : port.carrier()));
            dot.setStyle("-own: " + socket.colour().orElse("-color-fg-subtle") + ";");
            ports.put(port, dot);
            sockets.getChildren().add(dot);
        }
        getChildren().setAll(body, name, largeName, detail, sockets);
        showWords();
        getChildren().addAll(Ink.badge(now.mark(), now.isActor() ? 4 : width - 4, 2));
    }

    @Override
    public void mark(String state, boolean on) {
        Parts.flag(body, state, on);
    }

    @Override
    public void showDetail(Drawing.Detail wanted, boolean isCached) {
        shown = wanted;
        setCache(isCached);
        showWords();
    }

    /** The large name is set only when it is first needed. A collapsed actor keeps its name at any size. */
    private void showWords() {
        boolean isLarge =
                face != null && (shown == Drawing.Detail.NAMES || (shown == Drawing.Detail.SHAPES && face.isActor()));
        if (face != null && isLarge && largeName.getText().isEmpty()) {
            Ink.fill(largeName, face.name(), Ink.NAME.getFamily(), LARGE_SIZE, body.getWidth(), body.getHeight());
        }
        largeName.setVisible(isLarge);
        name.setVisible(shown == Drawing.Detail.ALL);
        detail.setVisible(shown == Drawing.Detail.ALL);
        sockets.setVisible(shown != Drawing.Detail.SHAPES);
    }

    void light(Predicate<Port> isLit) {
        ports.forEach((port, dot) -> Parts.flag(dot, "lit", isLit.test(port)));
    }
}
