package entente.ui.state;

import entente.files.Recovery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The unsaved work that crashes left, which the user may recover or give up. */
public record CrashRecovery(
        Recovery recovery,
        ProjectFileController fileController,
        Autosave autosave,
        UserPrompts questions,
        Consumer<Throwable> log) {
    public List<Recovery.Orphan> all() {
        try {
            return recovery.orphans();
        } catch (IOException failure) {
            log.accept(failure);
            return List.of();
        }
    }

    /** The old copy goes only once this window has one of its own. */
    public void recover(Recovery.Orphan orphan) {
        fileController.recover(orphan, () -> {
            if (autosave.flush()) {
                delete(orphan);
            }
        });
    }

    public void discard(Recovery.Orphan orphan, String name) {
        if (questions.discardsRecovered(name)) {
            delete(orphan);
        }
    }

    private void delete(Recovery.Orphan orphan) {
        try {
            orphan.discard();
        } catch (IOException failure) {
            log.accept(failure);
        }
    }

    /** The latest unsaved work on this file, if there is any and the user wants it. */
    public Optional<Recovery.Orphan> wantedInPlaceOf(Path file) {
        return all().stream()
                .filter(orphan -> orphan.origin()
                        .filter(origin -> isSameFile(origin.path(), file))
                        .isPresent())
                .findFirst()
                .filter(orphan -> questions.recovers(file));
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
