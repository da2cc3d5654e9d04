package entente.lp.highs;

import com.sun.jna.Platform;
import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;

/**
 * Loads OR-Tools, and HiGHS with it, from the user's cache. OR-Tools' own loader would unpack 70 MB into a new temporary
 * folder at each start, and leave them there whenever the process is interrupted.
 */
public final class NativeLibraries {
    private static final String MAIN = "jniortools";

    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static boolean isLoaded;

    private interface Place {
        Path find() throws IOException;
    }

    private NativeLibraries() {}

    /** Throws an {@link UnsatisfiedLinkError} where the libraries can be neither found nor unpacked. */
    public static synchronized void load() {
        if (!isLoaded) {
            try {
                // A package may have put them on the library path.
                System.loadLibrary(MAIN);
            } catch (UnsatisfiedLinkError notInstalled) {
                loadFromCache();
            }
            isLoaded = true;
        }
    }

    private static void loadFromCache() {
        var failures = new ArrayList<String>();
        for (var place : List.<Place>of(NativeLibraries::userCache, NativeLibraries::privateTemporaryFolder)) {
            try {
                Path folder = unpack(place.find());
                if (Platform.isWindows()) {
                    WINDOWS_DEPENDENCIES.forEach(name -> load(folder, name));
                }
                load(folder, MAIN);
                return;
            } catch (IOException | InvalidPathException | UnsatisfiedLinkError failure) {
                failures.add(failure.toString());
            }
        }
        throw new UnsatisfiedLinkError("The solvers could not be unpacked and loaded: " + String.join("; ", failures));
    }

    private static void load(Path folder, String name) {
        System.load(folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
    }

    private static Path unpack(Path cache) throws IOException {
        String folderName = "ortools-" + Platform.RESOURCE_PREFIX;
        var resource = NativeLibraries.class.getResource("/" + folderName + "/" + System.mapLibraryName(MAIN));
        if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("No jar on the class path holds " + folderName);
        }
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            return LibraryCache.unpack(jar, folderName, cache);
        }
    }

    private static Path userCache() throws IOException {
        Path home = Path.of(System.getProperty("user.home"));
        Path cache;
        if (Platform.isWindows()) {
            cache = variable("LOCALAPPDATA")
                    .orElse(home.resolve("AppData/Local"))
                    .resolve("Entente/cache");
        } else if (Platform.isMac()) {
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
        if (Platform.isWindows()) {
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
}
