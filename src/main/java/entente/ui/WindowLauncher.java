package entente.ui;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import entente.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;

/** Starts the window, or says what this machine lacks for it. */
public final class WindowLauncher {
    private static final List<String> LINUX_LIBRARIES = List.of("libgtk-3.so.0", "libXtst.so.6");

    private static final List<String> LIBRARY_FOLDERS =
            List.of("/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu", "/usr/lib64");

    private WindowLauncher() {}

    /** Returns when the window is closed; or at once, with what is missing. */
    public static Optional<String> open(Optional<Path> project) {
        String display = Optional.ofNullable(System.getenv("DISPLAY")).orElse("");
        if (Platform.isLinux() && display.isBlank()) {
            return Optional.of(Text.of("window.noDisplay"));
        }
        if (Platform.isLinux() && !LINUX_LIBRARIES.stream().allMatch(WindowLauncher::loads)) {
            return Optional.of(Text.of("window.noGtk"));
        }
        // Charts use Java2D only to measure and draw, which needs no second connection to the screen.
        System.setProperty("java.awt.headless", "true");
        // The charts ask for LCD smoothing, under which JavaFX may draw none of their text on Windows.
        System.setProperty("prism.lcdtext", "false");
        // JavaFX warns that it is on the class path, where OR-Tools needs it to be.
        var javafxLog = Logger.getLogger("javafx");
        javafxLog.setLevel(Level.SEVERE);

        try {
            Application.launch(
                    EntenteApplication.class,
                    project.stream().map(Path::toString).toArray(String[]::new));
            return Optional.empty();
        } catch (UnsupportedOperationException unreachable) {
            return Optional.of(Text.of("window.deadDisplay", display));
        } finally {
            javafxLog.setLevel(null);
        }
    }

    /** A look into the usual folders spares the start the loading of JNA. */
    private static boolean loads(String library) {
        if (LIBRARY_FOLDERS.stream().anyMatch(folder -> Files.exists(Path.of(folder, library)))) {
            return true;
        }
        try {
            NativeLibrary.getInstance(library);
            return true;
        } catch (UnsatisfiedLinkError missing) {
            return false;
        }
    }
}
