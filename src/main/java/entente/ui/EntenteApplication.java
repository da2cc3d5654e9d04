package entente.ui;

import entente.files.UserFolder;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;

/** Opens the window on its start screen, or on the project named on the command line. */
public final class EntenteApplication extends Application {

    @Override
    public void start(Stage stage) {
        show(stage, getParameters().getRaw().stream().findFirst().map(Path::of));
    }

    private static void show(Stage stage, Optional<Path> project) {
        var window =
                new MainWindow(stage, UserFolder.usual(), new DialogQuestions(stage), file -> show(new Stage(), file));
        Thread.setDefaultUncaughtExceptionHandler(window.faults);
        // Logging off ends the process with no question asked.
        Runtime.getRuntime().addShutdownHook(new Thread(window.autosave::flush));

        // Some window managers ignore a size that is asked for, and all of them honour this.
        stage.setMaximized(true);
        stage.show();
        if (System.getProperty("os.name").startsWith("Mac")) {
            FinderFiles.openWith(window::open);
        }
        project.ifPresentOrElse(window::open, window::offerTourOnce);
    }
}
