package entente.lp.highs;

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
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks one folder of an archive for good, so that no process has anything to clean up when it ends. The copy is named
 * by its content, so releases with different libraries never share one.
 */
final class LibraryCache {
    private LibraryCache() {}

    /** Returns the folder that holds the files. Those that are missing or damaged are written; the others stay untouched. */
    static synchronized Path unpack(ZipFile archive, String folderName, Path cache) throws IOException {
        var entries = archive.stream()
                .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(folderName + "/"))
                .toList();
        Path folder = Files.createDirectories(cache.resolve(folderName + "-" + version(entries)));
        if (!entries.stream().allMatch(entry -> isIntact(entry, folder))) {
            try (var lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                // Another process that unpacks waits here. The system frees the lock of one that is killed.
                lock.lock();
                for (var entry : entries) {
                    if (!isIntact(entry, folder)) {
                        write(archive, entry, folder);
                    }
                }
            }
        }
        return folder;
    }

    private static String version(List<? extends ZipEntry> entries) {
        var checksum = new CRC32();
        entries.forEach(entry -> checksum.update((entry.getName() + entry.getCrc()).getBytes(StandardCharsets.UTF_8)));
        return Long.toHexString(checksum.getValue());
    }

    private static Path file(ZipEntry entry, Path folder) {
        return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
    }

    private static boolean isIntact(ZipEntry entry, Path folder) {
        try (var in = new CheckedInputStream(Files.newInputStream(file(entry, folder)), new CRC32())) {
            return in.transferTo(OutputStream.nullOutputStream()) == entry.getSize()
                    && in.getChecksum().getValue() == entry.getCrc();
        } catch (IOException missing) {
            return false;
        }
    }

    /** The draft always has the same name, so what a killed process left of it is replaced. */
    private static void write(ZipFile archive, ZipEntry entry, Path folder) throws IOException {
        Path draft = folder.resolve(".draft");
        try (var in = archive.getInputStream(entry)) {
            Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
            Files.move(draft, file(entry, folder), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
