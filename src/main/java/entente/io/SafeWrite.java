package entente.io;

import entente.text.Text;
import entente.text.UserText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file so that, whenever it fails or the power goes, the file is either the old one or the new one. */
public record SafeWrite(Witness witness) {
    public static final SafeWrite UNWATCHED = new SafeWrite((step, target) -> {});

    private static final String DRAFT = ".saving";
    private static final int RENAME_ATTEMPTS = 10;
    private static final Duration RENAME_PAUSE = Duration.ofMillis(100);
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    public enum Step {
        CREATE,
        WRITE,
        WRITE_REST,
        FLUSH,
        RENAME,
        FLUSH_FOLDER
    }

    /** Hears of each step before it is taken. Tests make it fail. */
    public interface Witness {
        void before(Step step, Path target) throws IOException;
    }

    /** The file gets the permissions of the model, where that exists. A symbolic link stays one. */
    public void replace(Path file, byte[] bytes, Path model) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, Text.of("file.save.notAFile"));
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        String prefix = "."
                + UserText.shortened(String.valueOf(target.getFileName()), 40).replace("…", "") + ".";
        Path draft = target.resolveSibling(prefix + UUID.randomUUID() + DRAFT);
        try {
            witness.before(Step.CREATE, target);
            try (var channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(model, draft);
                witness.before(Step.WRITE, target);
                write(channel, ByteBuffer.wrap(bytes, 0, bytes.length / 2));
                witness.before(Step.WRITE_REST, target);
                write(channel, ByteBuffer.wrap(bytes, bytes.length / 2, bytes.length - bytes.length / 2));
                witness.before(Step.FLUSH, target);
                channel.force(true);
            }
            rename(draft, target);
        } finally {
            Files.deleteIfExists(draft);
        }
        tidy(target, prefix);
    }

    /** Windows refuses while another program holds either file. A virus scanner lets go within a moment, and a spreadsheet does not. */
    private void rename(Path draft, Path target) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                witness.before(Step.RENAME, target);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
                return;
            } catch (FileSystemException refused) {
                boolean mayBeHeld =
                        refused instanceof AccessDeniedException || refused.getClass() == FileSystemException.class;
                if (!mayBeHeld || (Files.exists(target) && !Files.isWritable(target))) {
                    throw refused;
                }
                if (attempt == RENAME_ATTEMPTS) {
                    throw new HeldOpen(target, refused);
                }
                LockSupport.parkNanos(RENAME_PAUSE.toNanos());
            }
        }
    }

    /** The file may be written, and still could not be replaced. */
    static final class HeldOpen extends IOException {
        private static final long serialVersionUID = 1;

        HeldOpen(Path file, IOException cause) {
            super(file.toString(), cause);
        }
    }

    private static void write(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private static void copyPermissions(Path model, Path draft) {
        try {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(model));
        } catch (IOException | UnsupportedOperationException none) {
            // A new file, Windows and memory sticks have none to copy.
        }
    }

    /** Removes the drafts that killed processes left, and makes the renaming last. */
    private void tidy(Path target, String prefix) {
        Path folder = Objects.requireNonNull(target.getParent());
        try (var drafts = Files.newDirectoryStream(folder, ".*" + DRAFT)) {
            for (Path draft : drafts) {
                if (String.valueOf(draft.getFileName()).startsWith(prefix)
                        && Files.getLastModifiedTime(draft)
                                .toInstant()
                                .isBefore(Instant.now().minus(ABANDONED_AFTER))) {
                    Files.delete(draft);
                }
            }
            witness.before(Step.FLUSH_FOLDER, target);
            try (var channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        } catch (IOException unsupported) {
            // The file is whole and in place. Windows cannot flush a folder.
        }
    }
}
