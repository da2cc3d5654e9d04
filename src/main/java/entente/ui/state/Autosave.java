package entente.ui.state;

import entente.files.Recovery;
import entente.files.project.ProjectFile;
import entente.study.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Keeps the negotiation beside its project, and a copy of all that is unsaved, off the window's thread. */
public final class Autosave {
    /** @param isUnsaved whether it needs a copy even if the negotiation can be saved beside the project */
    private record Wanted(Recovery.Work work, boolean isUnsaved) {}

    /**
     * How long a write waits for further changes to join it.
     *
     * @param afterEdit runs a task in the background after a short wait
     * @param afterMove runs a task in the background at once
     */
    public record Pace(Executor afterEdit, Executor afterMove) {}

    private final Recovery recovery;
    private final SittingSaver sittings;
    private final Consumer<IOException> failed;
    private final AtomicBoolean awaitsEdit = new AtomicBoolean();
    private final AtomicBoolean awaitsMove = new AtomicBoolean();
    private volatile Wanted wanted;
    private boolean isFailing;
    private boolean isFailingBeside;
    private boolean hasEnded;

    /**
     * Follows the open work.
     *
     * @param failed hears of the first of a run of failures, on any thread
     */
    public Autosave(ProjectFileController fileController, Recovery recovery, Pace pace, Consumer<IOException> failed) {
        this.recovery = recovery;
        this.failed = failed;
        sittings = fileController.sittings();
        wanted = new Wanted(fileController.workProperty().get(), false);
        fileController.workProperty().addListener((property, before, now) -> {
            wanted = new Wanted(now, fileController.hasUnsavedWork());
            if (before.sitting().equals(now.sitting()) && before.runs().equals(now.runs())) {
                schedule(pace.afterEdit(), awaitsEdit);
            } else {
                schedule(pace.afterMove(), awaitsMove);
            }
        });
    }

    private void schedule(Executor executor, AtomicBoolean isScheduled) {
        if (!isScheduled.getAndSet(true)) {
            executor.execute(() -> {
                isScheduled.set(false);
                flush();
            });
        }
    }

    /** Brings all up to date now, from any thread. Returns whether a crash would lose nothing. */
    public synchronized boolean flush() {
        if (hasEnded) {
            return true;
        }
        var now = wanted;
        var work = now.work();
        if (!savesNegotiation()) {
            return copy(Optional.of(work));
        }
        // The runs of a project with a file are saved beside it.
        return copy(
                now.isUnsaved()
                        ? Optional.of(work.origin().isEmpty() ? work : work.with(List.of()))
                        : Optional.empty());
    }

    private boolean savesNegotiation() {
        try {
            sittings.flush();
            isFailingBeside = false;
        } catch (IOException failure) {
            if (!isFailingBeside) {
                failed.accept(new NegotiationNotSaved(failure));
            }
            isFailingBeside = true;
        }
        return !isFailingBeside;
    }

    /** The negotiation could not be written beside its project, and goes to the recovery copy instead. */
    public static final class NegotiationNotSaved extends IOException {
        private static final long serialVersionUID = 1;

        NegotiationNotSaved(IOException cause) {
            super(cause);
        }
    }

    private boolean copy(Optional<Recovery.Work> work) {
        try {
            if (work.isEmpty()) {
                recovery.clear();
            } else {
                recovery.keep(work.get());
            }
            isFailing = false;
        } catch (IOException failure) {
            if (!isFailing) {
                failed.accept(failure);
            }
            isFailing = true;
        }
        return !isFailing;
    }

    /**
     * Leaves the work to a window that takes this one's place, and returns the file for it to open: the project's own where
     * that holds everything, or else the recovery copy. Empty if the copy cannot be written, and this window must go on.
     *
     * @param runs all of the project's, which are copied where it is untitled
     */
    public synchronized Optional<Path> handOver(List<Run> runs) {
        var work = wanted.work();
        if (savesNegotiation() && !wanted.isUnsaved() && work.origin().isPresent()) {
            finish();
            return work.origin().map(ProjectFile::path);
        }
        if (!copy(Optional.of(work.origin().isEmpty() ? work.with(runs) : work))) {
            return Optional.empty();
        }
        end();
        return Optional.of(recovery.copy());
    }

    /** For a window that closes with the user's consent. After a hand-over it does nothing. */
    public synchronized void finish() {
        if (!hasEnded) {
            copy(Optional.empty());
            end();
        }
    }

    private void end() {
        hasEnded = true;
        try {
            recovery.close();
        } catch (IOException failure) {
            failed.accept(failure);
        }
    }
}
