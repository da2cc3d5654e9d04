package entente.ui.state;

import entente.project.Project;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The edits that can be undone and redone. Projects are values, so a step is just the one before and the one after. */
final class UndoHistory {
    private static final int LONGEST = 2_000;

    /** The variant is the one that was chosen when the edit was made. */
    record Step(String label, Project before, Project after, Optional<String> variant) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    void add(Step step) {
        done.push(step);
        undone.clear();
        if (done.size() > LONGEST) {
            done.removeLast();
        }
    }

    /** Makes the last two steps one. */
    void joinLastTwo() {
        var later = done.pop();
        var earlier = done.pop();
        done.push(new Step(earlier.label(), earlier.before(), later.after(), earlier.variant()));
    }

    Optional<Step> undo() {
        return move(done, undone);
    }

    Optional<Step> redo() {
        return move(undone, done);
    }

    private static Optional<Step> move(Deque<Step> from, Deque<Step> to) {
        var step = Optional.ofNullable(from.poll());
        step.ifPresent(to::push);
        return step;
    }

    Optional<String> nextUndo() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    Optional<String> nextRedo() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }
}
