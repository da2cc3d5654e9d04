package entente.ui.design;

import static entente.ui.look.Parts.styled;

import entente.present.diagram.Diagram;
import entente.present.diagram.Diagram.Wire;
import entente.ui.look.Parts;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;

/** A link with its arrowhead. Its price and its badge stand in a layer above the cards. */
final class WireNode extends Group implements Drawing.Piece<Wire> {
    private static final double FAR_PIECE = 70;

    private final Polyline line = styled(new Polyline(), "line");
    private final Polygon head = styled(new Polygon(-5, 0, -14, -4.5, -14, 4.5), "head");
    private final Rectangle plate = Ink.rounded("price-plate", 12);
    private final Text price = Ink.words("price-tag");
    private final Group sign = new Group();
    private final Group signs;
    private String id = "";
    private List<Point2D> points = List.of();
    private boolean isFar;

    WireNode(Group signs) {
        this.signs = signs;
        getStyleClass().add("wire");
        getChildren().addAll(line, head);
        signs.getChildren().add(sign);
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
    public void show(Wire wire) {
        id = wire.id();
        var course = wire.course();
        points = course.points();
        trace();
        head.setTranslateX(course.end().getX());
        head.setTranslateY(course.end().getY());
        Ink.colour(this, wire.colour());
        Ink.colour(sign, wire.colour());
        line.setStrokeWidth(Math.max(1, wire.width()));
        head.setOpacity(wire.width() > 5 ? 0 : 1);
        Parts.flag(line, "exhaust", wire.isExhaust() || wire.width() == 0);

        Parts.flag(line, "broken", wire.colour().isEmpty() && !wire.isExhaust());
        sign.getChildren().clear();
        var corner = course.at(0.5);
        if (wire.tag().isPresent()) {
            var box = wire.tag().get().box();
            plate.setId("node-" + id);
            plate.setX(box.getMinX());
            plate.setY(box.getMinY());
            plate.setWidth(box.getWidth());
            plate.setHeight(box.getHeight());
            Ink.write(price, wire.tag().get().text(), Ink.TAG, 0, box.getMinY() + 17, box.getWidth());
            price.setX(box.getMinX() + (box.getWidth() - price.getLayoutBounds().getWidth()) / 2);
            sign.getChildren().addAll(plate, price);
            if (!wire.tag().get().secondLine().isEmpty()) {
                var below = new Text();
                below.getStyleClass().setAll(price.getStyleClass());
                below.setMouseTransparent(true);
                Ink.write(
                        below,
                        wire.tag().get().secondLine(),
                        Ink.TAG,
                        0,
                        box.getMinY() + 17 + Diagram.Tag.LINE,
                        box.getWidth());
                below.setX(box.getMinX()
                        + (box.getWidth() - below.getLayoutBounds().getWidth()) / 2);
                sign.getChildren().add(below);
            }
            corner = new Point2D(box.getMaxX(), box.getMinY());
        }
        sign.getChildren().addAll(Ink.badge(wire.mark(), corner.getX(), corner.getY()));
    }

    /** From afar, a curve's few main points do as well as all of them. */
    private void trace() {
        var kept = new ArrayList<Point2D>();
        for (int i = 0; i < points.size(); i++) {
            boolean isEnd = i == 0 || i == points.size() - 1;
            if (!isFar || isEnd || points.get(i).distance(kept.get(kept.size() - 1)) > FAR_PIECE) {
                kept.add(points.get(i));
            }
        }
        line.getPoints().setAll(Ink.coordinates(kept));
    }

    @Override
    public void mark(String state, boolean on) {
        Parts.flag(line, state, on);
        Parts.flag(plate, state, on);
    }

    @Override
    public void showDetail(Drawing.Detail shown, boolean isCached) {
        sign.setCache(isCached);
        if (isFar != (shown == Drawing.Detail.SHAPES)) {
            isFar = !isFar;
            trace();
        }
        head.setVisible(shown == Drawing.Detail.ALL);
    }

    @Override
    public void fade(double opacity) {
        setOpacity(opacity);
        sign.setOpacity(opacity);
    }

    @Override
    public void remove() {
        signs.getChildren().remove(sign);
    }
}
