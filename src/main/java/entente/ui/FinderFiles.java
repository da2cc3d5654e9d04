package entente.ui;

import com.sun.glass.ui.Application;
import entente.files.project.ProjectFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;

/** macOS does not pass a double-clicked file as an argument. It sends an event, which only JavaFX's inner toolkit hears. */
final class FinderFiles extends Application.EventHandler {
    private final Application.EventHandler toolkits;
    private Consumer<Path> opener;

    private FinderFiles(Application.EventHandler toolkits, Consumer<Path> opener) {
        this.toolkits = toolkits;
        this.opener = opener;
    }

    /** The newest window takes the files, also one that started Entente. */
    static void openWith(Consumer<Path> opener) {
        var toolkit = Application.GetApplication();
        if (toolkit.getEventHandler() instanceof FinderFiles listening) {
            listening.opener = opener;
        } else {
            toolkit.setEventHandler(new FinderFiles(toolkit.getEventHandler(), opener));
        }
    }

    @Override
    public void handleOpenFilesAction(Application toolkit, long time, String[] files) {
        Stream.of(files)
                .filter(file -> file.toLowerCase(Locale.ROOT).endsWith(ProjectFile.EXTENSION))
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> opener.accept(Path.of(file))));
    }

    @Override
    public void handleQuitAction(Application toolkit, long time) {
        toolkits.handleQuitAction(toolkit, time);
    }
}
