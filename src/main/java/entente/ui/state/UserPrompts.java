package entente.ui.state;

import entente.exchange.draft.Imported;
import entente.project.check.Problem;
import entente.text.Text;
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
        /** Takes the version that is on the disk. */
        LOAD,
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

    /** Something else has written the project's own file. Only here may the answer be {@link Conflict#LOAD}. */
    default Conflict aboutChangedFile(Path file) {
        return aboutOverwriting(file, Text.of("window.conflict.changed"));
    }

    boolean opensBackup(List<Problem> problems, Instant backupTime);

    /** A crash left unsaved work on the file that is being opened. Returns whether to take that work instead of the file. */
    default boolean recovers(Path file) {
        return false;
    }

    /** Shows what became of each part of another tool's study. Returns whether to open it. */
    default boolean opensImported(Imported imported) {
        return imported.changes().isEmpty();
    }

    /** Asks for the series file of a Cairn study. */
    default Optional<Path> seriesFileOf(Path study) {
        return Optional.empty();
    }

    boolean discardsRecovered(String projectName);

    void report(String title, List<Problem> problems);
}
