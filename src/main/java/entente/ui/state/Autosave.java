package entente.ui.state;

import entente.files.Recovery;
import entente.files.project.ProjectFile;
import entente.project.Project;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Keeps a copy of unsaved work, a moment after each edit and off the window's thread. */
public final class Autosave {
    private record Work(Project project, Optional<ProjectFile> origin) {}

    private final Recovery recovery;
    private final Executor soon;
    private final Consumer<IOException> failed;
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private volatile Optional<Work> wanted = Optional.empty();
    private Optional<Work> kept = Optional.empty();
    private boolean isFailing;

    /**
     * Follows the document.
     *
     * @param soon runs a task in the background after a short wait, during which further edits join it
     * @param failed hears of the first of a run of failures, on any thread
     */
    public Autosave(
            Document document,
            ProjectFileController fileController,
            Recovery recovery,
            Executor soon,
            Consumer<IOException> failed) {
        this.recovery = recovery;
        this.soon = soon;
        this.failed = failed;
        Runnable follow = () -> {
            var standing = fileController.standingProperty().get();
            want(
                    standing.isUnsaved()
                            ? Optional.of(new Work(document.state().base(), standing.file()))
                            : Optional.empty());
        };
        document.stateProperty().subscribe(state -> follow.run());
        fileController.standingProperty().subscribe(standing -> follow.run());
    }

    private void want(Optional<Work> work) {
        wanted = work;
        if (!scheduled.getAndSet(true)) {
            soon.execute(() -> {
                scheduled.set(false);
                flush();
            });
        }
    }

    /** Brings the copy up to date now, from any thread. Returns whether it is. */
    public synchronized boolean flush() {
        var work = wanted;
        try {
            if (work.isEmpty()) {
                recovery.clear();
            } else if (!work.equals(kept)) {
                recovery.keep(work.get().project(), work.get().origin());
            }
            kept = work;
            isFailing = false;
        } catch (IOException failure) {
            if (!isFailing) {
                failed.accept(failure);
            }
            isFailing = true;
        }
        return !isFailing;
    }

    /** For a window that closes with the user's consent. */
    public synchronized void finish() {
        wanted = Optional.empty();
        flush();
        try {
            recovery.close();
        } catch (IOException failure) {
            failed.accept(failure);
        }
    }
}
