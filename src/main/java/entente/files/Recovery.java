package entente.files;

import entente.files.project.ProjectFile;
import entente.files.project.ProjectWriter;
import entente.files.runs.RunFolder;
import entente.files.runs.SittingFile;
import entente.io.SafeWrite;
import entente.negotiation.Sitting;
import entente.project.Project;
import entente.study.Run;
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
import java.util.Collections;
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

    /** What the copy holds, as far as that is known. */
    private Optional<Work> kept = Optional.empty();

    /**
     * All that a window would lose.
     *
     * @param origin the file that the project was opened from; empty for untitled work
     * @param runs those that are saved nowhere else
     */
    public record Work(Project project, Optional<ProjectFile> origin, Sitting sitting, List<Run> runs) {
        public Work with(List<Run> others) {
            return new Work(project, origin, sitting, others);
        }
    }

    /**
     * Work that a window left behind.
     *
     * @param copy an ordinary project file, with its runs and its negotiation beside it as usual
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

    /** Writes the parts that have changed since the last time. */
    public synchronized void keep(Work work) throws IOException {
        Files.createDirectories(folder);
        if (lock == null) {
            HELD.add(copy);
            lock = FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            var unused = lock.lock();
        }
        var before = kept;
        kept = Optional.empty();
        // The project goes first. Adopted moves leave the negotiation, and must be in the project by then.
        if (before.filter(old ->
                        old.project().equals(work.project()) && old.origin().equals(work.origin()))
                .isEmpty()) {
            String from = work.origin()
                    .map(file -> file.fingerprint() + " " + file.path())
                    .orElse("");
            SafeWrite.UNWATCHED.replace(beside(copy, ORIGIN), from.getBytes(StandardCharsets.UTF_8), copy);
            SafeWrite.UNWATCHED.replace(
                    copy, ProjectWriter.write(work.project()).getBytes(StandardCharsets.UTF_8), copy);
        }
        if (before.filter(old -> old.sitting().equals(work.sitting())).isEmpty()) {
            SittingFile.beside(copy).write(work.sitting());
        }
        keepRuns(work.runs(), before.map(Work::runs).orElse(List.of()));
        kept = Optional.of(work);
    }

    private void keepRuns(List<Run> wanted, List<Run> written) throws IOException {
        var runs = RunFolder.beside(copy);
        for (var run : wanted) {
            if (!written.contains(run)) {
                runs.write(run);
            }
        }
        for (String id : runs.ids()) {
            if (wanted.stream().noneMatch(run -> run.id().equals(id))) {
                runs.delete(id);
            }
        }
    }

    /** Where this window keeps its copy. */
    public Path copy() {
        return copy;
    }

    /** For when the work is saved, or given up on purpose. */
    public synchronized void clear() throws IOException {
        kept = Optional.empty();
        if (lock != null) {
            delete(copy);
        }
    }

    private static void delete(Path copy) throws IOException {
        Files.deleteIfExists(copy);
        Files.deleteIfExists(beside(copy, ORIGIN));
        Path results = RunFolder.beside(copy).path();
        if (Files.isDirectory(results)) {
            try (var files = Files.newDirectoryStream(results)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
            Files.delete(results);
        }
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
                        orphans.add(new Orphan(other, lastWritten(other), originOf(other)));
                    }
                }
            }
        }
        orphans.sort(Comparator.comparing(Orphan::time).reversed());
        return orphans;
    }

    /** A move or a proposal changes the folder beside the copy, and not the copy itself. */
    private static Instant lastWritten(Path copy) throws IOException {
        Path results = RunFolder.beside(copy).path();
        var time = Files.getLastModifiedTime(copy);
        return (Files.exists(results) ? Collections.max(List.of(time, Files.getLastModifiedTime(results))) : time)
                .toInstant();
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
