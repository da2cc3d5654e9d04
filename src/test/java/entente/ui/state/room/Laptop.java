package entente.ui.state.room;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Preferences;
import entente.files.Recovery;
import entente.files.UserFolder;
import entente.files.project.ProjectFile;
import entente.project.Project;
import entente.project.check.Problem;
import entente.study.Result;
import entente.study.methods.Study;
import entente.ui.state.AppState;
import entente.ui.state.Autosave;
import entente.ui.state.CrashRecovery;
import entente.ui.state.ProjectFileController;
import entente.ui.state.RunSaver;
import entente.ui.state.SolveQueue;
import entente.ui.state.UserPrompts;
import entente.ui.state.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.beans.property.SimpleObjectProperty;

/** Entente's state and files without a window, wired as the window wires them. The test's thread is the window's. */
final class Laptop implements UserPrompts {
    final AppState app = new AppState();
    final ProjectFileController files;
    final Autosave autosave;
    final Room room;
    final List<String> asked = new ArrayList<>();
    Unsaved unsaved = Unsaved.CANCEL;
    Optional<Path> saveTo = Optional.empty();
    private final BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private final Recovery recovery;
    private final CrashRecovery crashes;

    Laptop(Path home) {
        var folder = new UserFolder(home);
        recovery = new Recovery(folder);
        files = new ProjectFileController(app, this, new Preferences(folder), Runnable::run, Runnable::run);
        var solves = new SolveQueue(app, Study::run, news::add, faults::add);
        autosave = new Autosave(
                files,
                recovery,
                new Autosave.Pace(Runnable::run, Runnable::run),
                failure -> asked.add("autosave failed"));
        var unused = new RunSaver(app, files, solves, Runnable::run, Runnable::run, faults::add);
        // Without a file the pool stays in memory, and no background thread writes into the test's folder.
        room = new Room(app, solves, new SimpleObjectProperty<>(Optional.empty()), news::add, faults::add);
        crashes = new CrashRecovery(recovery, files, autosave, this, faults::add);
    }

    /** Starts an untitled project, and enters the room. */
    Laptop negotiating(Project project) {
        files.create();
        app.document().edit("", empty -> project);
        app.workspaceProperty().set(Workspace.NEGOTIATE);
        return this;
    }

    /** Recovers what a crash left, or else opens the file. */
    Laptop started(Optional<Path> file) {
        crashes.all().stream().findFirst().ifPresentOrElse(crashes::recover, () -> files.open(file.orElseThrow()));
        return this;
    }

    Optional<Path> file() {
        return files.standingProperty().get().file().map(ProjectFile::path);
    }

    /** Nothing more is written, as after a kill. */
    void kill() throws IOException {
        room.stop();
        recovery.close();
    }

    void quit() {
        assertThat(files.mayClose()).isTrue();
        autosave.finish();
        room.stop();
    }

    void until(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            var next = news.poll(3, TimeUnit.MINUTES);
            assertThat(faults).isEmpty();
            Objects.requireNonNull(next, "The room never came to the awaited state")
                    .run();
        }
    }

    Optional<LiveEvaluator.Refusal> refusal() {
        return room.answers.refusalProperty().get().filter(found -> !found.isSeeking());
    }

    /** Empty where the terms on the table have no plan. */
    Optional<Result> answer() throws InterruptedException {
        until(() -> room.exact().isPresent() || refusal().isPresent());
        return room.exact();
    }

    /** Sets out on a path of two steps, or takes the next step on it. */
    void walk(Random random) throws InterruptedException {
        var here = room.guide.stateProperty().get().here();
        if (here.isEmpty()) {
            room.guide.begin(2, true);
        } else {
            var wishes = new TreeMap<String, Double>();
            here.get().position().keySet().forEach(id -> wishes.put(id, 1.0 + random.nextInt(9)));
            room.guide.step(wishes);
        }
        until(() -> !room.guide.isBusy());
    }

    @Override
    public Optional<Path> fileToOpen(Optional<Path> folder) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> fileToImport(Optional<Path> folder) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> fileToSave(Optional<Path> folder, String suggestedName) {
        return saveTo;
    }

    @Override
    public Unsaved aboutUnsaved(String projectName) {
        asked.add("unsaved");
        return unsaved;
    }

    @Override
    public Conflict aboutOverwriting(Path file, String reason) {
        return Conflict.CANCEL;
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
        asked.add(title);
    }
}
