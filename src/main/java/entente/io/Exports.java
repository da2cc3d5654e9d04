package entente.io;

import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Writes what is exported. A failure says why, and leaves any old file as it was. */
public final class Exports {
    private Exports() {}

    public interface Content {
        byte[] bytes() throws IOException;
    }

    public static void write(Path file, Content content) throws BadInput {
        checkPlace(file);
        try {
            SafeWrite.UNWATCHED.replace(file, content.bytes(), file);
        } catch (IOException failure) {
            throw refusal(file, failure);
        }
    }

    /** Finds what can be found before any time is spent on the content. */
    public static void checkPlace(Path file) throws BadInput {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInput(file.toString(), "", Text.of("file.isFolder"));
        } else if (!Files.isDirectory(folder)) {
            throw new BadInput(file.toString(), "", Text.of("file.save.noFolder"));
        } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInput(file.toString(), "", Text.of("file.save.readOnly"));
        }
    }

    public static BadInput refusal(Path file, IOException failure) {
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        String key = failure instanceof AccessDeniedException
                ? "file.save.readOnly"
                : failure instanceof NoSuchFileException ? "file.save.noFolder" : "file.save.failed";
        return new BadInput(file.toString(), "", Text.of(key, String.valueOf(reason)));
    }
}
