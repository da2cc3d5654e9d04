package entente.exchange.draft;

import entente.io.TextFiles;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** One folder within a zip archive. Its files are unpacked in memory, within Entente's limits. */
public final class ZippedFolder implements StudyFolder {
    private final Path archive;
    private final ZipFile zip;
    private final SortedMap<String, ZipArchiveEntry> entries = new TreeMap<>();
    private long unpacked;

    private ZippedFolder(Path archive, ZipFile zip, String folder) {
        this.archive = archive;
        this.zip = zip;
        for (var entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory() && folderOf(entry).equals(folder)) {
                entries.put(entry.getName().substring(folder.length()), entry);
            }
        }
    }

    /** The archive's one folder with a file of this name. Empty where it has none. */
    public static Optional<StudyFolder> holding(Path archive, String name) throws BadInput {
        byte[] bytes = TextFiles.bytes(archive);
        try {
            // An archive in memory holds nothing that needs closing.
            var zip = ZipFile.builder().setByteArray(bytes).get();
            var folders = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> entry.getName().equals(folderOf(entry) + name))
                    .map(ZippedFolder::folderOf)
                    .distinct()
                    .toList();
            if (folders.size() > 1) {
                throw new BadInput(archive.toString(), "", Text.of("exchange.zip.several", folders.size()));
            }
            return folders.stream().findFirst().map(folder -> new ZippedFolder(archive, zip, folder));
        } catch (IOException | RuntimeException damaged) {
            // The library reports damage by exceptions of many kinds.
            throw new BadInput(archive.toString(), "", Text.of("exchange.zip.damaged"));
        }
    }

    private static String folderOf(ZipArchiveEntry entry) {
        return entry.getName().substring(0, entry.getName().lastIndexOf('/') + 1);
    }

    @Override
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    @Override
    public String path(String name) {
        return archive + "/" + name;
    }

    /** The sizes that the archive states may lie, so the bytes are counted as well. */
    @Override
    public byte[] bytes(String name) throws BadInput {
        var entry = entries.get(name);
        if (entry == null) {
            throw new BadInput(path(name), "", Text.of("file.missing"));
        }
        refuseBeyondLimits(name, entry.getSize());
        try (var in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(TextFiles.MOST_BYTES + 1);
            refuseBeyondLimits(name, bytes.length);
            unpacked += bytes.length;
            var checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() == entry.getCrc()) {
                return bytes;
            }
        } catch (IOException | RuntimeException damaged) {
            // Answered below, like a wrong checksum.
        }
        throw new BadInput(path(name), "", Text.of("exchange.zip.damaged"));
    }

    private void refuseBeyondLimits(String name, long size) throws BadInput {
        if (size > TextFiles.MOST_BYTES || unpacked + size > Limits.UNPACKED_MEGABYTES * 1_000_000L) {
            throw new BadInput(
                    path(name),
                    "",
                    Text.of(
                            "data.unpacksTooFar",
                            size > TextFiles.MOST_BYTES ? Limits.FILE_MEGABYTES : Limits.UNPACKED_MEGABYTES));
        }
    }
}
