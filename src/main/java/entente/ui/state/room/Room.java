package entente.ui.state.room;

import entente.negotiation.GuidedPath;
import entente.negotiation.Minutes;
import entente.negotiation.Negotiation;
import entente.negotiation.Sitting;
import entente.negotiation.preview.PhysicalNetwork;
import entente.negotiation.sliders.PinnedSlider;
import entente.negotiation.terms.Move;
import entente.negotiation.terms.OpeningOffer;
import entente.negotiation.terms.TermChanges;
import entente.project.Project;
import entente.project.Variant;
import entente.project.edit.Knob;
import entente.project.parameter.Range;
import entente.study.Concession;
import entente.study.Result;
import entente.study.Run;
import entente.text.Message;
import entente.text.Text;
import entente.ui.state.AppState;
import entente.ui.state.SolveQueue;
import entente.ui.state.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Joins a {@link Negotiation} to the window: it follows the document, has the terms on the table answered, and keeps the
 * result that changes are measured from.
 * Used from the window's thread only.
 */
public final class Room {

    public record Pin(String name, Result result) {}

    public final LiveEvaluator answers;
    public final Guide guide;
    public final Proposals proposals;
    public final Projection projection;
    private final AppState app;
    private final SolveQueue solves;
    private final UndoOrder order = new UndoOrder();
    private final ReadOnlyObjectWrapper<Minutes> minutes = new ReadOnlyObjectWrapper<>(Minutes.NONE);
    private final ReadOnlyObjectWrapper<Project> table = new ReadOnlyObjectWrapper<>(Project.empty());
    private final ObjectProperty<Optional<Pin>> pin = new SimpleObjectProperty<>(Optional.empty());

    private Negotiation negotiation = new Negotiation();

    private int openings;
    private Optional<Result> reference = Optional.empty();
    private Optional<Pin> openingPin = Optional.empty();

    /** The variant that the moves lie over. */
    private Optional<String> variant = Optional.empty();

    /** A saved negotiation is taken up when the room first opens, since until then the project may have errors. */
    private boolean isResumed;

    public Room(
            AppState app,
            SolveQueue solves,
            ObservableValue<Optional<Path>> file,
            Executor windowThread,
            Consumer<Throwable> log) {
        this.app = app;
        this.solves = solves;
        answers = new LiveEvaluator(windowThread, log);
        guide = new Guide(this, windowThread, log);
        proposals = new Proposals(this, app.runs());
        projection = new Projection(this, app);
        file.subscribe(answers::follow);
        Runnable share = () -> answers.setIdle(!solves.isRunning()
                && !guide.isBusy()
                && solves.consultingProperty().get() == 0);
        solves.consultingProperty().subscribe(share);
        solves.activityProperty().addListener((property, before, now) -> share.run());
        guide.stateProperty().addListener((property, before, now) -> share.run());
        app.workspaceProperty().addListener((property, before, now) -> follow());
        app.document().stateProperty().addListener((property, before, now) -> {
            if (!before.variant().map(Variant::id).equals(now.variant().map(Variant::id))) {
                order.clear();
            } else if (isOpen() && !before.project().asksTheSameAs(now.project())) {
                order.edited(moveCount());
            }
            follow();
        });
        answers.answerProperty()
                .addListener((property, before, now) -> now.filter(answer -> answer.grade() == Answer.Grade.EXACT)
                        .ifPresent(answer -> {
                            proposals.complete(answer.result());
                            settle(answer.result());
                        }));
        answers.openingProperty().addListener((property, before, now) -> pinOpening(now));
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
            isResumed = false;
            negotiation = new Negotiation();
            minutes.set(Minutes.NONE);
            order.clear();
            stop();
            forgetAnswers();
        }
        if (!isOpen()) {
            order.clear();
            answers.pause();
            record();
            return;
        }
        variant = state.variant().map(Variant::id);
        if (!isResumed) {
            resume(state.project());
        } else if (!negotiation.source().asksTheSameAs(state.project())) {
            takeUp(state.project());
        }
        publish();
    }

    private void resume(Project project) {
        var saved = app.sittingProperty().get().minutes();
        negotiation = Negotiation.resumed(project, saved);
        isResumed = true;
        if (!negotiation.minutes().moves().equals(saved.moves())) {
            app.warn(Text.of("room.movesDropped"));
        }
    }

    /** Hands the negotiation to those who save it. */
    private void record() {
        if (isResumed) {
            minutes.set(negotiation.minutes());
            app.sittingProperty()
                    .set(Sitting.of(
                            minutes.get(), variant, app.workspaceProperty().get() == Workspace.NEGOTIATE));
        }
    }

    /** Ends all solving, and changes nothing that is saved. */
    public void stop() {
        answers.pause();
        guide.goOn(table(), Optional.empty());
    }

    private void takeUp(Project project) {
        if (!PhysicalNetwork.of(negotiation.source()).equals(PhysicalNetwork.of(project))) {
            forgetAnswers();
        }
        if (!negotiation.takeUp(project)) {
            app.warn(Text.of("room.movesDropped"));
        }
    }

    private void forgetAnswers() {
        answers.clear();
        pin.set(Optional.empty());
        reference = Optional.empty();
    }

    /** Changes are measured from the opening position, unless the user has pinned something else. */
    private void pinOpening(Optional<Result> opening) {
        var next = opening.map(result -> new Pin(Text.of("room.pin.opening"), result));
        if (pin.get().isEmpty() || pin.get().equals(openingPin)) {
            pin.set(next);
        }
        openingPin = next;
        opening.ifPresent(this::settle);
    }

    /** The opening position comes first, so other terms give the reference and the nadirs only where it has no plan. */
    private void settle(Result exact) {
        if (reference.isEmpty()) {
            reference = Optional.of(exact);
        }
        if (negotiation.keepNadirs(exact)) {
            publish();
        }
    }

    /** Shows the negotiation's table, has it saved, and asks for its answer. */
    private void publish() {
        var project = negotiation.table();
        boolean isOther = !project.asksTheSameAs(table.get());
        table.set(project);
        if (isOther || !guide.stateProperty().get().path().equals(negotiation.path())) {
            guide.goOn(project, negotiation.path());
        }
        record();
        if (isOpen()) {
            app.runs().all().stream()
                    .filter(run -> run.isProposal() || run.result().isComplete() || solves.isGrowing(run))
                    .map(Run::result)
                    .filter(result -> result.project().asksTheSameAs(project)
                            || result.project().asksTheSameAs(negotiation.base()))
                    .forEach(answers::learn);
            answers.ask(negotiation.base().inForce(), project.inForce());
        }
    }

    void change(Consumer<Negotiation> step) {
        var before = negotiation.table();
        step.accept(negotiation);
        if (negotiation.table().equals(before)) {
            record();
        } else {
            publish();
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
        return negotiation.base();
    }

    public ReadOnlyObjectProperty<Minutes> minutesProperty() {
        return minutes.getReadOnlyProperty();
    }

    public Minutes minutes() {
        return minutes.get();
    }

    public List<Move> movesInForce() {
        return negotiation.movesInForce();
    }

    /** Takes one move back, and leaves the others. That is a move too. */
    public void takeBack(Knob knob) {
        moveIfSound(now -> negotiation.without(knob));
    }

    public void pin(PinnedSlider slider) {
        change(now -> now.pin(slider));
    }

    public void unpin(Knob knob) {
        change(now -> now.unpin(knob));
    }

    /** What each party has stated for the opening offer. */
    public Map<OpeningOffer.Party, Range> statedRanges() {
        return negotiation.statedRanges();
    }

    public void state(Map<OpeningOffer.Party, Range> ranges) {
        change(now -> now.state(ranges));
    }

    void walk(Optional<GuidedPath> path) {
        if (!path.equals(negotiation.path())) {
            change(now -> now.walk(path));
        }
    }

    /** What the solve that found the nadirs said about them. */
    public List<Message> nadirNotes() {
        return negotiation.nadirNotes();
    }

    /** The exact result for the terms on the table, once it is there. */
    public Optional<Result> exact() {
        return answers.answerProperty()
                .get()
                .filter(answer ->
                        answer.grade() == Answer.Grade.EXACT && answer.asked().asksTheSameAs(table()))
                .map(Answer::result);
    }

    /** The first exact result for this network, from which the sliders take their ends. */
    public Optional<Result> reference() {
        return reference;
    }

    public ObjectProperty<Optional<Pin>> pinProperty() {
        return pin;
    }

    /** One move, which one undo takes back. */
    public void move(UnaryOperator<Project> edit) {
        order.moved();
        change(now -> now.move(edit));
    }

    /** Makes these changes as one move, or tells the user why the project cannot bear them. */
    public void moveIfSound(List<Variant.Change> changes) {
        moveIfSound(new TermChanges(changes)::applyTo);
    }

    public void moveIfSound(UnaryOperator<Project> edit) {
        negotiation
                .objectionTo(edit)
                .ifPresentOrElse(
                        problem -> app.warn(Text.of("room.moveRefused", problem.describeByName())), () -> move(edit));
    }

    /** Moves with one key are undone together, until {@link #release}. */
    public void drag(Object key, UnaryOperator<Project> edit) {
        order.moved();
        change(now -> now.drag(key, edit));
    }

    public void release() {
        negotiation.release();
    }

    public boolean hasMoves() {
        return negotiation.hasMoves();
    }

    public boolean canAdopt() {
        return negotiation.canAdopt();
    }

    private int moveCount() {
        return negotiation.minutes().done().size();
    }

    public boolean canUndo() {
        return negotiation.canUndo() || order.undoesEdit(moveCount());
    }

    public boolean canRedo() {
        return negotiation.canRedo() || order.redoesEdit(moveCount());
    }

    public void undo() {
        app.document().commitTyped();
        if (order.undoesEdit(moveCount())) {
            order.undoEdit(app.document());
        } else {
            change(Negotiation::undo);
        }
    }

    public void redo() {
        app.document().commitTyped();
        if (order.redoesEdit(moveCount())) {
            order.redoEdit(app.document());
        } else {
            change(Negotiation::redo);
        }
    }

    public void reset() {
        change(Negotiation::reset);
    }

    /** Takes the terms of another project. Returns false where they do not suit this one any more. */
    boolean restore(Project other) {
        boolean suits = negotiation.takeTermsOf(other);
        publish();
        return suits;
    }

    public void concede(Concession concession) {
        change(now -> now.concede(concession));
    }

    /** Targets freeze at their exact values. */
    public void freeze() {
        exact().ifPresent(result -> change(now -> now.freeze(result)));
    }

    public void thaw() {
        change(Negotiation::thaw);
    }

    /** Writes the table into the project, as one edit that can be undone there. */
    public void adopt() {
        app.document().commitTyped();
        var adopted = negotiation.adopt();
        app.document().edit(Text.of("room.adopt.edit"), adopted::applyTo);
        publish();
        app.tell(Text.of("room.adopted"));
    }
}
