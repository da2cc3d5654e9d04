package entente.files.runs;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import entente.io.SafeWrite;
import entente.io.TextFiles;
import entente.negotiation.Sitting;
import entente.project.check.BadInput;
import entente.study.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The negotiation that is saved beside a project: that of NAME.entente in NAME.results/negotiation.json. */
public record SittingFile(Path path) {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .registerModule(SavedMessage.module());

    public static SittingFile beside(Path project) {
        return new SittingFile(RunFolder.beside(project).path().resolve("negotiation.json"));
    }

    /** Gives {@link Sitting#NONE} where there is no file, and throws for one that is damaged or of a later release. */
    public Sitting read() throws IOException {
        if (!Files.exists(path)) {
            return Sitting.NONE;
        }
        try {
            var json = MAPPER.readTree(TextFiles.read(path));
            int format = json.path("format").asInt();
            if (format < 1 || format > SavedSitting.FORMAT) {
                throw new IOException(path + " has the format " + json.path("format"));
            }
            return MAPPER.treeToValue(json, SavedSitting.class).read();
        } catch (BadInput | RuntimeException damaged) {
            throw new IOException(path + " is damaged", damaged);
        }
    }

    /** A blank negotiation leaves no file. A file that cannot be read is first set aside, since it may yet be of use. */
    public void write(Sitting sitting) throws IOException {
        try {
            var unused = read();
        } catch (IOException unreadable) {
            Files.move(path, path.resolveSibling("negotiation-unread-" + Run.freshId() + ".json"));
        }
        if (!sitting.minutes().isBlank()) {
            Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
            SafeWrite.UNWATCHED.replace(
                    path, MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(SavedSitting.of(sitting)), path);
        } else if (Files.exists(path)) {
            Files.delete(path);
        }
    }
}
