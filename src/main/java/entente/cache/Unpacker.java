package entente.cache;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Unpacks files for good, so that no process has anything to clean up when it ends. The copy is named
 * by its content, so releases with different files never share one.
 */
final class Unpacker {
    private Unpacker() {}

    /** Returns the folder that holds the files. Those that are missing or damaged are written; the others stay untouched. */
    static synchronized Path unpack(List<PackedFile> files, String name, Path cache) throws IOException {

        Path folder = Files.createDirectories(cache.resolve(name + "-" + version(files)));
        if (!files.stream().allMatch(file -> isIntact(file, folder))) {
            try (var lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                // Another process that unpacks waits here. The system frees the lock of one that is killed.
                lock.lock();
                for (var file : files) {
                    if (!isIntact(file, folder)) {
                        write(file, folder);
                    }
                }
            }
        }
        return folder;
    }

    private static String version(List<PackedFile> files) {
        var checksum = new CRC32();
        files.forEach(file -> checksum.update((file.name() + file.checksum()).getBytes(StandardCharsets.UTF_8)));
        return Long.toHexString(checksum.getValue());
    }

    private static boolean isIntact(PackedFile file, Path folder) {
        try (var in = new CheckedInputStream(Files.newInputStream(folder.resolve(file.name())), new CRC32())) {
            return in.transferTo(OutputStream.nullOutputStream()) == file.size()
                    && in.getChecksum().getValue() == file.checksum();
        } catch (IOException missing) {
            return false;
        }
    }

    /** The draft always has the same name, so what a killed process left of it is replaced. */
    private static void write(PackedFile file, Path folder) throws IOException {
        Path draft = folder.resolve(".draft");
        try (var in = file.content().open()) {
            Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
            Files.move(draft, folder.resolve(file.name()), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
