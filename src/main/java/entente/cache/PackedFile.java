package entente.cache;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/**
 * A file that ships inside a jar.
 *
 * @param checksum the CRC-32 of its content
 */
public record PackedFile(String name, long size, long checksum, Content content) {
    public interface Content {
        InputStream open() throws IOException;
    }

    public static PackedFile of(String name, byte[] bytes) {
        var checksum = new CRC32();
        checksum.update(bytes);
        return new PackedFile(name, bytes.length, checksum.getValue(), () -> new ByteArrayInputStream(bytes));
    }

    /** The files in one folder of an archive, which must stay open while they are unpacked. */
    public static List<PackedFile> allIn(ZipFile archive, String folder) {
        return archive.stream()
                .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(folder + "/"))
                .map(entry -> new PackedFile(
                        entry.getName().substring(folder.length() + 1),
                        entry.getSize(),
                        entry.getCrc(),
                        () -> archive.getInputStream(entry)))
                .toList();
    }
}
