package entente.ui.state;

import entente.files.runs.SittingFile;
import entente.negotiation.Sitting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps the negotiation beside its project's file. Any thread may flush it, and always writes the latest state. */
final class SittingSaver {
    private record Content(Path project, Sitting sitting) {}

    private volatile Optional<Content> wanted = Optional.empty();
    private Optional<Content> written = Optional.empty();

    /** For a project that has just been opened, with the negotiation that was read beside it. */
    synchronized void startFrom(Path project, Sitting read) {
        written = Optional.of(new Content(project, read));
        wanted = written;
    }

    /** For a project that has no saved negotiation yet. */
    synchronized void forget() {
        written = Optional.empty();
        wanted = written;
    }

    void want(Path project, Sitting sitting) {
        wanted = Optional.of(new Content(project, sitting));
    }

    synchronized void flush() throws IOException {
        var content = wanted;
        if (content.isPresent() && !content.equals(written)) {
            SittingFile.beside(content.get().project()).write(content.get().sitting());
            written = content;
        }
    }
}
