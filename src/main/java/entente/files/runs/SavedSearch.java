package entente.files.runs;

import entente.files.project.ProjectWriter;
import entente.project.Project;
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

    /** Only now and then, as a year's plan takes a moment to write. */
    public void note(Result soFar) throws IOException {
        if (Instant.now().isAfter(saved.plus(PAUSE))) {
            end(soFar);
        }
    }

    /** A search that is complete needs no copy. */
    public void end(Result result) throws IOException {
        saved = Instant.now();
        if (Designs.in(result).filter(Designs::isComplete).isPresent()) {
            folder.delete(id);
        } else {
            folder.write(new Run(id, label, "", saved, result));
        }
    }
}
