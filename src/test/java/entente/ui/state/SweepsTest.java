package entente.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.Preferences;
import entente.files.UserFolder;
import entente.files.project.ProjectFile;
import entente.files.runs.SweepFile;
import entente.project.check.BadInput;
import entente.study.sweep.Sweep;
import entente.tools.samples.Sketch;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test plays every thread, and so chooses the order of events. */
class SweepsTest {
    private static final UserPrompts NO_PROMPTS = (UserPrompts) Proxy.newProxyInstance(
            UserPrompts.class.getClassLoader(), new Class<?>[] {UserPrompts.class}, (proxy, method, arguments) -> {
                throw new AssertionError("The user was asked: " + method.getName());
            });

    @TempDir
    Path folder;

    private final Deque<Runnable> solver = new ArrayDeque<>();
    private final Deque<Runnable> disk = new ArrayDeque<>();
    private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();
    private final AppState app = new AppState();
    private ProjectFileController files;
    private Sweeps sweeps;
    private Path town;
    private Path village;

    @BeforeEach
    void open() throws BadInput {
        town = save("town", 4);
        village = save("village", 1);
        files = new ProjectFileController(
                app, NO_PROMPTS, new Preferences(new UserFolder(folder.resolve("home"))), Runnable::run, Runnable::run);
        sweeps = new Sweeps(app, files, solver::add, disk::add, posted::add, fault -> {});
        files.open(town);
    }

    private Path save(String name, int demand) throws BadInput {
        return ProjectFile.save(
                        folder.resolve(name + ".entente"),
                        Sketch.ofSteps(1)
                                .source("grid", "power", "price=120")
                                .demand("town", "power", "demand=" + demand)
                                .link("grid", "town")
                                .project())
                .path();
    }

    private Sweep sweep(String prices) throws BadInput {
        return Sweep.checked(
                app.project(), "", List.of(Sweep.Axis.read(app.project(), "", "grid.price=" + prices)), false);
    }

    private void settle() {
        for (var queue : List.of(disk, solver, posted)) {
            while (!queue.isEmpty()) {
                queue.remove().run();
            }
        }
    }

    private Path solved(Sweep sweep) {
        sweeps.start(sweep);
        settle();
        return SweepFile.beside(town, sweep, "").path();
    }

    private String notice() {
        return app.noticeProperty().get().orElseThrow().text;
    }

    @Test
    void deletingOneSweepLeavesTheRunningOneAlone() throws BadInput {
        var oldFile = solved(sweep("1,2"));
        var running = sweep("3,4,5");
        sweeps.start(running);

        sweeps.remove(sweeps.all().get(0));

        assertThat(sweeps.isRunning(running)).isTrue();
        settle();
        assertThat(oldFile).doesNotExist();
        assertThat(sweeps.all()).containsExactly(sweeps.shownProperty().get().orElseThrow());
        assertThat(sweeps.all().get(0).points()).hasSize(3);
    }

    @Test
    void deletingTheRunningSweepStopsItAndLeavesNoFile() throws BadInput {
        sweeps.start(sweep("1,2"));

        sweeps.remove(sweeps.all().get(0));
        settle();

        assertThat(sweeps.runningProperty().get()).isFalse();
        assertThat(sweeps.all()).isEmpty();
        assertThat(folder.resolve("town.results")).isEmptyDirectory();
    }

    @Test
    void sweepsThatAreStillLoadingStayOutOfTheNextProject() throws BadInput {
        var file = solved(sweep("1,2"));
        files.open(town);
        app.workspaceProperty().set(Workspace.SWEEP);
        sweeps.open(file);

        files.open(village);
        settle();

        assertThat(sweeps.all()).isEmpty();
        assertThat(app.workspaceProperty().get()).isEqualTo(Workspace.DESIGN);
        assertThat(notice()).contains("was not opened");
    }

    @Test
    void aSweepThatCannotBeSavedSaysSoAndKeepsItsPoints() throws BadInput, IOException {
        Files.createFile(folder.resolve("town.results"));

        solved(sweep("1,2"));

        assertThat(notice()).startsWith("The sweep is not saved");
        assertThat(sweeps.all().get(0).points()).hasSize(2);
    }
}
