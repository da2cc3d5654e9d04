package entente.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Preferences;
import entente.files.Recovery;
import entente.files.UserFolder;
import entente.files.project.ProjectFile;
import entente.project.check.BadInput;
import entente.project.check.Problem;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.testing.Markets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opening, saving and autosaving, with scripted answers and no threads. */
class ProjectFileControllerTest implements UserPrompts {
    @TempDir
    Path folder;

    private final AppState app = new AppState();
    private final List<String> asked = new ArrayList<>();
    private ProjectFileController fileController;
    private Autosave autosave;
    private Recovery recovery;
    private Path file;
    private Optional<Path> chosen = Optional.empty();
    private Unsaved unsaved = Unsaved.CANCEL;
    private Conflict conflict = Conflict.CANCEL;

    @BeforeEach
    void open() throws BadInput {
        var home = new UserFolder(folder.resolve("home"));
        fileController = new ProjectFileController(app, this, new Preferences(home), Runnable::run, Runnable::run);
        recovery = new Recovery(home);
        autosave = new Autosave(
                fileController,
                recovery,
                new Autosave.Pace(Runnable::run, Runnable::run),
                failure -> asked.add("autosave failed"));
        file = ProjectFile.save(
                        folder.resolve("a.entente"),
                        Markets.twoSellers("leximin").project())
                .path();
        fileController.open(file);
    }

    private void rename(String name) {
        app.document().edit("", project -> project.with("project", Element.NAME, new Value.Word(name)));
    }

    private static String nameIn(Path path) throws BadInput {
        return ProjectFile.open(path).project().about().name();
    }

    private List<Recovery.Orphan> crash() throws IOException {
        recovery.close();
        return recovery.orphans();
    }

    @Test
    void arrangingAFileWithoutPositionsIsNoEditAndUndoingAnEditLeavesNothingUnsaved() {
        assertThat(app.project().layout().spots()).containsKey("dirty-plant");
        rename("Mine");
        assertThat(fileController.standingProperty().get().isUnsaved()).isTrue();
        app.document().undo();

        assertThat(fileController.mayClose()).isTrue();
        assertThat(asked).isEmpty();
    }

    @Test
    void unsavedWorkStaysUnlessTheUserGivesItUp() {
        rename("Mine");
        fileController.create();
        fileController.openSample("hydrogen-valley");
        assertThat(app.project().about().name()).isEqualTo("Mine");

        unsaved = Unsaved.DISCARD;
        fileController.create();
        assertThat(app.project().components()).isEmpty();
        assertThat(asked).containsExactly("unsaved", "unsaved", "unsaved");
    }

    @Test
    void saveThatFailsOrIsCancelledKeepsTheWorkOpen() {
        fileController.create();
        rename("Mine");
        unsaved = Unsaved.SAVE;
        assertThat(fileController.mayClose()).isFalse();
        chosen = Optional.of(folder.resolve("gone/b.entente"));
        assertThat(fileController.mayClose()).isFalse();

        assertThat(asked).last().asString().contains("its folder does not exist");
        assertThat(fileController.standingProperty().get().isUnsaved()).isTrue();
    }

    @Test
    void reopeningTheOpenFileAfterSavingItShowsWhatWasSaved() {
        rename("Mine");
        unsaved = Unsaved.SAVE;
        fileController.open(file);

        assertThat(app.project().about().name()).isEqualTo("Mine");
    }

    @Test
    void fileThatChangedOnDiskIsOverwrittenOnlyWithConsent() throws BadInput {
        ProjectFile.save(file, app.project().with("project", Element.NAME, new Value.Word("Theirs")));
        rename("Mine");
        assertThat(fileController.save()).isFalse();
        assertThat(nameIn(file)).isEqualTo("Theirs");

        conflict = Conflict.OVERWRITE;
        assertThat(fileController.save()).isTrue();
        assertThat(nameIn(file)).isEqualTo("Mine");
        assertThat(nameIn(ProjectFile.backupOf(file))).isEqualTo("Theirs");
    }

    @Test
    void theVersionOnDiskCanBeLoadedAndUndoBringsOnesOwnBack() throws BadInput {
        ProjectFile.save(file, app.project().with("project", Element.NAME, new Value.Word("Theirs")));
        rename("Mine");
        conflict = Conflict.LOAD;
        assertThat(fileController.save()).isFalse();
        assertThat(app.project().about().name()).isEqualTo("Theirs");
        assertThat(fileController.standingProperty().get().isUnsaved()).isFalse();
        app.document().undo();
        assertThat(fileController.save()).isTrue();
        assertThat(nameIn(file)).isEqualTo("Mine");
        assertThat(asked).containsExactly("overwrite");
    }

    @Test
    void nameWithoutItsEndingDoesNotOverwriteUnasked() throws BadInput {
        fileController.create();
        chosen = Optional.of(folder.resolve("a"));

        assertThat(fileController.save()).isFalse();
        assertThat(asked).containsExactly("overwrite");
        assertThat(ProjectFile.open(file).project().actors()).isNotEmpty();
    }

    @Test
    void newerFormatIsNeverOverwritten() throws IOException {
        Files.writeString(file, "{\"format\": 2000}");
        conflict = Conflict.OVERWRITE;

        assertThat(fileController.save()).isFalse();
        assertThat(file).hasContent("{\"format\": 2000}");
    }

    @Test
    void untitledWorkIsAutosavedAndRecovered() throws IOException {
        fileController.create();
        rename("Never saved");
        assertThat(recovery.orphans()).isEmpty();
        var orphan = crash().get(0);

        var next = new AppState();
        var nextFiling = new ProjectFileController(
                next, this, new Preferences(new UserFolder(folder)), Runnable::run, Runnable::run);
        nextFiling.recover(orphan, () -> {});

        assertThat(next.project()).isEqualTo(app.project());
        assertThat(nextFiling.standingProperty().get())
                .isEqualTo(new ProjectFileController.Standing(Optional.empty(), true));
    }

    @Test
    void autosaveKnowsItsFileAndLeavesItAlone() throws IOException {
        rename("Mine");

        var origin = crash().get(0).origin().orElseThrow();
        assertThat(origin.path()).isEqualTo(file);
        assertThat(origin.hasChangedOnDisk()).isFalse();
    }

    @Test
    void savingOrClosingOnPurposeLeavesNothingToRecover() throws IOException {
        rename("Mine");
        fileController.save();
        assertThat(crash()).isEmpty();

        rename("Given up");
        autosave.finish();
        assertThat(folder.resolve("home/recovery")).isEmptyDirectory();
    }

    @Test
    void autosaveThatCannotWriteSaysSoOnce() throws IOException {
        Files.writeString(folder.resolve("home/recovery"), "a file in the folder's place");
        rename("One");
        rename("Two");

        assertThat(asked).containsExactly("autosave failed");
    }

    @Override
    public Optional<Path> fileToOpen(Optional<Path> start) {
        return chosen;
    }

    @Override
    public Optional<Path> fileToSave(Optional<Path> start, String suggestedName) {
        return chosen;
    }

    @Override
    public Unsaved aboutUnsaved(String projectName) {
        asked.add("unsaved");
        return unsaved;
    }

    @Override
    public Conflict aboutOverwriting(Path path, String reason) {
        asked.add("overwrite");
        return conflict;
    }

    @Override
    public boolean opensBackup(List<Problem> problems, Instant backupTime) {
        return false;
    }

    @Override
    public boolean discardsRecovered(String projectName) {
        return false;
    }

    @Override
    public void report(String title, List<Problem> problems) {
        asked.add(problems.get(0).message().text());
    }

    @Override
    public Optional<Path> fileToImport(Optional<Path> start) {
        return Optional.empty();
    }
}
