package entente.files.project;

import entente.io.Exports;
import entente.io.SafeWrite;
import entente.io.TextFiles;
import entente.project.Limits;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * A project's file as it was when it was last read or written.
 *
 * @param fingerprint of its bytes then
 */
public record ProjectFile(Path path, String fingerprint) {
    public static final String EXTENSION = ".entente";

    public record Opened(Project project, ProjectFile file) {}

    /** Refuses a file of which any part cannot be read, as the next save would lose that part. Faulty values are kept. */
    public static Opened open(Path path) throws BadInput {
        byte[] bytes = TextFiles.bytes(path);
        return new Opened(
                read(path, bytes), new ProjectFile(path.toAbsolutePath().normalize(), fingerprint(bytes)));
    }

    private static Project read(Path path, byte[] bytes) throws BadInput {
        return ProjectReader.read(path.toString(), ProjectReader.text(path.toString(), bytes))
                .sound();
    }

    public static Path backupOf(Path path) {
        return path.resolveSibling(path.getFileName() + ".bak");
    }

    /** Whether something else has written it since. A file that is gone has nothing to lose. */
    public boolean hasChangedOnDisk() {
        try {
            return Files.exists(path) && !fingerprint(TextFiles.bytes(path)).equals(fingerprint);
        } catch (BadInput unreadable) {
            return true;
        }
    }

    public static ProjectFile save(Path path, Project project) throws BadInput {
        return save(path, project, SafeWrite.UNWATCHED);
    }

    /** Replaces the file in one step, and keeps what it held as its backup. */
    public static ProjectFile save(Path path, Project project, SafeWrite writing) throws BadInput {
        String name = path.toString();
        byte[] bytes = checkedBytes(path, project);
        try {
            if (Files.exists(path)) {
                byte[] old = TextFiles.bytes(path);
                if (isTooNew(name, old)) {
                    throw new BadInput(name, "", Text.of("file.save.tooNew"));
                }
                if (!Files.isWritable(path)) {
                    throw new AccessDeniedException(name);
                }
                // A damaged file must not push out the backup that may be its only remedy.
                if (!Arrays.equals(old, bytes) && (opens(path, old) || !Files.exists(backupOf(path)))) {
                    writing.replace(backupOf(path), old, path);
                }
            }
            writing.replace(path, bytes, path);
        } catch (IOException failure) {
            throw Exports.refusal(path, failure);
        }
        return new ProjectFile(path.toAbsolutePath().normalize(), fingerprint(bytes));
    }

    /** Edits can take a project beyond the limits of a file, and such a file must never replace a good one. */
    private static byte[] checkedBytes(Path path, Project project) throws BadInput {
        byte[] bytes = ProjectWriter.write(project).getBytes(StandardCharsets.UTF_8);
        try {
            if (bytes.length > TextFiles.MOST_BYTES) {
                throw new BadInput(path.toString(), "", Text.of("file.tooLarge", Limits.FILE_MEGABYTES));
            }
            read(path, bytes);
            return bytes;
        } catch (BadInput refused) {
            var problems = new ArrayList<>(refused.problems());
            problems.add(0, Problem.error(path.toString(), "", Text.of("file.save.wouldNotOpen")));
            throw new BadInput(problems);
        }
    }

    private static boolean isTooNew(String name, byte[] bytes) {
        try {
            return ProjectReader.isTooNew(JsonText.parse(name, ProjectReader.text(name, bytes)));
        } catch (BadInput notJson) {
            return false;
        }
    }

    /** Whether the file is whole, but of a format that only a later release reads. */
    public static boolean isTooNew(Path path) {
        try {
            return isTooNew(path.toString(), TextFiles.bytes(path));
        } catch (BadInput unreadable) {
            return false;
        }
    }

    private static boolean opens(Path path, byte[] bytes) {
        try {
            read(path, bytes);
            return true;
        } catch (BadInput damaged) {
            return false;
        }
    }

    private static String fingerprint(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
