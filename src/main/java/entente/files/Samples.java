package entente.files;

import entente.files.project.Loaded;
import entente.files.project.ProjectReader;
import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The sample projects that ship inside the application. */
public final class Samples {
    private Samples() {}

    /** With its names in the language in force. */
    public static Loaded read(String name) throws BadInput {
        String file = name + ".entente";
        try (InputStream in = Samples.class.getResourceAsStream("/entente/samples/" + file)) {
            if (in == null) {
                throw new BadInput(file, "", Text.of("file.missing"));
            }
            var loaded = ProjectReader.read(file, TextFiles.decode(file, in.readAllBytes()));
            return new Loaded(Phrasebook.current().translated(loaded.project()), loaded.problems());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The names that the file index.txt lists, in its order. */
    public static List<String> names() {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream("/entente/samples/index.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
