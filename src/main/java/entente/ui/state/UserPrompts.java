package entente.ui.state;

import entente.project.check.Problem;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What opening and saving may have to ask or tell the user. Each call returns when the user has answered. */
public interface UserPrompts {
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    enum Conflict {
        OVERWRITE,
        SAVE_AS,
        CANCEL
    }

    Optional<Path> fileToOpen(Optional<Path> folder);

    Optional<Path> fileToImport(Optional<Path> folder);

    default Optional<Path> sweepToOpen(Optional<Path> folder) {
        return fileToOpen(folder);
    }

    Optional<Path> fileToSave(Optional<Path> folder, String suggestedName);

    Unsaved aboutUnsaved(String projectName);

    /** The reason is a sentence on why the file is not simply written. */
    Conflict aboutOverwriting(Path file, String reason);

    boolean opensBackup(List<Problem> problems, Instant backupTime);

    boolean discardsRecovered(String projectName);

    void report(String title, List<Problem> problems);
}
