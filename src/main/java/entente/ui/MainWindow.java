package entente.ui;

import static entente.ui.look.Parts.styled;

import entente.files.Loaded;
import entente.files.ProjectReader;
import entente.files.Samples;
import entente.project.Names;
import entente.project.check.BadInput;
import entente.text.Text;
import entente.ui.design.DesignView;
import entente.ui.look.Theme;
import entente.ui.results.ResultsView;
import entente.ui.state.Document;
import entente.ui.state.Solves;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The one window: the top bar, the rail, the workspace and the status bar. */
final class MainWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 680;
    private static final double SMALLEST_WIDTH = 1000;
    private static final double SMALLEST_HEIGHT = 620;

    private final Stage stage;
    private final Document document;
    private final ObjectProperty<Workspace> workspace = new SimpleObjectProperty<>(Workspace.DESIGN);

    MainWindow(Stage stage, Document document, Solves solves) {
        this.stage = stage;
        this.document = document;
        var theme = new Theme();
        var design = new DesignView(document);
        var results = new ResultsView(document, solves, theme);
        var root = styled(new BorderPane(), "main");
        root.setTop(new TopBar(document, solves, theme, this::chooseFile));
        root.setLeft(new Rail(workspace));
        root.setBottom(new StatusBar(
                document, solves, problems -> ProblemsDialog.show(stage, Text.of("window.problemsTitle"), problems)));
        workspace.subscribe(now -> root.setCenter(
                switch (now) {
                    case DESIGN -> design;
                    case RESULTS -> results;
                }));
        solves.activityProperty().addListener((property, before, now) -> {
            if (now instanceof Solves.Done || now instanceof Solves.Failed) {
                workspace.set(Workspace.RESULTS);
            }
        });

        var scene = new Scene(root, WIDTH, HEIGHT);
        theme.dress(scene);
        shortcut(scene, "F5", solves::start);
        shortcut(scene, "Esc", solves::stop);
        shortcut(scene, "Shortcut+O", this::chooseFile);
        shortcut(scene, "Shortcut+1", () -> workspace.set(Workspace.DESIGN));
        shortcut(scene, "Shortcut+2", () -> workspace.set(Workspace.RESULTS));
        stage.setScene(scene);
        stage.setMinWidth(SMALLEST_WIDTH);
        stage.setMinHeight(SMALLEST_HEIGHT);
        stage.getIcons().setAll(new Image(Theme.asset("icons/entente.png")));
        document.stateProperty()
                .subscribe(state -> stage.setTitle(Text.of(
                        "window.title",
                        Names.of(state.project(), state.project().about()))));
        stage.setOnHidden(event -> solves.stop());
        root.requestFocus();
    }

    private static void shortcut(Scene scene, String keys, Runnable action) {
        scene.getAccelerators().put(KeyCombination.keyCombination(keys), action);
    }

    private void chooseFile() {
        var chooser = new FileChooser();
        chooser.setTitle(Text.of("window.openTitle"));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(Text.of("window.projectFiles"), "*.entente"));
        Optional.ofNullable(chooser.showOpenDialog(stage)).ifPresent(file -> open(file.toPath()));
    }

    void open(Path file) {
        open(() -> ProjectReader.read(file));
    }

    void openSample() {
        open(() -> Samples.read(Text.of("window.firstSample")));
    }

    private interface Reader {
        Loaded read() throws BadInput;
    }

    private void open(Reader reader) {
        try {
            document.open(reader.read());
            workspace.set(Workspace.DESIGN);
        } catch (BadInput refused) {
            ProblemsDialog.show(stage, Text.of("window.cannotOpen"), refused.problems());
        }
    }
}
