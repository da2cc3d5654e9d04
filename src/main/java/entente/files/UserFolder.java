package entente.files;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;

/** Where Entente keeps what belongs to the user and to no project: settings, the log and autosaved work. */
public record UserFolder(Path path) {
    private static final long LONGEST_LOG = 1_000_000;

    /** The system's usual place, unless ENTENTE_HOME names another. */
    public static UserFolder usual() {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable("LOCALAPPDATA")
                    .orElse(home.resolve("AppData/Local"))
                    .resolve("Entente");
        } else if (system.startsWith("Mac")) {
            usual = home.resolve("Library/Application Support/Entente");
        } else {
            usual = variable("XDG_STATE_HOME")
                    .orElse(home.resolve(".local/state"))
                    .resolve("entente");
        }
        return new UserFolder(variable("ENTENTE_HOME").orElse(usual));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(text -> !text.isBlank())
                .map(Path::of);
    }

    public Path log() {
        return path.resolve("entente.log");
    }

    /** Never throws, since it runs when something has already gone wrong. */
    public void log(Throwable fault) {
        var trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        String entry = Instant.now() + " " + trace + System.lineSeparator();
        try {
            Files.createDirectories(path);
            if (Files.exists(log()) && Files.size(log()) > LONGEST_LOG) {
                Files.move(log(), path.resolve("entente.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    log(),
                    entry.getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException unwritable) {
            System.err.print(entry);
        }
    }
}
