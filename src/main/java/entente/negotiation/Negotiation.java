package entente.negotiation;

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
import entente.text.Message;
import java.util.ArrayDeque;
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
        return !table.asksTheSameAs(base);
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
        release();
        // The project may have changed since a step was taken.
        while (!from.isEmpty() && !suits(from.getFirst())) {
            from.pop();
        }
        if (!from.isEmpty()) {
            path = Optional.empty();
            to.push(moves);
            lay(from.pop());
        }
    }

    public void reset() {
        move(now -> base);
    }

    /** Puts the terms of another project on the table. Returns false where they do not suit this one any more. */
    public boolean takeTermsOf(Project other) {
        var wanted = TermChanges.between(base, other);
        boolean suits = suits(wanted);
        if (suits) {
            move(now -> wanted.applyTo(base));
        }
        return suits;
    }

    /** The first error that these changes would bring to the table, if any. */
    public Optional<Problem> objectionTo(TermChanges changes) {
        return Checks.of(changes.applyTo(table)).stream()
                .filter(Problem::isError)
                .findFirst();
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
        forgetMoves();
        lay(moves);
        return adopted;
    }

    public Minutes minutes() {
        return new Minutes(moves, List.copyOf(done), List.copyOf(undone), statedRanges, fingerprint, nadirs, path);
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
        negotiation.takeUp(project);
        return negotiation;
    }
}
