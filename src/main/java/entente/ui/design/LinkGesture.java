package entente.ui.design;

import static entente.ui.look.Parts.styled;

import entente.present.chart.Palette;
import entente.present.diagram.Course;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Link;
import entente.project.edit.Linking;
import entente.project.edit.Port;
import entente.text.Message;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Place;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Polyline;

/** Draws a link from a port. The ports that fit light up, and one that does not says why. */
final class LinkGesture implements Gesture {
    private final Board board;
    private final Project project;
    private final Port port;
    private final Point2D anchor;
    private Optional<Linking> linking = Optional.empty();

    LinkGesture(Board board, Port port) {
        this.board = board;
        this.port = port;
        project = board.app.project();
        anchor = at(port);
        board.drawing.light(other -> Linking.between(project, port, other).fits());
    }

    private Point2D at(Port end) {
        return board.diagram().card(end.component()).orElseThrow().end(end.carrier(), end.gives());
    }

    @Override
    public void drag(Point2D point, MouseEvent event) {
        var card = board.diagram().cardAt(point);
        linking = board.portAt(point)
                .map(other -> Linking.between(project, port, other))
                .or(() -> card.flatMap(found -> project.find(found.id(), Component.class))
                        .flatMap(component -> Linking.onto(project, port, component)))
                .filter(found -> !found.giver().component().equals(found.taker().component()));
        var refusal = linking.flatMap(eachLinking -> eachLinking.refusal().map(Message::text));
        var course = linking.filter(Linking::fits)
                .map(found -> Course.direct(at(found.giver()), at(found.taker())))
                .orElse(port.gives() ? Course.direct(anchor, point) : Course.direct(point, anchor));
        var line = styled(new Polyline(), "new-link");
        line.getPoints().setAll(Ink.coordinates(course.points()));
        Ink.colour(line, Optional.ofNullable(Palette.all(project).get(port.carrier())));
        Parts.flag(line, "refused", refusal.isPresent());
        board.drawing.overlay(List.of(line));
        board.hint.set(refusal.orElse(Text.of(
                card.filter(found -> found.face().isActor()).isPresent()
                        ? "window.hint.expandFirst"
                        : "window.hint.link")));
    }

    @Override
    public void drop() {
        linking.ifPresent(found -> make(board.app, found));
    }

    /** Makes the link and selects it, or says why not. */
    static void make(AppState app, Linking linking) {
        linking.refusal().map(Message::text).ifPresentOrElse(app::warn, () -> {
            app.document().edit(Text.of("window.edit.link"), project -> linking.made());
            app.select(Set.of(linking.id()));
            if (app.project().contract(linking.id()).isPresent()) {
                app.visit(new Place(Place.Sort.NETWORK, linking.id(), Link.PRICE.key()));
            }
        });
    }
}
