package entente.ui;

import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.exchange.draft.Imported;
import entente.files.project.ProjectFile;
import entente.files.runs.SweepFile;
import entente.project.check.Problem;
import entente.text.Numbers;
import entente.text.Text;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.state.UserPrompts;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks the questions of opening and saving in dialogs. */
class DialogQuestions implements UserPrompts {
    private static final double WIDTH = 560;
    private static final double LIST_WIDTH = 680;
    private static final int MOST_SHOWN = 100;

    private final Window owner;

    DialogQuestions(Window owner) {
        this.owner = owner;
    }

    private static FileChooser chooser(String title, String extension, Optional<Path> folder) {
        var chooser = new FileChooser();
        chooser.setTitle(Text.of(title));
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(Text.of("window.files" + extension), "*" + extension));
        folder.ifPresent(path -> chooser.setInitialDirectory(path.toFile()));
        return chooser;
    }

    @Override
    public Optional<Path> fileToOpen(Optional<Path> folder) {
        var chooser = chooser("window.open", ProjectFile.EXTENSION, folder);
        chooser.getExtensionFilters()
                .setAll(
                        new FileChooser.ExtensionFilter(
                                Text.of("window.files.studies"),
                                "*" + ProjectFile.EXTENSION,
                                "*.json",
                                "*.zip",
                                "network.csv"),
                        new FileChooser.ExtensionFilter(Text.of("window.allFiles"), "*"));
        return Dialogs.file(owner, chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> sweepToOpen(Optional<Path> folder) {
        return Dialogs.file(owner, chooser("window.open", SweepFile.EXTENSION, folder)::showOpenDialog);
    }

    /** A data file is known by its content, so every file is offered. */
    @Override
    public Optional<Path> fileToImport(Optional<Path> folder) {
        var chooser = new FileChooser();
        chooser.setTitle(Text.of("window.import"));
        folder.ifPresent(path -> chooser.setInitialDirectory(path.toFile()));
        return Dialogs.file(owner, chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> fileToSave(Optional<Path> folder, String suggestedName) {
        var chooser = chooser("window.save", suggestedName.substring(suggestedName.lastIndexOf('.')), folder);
        chooser.setInitialFileName(suggestedName);
        return Dialogs.file(owner, chooser::showSaveDialog);
    }

    private Optional<ButtonType> ask(String heading, String words, ButtonType... buttons) {
        return Dialogs.ask(Dialogs.of(owner, heading, paragraph(words), buttons), WIDTH);
    }

    @Override
    public Unsaved aboutUnsaved(String projectName) {
        var save = Dialogs.button("window.save", ButtonData.YES);
        var discard = Dialogs.button("window.dontSave", ButtonData.LEFT);
        return ask(
                        Text.of("window.unsaved", Text.quoted(projectName)),
                        Text.of("window.unsaved.help"),
                        save,
                        discard,
                        Dialogs.cancel())
                .map(Map.of(save, Unsaved.SAVE, discard, Unsaved.DISCARD)::get)
                .orElse(Unsaved.CANCEL);
    }

    @Override
    public Conflict aboutOverwriting(Path file, String reason) {
        var elsewhere = Dialogs.button("window.saveAs", ButtonData.YES);
        var overwrite = Dialogs.button("window.overwrite", ButtonData.LEFT);
        return ask(
                        Text.of("window.conflict", Text.quoted(String.valueOf(file.getFileName()))),
                        reason,
                        elsewhere,
                        overwrite,
                        Dialogs.cancel())
                .map(Map.of(elsewhere, Conflict.SAVE_AS, overwrite, Conflict.OVERWRITE)::get)
                .orElse(Conflict.CANCEL);
    }

    @Override
    public Conflict aboutChangedFile(Path file) {
        var elsewhere = Dialogs.button("window.saveAs", ButtonData.YES);
        var overwrite = Dialogs.button("window.overwrite", ButtonData.LEFT);
        var load = Dialogs.button("window.conflict.load", ButtonData.LEFT);
        var dialog = Dialogs.of(
                owner,
                Text.of("window.conflict", Text.quoted(String.valueOf(file.getFileName()))),
                paragraph(Text.of("window.conflict.changed")),
                elsewhere,
                overwrite,
                load,
                Dialogs.cancel());
        Stream.of(elsewhere, overwrite, load)
                .forEach(button ->
                        ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(button), false));
        return Dialogs.ask(dialog, LIST_WIDTH)
                .map(Map.of(elsewhere, Conflict.SAVE_AS, overwrite, Conflict.OVERWRITE, load, Conflict.LOAD)::get)
                .orElse(Conflict.CANCEL);
    }

    @Override
    public boolean opensBackup(List<Problem> problems, Instant backupTime) {
        var open = Dialogs.button("window.openBackup", ButtonData.YES);
        var offer = paragraph(Text.of("window.backup", Numbers.moment(backupTime, ZoneId.systemDefault())));
        var content = styled(new VBox(list(problems), offer), "dialog-body");
        return Dialogs.ask(Dialogs.of(owner, Text.of("window.cannotOpen"), content, open, Dialogs.cancel()), LIST_WIDTH)
                .equals(Optional.of(open));
    }

    @Override
    public boolean opensImported(Imported imported) {
        return new ImportedStudyDialog(imported).ask(owner);
    }

    @Override
    public Optional<Path> seriesFileOf(Path study) {
        return Dialogs.file(
                owner,
                chooser(
                        "exchange.chooseSeries",
                        ".csv",
                        Optional.ofNullable(study.toAbsolutePath().getParent()))::showOpenDialog);
    }

    @Override
    public boolean recovers(Path file) {
        var recover = Dialogs.button("window.start.recover", ButtonData.OK_DONE);
        return ask(
                        Text.of("window.recoverAsk", Text.quoted(String.valueOf(file.getFileName()))),
                        Text.of("window.recoverAsk.help"),
                        recover,
                        Dialogs.button("window.recoverAsk.saved", ButtonData.CANCEL_CLOSE))
                .equals(Optional.of(recover));
    }

    @Override
    public boolean discardsRecovered(String projectName) {
        var discard = Dialogs.button("window.start.discard", ButtonData.LEFT);
        return ask(
                        Text.of("window.discardRecovered", Text.quoted(projectName)),
                        Text.of("window.discardRecovered.help"),
                        discard,
                        Dialogs.cancel())
                .equals(Optional.of(discard));
    }

    @Override
    public void report(String title, List<Problem> problems) {
        Dialogs.ask(
                Dialogs.of(owner, title, list(problems), Dialogs.button("window.close", ButtonData.CANCEL_CLOSE)),
                LIST_WIDTH);
    }

    private static Node list(List<Problem> problems) {
        var list = styled(new VBox(), "problem-list");
        problems.stream().limit(MOST_SHOWN).forEach(problem -> {
            var line = paragraph(problem.describe().text(), "problem");
            line.setGraphic(Parts.problemIcon(problem.isError()));
            list.getChildren().add(line);
        });
        var scroller = scrolling(list);
        scroller.setPrefViewportHeight(Math.min(340, 10 + 60.0 * problems.size()));
        return scroller;
    }
}
