package entente.ui.design;

import static entente.ui.look.Parts.menuItem;

import entente.present.diagram.Boxes;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.edit.Catalogue;
import entente.project.edit.Linking;
import entente.project.edit.Port;
import entente.project.parameter.Element;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Command;
import entente.ui.state.AppState;
import entente.ui.state.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The canvas' keys and its context menu. */
final class CanvasCommands {
    static final double ZOOM_STEP = 1.25;
    private static final int MOST_LISTED = 30;

    private final Board board;
    private final AppState app;
    private final Edits edits;
    private final ContextMenu menu = new ContextMenu();
    private final List<Command> onSelection;
    private final List<Command> onCanvas;

    CanvasCommands(Board board, Supplier<Optional<Point2D>> pointer, Consumer<String> rename, Runnable find) {
        this.board = board;
        app = board.app;
        edits = new Edits(board);
        BooleanSupplier any = () -> !app.selection().isEmpty();
        onSelection = List.of(
                Command.of("window.rename", () -> rename.accept(first()), "F2")
                        .when(() -> app.selection().size() == 1),
                Command.of("window.group.ask", edits::group, "Shortcut+G").when(edits::canGroup),
                Command.of("window.cut", edits::cut, "Shortcut+X").when(edits::canCopy),
                Command.of("window.copy", edits::copy, "Shortcut+C").when(edits::canCopy),
                Command.of("window.duplicate", edits::duplicate, "Shortcut+D").when(edits::canCopy),
                Command.of("window.delete", edits::delete, "Delete", "Backspace")
                        .when(any));
        onCanvas = List.of(
                Command.of("window.selectAll", edits::selectAll, "Shortcut+A"),
                Command.of("window.find", find, "Shortcut+F"),
                Command.of("window.arrange", edits::arrange, "Shortcut+L"),
                Command.of("window.collapseAll", edits::toggleAllCollapsed, "Shortcut+E"),
                Command.of("window.fit", board.viewport::fit, "Shortcut+0", "Home"));
        var all = new ArrayList<>(onSelection);
        all.addAll(onCanvas);
        all.add(Command.of("window.paste", () -> edits.paste(pointer.get()), "Shortcut+V"));
        all.add(Command.of(
                "window.zoomIn",
                () -> board.viewport.zoom(ZOOM_STEP),
                "Shortcut+Equals",
                "Shortcut+Shift+Equals",
                "Shortcut+Plus",
                "Shortcut+Add"));
        all.add(Command.of(
                "window.zoomOut", () -> board.viewport.zoom(1 / ZOOM_STEP), "Shortcut+Minus", "Shortcut+Subtract"));
        all.add(Command.of("window.selectNone", () -> app.select(Set.of()), "Esc")
                .when(any));
        all.add(Command.of("window.selectNext", () -> edits.selectNext(1), "Page Down"));
        all.add(Command.of("window.selectNext", () -> edits.selectNext(-1), "Page Up"));
        all.add(Command.of(
                        "window.inspect",
                        () -> app.visit(new Place(Place.Sort.NETWORK, first(), Element.NAME.key())),
                        "Enter")
                .when(() -> app.selection().size() == 1));
        all.add(Command.of("window.menu", () -> showMenu(Boxes.centre(selectedBox())), "Shift+F10", "Context Menu"));
        Map.of(
                        "Left",
                        new Point2D(-1, 0),
                        "Right",
                        new Point2D(1, 0),
                        "Up",
                        new Point2D(0, -1),
                        "Down",
                        new Point2D(0, 1))
                .forEach((key, way) -> {
                    all.add(Command.of("window.nudge", () -> step(way.multiply(Boxes.GRID)), key));
                    all.add(Command.of("window.nudge", () -> step(way.multiply(5 * Boxes.GRID)), "Shift+" + key));
                });
        Command.bind(board.viewport, all);
    }

    private String first() {
        return app.selection().iterator().next();
    }

    private Rectangle2D selectedBox() {
        return app.selection().stream()
                .flatMap(id -> board.diagram().boxOf(id).stream())
                .findFirst()
                .orElse(board.viewport.shown());
    }

    /** With nothing selected, the arrows move the view. */
    private void step(Point2D way) {
        if (edits.canCopy()) {
            edits.nudge((int) way.getX(), (int) way.getY());
        } else {
            board.viewport.pan(-4 * way.getX(), -4 * way.getY());
        }
    }

    void showMenu(Point2D point) {
        var items = new ArrayList<MenuItem>();
        var actors = app.selection().stream()
                .filter(id -> app.project().find(id, Actor.class).isPresent())
                .collect(Collectors.toSet());
        if (app.selection().isEmpty() || !actors.isEmpty()) {
            items.add(addMenu(point));
            items.add(Command.of("window.paste", () -> edits.paste(Optional.of(point)), "Shortcut+V")
                    .item());
        } else if (edits.canCopy()) {
            items.add(linkMenu());
            items.add(ownerMenu());
        }
        if (!actors.isEmpty()) {
            boolean areCollapsed = app.project().layout().collapsed().containsAll(actors);
            items.add(
                    Command.of(areCollapsed ? "window.expand" : "window.collapse", () -> edits.toggleCollapsed(actors))
                            .item());
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        (app.selection().isEmpty() ? onCanvas : onSelection).forEach(command -> items.add(command.item()));
        var place = board.viewport.localToScreen(board.viewport.fromDrawing(point.getX(), point.getY()));
        menu.hide();
        menu.getItems().setAll(items);
        menu.show(board.viewport.getScene().getWindow(), place.getX(), place.getY());
    }

    private Menu addMenu(Point2D point) {
        var add = new Menu(Text.of("window.add"));
        for (var section : Catalogue.Section.values()) {
            var entries = new Menu(section.label().text());
            Arrays.stream(Catalogue.values())
                    .filter(entry -> entry.section() == section)
                    .forEach(entry ->
                            entries.getItems().add(menuItem(entry.label().text(), () -> edits.add(entry, point))));
            add.getItems().add(entries);
        }
        return add;
    }

    /** The nearest components that take what the selected one gives. */
    private Menu linkMenu() {
        var project = app.project();
        var links = new Menu(Text.of("window.linkTo"));
        var from = project.layout().spot(first());
        project.find(first(), Component.class)
                .filter(giver -> app.selection().size() == 1)
                .ifPresent(giver -> project.components().stream()
                        .sorted(Comparator.comparingDouble(taker -> Math.hypot(
                                project.layout().spot(taker.id()).x() - from.x(),
                                project.layout().spot(taker.id()).y() - from.y())))
                        .flatMap(taker -> Port.of(giver, true).stream()
                                .flatMap(port -> Linking.onto(project, port, taker).stream()))
                        .filter(Linking::fits)
                        .limit(MOST_LISTED)
                        .forEach(linking -> links.getItems()
                                .add(menuItem(
                                        Text.of(
                                                "window.linkOption",
                                                board.nameOf(
                                                        Set.of(linking.taker().component())),
                                                linking.giver().flow(project)),
                                        () -> LinkGesture.make(app, linking)))));
        links.setDisable(links.getItems().isEmpty());
        return links;
    }

    private Menu ownerMenu() {
        var owners = new Menu(Text.of("window.moveTo"));
        app.project()
                .actors()
                .forEach(actor ->
                        owners.getItems().add(menuItem(UserText.oneLine(actor.name()), () -> edits.give(actor.id()))));
        owners.getItems().add(menuItem(Text.of("window.keyword.market"), () -> edits.give(Component.MARKET)));
        return owners;
    }
}
