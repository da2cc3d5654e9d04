package entente.ui;

import static entente.ui.look.Parts.styled;

import entente.charts.Shade;
import entente.files.Preferences;
import entente.files.Recovery;
import entente.files.SweepFile;
import entente.files.UserFolder;
import entente.project.Names;
import entente.study.Study;
import entente.text.Text;
import entente.ui.data.DataView;
import entente.ui.design.DesignView;
import entente.ui.importing.ImportDialog;
import entente.ui.look.Parts;
import entente.ui.look.Theme;
import entente.ui.results.ResultsView;
import entente.ui.results.Stand;
import entente.ui.room.RoomView;
import entente.ui.start.StartScreen;
import entente.ui.state.Autosave;
import entente.ui.state.Background;
import entente.ui.state.Exporter;
import entente.ui.state.Filing;
import entente.ui.state.Orphans;
import entente.ui.state.Questions;
import entente.ui.state.RunKeeper;
import entente.ui.state.Solves;
import entente.ui.state.Studio;
import entente.ui.state.Sweeps;
import entente.ui.state.Workspace;
import entente.ui.state.room.Room;
import entente.ui.sweep.SweepView;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The one window: the start screen, or the top bar, the rail, a workspace and the status bar. */
final class MainWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 680;
    private static final double SMALLEST_WIDTH = 1100;
    private static final double SMALLEST_HEIGHT = 620;
    private static final int AUTOSAVE_SECONDS = 2;

    final Studio studio = new Studio();
    final Filing filing;
    final Solves solves;
    final Room room;
    final Sweeps sweeps;
    final Autosave autosave;
    final Faults faults;
    final FileDrops drops;

    private final RunKeeper keeper;
    private final Exporter exporter;
    private final Stage stage;
    private final Orphans orphans;

    MainWindow(Stage stage, UserFolder folder, Questions questions) {
        this.stage = stage;
        var document = studio.document();
        var preferences = new Preferences(folder);
        var recovery = new Recovery(folder);
        filing = new Filing(studio, questions, preferences, Background.thread("files"), Platform::runLater);
        solves = new Solves(studio, Study::run, Platform::runLater, folder::log);
        autosave = new Autosave(
                document,
                filing,
                recovery,
                CompletableFuture.delayedExecutor(AUTOSAVE_SECONDS, TimeUnit.SECONDS, Background.thread("autosave")),
                failure -> {
                    folder.log(failure);
                    Platform.runLater(() -> studio.warn(Text.of("window.autosaveFailed", folder.path())));
                });
        keeper = new RunKeeper(studio, filing, solves, Background.thread("runs"), Platform::runLater, folder::log);
        exporter = new Exporter(studio, filing, questions, Background.thread("exports"), Platform::runLater);
        room = new Room(
                studio,
                solves,
                filing.standingProperty().map(standing -> standing.file().map(file -> file.path())),
                Platform::runLater,
                folder::log);
        sweeps = new Sweeps(studio, filing, Platform::runLater, folder::log);
        faults = new Faults(stage, folder, autosave);
        var theme = new Theme(preferences.isDark() ? Shade.DARK : Shade.LIGHT);
        theme.shade().addListener((property, before, now) -> preferences.setDark(now == Shade.DARK));

        var design = new DesignView(studio);
        var commands = new WindowCommands(studio, filing, solves, room, design, this::toggleFullScreen, this::quit);
        orphans = new Orphans(recovery, filing, autosave, questions, folder::log);
        var start = new StartScreen(filing, preferences, orphans);
        start.offerReturn(
                document.stateProperty().map(state -> state.opening() > 0),
                () -> commands.atStart().set(false));
        var work = workbench(design, theme, commands, questions);
        var main = styled(new BorderPane(), "main");
        var topBar = new TopBar(studio, filing, solves, theme, commands);
        stage.fullScreenProperty().subscribe(isFull -> main.setTop(isFull ? null : topBar));
        stage.setFullScreenExitHint("");
        commands.atStart().addListener((property, before, now) -> stage.setFullScreen(false));
        commands.atStart().subscribe(atStart -> main.setCenter(atStart ? start : work));

        var toast = Parts.floating(new Toast(studio), 620, Pos.BOTTOM_CENTER, new Insets(0, 24, 40, 24));
        var scene = new Scene(new StackPane(main, toast), WIDTH, HEIGHT);
        theme.dress(scene);
        commands.listenTo(scene);
        drops = new FileDrops(studio, filing, sweeps, design, commands.atStart());
        drops.listenTo(scene);
        studio.onImport(wish -> wish.file()
                .or(() -> questions.fileToImport(filing.folder()))
                .ifPresent(file -> ImportDialog.ask(stage, studio, file, wish)));
        filing.readingProperty()
                .subscribe(count -> scene.setCursor(count.intValue() > 0 ? Cursor.WAIT : Cursor.DEFAULT));
        dress(scene);
        main.requestFocus();
    }

    private Node workbench(DesignView design, Theme theme, WindowCommands commands, Questions questions) {
        var data = new DataView(studio, theme);
        var stand = new Stand(studio, solves, theme, exporter);
        var results = new ResultsView(stand, commands::solve);
        var negotiation = new RoomView(room, studio, stand, theme, exporter, this::toggleFullScreen);
        var sweep = new SweepView(studio, sweeps, stand, exporter, () -> questions.sweepToOpen(filing.folder()));
        var page = new BorderPane();
        page.setTop(new VariantBanner(studio));
        studio.workspaceProperty().subscribe(now -> {
            Region view = switch (now) {
                case DESIGN -> design;
                case DATA -> data;
                case RESULTS -> results;
                case NEGOTIATE -> negotiation;
                case SWEEP -> sweep;
            };
            stage.setFullScreen(false);
            view.setMinSize(0, 0);
            page.setCenter(view);
        });
        var problems = new ProblemsPanel(studio, commands::toggleProblems);
        commands.showsProblems().subscribe(shown -> page.setBottom(shown ? problems : null));
        var work = new BorderPane(page);
        var rail = new Rail(studio.workspaceProperty());
        var statusBar = new StatusBar(studio, solves, commands::toggleProblems);
        stage.fullScreenProperty().subscribe(isFull -> {
            work.setLeft(isFull ? null : rail);
            work.setBottom(isFull ? null : statusBar);
        });
        return work;
    }

    /** The Negotiate workspace alone, for a projector. */
    private void toggleFullScreen() {
        studio.workspaceProperty().set(Workspace.NEGOTIATE);
        stage.setFullScreen(!stage.isFullScreen());
    }

    private void dress(Scene scene) {
        stage.setScene(scene);
        stage.setMinWidth(SMALLEST_WIDTH);
        stage.setMinHeight(SMALLEST_HEIGHT);
        stage.getIcons().setAll(new Image(Theme.asset("icons/entente.png")));
        Runnable entitle = () -> stage.setTitle(
                studio.document().state().opening() == 0
                        ? Text.of("window.name")
                        : Text.of(
                                filing.standingProperty().get().isUnsaved() ? "window.title.unsaved" : "window.title",
                                Names.of(studio.project(), studio.project().about())));
        studio.document().stateProperty().subscribe(state -> entitle.run());
        filing.standingProperty().subscribe(standing -> entitle.run());
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
    }

    private void quit() {
        if (filing.mayClose()) {
            studio.workspaceProperty().set(Workspace.DESIGN);
            solves.stopAll();
            autosave.finish();
            keeper.finish();
            stage.hide();
        }
    }

    /** Opens a file as the window starts. Work to recover is on the start screen, which the file will hide. */
    void open(Path file) {
        if (SweepFile.isNamedSo(file)) {
            sweeps.open(file);
        } else {
            filing.open(file);
        }
        if (!orphans.all().isEmpty()) {
            studio.warn(Text.of("window.recoverable"));
        }
    }
}
