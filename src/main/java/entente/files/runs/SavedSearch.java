package entente.files.runs;

import entente.files.project.ProjectWriter;
import entente.io.Exports;
import entente.io.FailedWrite;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.Result;
import entente.study.Run;
import entente.study.rolling.Designs;
import entente.study.rolling.SizingFrontMethod;
import entente.text.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** An unfinished search for the sizing front, kept among a project's runs so that the same command goes on with it. */
public final class SavedSearch {
    private static final Duration PAUSE = Duration.ofSeconds(15);

    private final RunFolder folder;
    private final String id;
    private final Message label;
    private Instant saved = Instant.now();
    private Optional<BadInput> failure = Optional.empty();

    public SavedSearch(Path projectFile, Project project, Message label) {
        folder = RunFolder.beside(projectFile);
        var anyBudget = project.with(
                project.study().id(), SizingFrontMethod.SIMULATIONS, SizingFrontMethod.SIMULATIONS.fallback());
        id = "search-" + ProjectWriter.fingerprint(anyBudget);
        this.label = label;
    }

    /** One that is damaged costs only time. */
    public Optional<Result> read() {
        try {
            return folder.ids().contains(id) ? Optional.of(folder.read(id).result()) : Optional.empty();
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** Saves only now and then, as a year's plan takes a moment to write. */
    public void note(Result soFar) {
        if (Instant.now().isAfter(saved.plus(PAUSE))) {
            end(soFar);
        }
    }

    /** Saves the search, or deletes its copy if it is complete. */
    public void end(Result result) {
        saved = Instant.now();
        try {
            if (Designs.in(result).filter(Designs::isComplete).isPresent()) {
                failure = failure.filter(FailedWrite.class::isInstance);
                if (folder.ids().contains(id)) {
                    folder.delete(id);
                }
            } else {
                folder.write(new Run(id, label, "", saved, result));
                failure = Optional.empty();
            }
        } catch (IOException unwritten) {
            failure = Optional.of(Exports.refusal(folder.path(), unwritten));
        }
    }

    /** Why the last copy was not written. A read-only folder does not count once the search is complete. */
    public Optional<BadInput> failure() {
        return failure;
    }
}
