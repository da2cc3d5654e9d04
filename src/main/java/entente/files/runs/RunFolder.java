package entente.files.runs;

import entente.io.SafeWrite;
import entente.study.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** The runs that are saved beside a project: those of NAME.entente in the folder NAME.results. */
public record RunFolder(Path path) {
    private static final String EXTENSION = ".run";

    public static RunFolder beside(Path project) {
        return new RunFolder(project.resolveSibling(
                String.valueOf(project.getFileName()).replaceFirst("\\.entente$", "") + ".results"));
    }

    /** The latest first, since ids begin with their time. */
    public List<String> ids() throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (var files = Files.list(path)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(EXTENSION))
                    .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    public Run read(String id) throws IOException {
        return RunFile.read(file(id), id);
    }

    public void write(Run run) throws IOException {
        Files.createDirectories(path);
        SafeWrite.UNWATCHED.replace(file(run.id()), RunFile.write(run), file(run.id()));
    }

    public void delete(String id) throws IOException {
        Files.deleteIfExists(file(id));
    }

    private Path file(String id) {
        return path.resolve(id + EXTENSION);
    }
}
