package entente.ui.importing;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.named;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.project.parameter.Element;
import entente.series.read.DataFile;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.state.AppState;
import entente.ui.state.Background;
import entente.ui.state.ImportRequest;
import entente.ui.state.Place;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Shows how a data file is read, and puts the ticked columns into the project as one edit. */
public final class ImportDialog {
    private static final double WIDTH = 1160;

    private ImportDialog() {}

    public static void ask(Window owner, AppState app, Path file, ImportRequest wish) {
        var importing = new Importing(file, app.project(), wish, Background.thread("import"), Platform::runLater);
        var columns = new ColumnsPanel(importing);
        var question = new QuestionPanel(importing);
        var preview = new PreviewPanel();
        var form = new ReadingForm(importing);
        form.getChildren().add(0, joinButton(importing, file));
        var middle = styled(new VBox(question, preview), "import-form");
        middle.setPrefWidth(0);
        VBox.setVgrow(preview, Priority.ALWAYS);
        HBox.setHgrow(middle, Priority.ALWAYS);
        var panels = styled(new HBox(columns, middle, styled(scrolling(form), "import-reading")), "side-by-side");
        var waiting =
                styled(new VBox(new ProgressIndicator(), label(Text.of("window.import.reading"), "muted")), "waiting");
        var take = Dialogs.button("window.import.take", ButtonBar.ButtonData.OK_DONE);
        String name = Text.quoted(String.valueOf(file.getFileName()));
        var dialog = Dialogs.of(
                owner,
                Text.of("window.import.title", name),
                styled(new StackPane(panels, waiting), "import"),
                take,
                Dialogs.cancel());
        var button = named((Button) dialog.getDialogPane().lookupButton(take), "import-take");
        // Enter belongs to the lists and the boxes.
        button.setDefaultButton(false);
        styled(button, "accent");
        importing.outcome().subscribe(outcome -> {
            panels.setVisible(outcome.isPresent());
            waiting.setVisible(outcome.isEmpty());
            outcome.ifPresent(found -> {
                columns.show(found);
                question.show(found);
                preview.show(found);
                form.show(found);
                button.setText(Text.of(
                        "window.import.count",
                        found.columns().values().stream().filter(Pick::isTaken).count()));
            });
        });
        importing.busy().subscribe(isBusy -> {
            button.setDisable(isBusy
                    || importing.outcome().getValue().flatMap(Outcome::project).isEmpty());
            dialog.getDialogPane().setCursor(isBusy ? Cursor.WAIT : Cursor.DEFAULT);
        });
        Dialogs.ask(dialog, WIDTH)
                .filter(take::equals)
                .flatMap(answer -> importing.outcome().getValue())
                .ifPresent(outcome -> {
                    app.document()
                            .edit(
                                    Text.of("window.import.edit", name),
                                    project -> outcome.project().orElse(project));
                    app.tell(Text.of("window.import.done", outcome.series().size(), name));
                    app.visit(wish.element()
                            .flatMap(id -> app.project().find(id, Element.class))
                            .map(element -> Place.of(element, ""))
                            .orElseGet(() -> new Place(
                                    Place.Sort.SERIES, outcome.series().get(0), "")));
                });
        var joined = importing
                .outcome()
                .getValue()
                .flatMap(Outcome::file)
                .map(DataFile::paths)
                .orElse(List.of());
        var left =
                wish.further().stream().filter(other -> !joined.contains(other)).toList();
        if (!left.isEmpty()) {
            app.importData(wish.withFiles(left));
        }
    }

    /** Adds files that hold further parts of the same series, or takes the added ones away again. */
    private static Button joinButton(Importing importing, Path first) {
        var button = named(new Button(), "import-join");
        importing
                .busy()
                .subscribe(isBusy -> button.setText(
                        Text.of("window.import.join", importing.draft().added().size())));
        button.setOnAction(event -> importing.change(importing
                .draft()
                .joining(
                        importing.draft().added().isEmpty()
                                ? chooseFiles(button.getScene().getWindow(), first)
                                : List.of())));
        return button;
    }

    private static List<Path> chooseFiles(Window owner, Path first) {
        var chooser = new FileChooser();
        chooser.setTitle(Text.of("window.import.join", 0));
        Optional.ofNullable(first.toAbsolutePath().getParent())
                .map(Path::toFile)
                .filter(File::isDirectory)
                .ifPresent(chooser::setInitialDirectory);
        return Objects.requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(File::toPath)
                .filter(chosen -> !chosen.equals(first.toAbsolutePath()))
                .sorted()
                .toList();
    }
}
