package entente.ui.state.room;

import entente.negotiation.preview.PhysicalNetwork;
import entente.negotiation.terms.OpeningOffer;
import entente.negotiation.terms.TermChanges;
import entente.project.Project;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.contract.Actor;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.study.Concession;
import entente.study.Result;
import entente.study.methods.Methods;
import entente.text.Text;
import entente.ui.state.AppState;
import entente.ui.state.SolveQueue;
import entente.ui.state.Workspace;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The negotiation: the moves that lie over the project, their history, and the result that changes are measured from.
 * Used from the window's thread only.
 */
public final class Room {
    private static final List<Parameter> SCALES = List.of(Actor.TARGET, Actor.WALK_AWAY);

    public record Pin(String name, Result result) {}

    public final LiveEvaluator answers;
    public final Guide guide;
    public final Proposals proposals;
    private final AppState app;
    private final ReadOnlyObjectWrapper<Project> table = new ReadOnlyObjectWrapper<>(Project.empty());
    private final ObjectProperty<Optional<Pin>> pin = new SimpleObjectProperty<>(Optional.empty());
    private final Deque<TermChanges> done = new ArrayDeque<>();
    private final Deque<TermChanges> undone = new ArrayDeque<>();
    private TermChanges moves = TermChanges.NONE;

    /** The document's project as it was last taken up. */
    private Project source = Project.empty();

    /** The same with each nadir typed in, once that is known: it takes too long to find after every move. */
    private Project base = Project.empty();

    private int openings;
    private Optional<Result> opening = Optional.empty();

    /** What each party has stated for the opening offer. */
    public final Map<OpeningOffer.Party, Range> statedRanges = new HashMap<>();

    /** What is being dragged. Its further moves are undone with the first. */
    private Optional<Object> grip = Optional.empty();

    public Room(
            AppState app,
            SolveQueue solves,
            ObservableValue<Optional<Path>> file,
            Executor windowThread,
            Consumer<Throwable> log) {
        this.app = app;
        answers = new LiveEvaluator(windowThread, log);
        guide = new Guide(this, windowThread, log);
        proposals = new Proposals(this, app.runs());
        file.subscribe(answers::follow);
        Runnable share = () -> answers.setIdle(!solves.isRunning() && !guide.isBusy());
        solves.activityProperty().addListener((property, before, now) -> share.run());
        guide.stateProperty().addListener((property, before, now) -> share.run());
        app.workspaceProperty().addListener((property, before, now) -> follow());
        app.document().stateProperty().addListener((property, before, now) -> follow());
        answers.answerProperty()
                .addListener((property, before, now) -> now.filter(answer -> answer.grade() == Answer.Grade.EXACT)
                        .ifPresent(answer -> settle(answer.result())));
    }

    /** Whether the workspace is shown, and the project has no errors and someone to negotiate. */
    public boolean isOpen() {
        return app.workspaceProperty().get() == Workspace.NEGOTIATE
                && app.document().state().canBeSolved()
                && !app.project().actors().isEmpty();
    }

    private void follow() {
        var state = app.document().state();
        if (state.opening() != openings) {
            openings = state.opening();
            statedRanges.clear();
            guide.leave();
            forgetMoves();
            takeUp(Project.empty());
        }
        if (!isOpen()) {
            answers.pause();
            return;
        }
        if (!source.asksTheSameAs(state.project())) {
            takeUp(state.project());
        }
        lay(moves);
    }

    private void takeUp(Project project) {
        boolean isOtherNetwork = !PhysicalNetwork.of(source).equals(PhysicalNetwork.of(project));
        if (isOtherNetwork) {
            answers.clear();
            pin.set(Optional.empty());
            opening = Optional.empty();
        }
        source = project;
        // A front is nothing to negotiate about.
        base = project.study().method().givesDeal()
                ? project
                : project.with(project.study().asking(Methods.LEXIMIN));
        if (!moves.changes().isEmpty() && !suits(moves)) {
            forgetMoves();
            app.warn(Text.of("room.movesDropped"));
        }
        done.removeIf(other -> !suits(other));
        undone.clear();
    }

    private boolean suits(TermChanges some) {
        return Checks.of(some.applyTo(base)).stream().noneMatch(Problem::isError);
    }

    private void forgetMoves() {
        moves = TermChanges.NONE;
        done.clear();
        undone.clear();
    }

    private void settle(Result exact) {
        if (opening.isEmpty()) {
            opening = Optional.of(exact);
        }
        if (pin.get().isEmpty()) {
            pin.set(Optional.of(new Pin(Text.of("room.pin.opening"), exact)));
        }
        if (exact.project().actors().stream().anyMatch(Actor::walksAwayAtNadir)) {
            var typed = TermChanges.taking(
                    base, TermChanges.frozen(base, exact.scales(), Actor::walksAwayAtNadir), Set.of(Actor.WALK_AWAY));
            if (!typed.asksTheSameAs(base)) {
                base = typed;
                lay(moves);
            }
        }
    }

    private void lay(TermChanges now) {
        moves = now;
        var project = now.applyTo(base);
        if (!project.asksTheSameAs(table.get())) {
            guide.leave();
        }
        table.set(project);
        if (isOpen()) {
            answers.ask(base, project);
        }
    }

    /** The project with the moves. */
    public ReadOnlyObjectProperty<Project> tableProperty() {
        return table.getReadOnlyProperty();
    }

    public Project table() {
        return table.get();
    }

    public Project base() {
        return base;
    }

    /** The exact result for the terms on the table, once it is there. */
    public Optional<Result> exact() {
        return answers.answerProperty()
                .get()
                .filter(answer ->
                        answer.grade() == Answer.Grade.EXACT && answer.asked().asksTheSameAs(table()))
                .map(Answer::result);
    }

    /** The first exact result for this network. */
    public Optional<Result> opening() {
        return opening;
    }

    public ObjectProperty<Optional<Pin>> pinProperty() {
        return pin;
    }

    /** One move, which one undo takes back. */
    public void move(UnaryOperator<Project> edit) {
        grip = Optional.empty();
        drag(new Object(), edit);
        release();
    }

    /** Moves with one key are undone together, until {@link #release}. */
    public void drag(Object key, UnaryOperator<Project> edit) {
        var edited = edit.apply(table());
        if (!edited.asksTheSameAs(table())) {
            if (!grip.equals(Optional.of(key))) {
                done.push(moves);
            }
            grip = Optional.of(key);
            undone.clear();
            lay(TermChanges.between(base, edited));
        }
    }

    public void release() {
        grip = Optional.empty();
    }

    public boolean hasMoves() {
        return !table().asksTheSameAs(base);
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        travel(done, undone);
    }

    public void redo() {
        travel(undone, done);
    }

    private void travel(Deque<TermChanges> from, Deque<TermChanges> to) {
        app.document().commitTyped();
        release();
        if (!from.isEmpty()) {
            to.push(moves);
            lay(from.pop());
        }
    }

    public void reset() {
        move(now -> base);
    }

    /** Takes the terms of another project. Returns false where they do not suit this one any more. */
    boolean restore(Project other) {
        var wanted = TermChanges.between(base, other);
        boolean suits = suits(wanted);
        if (suits) {
            move(now -> wanted.applyTo(base));
        }
        return suits;
    }

    public void concede(Concession concession) {
        move(new TermChanges(concession.changes())::applyTo);
    }

    /** Targets freeze at their exact values. */
    public void freeze() {
        exact().ifPresent(result -> move(now -> TermChanges.frozen(now, result.scales(), actor -> true)));
    }

    public void thaw() {
        move(now -> TermChanges.taking(now, base, SCALES));
    }

    /** Writes the moves into the project, as one edit that can be undone there. */
    public void adopt() {
        app.document().commitTyped();
        var adopted = moves;
        forgetMoves();
        app.document().edit(Text.of("room.adopt.edit"), adopted::applyTo);
        app.tell(Text.of("room.adopted"));
    }
}
