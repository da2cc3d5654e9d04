package entente.ui;

import static entente.ui.look.Parts.styled;

import entente.files.Preferences;
import entente.files.Recovery;
import entente.files.Samples;
import entente.files.UserFolder;
import entente.files.project.ProjectFile;
import entente.files.runs.SweepFile;
import entente.present.chart.Shade;
import entente.project.Names;
import entente.study.methods.Study;
import entente.text.Language;
import entente.text.Text;
import entente.ui.help.Tour;
import entente.ui.importing.ImportDialog;
import entente.ui.look.Dialogs;
import entente.ui.look.Parts;
import entente.ui.look.Theme;
import entente.ui.start.StartScreen;
import entente.ui.state.AppState;
import entente.ui.state.Autosave;
import entente.ui.state.Background;
import entente.ui.state.CrashRecovery;
import entente.ui.state.Exporter;
import entente.ui.state.ProjectFileController;
import entente.ui.state.RunSaver;
import entente.ui.state.SolveQueue;
import entente.ui.state.Sweeps;
import entente.ui.state.UserPrompts;
import entente.ui.state.Workspace;
import entente.ui.state.room.Room;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The one window: the start screen, or the top bar, the rail, a workspace and the status bar. */
final class MainWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 680;
    private static final double SMALLEST_WIDTH = 1024;
    private static final double SMALLEST_HEIGHT = 620;
    private static final int AUTOSAVE_SECONDS = 2;

    final AppState app = new AppState();
    final ProjectFileController fileController;
    final SolveQueue solves;
    final Room room;
    final Sweeps sweeps;
    final Autosave autosave;
    final Faults faults;
    final FileDrops drops;

    private final RunSaver keeper;
    private final Exporter exporter;
    private final Stage stage;
    private final CrashRecovery orphans;
    private final Preferences preferences;
    private final Consumer<Optional<Path>> reopen;
    private final StackPane layers = new StackPane();
    private final WindowCommands commands;

    /** @param reopen opens a new window in this one's place, on this file, when the language has changed */
    MainWindow(Stage stage, UserFolder folder, UserPrompts questions, Consumer<Optional<Path>> reopen) {
        this.reopen = reopen;
        this.stage = stage;
        var document = app.document();
        preferences = new Preferences(folder);
        var theme = new Theme(preferences.isDark() ? Shade.DARK : Shade.LIGHT);
        var recovery = new Recovery(folder);
        fileController =
                new ProjectFileController(app, questions, preferences, Background.thread("files"), Platform::runLater);
        solves = new SolveQueue(app, Study::run, Platform::runLater, folder::log);
        var autosaver = Background.thread("autosave");
        autosave = new Autosave(
                fileController,
                recovery,
                new Autosave.Pace(
                        CompletableFuture.delayedExecutor(AUTOSAVE_SECONDS, TimeUnit.SECONDS, autosaver), autosaver),
                failure -> {
                    folder.log(failure);
                    Platform.runLater(() -> app.warn(
                            failure instanceof Autosave.NegotiationNotSaved
                                    ? Text.of("room.saveFailed")
                                    : Text.of("window.autosaveFailed", folder.path())));
                });
        keeper = new RunSaver(app, fileController, solves, Background.thread("runs"), Platform::runLater, folder::log);
        exporter = new Exporter(app, fileController, questions, Background.thread("exports"), Platform::runLater);
        room = new Room(
                app,
                solves,
                fileController
                        .standingProperty()
                        .map(standing -> standing.file().map(file -> file.path())),
                Platform::runLater,
                folder::log);
        sweeps = new Sweeps(app, fileController, Platform::runLater, folder::log);
        faults = new Faults(stage, folder, autosave);

        theme.shade().addListener((property, before, now) -> preferences.setDark(now == Shade.DARK));

        var workbench = new Workbench(
                stage, new Workbench.Services(app, fileController, solves, room, sweeps, exporter, questions, theme));
        commands = new WindowCommands(
                app,
                fileController,
                solves,
                room,
                workbench,
                new WindowCommands.Frame(stage, () -> startTour().skipWelcome(), this::speak, this::quit));

        orphans = new CrashRecovery(recovery, fileController, autosave, questions, folder::log);
        var start = new StartScreen(fileController, preferences, orphans);
        start.offerReturn(
                document.stateProperty().map(state -> state.opening() > 0),
                () -> commands.atStart().set(false));

        var main = styled(new BorderPane(), "main");
        main.setTop(new TopBar(app, room, fileController, theme, commands));
        commands.atStart().subscribe(atStart -> main.setCenter(atStart ? start : workbench.node(commands)));

        var toast = Parts.floating(new Toast(app), 620, Pos.BOTTOM_CENTER, new Insets(0, 24, 40, 24));
        layers.getChildren().addAll(main, toast);
        var scene = new Scene(layers, Dialogs.fittingWidth(WIDTH), HEIGHT);
        theme.dress(scene, document.stateProperty().map(state -> state.opening() > 0));
        commands.listenTo(scene, () -> !Tour.covers(layers));
        drops = new FileDrops(app, fileController, sweeps, workbench::design, commands.atStart());
        drops.listenTo(scene);
        app.onImport(wish -> wish.file()
                .or(() -> questions.fileToImport(fileController.folder()))
                .ifPresent(file -> ImportDialog.ask(stage, app, file, wish)));
        fileController
                .readingProperty()
                .subscribe(count -> scene.setCursor(count.intValue() > 0 ? Cursor.WAIT : Cursor.DEFAULT));
        dress(scene);
        main.requestFocus();
    }

    /** The open project, or else the first sample. */
    private void showProject() {
        if (app.document().state().opening() == 0) {
            fileController.openSample(Samples.names().get(0));
        } else {
            commands.atStart().set(false);
            app.workspaceProperty().set(Workspace.DESIGN);
        }
    }

    private Tour startTour() {

        return Tour.over(layers, this::showProject, preferences::setTourSeen);
    }

    void offerTourOnce() {
        if (!preferences.hasSeenTour() && orphans.all().isEmpty()) {
            startTour();
        }
    }

    private void dress(Scene scene) {
        stage.setScene(scene);
        Dialogs.keepAtLeast(stage, SMALLEST_WIDTH, SMALLEST_HEIGHT);
        stage.getIcons().setAll(new Image(Theme.asset("icons/entente.png")));
        Runnable entitle = () -> stage.setTitle(
                app.document().state().opening() == 0
                        ? Text.of("window.name")
                        : Text.of(
                                fileController.standingProperty().get().isUnsaved()
                                        ? "window.title.unsaved"
                                        : "window.title",
                                Names.of(app.project(), app.project().about())));
        app.document().stateProperty().subscribe(state -> entitle.run());
        fileController.standingProperty().subscribe(standing -> entitle.run());
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
    }

    private void quit() {
        if (fileController.mayClose()) {
            finishWork();
            stage.hide();
        }
    }

    /** The new window gets all the work, saved or not. It asks only where something could not come along. */
    private void speak(Language language) {
        app.document().commitTyped();
        Supplier<Optional<Path>> ownFile =
                () -> fileController.standingProperty().get().file().map(ProjectFile::path);
        var next = Optional.<Path>empty();
        if (app.document().state().opening() > 0) {
            boolean wouldLoseSweeps = ownFile.get().isEmpty() && !sweeps.all().isEmpty();
            next = wouldLoseSweeps
                    ? Optional.empty()
                    : autosave.handOver(List.copyOf(app.runs().all()));
            if (next.isEmpty() && !fileController.askToSave()) {
                return;
            }
        }
        finishWork();
        preferences.setLanguage(language);
        language.use();
        reopen.accept(next.or(ownFile));
        stage.hide();
    }

    private void finishWork() {
        autosave.finish();
        room.stop();
        solves.stopAll();
        sweeps.stop();
        keeper.finish();
    }

    /** Opens a file as the window starts. Work to recover is on the start screen, which the file will hide. */
    void open(Path file) {
        var handedOver = orphans.all().stream()
                .filter(orphan -> orphan.copy().equals(file))
                .findFirst()
                .or(() -> orphans.wantedInPlaceOf(file));
        if (handedOver.isPresent()) {
            orphans.recover(handedOver.get());
            return;
        }
        if (SweepFile.isNamedSo(file)) {
            sweeps.open(file);
        } else {
            fileController.open(file);
        }
        if (!orphans.all().isEmpty()) {
            app.warn(Text.of("window.recoverable"));
        }
    }
}
