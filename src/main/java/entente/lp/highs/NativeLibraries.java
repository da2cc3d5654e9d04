package entente.lp.highs;

import com.sun.jna.Platform;
import entente.cache.PackedFile;
import entente.cache.UserCache;
import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;

/**
 * Loads OR-Tools, and HiGHS with it: from the package's own folder, or in a checkout from the user's cache. OR-Tools' own loader would unpack 70 MB into a new temporary
 * folder at each start, and leave them there whenever the process is interrupted.
 */
public final class NativeLibraries {
    private static final String MAIN = "jniortools";

    /** The property by which a package's launcher names the folder with its unpacked libraries. */
    private static final String SHIPPED_FOLDER = "entente.natives";

    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static boolean isLoaded;

    private NativeLibraries() {}

    /** Throws an {@link UnsatisfiedLinkError} where the libraries can be neither found nor unpacked. */
    public static synchronized void load() {
        if (!isLoaded) {
            String shipped = System.getProperty(SHIPPED_FOLDER);
            if (shipped == null) {
                loadFromCache();
            } else {
                loadFrom(Path.of(shipped));
            }
            isLoaded = true;
        }
    }

    private static void loadFromCache() {
        String name = "ortools-" + Platform.RESOURCE_PREFIX;
        try (var jar = jarWith(name)) {
            UserCache.unpack(name, PackedFile.allIn(jar, name), NativeLibraries::loadFrom);
        } catch (IOException failure) {
            throw new UnsatisfiedLinkError("The solvers could not be unpacked and loaded: " + failure.getMessage());
        }
    }

    private static void loadFrom(Path folder) {
        if (Platform.isWindows()) {
            WINDOWS_DEPENDENCIES.forEach(dependency -> load(folder, dependency));
        }
        load(folder, MAIN);
    }

    private static JarFile jarWith(String folder) throws IOException {
        var resource = NativeLibraries.class.getResource("/" + folder + "/" + System.mapLibraryName(MAIN));
        if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("No jar on the class path holds " + folder);
        }
        // A jar of its own can be closed without harm to the class loader's.
        connection.setUseCaches(false);
        return connection.getJarFile();
    }

    private static void load(Path folder, String name) {
        System.load(folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
    }
}
