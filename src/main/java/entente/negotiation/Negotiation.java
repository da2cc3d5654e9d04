package entente.negotiation;

import entente.negotiation.sliders.PinnedSlider;
import entente.negotiation.terms.Move;
import entente.negotiation.terms.OpeningOffer;
import entente.negotiation.terms.TermChanges;
import entente.project.Project;
import entente.project.check.Checks;
import entente.project.check.Problem;
import entente.project.contract.Actor;
import entente.project.edit.Knob;
import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.study.Concession;
import entente.study.Result;
import entente.study.Run;
import entente.study.methods.Methods;
import entente.text.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The rules of a negotiation: a project, the moves that lie over it, and their history. The moves reach the project only
 * when they are adopted. It knows nothing of the window, and one thread at a time may use it.
 */
public final class Negotiation {
    private static final List<Parameter> SCALES = List.of(Actor.TARGET, Actor.WALK_AWAY);

    private final Deque<TermChanges> done = new ArrayDeque<>();
    private final Deque<TermChanges> undone = new ArrayDeque<>();
    private final Map<OpeningOffer.Party, Range> statedRanges = new HashMap<>();
    private final List<PinnedSlider> pinned = new ArrayList<>();
    private Journal journal = Journal.EMPTY;
    private SealedAnswers answers = SealedAnswers.NONE;
    private TermChanges moves = TermChanges.NONE;
    private String fingerprint = "";
    private Minutes.Nadirs nadirs = Minutes.Nadirs.NONE;
    private Optional<GuidedPath> path = Optional.empty();

    /** The project as it was last taken up. */
    private Project source = Project.empty();

    /** The same with a method that gives a deal, and with each nadir typed in once that is known. */
    private Project base = Project.empty();

    private Project table = Project.empty();

    /** What is being dragged. Its further moves are undone together with the first. */
    private Optional<Object> grip = Optional.empty();

    /** The journal as it was before the drag began, so that a whole drag makes one entry. */
    private Journal beforeDrag = Journal.EMPTY;

    public Project source() {
        return source;
    }

    /** The project without the moves. */
    public Project base() {
        return base;
    }

    /** The project with the moves. */
    public Project table() {
        return table;
    }

    /** What each party has stated for the opening offer. */
    public Map<OpeningOffer.Party, Range> statedRanges() {
        return Map.copyOf(statedRanges);
    }

    public void state(Map<OpeningOffer.Party, Range> ranges) {
        statedRanges.putAll(ranges);
    }

    /** What the solve that found the nadirs said about them. */
    public List<Message> nadirNotes() {
        return nadirs.notes();
    }

    /** The guided path that starts from the table. Any move leaves it. */
    public Optional<GuidedPath> path() {
        return path;
    }

    public void walk(Optional<GuidedPath> now) {
        path = now;
    }

    /** Goes on with the project as it now is. Returns false if the moves no longer suit it, and have been dropped. */
    public boolean takeUp(Project project) {
        source = project;
        String now = Fingerprint.of(project);
        if (!now.equals(fingerprint)) {
            fingerprint = now;
            nadirs = Minutes.Nadirs.NONE;
            path = Optional.empty();
        }
        base = dealing(project);
        if (suits(nadirs.values())) {
            base = nadirs.values().applyTo(base);
        }
        boolean keepsMoves = suits(moves);
        if (!keepsMoves) {
            forgetMoves();
        }
        lay(moves);
        path = path.filter(known -> known.suits(table));
        return keepsMoves;
    }

    /** Nobody can negotiate about a front or a rolling plan, so the fair deal takes its place. */
    private static Project dealing(Project project) {
        return project.study().method().givesDeal()
                ? project
                : project.with(project.study().asking(Methods.LEXIMIN));
    }

    private boolean suits(TermChanges some) {
        var laid = some.applyTo(base);
        return some.changes().isEmpty()
                || (Checks.of(laid).stream().noneMatch(Problem::isError)
                        && laid.study().method().givesDeal());
    }

    private void forgetMoves() {
        release();
        moves = TermChanges.NONE;
        path = Optional.empty();
        done.clear();
        undone.clear();
    }

    private void lay(TermChanges now) {
        moves = now;
        table = now.applyTo(base);
    }

    /**
     * Types in the walk-away values that this exact result has found as nadirs, since finding them again after every move
     * would take too long. Returns whether that changed anything.
     */
    public boolean keepNadirs(Result exact) {
        if (exact.project().actors().stream().noneMatch(Actor::walksAwayAtNadir)) {
            return false;
        }
        var typed = TermChanges.taking(
                base, TermChanges.frozen(base, exact.scales(), Actor::walksAwayAtNadir), Set.of(Actor.WALK_AWAY));
        if (typed.asksTheSameAs(base)) {
            return false;
        }
        nadirs = new Minutes.Nadirs(TermChanges.between(dealing(source), typed), exact.notes());
        base = typed;
        lay(moves);
        return true;
    }

    /** One move, which one undo takes back. */
    public void move(UnaryOperator<Project> edit) {
        drag(new Object(), edit);
        release();
    }

    /** Moves with one key are undone together, until {@link #release}. */
    public void drag(Object key, UnaryOperator<Project> edit) {
        var edited = edit.apply(table);
        if (!edited.asksTheSameAs(table)) {
            path = Optional.empty();
            if (!grip.equals(Optional.of(key))) {
                done.push(moves);
                beforeDrag = journal;
            }
            grip = Optional.of(key);
            undone.clear();
            lay(TermChanges.between(base, edited));
            var made = Move.between(base, done.getFirst(), moves);
            journal = made.isEmpty() ? beforeDrag : beforeDrag.with(Journal.Event.MOVED, made, "");
        }
    }

    public void release() {
        grip = Optional.empty();
    }

    public boolean hasMoves() {
        return !table.asksTheSameAs(base);
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        travel(done, undone, Journal.Event.UNDONE);
    }

    public void redo() {
        travel(undone, done, Journal.Event.REDONE);
    }

    private void travel(Deque<TermChanges> from, Deque<TermChanges> to, Journal.Event event) {
        release();
        // The project may have changed since a step was taken.
        while (!from.isEmpty() && !suits(from.getFirst())) {
            from.pop();
        }
        if (!from.isEmpty()) {
            path = Optional.empty();
            to.push(moves);
            lay(from.pop());
            note(event, Move.between(base, to.getFirst(), moves), "");
        }
    }

    private void note(Journal.Event event, List<Move> made, String proposal) {
        release();
        journal = journal.with(event, made, proposal);
    }

    /** Each value in which the table differs from the project. */
    public List<Move> movesInForce() {
        return Move.between(base, TermChanges.NONE, moves);
    }

    /** The table without this one move. */
    public Project without(Knob knob) {
        return moves.only(change -> !knob.equals(new Knob(change.element(), change.parameter())))
                .applyTo(base);
    }

    public void pin(PinnedSlider slider) {
        unpin(slider.knob());
        pinned.add(slider);
    }

    /** Any move of that slider stays on the table. */
    public void unpin(Knob knob) {
        pinned.removeIf(slider -> slider.knob().equals(knob));
    }

    public void noteKept(Run proposal) {
        note(Journal.Event.KEPT, List.of(), proposal.id());
    }

    public void recordAnswer(Run proposal, String party, Optional<Boolean> agrees) {
        answers = answers.with(proposal.id(), party, agrees);
    }

    /** Writes into the journal whether all agreed, once every party has answered. */
    public void announce(Run proposal) {
        answers.allAgree(proposal)
                .ifPresent(all ->
                        note(all ? Journal.Event.ALL_AGREED : Journal.Event.NOT_ALL_AGREED, List.of(), proposal.id()));
    }

    public void reset() {
        move(now -> base);
    }

    /** Puts the terms of another project on the table. Returns false where they do not suit this one any more. */
    public boolean takeTermsOf(Project other) {
        var wanted = TermChanges.proposedBy(base, other, journal.knobs());
        boolean suits = suits(wanted);
        if (suits) {
            move(now -> wanted.applyTo(base));
        }
        return suits;
    }

    /** The first error that this edit would bring to the table, if any. */
    public Optional<Problem> objectionTo(UnaryOperator<Project> edit) {
        return Checks.of(edit.apply(table)).stream().filter(Problem::isError).findFirst();
    }

    public void concede(Concession concession) {
        move(concession::applyTo);
    }

    /** Types in every target and walk-away value as this exact result has them, so that they no longer move with the prices. */
    public void freeze(Result exact) {
        move(now -> TermChanges.frozen(now, exact.scales(), actor -> true));
    }

    public void thaw() {
        move(now -> TermChanges.taking(now, base, SCALES));
    }

    /** Whether the project would solve to another deal than the table does. */
    public boolean canAdopt() {
        return !table.asksTheSameAs(source);
    }

    /**
     * Returns all that the table has and the project lacks: the moves, the method, and the nadirs that were held. It forgets
     * the moves and their history.
     */
    public TermChanges adopt() {
        var adopted = TermChanges.between(source, table);
        note(Journal.Event.ADOPTED, List.of(), "");
        forgetMoves();
        lay(moves);
        return adopted;
    }

    public Minutes minutes() {
        return new Minutes(
                moves,
                List.copyOf(done),
                List.copyOf(undone),
                statedRanges,
                fingerprint,
                nadirs,
                path,
                pinned,
                journal,
                answers);
    }

    /** The negotiation that these minutes record. Moves that do not suit the project are dropped. */
    public static Negotiation resumed(Project project, Minutes minutes) {
        var negotiation = new Negotiation();
        negotiation.moves = minutes.moves();
        negotiation.done.addAll(minutes.done());
        negotiation.undone.addAll(minutes.undone());
        negotiation.statedRanges.putAll(minutes.statedRanges());
        negotiation.fingerprint = minutes.fingerprint();
        negotiation.nadirs = minutes.nadirs();
        negotiation.path = minutes.path();
        negotiation.pinned.addAll(minutes.pinned());
        negotiation.journal = minutes.journal();
        negotiation.answers = minutes.answers();
        negotiation.takeUp(project);
        return negotiation;
    }
}
