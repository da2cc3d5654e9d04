package entente.ui.state;

import entente.files.project.ProjectFile;
import entente.files.runs.SweepFile;
import entente.files.runs.SweepRecord;
import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.project.check.BadInput;
import entente.study.Request;
import entente.study.sweep.Sweep;
import entente.study.sweep.Sweeper;
import entente.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The project's sweeps, and the one that is being solved. Used from the window's thread only. */
public final class Sweeps {
    private final AppState app;
    private final ProjectFileController fileController;
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final Executor solver = Scheduler.machine().queue("sweep", Priority.BATCH);
    private final Executor disk = Background.thread("sweeps");
    private final ObservableList<SweepRecord> all = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<Optional<SweepRecord>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper isRunning = new ReadOnlyBooleanWrapper();
    private AtomicBoolean stopped = new AtomicBoolean();
    /** The opening whose saved sweeps have been read. */
    private int loaded;

    public Sweeps(AppState app, ProjectFileController fileController, Executor windowThread, Consumer<Throwable> log) {
        this.app = app;
        this.fileController = fileController;
        this.windowThread = windowThread;
        this.log = log;
        app.document().stateProperty().addListener((property, before, now) -> {
            if (before.opening() != now.opening()) {
                stop();
                all.clear();
                shown.set(Optional.empty());
            }
        });
        app.workspaceProperty().subscribe(now -> {
            if (now == Workspace.SWEEP) {
                load();
            }
        });
    }

    public ObservableList<SweepRecord> all() {
        return all;
    }

    public ReadOnlyObjectProperty<Optional<SweepRecord>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return isRunning.getReadOnlyProperty();
    }

    public void show(SweepRecord record) {
        shown.set(Optional.of(record));
    }

    private Optional<Path> projectFile() {
        return fileController.standingProperty().get().file().map(ProjectFile::path);
    }

    private void load() {
        int opening = app.document().state().opening();
        if (loaded != opening) {
            loaded = opening;
            projectFile()
                    .ifPresent(project -> disk.execute(() -> {
                        try {
                            for (var file : SweepFile.allBeside(project)) {
                                read(file, record -> {
                                    if (opening == loaded) {
                                        take(record);
                                    }
                                });
                            }
                        } catch (IOException failure) {
                            log.accept(failure);
                        }
                    }));
        }
    }

    private void read(SweepFile file, Consumer<SweepRecord> then) {
        try {
            var record = file.read();
            windowThread.execute(() -> then.accept(record));
        } catch (BadInput refused) {
            windowThread.execute(
                    () -> app.warn(refused.problems().get(0).describe().text()));
        }
    }

    /** A part of a sweep that is here already joins it. With no project open, the sweep's own opens. */
    public void open(Path path) {
        disk.execute(() -> read(new SweepFile(path), record -> {
            if (app.document().state().opening() == 0) {
                fileController.openUntitled(record.sweep().project());
            }
            show(take(record));
            app.workspaceProperty().set(Workspace.SWEEP);
        }));
    }

    /** Returns it with all the points that are known of its sweep. */
    private SweepRecord take(SweepRecord record) {
        var known = all.stream()
                .filter(other -> other.sweep().asksTheSameAs(record.sweep()))
                .findFirst();
        var joined = known.map(old -> old.with(record.points())).orElse(record);
        known.ifPresentOrElse(old -> all.set(all.indexOf(old), joined), () -> all.add(joined));
        if (shown.get().isEmpty() || shown.get().equals(known)) {
            show(joined);
        }
        return joined;
    }

    /** Solves the points that it still lacks. */
    public void start(Sweep sweep) {
        stop();
        var flag = new AtomicBoolean();
        stopped = flag;
        var known = take(SweepRecord.empty(sweep));
        var project = projectFile();
        show(known);
        isRunning.set(true);
        solver.execute(() -> {
            try {
                solve(
                        known,
                        project.map(path -> SweepFile.beside(path, sweep, "")).filter(file -> canKeep(file, known)),
                        flag);
            } catch (RuntimeException | OutOfMemoryError | LinkageError fault) {
                log.accept(fault);
                windowThread.execute(() ->
                        app.warn(Text.of(fault instanceof OutOfMemoryError ? "cli.outOfMemory" : "window.solveFault")));
            }
            publish(flag, () -> isRunning.set(false));
        });
    }

    private boolean canKeep(SweepFile file, SweepRecord known) {
        try {
            file.resume(known);
            return true;
        } catch (BadInput refused) {
            log.accept(refused);
            windowThread.execute(() -> app.warn(Text.of("window.runs.saveFailed")));
            return false;
        }
    }

    private void solve(SweepRecord known, Optional<SweepFile> file, AtomicBoolean flag) {
        var sweep = known.sweep();
        new Sweeper(sweep, Request.PLAIN, SweepRecord.listener(sweep, (point, outcome) -> {
                    try {
                        if (file.isPresent()) {
                            file.get().append(outcome);
                        }
                    } catch (IOException failure) {
                        log.accept(failure);
                    }
                    publish(flag, () -> take(SweepRecord.empty(sweep).with(Map.of(point, outcome))));
                }))
                .solve(known.missing(1, 1), flag::get);
    }

    private void publish(AtomicBoolean flag, Runnable news) {
        windowThread.execute(() -> {
            if (!flag.get()) {
                news.run();
            }
        });
    }

    public void stop() {
        stopped.set(true);
        isRunning.set(false);
    }

    /** Also from the project's results, where it was solved here. */
    public void remove(SweepRecord record) {
        stop();
        all.remove(record);
        shown.set(all.stream().findFirst());
        projectFile()
                .ifPresent(project -> solver.execute(() -> {
                    try {
                        Files.deleteIfExists(
                                SweepFile.beside(project, record.sweep(), "").path());
                    } catch (IOException failure) {
                        log.accept(failure);
                    }
                }));
    }
}
