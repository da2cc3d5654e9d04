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

    /**
     * All that the room has done, as plain values. Laid over the same project, it gives the same negotiation again.
     *
     * @param done the moves as they were before each step that can be undone, the latest first
     * @param undone the same for each step that can be redone
     * @param statedRanges the prices that each party has stated for the opening offer
     */
    public record Minutes(
            TermChanges moves,
            List<TermChanges> done,
            List<TermChanges> undone,
            Map<OpeningOffer.Party, Range> statedRanges) {
        public Minutes {
            done = List.copyOf(done);
            undone = List.copyOf(undone);
            statedRanges = Map.copyOf(statedRanges);
        }
    }

    private final Deque<TermChanges> done = new ArrayDeque<>();
    private final Deque<TermChanges> undone = new ArrayDeque<>();
    private final Map<OpeningOffer.Party, Range> statedRanges = new HashMap<>();
    private TermChanges moves = TermChanges.NONE;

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

    /** What each party has stated for the opening offer. The map is live, and takes new statements. */
    public Map<OpeningOffer.Party, Range> statedRanges() {
        return statedRanges;
    }

    /** Goes on with the project as it now is. Returns false if the moves no longer suit it, and have been dropped. */
    public boolean takeUp(Project project) {
        source = project;
        // Nobody can negotiate about a front or a rolling plan, so the fair deal takes its place.
        base = project.study().method().givesDeal()
                ? project
                : project.with(project.study().asking(Methods.LEXIMIN));
        boolean keepsMoves = moves.changes().isEmpty() || suits(moves);
        if (!keepsMoves) {
            forgetMoves();
        }
        done.removeIf(other -> !suits(other));
        undone.clear();
        lay(moves);
        return keepsMoves;
    }

    private boolean suits(TermChanges some) {
        return Checks.of(some.applyTo(base)).stream().noneMatch(Problem::isError);
    }

    private void forgetMoves() {
        moves = TermChanges.NONE;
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
        if (!from.isEmpty()) {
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

    public void concede(Concession concession) {
        move(new TermChanges(concession.changes())::applyTo);
    }

    /** Types in every target and walk-away value as this exact result has them, so that they no longer move with the prices. */
    public void freeze(Result exact) {
        move(now -> TermChanges.frozen(now, exact.scales(), actor -> true));
    }

    public void thaw() {
        move(now -> TermChanges.taking(now, base, SCALES));
    }

    /** Returns the moves, to be written into the project, and forgets them and their history. */
    public TermChanges adopt() {
        var adopted = moves;
        forgetMoves();
        lay(moves);
        return adopted;
    }

    public Minutes minutes() {
        return new Minutes(moves, List.copyOf(done), List.copyOf(undone), statedRanges);
    }

    /** The negotiation that these minutes record. Moves that do not suit the project are dropped. */
    public static Negotiation resumed(Project project, Minutes minutes) {
        var negotiation = new Negotiation();
        negotiation.moves = minutes.moves();
        negotiation.done.addAll(minutes.done());
        negotiation.statedRanges.putAll(minutes.statedRanges());
        if (negotiation.takeUp(project)) {
            minutes.undone().stream().filter(negotiation::suits).forEach(negotiation.undone::add);
        }
        return negotiation;
    }
}
