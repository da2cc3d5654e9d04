package entente.ui.state;

import entente.files.project.ProjectFile;
import entente.files.runs.RunFolder;
import entente.files.runs.SweepFile;
import entente.files.runs.SweepJournal;
import entente.files.runs.SweepRecord;
import entente.io.TextFiles;
import entente.jobs.Priority;
import entente.jobs.Scheduler;
import entente.project.check.BadInput;
import entente.study.Request;
import entente.study.sweep.Sweep;
import entente.study.sweep.Sweeper;
import entente.text.Text;
import java.io.IOException;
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
    /** One start of a sweep. What a stopped one still reports is ignored. */
    private record Start(Sweep sweep, AtomicBoolean isStopped) {}

    private final AppState app;
    private final ProjectFileController fileController;
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final Executor solver;
    private final Executor disk;
    private final ObservableList<SweepRecord> all = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<Optional<SweepRecord>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper isRunning = new ReadOnlyBooleanWrapper();
    private Optional<Start> latest = Optional.empty();

    /** The opening whose saved sweeps have been read. */
    private int loaded;

    public Sweeps(AppState app, ProjectFileController fileController, Executor windowThread, Consumer<Throwable> log) {
        this(
                app,
                fileController,
                Scheduler.machine().queue("sweep", Priority.BATCH),
                Background.thread("sweeps"),
                windowThread,
                log);
    }

    Sweeps(
            AppState app,
            ProjectFileController fileController,
            Executor solver,
            Executor disk,
            Executor windowThread,
            Consumer<Throwable> log) {
        this.app = app;
        this.fileController = fileController;
        this.solver = solver;
        this.disk = disk;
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

    /** Whether any sweep is being solved. */
    public ReadOnlyBooleanProperty runningProperty() {
        return isRunning.getReadOnlyProperty();
    }

    public boolean isRunning(Sweep sweep) {
        return isRunning.get() && isLatest(sweep);
    }

    private boolean isLatest(Sweep sweep) {
        return latest.filter(start -> start.sweep().asksTheSameAs(sweep)).isPresent();
    }

    public void show(SweepRecord record) {
        shown.set(Optional.of(record));
    }

    private Optional<Path> projectFile() {
        return fileController.standingProperty().get().file().map(ProjectFile::path);
    }

    private int opening() {
        return app.document().state().opening();
    }

    private void load() {
        int opening = opening();
        if (loaded != opening) {
            loaded = opening;
            projectFile()
                    .ifPresent(project -> disk.execute(() -> load(
                            project,
                            news -> windowThread.execute(() -> {
                                if (opening == opening()) {
                                    news.run();
                                }
                            }))));
        }
    }

    private void load(Path project, Executor whileOpen) {
        try {
            for (var file : SweepFile.allBeside(project)) {
                read(file, whileOpen, this::take);
            }
        } catch (IOException failure) {
            log.accept(failure);
            whileOpen.execute(
                    () -> warn(TextFiles.refusal(RunFolder.beside(project).path(), failure)));
        }
    }

    private void read(SweepFile file, Executor window, Consumer<SweepRecord> then) {
        try {
            var record = file.read();
            window.execute(() -> then.accept(record));
        } catch (BadInput refused) {
            window.execute(() -> warn(refused));
        }
    }

    private void warn(BadInput refused) {
        app.warn(refused.problems().get(0).describe().text());
    }

    /** A part of a sweep that is here already joins it. With no project open, the sweep's own opens. */
    public void open(Path path) {
        int opening = opening();
        disk.execute(() -> read(new SweepFile(path), windowThread, record -> {
            if (opening() == 0) {
                fileController.openUntitled(record.sweep().project());
            } else if (opening() != opening && !record.sweep().project().asksTheSameAs(app.project())) {
                app.warn(Text.of("window.sweep.overtaken", Text.quoted(String.valueOf(path.getFileName()))));
                return;
            }
            show(take(record));
            app.workspaceProperty().set(Workspace.SWEEP);
        }));
    }

    private Optional<SweepRecord> find(Sweep sweep) {
        return all.stream().filter(other -> other.sweep().asksTheSameAs(sweep)).findFirst();
    }

    /** Returns it with all the points that are known of its sweep. */
    private SweepRecord take(SweepRecord record) {
        var known = find(record.sweep());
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
        var start = new Start(sweep, new AtomicBoolean());
        latest = Optional.of(start);
        var known = take(SweepRecord.empty(sweep));
        var project = projectFile();
        show(known);
        isRunning.set(true);
        solver.execute(() -> {
            try {
                solve(
                        start,
                        known,
                        project.map(path -> new SweepJournal(
                                SweepFile.beside(path, sweep, ""), known, failure -> warnUnsaved(sweep, failure))));
            } catch (RuntimeException | OutOfMemoryError | LinkageError fault) {
                log.accept(fault);
                windowThread.execute(() ->
                        app.warn(Text.of(fault instanceof OutOfMemoryError ? "cli.outOfMemory" : "window.solveFault")));
            } finally {
                publish(start, () -> isRunning.set(false));
            }
        });
    }

    private void solve(Start start, SweepRecord known, Optional<SweepJournal> journal) {
        var sweep = start.sweep();
        journal.flatMap(SweepJournal::open).ifPresent(failure -> warnUnsaved(sweep, failure));
        var solved = journal.map(SweepJournal::record).orElse(known);
        publish(start, () -> take(solved));
        var listener = SweepRecord.listener(
                sweep,
                (point, outcome) -> {
                    journal.ifPresent(own -> own.add(point, outcome));
                    publish(start, () -> take(SweepRecord.empty(sweep).with(Map.of(point, outcome))));
                },
                log);
        new Sweeper(sweep, Request.PLAIN, listener).solve(solved.missing(1, 1), start.isStopped()::get);
        journal.flatMap(SweepJournal::finish).ifPresent(failure -> warnUnsaved(sweep, failure));
    }

    /** Says nothing of a sweep that the user has deleted meanwhile. */
    private void warnUnsaved(Sweep sweep, BadInput failure) {
        log.accept(failure);
        windowThread.execute(() -> find(sweep)
                .ifPresent(record -> app.warn(Text.of(
                        "window.sweep.unsaved", failure.problems().get(0).describe()))));
    }

    private void publish(Start start, Runnable news) {
        windowThread.execute(() -> {
            if (!start.isStopped().get()) {
                news.run();
            }
        });
    }

    public void stop() {
        latest.ifPresent(start -> start.isStopped().set(true));
        isRunning.set(false);
    }

    /** Also deletes it from the project's results, where it was solved here. Any other sweep goes on. */
    public void remove(SweepRecord record) {
        var sweep = record.sweep();
        if (isLatest(sweep)) {
            stop();
        }
        find(sweep).ifPresent(all::remove);
        shown.set(shown.get()
                .filter(other -> !other.sweep().asksTheSameAs(sweep))
                .or(() -> all.stream().findFirst()));
        // The sweep that was just stopped may still write, so its deletion waits in the solver's queue.
        var queue = isLatest(sweep) ? solver : disk;
        projectFile()
                .ifPresent(project -> queue.execute(() -> {
                    try {
                        SweepFile.beside(project, sweep, "").delete();
                    } catch (BadInput kept) {
                        windowThread.execute(() -> warn(kept));
                    }
                }));
    }
}
