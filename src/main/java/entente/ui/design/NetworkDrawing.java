package entente.ui.design;

import static entente.ui.look.Parts.coloured;
import static entente.ui.look.Parts.dot;
import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.styled;

import entente.charts.Palette;
import entente.project.Actor;
import entente.project.Capture;
import entente.project.Component;
import entente.project.Element;
import entente.project.Link;
import entente.project.Names;
import entente.project.Project;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.QuadCurveTo;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The frames, components and links of one project. A click, or the keyboard's focus, selects one. */
final class NetworkDrawing extends Group {
    private static final double BEND_RADIUS = 7;
    private static final double ARROW_LENGTH = 8;

    private final Project project;
    private final ObjectProperty<Optional<String>> selection;

    NetworkDrawing(Project project, NetworkLayout layout, ObjectProperty<Optional<String>> selection) {
        this.project = project;
        this.selection = selection;
        project.actors().forEach(actor -> add(actor, frame(actor), layout.box(actor.id())));
        project.all(Capture.class)
                .forEach(capture ->
                        getChildren().add(styled(wire(layout.route(capture.id()).points()), "exhaust")));
        project.links()
                .forEach(link -> getChildren()
                        .add(selectable(
                                link, coloured(wire(layout.route(link.id()).points()), colour(link)))));
        project.components().forEach(component -> add(component, card(component), layout.box(component.id())));
        project.contracts()
                .forEach(contract ->
                        layout.route(contract.id()).tag().ifPresent(place -> add(contract, priceTag(contract), place)));
    }

    /** Marks the selected element's nodes. */
    void highlight(Optional<String> id) {
        getChildren()
                .forEach(node -> node.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("selected"),
                        id.isPresent() && id.get().equals(node.getUserData())));
    }

    private void add(Element element, Region node, Rectangle2D place) {
        node.setMinSize(place.getWidth(), place.getHeight());
        node.setPrefSize(place.getWidth(), place.getHeight());
        node.setMaxSize(place.getWidth(), place.getHeight());
        node.relocate(Math.rint(place.getMinX()), Math.rint(place.getMinY()));
        node.setId("node-" + element.id());
        node.setAccessibleText(Names.of(project, element));
        node.setFocusTraversable(true);
        node.focusVisibleProperty().addListener((property, before, focused) -> {
            if (focused) {
                selection.set(Optional.of(element.id()));
            }
        });
        getChildren().add(selectable(element, node));
    }

    private Node selectable(Element element, Node node) {
        node.setUserData(element.id());
        node.setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                selection.set(Optional.of(element.id()));
                event.consume();
            }
        });
        return node;
    }

    private Region frame(Actor actor) {
        String colour = Palette.of(project, actor);
        var heading = label(Text.oneLine(actor.name()), "frame-name");
        heading.setGraphic(dot(colour));
        var frame = styled(new StackPane(heading), "actor-frame");
        frame.setStyle("-own: " + colour + "; -own-wash: " + colour + "14;");
        return frame;
    }

    private Region card(Component component) {
        var icon = styled(new StackPane(new FontIcon(icon(component))), "node-icon");
        var words = styled(
                new VBox(
                        label(Text.oneLine(component.name()), "node-name"),
                        label(Captions.of(project, component), "node-caption")),
                "node-words");
        var card = styled(new HBox(icon, words), "component");
        project.find(component.owner(), Actor.class).ifPresent(owner -> coloured(card, Palette.of(project, owner)));
        return card;
    }

    private static Ikon icon(Component component) {
        return switch (component.kind()) {
            case SOURCE -> MaterialDesignP.POWER_PLUG_OUTLINE;
            case DEMAND -> MaterialDesignF.FACTORY;
            case OUTLET -> MaterialDesignT.TRAY_ARROW_UP;
            case CONVERTER -> MaterialDesignS.SWAP_HORIZONTAL;
            case CAPTURE -> MaterialDesignM.MOLECULE_CO2;
            case STORAGE -> MaterialDesignS.STORAGE_TANK_OUTLINE;
            case JUNCTION -> MaterialDesignC.CALL_SPLIT;
        };
    }

    private Region priceTag(Link contract) {
        return coloured(label(Captions.price(project, contract, Link.PRICE), "price-tag"), colour(contract));
    }

    private String colour(Link link) {
        return Palette.of(project, project.carrierOf(link).orElseThrow());
    }

    /** A line with rounded bends and an arrowhead. */
    private static Group wire(List<Point2D> points) {
        var line =
                styled(new Path(new MoveTo(points.get(0).getX(), points.get(0).getY())), "line");
        int last = points.size() - 1;
        for (int i = 1; i < last; i++) {
            var bend = points.get(i);
            var before = towards(bend, points.get(i - 1), BEND_RADIUS);
            var after = towards(bend, points.get(i + 1), BEND_RADIUS);
            line.getElements().add(new LineTo(before.getX(), before.getY()));
            line.getElements().add(new QuadCurveTo(bend.getX(), bend.getY(), after.getX(), after.getY()));
        }
        var tip = points.get(last);
        var back = points.get(last - 1).subtract(tip).normalize().multiply(ARROW_LENGTH);
        var base = tip.add(back);
        var side = new Point2D(-back.getY(), back.getX()).multiply(0.5);
        line.getElements().add(new LineTo(base.getX(), base.getY()));
        var head = new Polygon(
                tip.getX(),
                tip.getY(),
                base.add(side).getX(),
                base.add(side).getY(),
                base.subtract(side).getX(),
                base.subtract(side).getY());
        return styled(new Group(line, styled(head, "head")), "wire");
    }

    private static Point2D towards(Point2D from, Point2D to, double distance) {
        return from.add(to.subtract(from).normalize().multiply(Math.min(distance, from.distance(to) / 2)));
    }
}
