package entente.ui.state.room;

import entente.ui.state.Document;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Merges the room's moves and the edits that were made to the project from within the room, such as Adopt, into one history. Edits from
 * before the room was entered are not reached from it.
 */
final class UndoOrder {
    /** For each edit, the number of moves that could be undone when it was made. The latest comes first. */
    private final Deque<Integer> edits = new ArrayDeque<>();

    private final Deque<Integer> undoneEdits = new ArrayDeque<>();
    private boolean isTravelling;

    void edited(int moves) {
        if (!isTravelling) {
            edits.push(moves);
            undoneEdits.clear();
        }
    }

    void moved() {
        undoneEdits.clear();
    }

    void clear() {
        edits.clear();
        undoneEdits.clear();
    }

    boolean undoesEdit(int moves) {
        return !edits.isEmpty() && moves <= edits.getFirst();
    }

    boolean redoesEdit(int moves) {
        return !undoneEdits.isEmpty() && moves >= undoneEdits.getFirst();
    }

    void undoEdit(Document document) {
        travel(edits, undoneEdits, document::undo);
    }

    void redoEdit(Document document) {
        travel(undoneEdits, edits, document::redo);
    }

    private void travel(Deque<Integer> from, Deque<Integer> to, Runnable step) {
        to.push(from.pop());
        isTravelling = true;
        step.run();
        isTravelling = false;
    }
}
