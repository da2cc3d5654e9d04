package entente.ui.state;

import entente.files.runs.RunFolder;
import entente.study.Run;
import entente.text.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Keeps the runs in the folder beside the project's file, off the window's thread. */
public final class RunSaver {
    private final AppState app;
    private final Executor disk;
    private final Executor windowThread;
    private final Consumer<Throwable> log;
    private final SolveQueue solves;

    /** By id, each run as the folder has it. */
    private final Map<String, Run> saved = new HashMap<>();

    private Optional<RunFolder> folder = Optional.empty();
    private int opening;

    private interface Chore {
        void run() throws IOException;
    }

    public RunSaver(
            AppState app,
            ProjectFileController fileController,
            SolveQueue solves,
            Executor disk,
            Executor windowThread,
            Consumer<Throwable> log) {
        this.app = app;
        this.solves = solves;
        this.disk = disk;
        this.windowThread = windowThread;
        this.log = log;
        Runnable follow =
                () -> follow(fileController.standingProperty().get().file().map(file -> RunFolder.beside(file.path())));
        app.document().stateProperty().addListener((property, before, now) -> follow.run());
        fileController.standingProperty().addListener((property, before, now) -> follow.run());
        app.runs().all().subscribe(this::save);
        solves.activityProperty().addListener((property, before, now) -> save());
        app.runs().onRemoval(run -> folder.ifPresent(own -> later(() -> own.delete(run.id()))));
    }

    private void follow(Optional<RunFolder> wanted) {
        int now = app.document().state().opening();
        if (now != opening || !wanted.equals(folder)) {
            boolean isOpened = now != opening;
            opening = now;
            folder = wanted;
            saved.clear();
            if (isOpened) {
                folder.ifPresent(own -> later(() -> load(own, now)));
            } else {
                save();
            }
        }
    }

    private void load(RunFolder own, int forOpening) throws IOException {
        int unreadable = 0;
        for (String id : own.ids()) {
            try {
                var run = own.read(id);
                windowThread.execute(() -> {
                    if (opening == forOpening) {
                        saved.put(id, run);
                        app.runs().put(run);
                    }
                });
            } catch (IOException damaged) {
                log.accept(damaged);
                unreadable++;
            }
        }
        if (unreadable > 0) {
            String words = Text.of("window.runs.unreadable", unreadable);
            windowThread.execute(() -> app.warn(words));
        }
    }

    /** A run that is still growing waits until it has ended. */
    private void save() {
        saved.keySet().retainAll(app.runs().all().stream().map(Run::id).toList());
        folder.ifPresent(own -> app.runs().all().stream()
                .filter(run -> !solves.isGrowing(run) && !run.equals(saved.put(run.id(), run)))
                .forEach(run -> later(() -> own.write(run))));
    }

    private void later(Chore chore) {
        disk.execute(() -> {
            try {
                chore.run();
            } catch (IOException failure) {
                log.accept(failure);
                windowThread.execute(() -> app.warn(Text.of("window.runs.saveFailed")));
            }
        });
    }

    /** Waits a little for what is being written, before the window closes. */
    public void finish() {
        var unused = CompletableFuture.supplyAsync(() -> true, disk)
                .completeOnTimeout(false, 10, TimeUnit.SECONDS)
                .join();
    }
}
