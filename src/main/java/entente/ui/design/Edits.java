package entente.ui.design;

import entente.files.project.ProjectReader;
import entente.files.project.ProjectWriter;
import entente.present.chart.Palette;
import entente.present.diagram.Arranger;
import entente.present.diagram.Boxes;
import entente.present.diagram.Drafter;
import entente.present.diagram.Placement;
import entente.project.Layout;
import entente.project.Limits;
import entente.project.Names;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Checks;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.project.contract.Contract;
import entente.project.contract.Link;
import entente.project.edit.Catalogue;
import entente.project.edit.Fragment;
import entente.project.edit.Linking;
import entente.project.edit.Ownership;
import entente.project.edit.Removal;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.text.Message;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.state.AppState;
import entente.ui.state.Background;
import java.util.HashMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Point2D;

/** What the canvas' keys and menus do to the project. */
record Edits(Board board) {
    private static final Executor ARRANGER = Background.thread("layout");

    private AppState app() {
        return board.app;
    }

    /** What is copied and added is that of the base project, with each variant's changes beside it. */
    private Project base() {
        return app().document().state().base();
    }

    private void edit(String key, Set<String> ids, UnaryOperator<Project> edit) {
        app().document().edit(Text.of(key, board.nameOf(ids)), edit);
    }

    /** Adds the entry to the selected actor if there is one, and otherwise in the middle of the view. */
    void add(Catalogue entry) {
        var owner = soleActor().filter(actor -> entry.section() != Catalogue.Section.ACTORS);
        add(
                entry,
                owner.map(app().project().layout()::spot).orElse(cornerFor(Boxes.centre(board.viewport.shown()))),
                owner);
    }

    void add(Catalogue entry, Point2D point) {
        add(entry, cornerFor(point), board.diagram().actorAt(point));
    }

    private void add(Catalogue entry, Layout.Spot corner, Optional<String> owner) {
        app().document().commitTyped();
        var project = base();
        insert(
                entry.label().text(),
                entry.fragment(Checks.usableHorizon(project), Message::text).into(project, corner, owner));
    }

    private static Layout.Spot cornerFor(Point2D centre) {
        return new Layout.Spot(
                Boxes.onGrid(centre.getX() - Boxes.CARD_WIDTH / 2.0),
                Boxes.onGrid(centre.getY() - Boxes.CARD_HEIGHT / 2.0));
    }

    private Optional<String> soleActor() {
        return app().selection().stream()
                .filter(id -> app().selection().size() == 1
                        && app().project().find(id, Actor.class).isPresent())
                .findFirst();
    }

    /** What is added is moved clear of all else, and selected. */
    void insert(String what, Fragment.Insertion insertion) {
        var grown = insertion.project();
        if (!Limits.allow(grown)) {
            app().warn(Text.of("window.tooLarge"));
            return;
        }
        app().document()
                .editBase(
                        Text.of("window.edit.add", what),
                        project -> Placement.cleared(
                                Linking.withCapturesAttached(grown, insertion.ids()), insertion.ids()));
        app().select(insertion.ids());
        board.viewport.hold();
        insertion.ids().stream()
                .flatMap(id -> board.diagram().boxOf(id).stream())
                .reduce(Boxes::union)
                .filter(box -> !board.viewport.shown().contains(box))
                .ifPresent(box -> board.viewport.fit());
        board.viewport.requestFocus();
    }

    boolean canCopy() {
        return app().selection().stream()
                .anyMatch(id -> app().project().find(id, Link.class).isEmpty());
    }

    /** The clipboard holds a small project file, so a copy can be pasted into another window. */
    void copy() {
        Parts.copyText(
                ProjectWriter.write(Fragment.of(base(), app().selection()).content()));
    }

    void cut() {
        copy();
        delete();
    }

    void paste(Optional<Point2D> point) {
        Fragment fragment;
        try {
            var content = Arranger.completed(
                    ProjectReader.read("", Parts.pastedText()).sound());
            fragment = Fragment.of(content, content.elements().keySet());
        } catch (BadInput notOurs) {
            fragment = new Fragment(Project.empty());
        }
        if (fragment.isEmpty()) {
            app().warn(Text.of("window.nothingToPaste"));
            return;
        }
        var owner = point.map(found -> board.diagram().actorAt(found).orElse(Component.MARKET))
                .or(this::soleActor);
        var corner = point.map(Edits::cornerFor)
                .or(() -> owner.map(app().project().layout()::spot))
                .orElse(fragment.corner());
        insert(Text.of("window.pasted"), fragment.into(base(), corner, owner));
    }

    void duplicate() {
        var fragment = Fragment.of(base(), app().selection());
        insert(board.nameOf(app().selection()), fragment.into(base(), fragment.corner(), Optional.empty()));
    }

    void delete() {
        var ids = app().selection();
        edit("window.edit.delete", ids, project -> Palette.kept(project, Removal.of(project, ids)));
    }

    void rename(String id, String name) {
        edit("window.edit.rename", Set.of(id), project -> project.with(id, Element.NAME, new Value.Word(name.strip())));
    }

    void nudge(int right, int down) {
        if (Drafter.isPacked(app().project())) {
            app().tell(Text.of("window.packed"));
            return;
        }
        var ids = app().selection();
        board.viewport.hold();
        app().document()
                .editInStreak(
                        Text.of("window.edit.move", board.nameOf(ids)),
                        ids,
                        project -> Ownership.moved(project, ids, right, down));
    }

    boolean canGroup() {
        return app().project().actors().size() < Limits.ACTORS
                && app().selection().stream()
                        .anyMatch(
                                id -> app().project().find(id, Component.class).isPresent());
    }

    void group() {
        if (new GroupDialog(app(), board.viewport.getScene().getWindow()).ask(app().selection())) {
            board.viewport.fit();
        }
    }

    void give(String owner) {
        var ids = app().selection();
        var before = app().project();
        edit("window.edit.move", ids, project -> Placement.rehoused(project, ids, owner));
        tellOfGift(before, owner);
    }

    /** A link that now runs between two actors has become a contract, for which nobody pays yet. */
    void tellOfGift(Project before, String owner) {
        var now = app().project();
        var free = now.contracts().stream()
                .map(Contract::link)
                .filter(link -> before.contractOn(link).isEmpty()
                        && link.values().get(Link.PRICE).equals(Link.PRICE.fallback()))
                .map(link -> Names.of(now, link).text())
                .distinct()
                .toList();
        String given = Text.of("window.given", Names.ofAccount(now, owner));
        if (free.isEmpty()) {
            app().tell(given);
        } else {
            app().warn(given + " " + Text.of("window.given.free", Text.all(free)));
        }
    }

    void selectAll() {
        app().select(board.diagram()
                .bounds()
                .map(all -> board.diagram().idsIn(Boxes.grown(all, 1)))
                .orElse(Set.of()));
    }

    /** Steps through all that is drawn, for those who use no mouse. */
    void selectNext(int direction) {
        var ids = app().project().elements().keySet().stream()
                .filter(id -> board.diagram().boxOf(id).isPresent())
                .toList();
        if (!ids.isEmpty()) {
            int now = app().selection().stream().mapToInt(ids::indexOf).max().orElse(direction > 0 ? -1 : 0);
            board.goTo(ids.get(Math.floorMod(now + direction, ids.size())));
        }
    }

    /** Collapses the actors, unless all of them are collapsed already. */
    void toggleCollapsed(Set<String> actors) {
        boolean wasPacked = Drafter.isPacked(app().project());
        boolean collapse = !app().project().layout().collapsed().containsAll(actors);
        app().document()
                .edit(
                        Text.of(collapse ? "window.collapse" : "window.expand"),
                        project -> project.with(project.layout().collapsing(actors, collapse)));
        if (wasPacked != Drafter.isPacked(app().project())) {
            board.viewport.fit();
        }
        if (collapse) {
            app().select(app().selection().stream()
                    .filter(id -> board.diagram().boxOf(id).isPresent())
                    .collect(Collectors.toSet()));
        }
    }

    void toggleAllCollapsed() {
        toggleCollapsed(app().project().actors().stream().map(Actor::id).collect(Collectors.toSet()));
        board.viewport.fit();
    }

    /** Lays the network out in the background. What is added meanwhile stays where it is. */
    void arrange() {
        var state = app().document().state();
        ARRANGER.execute(() -> {
            var spots = new HashMap<>(Arranger.spots(state.project()));
            Platform.runLater(() -> {
                if (app().document().state().opening() == state.opening()) {
                    spots.keySet().retainAll(app().project().elements().keySet());
                    app().document()
                            .edit(
                                    Text.of("window.arrange"),
                                    project -> project.with(project.layout().with(spots)));
                    board.viewport.fit();
                }
            });
        });
    }
}
