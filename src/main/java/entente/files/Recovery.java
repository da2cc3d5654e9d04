package entente.files;

import entente.files.project.ProjectFile;
import entente.files.project.ProjectWriter;
import entente.io.SafeWrite;
import entente.project.Project;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The copy of unsaved work that one window keeps. The window holds a lock while it lives, so a copy whose lock is free
 * was left by a crash.
 */
public final class Recovery implements AutoCloseable {
    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";

    /** Closing any channel to a file frees all of a process's locks on it, so its own are never probed. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;

    /**
     * Work that a window left behind.
     *
     * @param copy an ordinary project file
     * @param origin the file that it was opened from, as it was then; empty for untitled work
     */
    public record Orphan(Path copy, Instant time, Optional<ProjectFile> origin) {
        public void discard() throws IOException {
            delete(copy);
            Files.deleteIfExists(beside(copy, LOCK));
        }
    }

    public Recovery(UserFolder user) {
        folder = user.path().resolve("recovery");
        copy = folder.resolve(UUID.randomUUID() + ProjectFile.EXTENSION);
    }

    private static Path beside(Path copy, String ending) {
        return copy.resolveSibling(copy.getFileName() + ending);
    }

    public synchronized void keep(Project project, Optional<ProjectFile> origin) throws IOException {
        Files.createDirectories(folder);
        if (lock == null) {
            HELD.add(copy);
            lock = FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            var unused = lock.lock();
        }
        String from = origin.map(file -> file.fingerprint() + " " + file.path()).orElse("");
        SafeWrite.UNWATCHED.replace(beside(copy, ORIGIN), from.getBytes(StandardCharsets.UTF_8), copy);
        SafeWrite.UNWATCHED.replace(copy, ProjectWriter.write(project).getBytes(StandardCharsets.UTF_8), copy);
    }

    /** For when the work is saved, or given up on purpose. */
    public synchronized void clear() throws IOException {
        if (lock != null) {
            delete(copy);
        }
    }

    private static void delete(Path copy) throws IOException {
        Files.deleteIfExists(copy);
        Files.deleteIfExists(beside(copy, ORIGIN));
    }

    /** A copy that was not cleared becomes an orphan. */
    @Override
    public synchronized void close() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
            HELD.remove(copy);
            Files.deleteIfExists(beside(copy, LOCK));
        }
    }

    /** The latest first. */
    public List<Orphan> orphans() throws IOException {
        var orphans = new ArrayList<Orphan>();
        if (Files.isDirectory(folder)) {
            try (var copies = Files.newDirectoryStream(folder, "*" + ProjectFile.EXTENSION)) {
                for (Path other : copies) {
                    if (!isInUse(other)) {
                        orphans.add(new Orphan(
                                other, Files.getLastModifiedTime(other).toInstant(), originOf(other)));
                    }
                }
            }
        }
        orphans.sort(Comparator.comparing(Orphan::time).reversed());
        return orphans;
    }

    private static boolean isInUse(Path copy) throws IOException {
        if (HELD.contains(copy)) {
            return true;
        }
        try (var channel = FileChannel.open(beside(copy, LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (NoSuchFileException neverLocked) {
            return false;
        }
    }

    private static Optional<ProjectFile> originOf(Path copy) {
        try {
            String[] parts = Files.readString(beside(copy, ORIGIN)).split(" ", 2);
            return parts.length == 2 ? Optional.of(new ProjectFile(Path.of(parts[1]), parts[0])) : Optional.empty();
        } catch (IOException | InvalidPathException unknown) {
            return Optional.empty();
        }
    }
}
