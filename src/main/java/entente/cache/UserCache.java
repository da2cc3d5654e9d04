package entente.cache;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Keeps one unpacked copy of shipped files for each user. A copy in the temporary folder for each run would be left
 * behind whenever the process is interrupted or killed.
 */
public final class UserCache {
    private static final String SYSTEM = System.getProperty("os.name");

    private interface Place {
        Path find() throws IOException;
    }

    private UserCache() {}

    /** Returns the folder that holds the files. Where the loader may not load libraries from it, the next place is tried. */
    public static Path unpack(String name, List<PackedFile> files, Consumer<Path> loader) throws IOException {
        var failures = new ArrayList<String>();
        for (var place : List.<Place>of(UserCache::usualFolder, UserCache::privateTemporaryFolder)) {
            try {
                Path folder = Unpacker.unpack(files, name, place.find());
                loader.accept(folder);
                return folder;
            } catch (IOException | InvalidPathException | UnsatisfiedLinkError failure) {
                failures.add(failure.toString());
            }
        }
        throw new IOException(String.join("; ", failures));
    }

    private static Path usualFolder() throws IOException {
        Path home = Path.of(System.getProperty("user.home"));
        Path cache;
        if (SYSTEM.startsWith("Windows")) {
            cache = variable("LOCALAPPDATA")
                    .orElse(home.resolve("AppData/Local"))
                    .resolve("Entente/cache");
        } else if (SYSTEM.startsWith("Mac")) {
            cache = home.resolve("Library/Caches/Entente");
        } else {
            cache = variable("XDG_CACHE_HOME").orElse(home.resolve(".cache")).resolve("entente");
        }
        if (!cache.isAbsolute()) {
            throw new IOException("The user has no home folder");
        }
        return cache;
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }

    /** For a home that is read-only or full. Code is loaded from this folder, so no other user may be able to write in it. */
    private static Path privateTemporaryFolder() throws IOException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        if (SYSTEM.startsWith("Windows")) {
            // There each user has a temporary folder of their own.
            return temporary.resolve("entente-cache");
        }
        var ownerOnly = PosixFilePermissions.fromString("rwx------");
        // A new file tells who the user is, even one whom the system knows by a number only.
        Path probe = Files.createTempFile("entente", "");
        var user = Files.getOwner(probe);
        Files.delete(probe);
        Path folder = temporary.resolve("entente-cache-" + user.getName());
        Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
        var found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!found.isDirectory()
                || !found.owner().equals(user)
                || !found.permissions().equals(ownerOnly)) {
            throw new IOException(folder + " is open to other users");
        }
        return folder;
    }

    /**
     * The font as a file, or empty if no cache can be written. Java and JavaFX copy a font that they read from a jar
     * into the temporary folder.
     */
    public static Optional<Path> font(URL resource) {
        try (InputStream in = resource.openStream()) {
            var font = PackedFile.of("font.ttf", in.readAllBytes());
            return Optional.of(unpack("font", List.of(font), folder -> {}).resolve(font.name()));
        } catch (IOException noCache) {
            return Optional.empty();
        }
    }
}
