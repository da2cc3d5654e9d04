package entente.ui.start;

import static entente.ui.look.Parts.coloured;
import static entente.ui.look.Parts.styled;

import entente.present.diagram.Arranger;
import entente.present.diagram.Boxes;
import entente.present.diagram.Diagram;
import entente.present.diagram.Drafter;
import entente.project.Project;
import entente.project.contract.Link;
import entente.project.edit.Removal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A small picture of a project's network, with no words. */
final class Thumbnail extends Pane {
    static final double WIDTH = 268;
    private static final double HEIGHT = 136;
    private static final double MARGIN = 14;
    private static final int MOST_LINKS = 400;

    Thumbnail() {
        getStyleClass().add("thumbnail");
        setMinSize(WIDTH, HEIGHT);
        setMaxSize(WIDTH, HEIGHT);
    }

    /** This may take a while, and is for a background thread. */
    static Diagram diagramOf(Project project) {
        var arranged = Arranger.completed(project);
        var links = arranged.links().stream().skip(MOST_LINKS).map(Link::id).collect(Collectors.toSet());
        return new Drafter().draft(Removal.of(arranged, links), List.of());
    }

    void show(Ikon icon) {
        var centre = new StackPane(new FontIcon(icon));
        centre.setPrefSize(WIDTH, HEIGHT);
        getChildren().setAll(centre);
    }

    void show(Diagram diagram) {
        var bounds = diagram.bounds().orElse(new Rectangle2D(0, 0, 1, 1));
        double scale = Math.min(
                0.35, Math.min((WIDTH - 2 * MARGIN) / bounds.getWidth(), (HEIGHT - 2 * MARGIN) / bounds.getHeight()));
        var centre = Boxes.centre(bounds);
        UnaryOperator<Point2D> place =
                point -> point.subtract(centre).multiply(scale).add(WIDTH / 2, HEIGHT / 2);
        getChildren().clear();
        diagram.frames().forEach(frame -> add(box(frame.box(), place, "mini-frame"), Optional.of(frame.colour())));
        for (var wire : diagram.wires()) {
            var line = styled(new Polyline(), "mini-wire");
            wire.course().points().stream()
                    .map(place)
                    .forEach(point -> line.getPoints().addAll(point.getX(), point.getY()));
            add(line, wire.colour());
        }
        diagram.cards()
                .forEach(card ->
                        add(box(card.box(), place, "mini-card"), card.face().colour()));
    }

    private static Node box(Rectangle2D box, UnaryOperator<Point2D> place, String styleClass) {
        var corner = place.apply(new Point2D(box.getMinX(), box.getMinY()));
        var size = place.apply(new Point2D(box.getMaxX(), box.getMaxY())).subtract(corner);
        return styled(new Rectangle(corner.getX(), corner.getY(), size.getX(), size.getY()), styleClass);
    }

    private void add(Node node, Optional<String> colour) {
        colour.ifPresent(own -> coloured(node, own));
        getChildren().add(node);
    }
}
