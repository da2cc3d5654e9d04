package entente.ui.start;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.menuItem;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.spacer;
import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.textButton;

import entente.files.Preferences;
import entente.files.Recovery;
import entente.files.Samples;
import entente.files.project.ProjectFile;
import entente.project.Ids;
import entente.project.check.BadInput;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import entente.ui.look.Parts;
import entente.ui.state.Background;
import entente.ui.state.CrashRecovery;
import entente.ui.state.ProjectFileController;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The first page: work to recover, a new project, the samples, and recent projects. */
public final class StartScreen extends StackPane {
    private final ProjectFileController fileController;
    private final Preferences preferences;
    private final CrashRecovery orphans;
    private final Executor pictures = Background.thread("pictures");

    /** The projects are read only once the page is drawn, so that they do not hold it up. */
    private final CompletableFuture<Void> drawn = new CompletableFuture<>();

    private final Executor reader = task -> {
        var unused = drawn.thenRun(() -> pictures.execute(task));
    };
    private final VBox page = styled(new VBox(), "start-page");

    public StartScreen(ProjectFileController fileController, Preferences preferences, CrashRecovery orphans) {
        this.fileController = fileController;
        this.preferences = preferences;
        this.orphans = orphans;
        setId("start");
        var centred = new StackPane(page);
        centred.setAlignment(Pos.TOP_CENTER);
        getChildren().add(scrolling(centred));
        sceneProperty().subscribe(scene -> {
            if (scene != null) {
                refresh();
                if (!drawn.isDone()) {
                    scene.addPostLayoutPulseListener(() -> {
                        if (!drawn.isDone()) {
                            Platform.runLater(() -> drawn.complete(null));
                        }
                    });
                }
            }
        });
    }

    private void refresh() {
        page.getChildren()
                .setAll(styled(
                        new VBox(
                                label(Text.of("window.start.title"), "hero"),
                                label(Text.of("window.start.subtitle"), "muted", "lead")),
                        "verdict"));
        orphans.all().forEach(orphan -> page.getChildren().add(banner(orphan)));
        var recent = preferences.recent().stream().map(this::recent).toList();
        var fresh = new ArrayList<>(List.of(
                new ProjectCard(
                        "start-new",
                        Text.of("window.new"),
                        Text.of("window.start.new"),
                        MaterialDesignP.PLUS,
                        fileController::create),
                new ProjectCard(
                        "start-open",
                        Text.of("window.open"),
                        Text.of("window.start.open"),
                        MaterialDesignF.FOLDER_OPEN_OUTLINE,
                        fileController::chooseAndOpen)));
        Samples.names()
                .forEach(name -> fresh.add(new ProjectCard(
                                "sample-" + name,
                                Parts.sentence(name.replace('-', ' ')),
                                "",
                                MaterialDesignS.SITEMAP_OUTLINE,
                                () -> fileController.openSample(name))
                        .from(Text.of("window.start.sample"))
                        .showing(
                                reader,
                                () -> Samples.read(name).sound(),
                                refused -> refused.problems().get(0).describe().text())));
        if (!recent.isEmpty()) {
            section("window.start.recent", recent);
        }
        section("window.start.begin", fresh);
    }

    private void section(String title, List<ProjectCard> cards) {
        var flow = styled(new FlowPane(), "card-grid");
        flow.getChildren().addAll(cards);
        page.getChildren().add(styled(new VBox(label(Text.of(title), "group-title"), flow), "start-section"));
    }

    private ProjectCard recent(Path path) {
        String file = String.valueOf(path.getFileName());
        var card = new ProjectCard(
                "recent-" + Ids.fresh(file, Set.of()),
                file,
                "",
                MaterialDesignF.FILE_OUTLINE,
                () -> fileController.open(path));
        card.setContextMenu(new ContextMenu(menuItem(Text.of("window.start.forget"), () -> {
            preferences.forget(path);
            refresh();
        })));
        return card.from(path.toString())
                .showing(reader, () -> ProjectFile.open(path).project(), refused -> excuse(path, refused));
    }

    private static String excuse(Path path, BadInput refused) {
        if (Files.exists(ProjectFile.backupOf(path)) && !ProjectFile.isTooNew(path)) {
            return Text.of(Files.exists(path) ? "window.start.damaged" : "window.start.gone");
        }
        return Parts.sentence(refused.problems().get(0).message().text());
    }

    private Node banner(Recovery.Orphan orphan) {
        String name = orphan.origin()
                .map(file -> String.valueOf(file.path().getFileName()))
                .orElse(Text.of("window.start.neverSaved"));
        var words = new VBox(
                label(Text.of("window.start.recovered"), "section-title"),
                paragraph(Text.of(
                        "window.start.recovered.help",
                        UserText.oneLine(name),
                        Numbers.moment(orphan.time(), ZoneId.systemDefault()))));
        var recover = textButton(
                "recover",
                MaterialDesignB.BACKUP_RESTORE,
                Text.of("window.start.recover"),
                () -> orphans.recover(orphan));
        var discard =
                textButton("discard-recovered", MaterialDesignD.DELETE_OUTLINE, Text.of("window.start.discard"), () -> {
                    orphans.discard(orphan, name);
                    refresh();
                });
        return styled(new HBox(words, spacer(), styled(recover, "accent"), discard), "notice", "stale", "button-row");
    }

    /** Adds the button that goes back to the open project, once there is one. */
    public void offerReturn(ObservableValue<Boolean> isPossible, Runnable back) {
        isPossible.subscribe(possible -> {
            if (possible) {
                var button = textButton("back", MaterialDesignA.ARROW_LEFT, Text.of("window.start.back"), back);
                setAlignment(button, Pos.TOP_RIGHT);
                setMargin(button, new Insets(24));
                getChildren().add(button);
            }
        });
    }
}
