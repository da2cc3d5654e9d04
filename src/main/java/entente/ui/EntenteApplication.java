package entente.ui;

import entente.study.Study;
import entente.ui.state.Document;
import entente.ui.state.Solves;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Opens the window on the project named on the command line, or on the sample. */
public final class EntenteApplication extends Application {
    @Override
    public void start(Stage stage) {
        var document = new Document();
        var window = new MainWindow(stage, document, new Solves(document, Study::run, Platform::runLater));
        // Some window managers ignore a size that is asked for, and all of them honour this.
        stage.setMaximized(true);
        window.openSample();
        stage.show();
        getParameters().getRaw().forEach(file -> window.open(Path.of(file)));
    }
}
