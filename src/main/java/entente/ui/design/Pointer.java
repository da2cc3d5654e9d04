package entente.ui.design;

import entente.present.diagram.Drafter;
import entente.project.contract.Link;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Turns the mouse on the canvas into selections and gestures. */
final class Pointer {
    private static final double LEAST_DRAG = 4;

    /** A drag this near the canvas' edge moves the view along. */
    private static final double EDGE = 14;

    private final Board board;
    private final AppState app;
    private final Viewport viewport;
    private final Consumer<String> open;
    private Point2D pressed = Point2D.ZERO;
    private Optional<Supplier<Gesture>> pending = Optional.empty();
    private Optional<Gesture> gesture = Optional.empty();
    private Optional<Point2D> position = Optional.empty();
    private boolean isPanning;
    private boolean spaceIsDown;

    /** A double click opens the element of an id; the menu is asked for at a point of the drawing. */
    Pointer(Board board, Consumer<String> open, Consumer<Point2D> menu) {
        this.board = board;
        this.open = open;
        app = board.app;
        viewport = board.viewport;
        viewport.setOnMousePressed(this::press);
        viewport.setOnMouseDragged(this::drag);
        viewport.setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                choose(board.idAt(at(event)), false);
                menu.accept(at(event));
            }
            release();
        });
        viewport.setOnMouseMoved(this::hover);
        viewport.setOnMouseExited(event -> {
            position = Optional.empty();
            board.drawing.hover(Optional.empty());
            board.hint.set(gesture.isPresent() ? board.hint.get() : "");
        });
        viewport.addEventFilter(KeyEvent.ANY, event -> {
            if (event.getCode() == KeyCode.SPACE && viewport.isFocused()) {
                spaceIsDown = event.getEventType().equals(KeyEvent.KEY_PRESSED);
                viewport.setCursor(spaceIsDown ? Cursor.OPEN_HAND : Cursor.DEFAULT);
            } else if (event.getCode() == KeyCode.ESCAPE && gesture.isPresent()) {
                cancel();
                event.consume();
            }
        });
        viewport.focusedProperty().addListener((property, before, now) -> spaceIsDown = false);
        // A gesture works on the project that it began with.
        app.document().stateProperty().addListener((property, before, now) -> cancel());
    }

    /** Where the pointer is on the drawing, if it is over the canvas. */
    Optional<Point2D> position() {
        return position;
    }

    private Point2D at(MouseEvent event) {
        var local = viewport.sceneToLocal(event.getSceneX(), event.getSceneY());
        return viewport.toDrawing(local.getX(), local.getY());
    }

    /** Starts the gesture once the pressed mouse has moved a little. */
    void expect(MouseEvent event, Supplier<Gesture> next) {
        pressed = new Point2D(event.getSceneX(), event.getSceneY());
        pending = Optional.of(next);
    }

    private void press(MouseEvent event) {
        app.document().commitTyped();
        viewport.requestFocus();
        cancel();
        pressed = new Point2D(event.getSceneX(), event.getSceneY());
        isPanning = event.getButton() != MouseButton.PRIMARY || spaceIsDown;
        if (isPanning) {
            return;
        }
        var point = at(event);
        var port = board.portAt(point);
        var handle = board.diagram().handleAt(point);
        var id = board.idAt(point);
        boolean adds = event.isShiftDown() || event.isShortcutDown();
        if (port.isPresent()) {
            expect(event, () -> new LinkGesture(board, port.get()));
        } else if (handle.isPresent()) {
            new Edits(board).toggleCollapsed(Set.of(handle.get()));
        } else if (id.isPresent() && event.getClickCount() == 2 && !adds) {
            open.accept(id.get());
        } else {
            var kept = app.selection();
            choose(id, adds);
            if (adds || id.isEmpty()) {
                expect(event, () -> new MarqueeGesture(board, point, adds ? kept : Set.of()));
            } else if (Drafter.isPacked(app.project())) {
                expect(event, () -> {
                    app.tell(Text.of("window.packed"));
                    return new MarqueeGesture(board, point, Set.of());
                });
            } else if (app.project().find(id.get(), Link.class).isEmpty()) {
                expect(event, () -> new MoveGesture(board, id.get(), point));
            }
        }
    }

    /** A press on part of the selection keeps the rest, so that all of it can be dragged. */
    private void choose(Optional<String> id, boolean toggles) {
        var ids = new HashSet<>(app.selection());
        if (toggles) {
            id.filter(found -> !ids.remove(found)).ifPresent(ids::add);
            app.select(ids);
        } else if (id.filter(ids::contains).isEmpty()) {
            app.select(id.map(Set::of).orElse(Set.of()));
        }
    }

    void drag(MouseEvent event) {
        var now = new Point2D(event.getSceneX(), event.getSceneY());
        if (isPanning) {
            viewport.pan(now.getX() - pressed.getX(), now.getY() - pressed.getY());
            pressed = now;
            return;
        }
        if (pending.isPresent() && now.distance(pressed) >= LEAST_DRAG) {
            viewport.requestFocus();
            viewport.hold();
            gesture = pending.map(Supplier::get);
            pending = Optional.empty();
        }
        gesture.ifPresent(active -> {
            if (!(active instanceof AddGesture)) {
                var local = viewport.sceneToLocal(now);
                viewport.pan(push(local.getX(), viewport.getWidth()), push(local.getY(), viewport.getHeight()));
            }
            active.drag(at(event), event);
        });
    }

    private static double push(double position, double size) {
        return position < EDGE ? EDGE : position > size - EDGE ? -EDGE : 0;
    }

    void release() {
        var done = gesture;
        gesture = Optional.empty();
        pending = Optional.empty();
        isPanning = false;
        done.ifPresent(finished -> {
            finished.drop();
            board.restore();
        });
    }

    private void cancel() {
        pending = Optional.empty();
        if (gesture.isPresent()) {
            gesture = Optional.empty();
            board.restore();
        }
    }

    private void hover(MouseEvent event) {
        var point = at(event);
        position = Optional.of(point);
        var port = board.portAt(point);
        var id = board.idAt(point);
        var handle = board.diagram().handleAt(point);
        board.drawing.hover(port.isPresent() ? Optional.empty() : id);
        viewport.setCursor(
                spaceIsDown
                        ? Cursor.OPEN_HAND
                        : port.isPresent() ? Cursor.CROSSHAIR : handle.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        board.hint.set(port.map(found ->
                        Text.of(found.gives() ? "window.hint.gives" : "window.hint.takes", found.flow(app.project())))
                .or(() -> id.flatMap(this::problemOf))
                .orElse(""));
    }

    private Optional<String> problemOf(String id) {
        return app.document().state().problems().stream()
                .filter(problem -> problem.place().equals(id) || problem.place().startsWith(id + "."))
                .findFirst()
                .map(problem -> Parts.sentence(problem.message().text()));
    }
}
