package entente.io;

import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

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

    /** The failure in the user's words, with its remedy. */
    public static BadInput refusal(Path file, IOException failure) {
        if (failure instanceof SafeWrite.HeldOpen) {
            return new BadInput(file.toString(), "", Text.of("file.save.heldOpen"));
        } else if (failure instanceof AccessDeniedException) {
            return new BadInput(file.toString(), "", Text.of("file.save.readOnly"));
        } else if (failure instanceof NoSuchFileException) {
            return new BadInput(file.toString(), "", Text.of("file.save.noFolder"));
        } else if (failure instanceof FileAlreadyExistsException taken) {
            return new BadInput(file.toString(), "", Text.of("file.save.notAFolder", String.valueOf(taken.getFile())));
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return new FailedWrite(file, Objects.requireNonNullElse(reason, failure.toString()));
    }

    /** Creates the folder that the file will be in. */
    public static void createFolderOf(Path file) throws BadInput {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            boolean isReadOnly = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                    .filter(Files::exists)
                    .limit(1)
                    .noneMatch(Files::isWritable);
            throw refusal(file, isReadOnly ? new AccessDeniedException(folder.toString()) : failure);
        }
    }
}
