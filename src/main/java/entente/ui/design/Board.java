package entente.ui.design;

import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.present.diagram.Boxes;
import entente.present.diagram.Diagram;
import entente.present.diagram.Drafter;
import entente.present.diagram.Overlay;
import entente.present.diagram.Snap;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.edit.Port;
import entente.project.parameter.Element;
import entente.text.Text;
import entente.ui.state.AppState;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.shape.Line;

/** The canvas: the project's diagram in a viewport. A gesture may show another project on it until it ends. */
final class Board {
    /** Sizes on the screen, whatever the zoom. */
    private static final double PORT_REACH = 11;

    private static final double WIRE_REACH = 5;
    private static final double SNAP_REACH = 7;

    private static final Duration QUICK = Duration.ofMillis(3);
    private static final Duration THOROUGH = Duration.ofMillis(20);
    private static final double PAUSE_MILLIS = 120;

    private Diagram diagram = Diagram.EMPTY;

    final AppState app;
    final Drawing drawing = new Drawing();
    final Viewport viewport = new Viewport(drawing, () -> diagram().bounds());
    final StringProperty hint = new SimpleStringProperty("");
    final BooleanProperty isEmpty = new SimpleBooleanProperty(true);
    private final Drafter drafter = new Drafter();

    private final PauseTransition pause = new PauseTransition();
    final BooleanProperty showsResult = new SimpleBooleanProperty(true);
    private Optional<Overlay> overlay = Optional.empty();
    private int opening;

    Board(AppState app) {
        this.app = app;
        viewport.setId("canvas");
        viewport.getStyleClass().add("canvas");
        viewport.setFocusTraversable(true);
        viewport.setAccessibleText(Text.of("window.network"));
        viewport.scaleProperty().subscribe(scale -> drawing.showAtScale(scale.doubleValue()));
        app.selectionProperty().subscribe(drawing::select);
        whileShown(viewport, app.runs().shownProperty().map(shown -> shown.map(result -> result.plan())), plan -> {
            overlay = app.runs().shownProperty().get().map(Overlay::new);
            preview(app.project());
        });
        showsResult.addListener((property, before, now) -> preview(app.project()));
        whileShown(viewport, app.document().stateProperty(), state -> {
            boolean isNew = state.opening() != opening;
            preview(state.project(), isNew ? THOROUGH.multipliedBy(10) : QUICK);
            if (isNew) {
                opening = state.opening();
                viewport.fit();
            }
        });
    }

    Diagram diagram() {
        return diagram;
    }

    /** Links that there is no time to lead around everything follow when the user pauses. */
    void preview(Project project) {
        preview(project, QUICK);
    }

    private void preview(Project project, Duration patience) {
        var plain = drafter.draft(project, app.document().state().problems(), patience);
        diagram = overlay.filter(shown -> showsResult.get() && app.runs().isCurrent(project))
                .map(shown -> shown.on(plain))
                .orElse(plain);
        pause.stop();
        if (!drafter.isSettled()) {
            pause.setDuration(javafx.util.Duration.millis(patience.equals(QUICK) ? PAUSE_MILLIS : 1));
            pause.setOnFinished(event -> preview(project, THOROUGH));
            pause.play();
        }
        drawing.show(diagram);
        isEmpty.set(diagram.cards().isEmpty() && diagram.frames().isEmpty());
    }

    /** Takes away all that a gesture showed. */
    void restore() {
        drawing.overlay(List.of());
        drawing.showReceiver(Optional.empty());
        drawing.light(port -> false);
        drawing.select(app.selection());
        hint.set("");
        preview(app.project());
    }

    Optional<Port> portAt(Point2D point) {
        return viewport.scale() < 0.2
                ? Optional.empty()
                : diagram.portAt(point, Math.min(20, PORT_REACH / viewport.scale()));
    }

    Optional<String> idAt(Point2D point) {
        return diagram.idAt(point, WIRE_REACH / viewport.scale());
    }

    /** Snaps a move, and shows the guides. */
    Snap snap(Rectangle2D box, Point2D wanted, List<Rectangle2D> others) {
        var view = viewport.shown();
        var snap = Snap.of(
                box,
                wanted,
                others.stream().filter(view::intersects).toList(),
                Math.min(20, SNAP_REACH / viewport.scale()));
        drawing.overlay(snap.guides().stream()
                .map(guide ->
                        styled(new Line(guide.getMinX(), guide.getMinY(), guide.getMaxX(), guide.getMaxY()), "guide"))
                .toList());
        return snap;
    }

    void reveal(Set<String> ids) {
        ids.stream()
                .flatMap(id -> diagram.boxOf(id).stream())
                .reduce(Boxes::union)
                .ifPresent(viewport::reveal);
    }

    /** Selects the element and brings it into view, expanding whatever actors hide it. */
    void goTo(String id) {
        if (diagram.boxOf(id).isEmpty() && app.project().elements().containsKey(id)) {
            var owner = app.project()
                    .find(id, Component.class)
                    .filter(found -> !found.isOutside())
                    .map(Component::owner);
            app.document()
                    .edit(
                            Text.of("window.expand"),
                            project -> project.with(project.layout()
                                    .collapsing(
                                            owner.map(Set::of)
                                                    .orElse(project.layout().collapsed()),
                                            false)));
        }
        app.select(Set.of(id));
        reveal(Set.of(id));
    }

    String nameOf(Set<String> ids) {
        var project = app.project();
        return ids.size() == 1
                ? project.find(ids.iterator().next(), Element.class)
                        .map(element -> Names.of(project, element).text())
                        .orElse("")
                : Text.of("window.things", ids.size());
    }
}
