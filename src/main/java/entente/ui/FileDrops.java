package entente.ui;

import entente.exchange.StudyImport;
import entente.files.project.ProjectFile;
import entente.files.runs.SweepFile;
import entente.ui.design.DesignView;
import entente.ui.state.AppState;
import entente.ui.state.ImportRequest;
import entente.ui.state.ProjectFileController;
import entente.ui.state.Sweeps;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/** Files that are dropped on the window: a project, a sweep or another tool's study opens, and anything else is data. */
final class FileDrops {
    private final AppState app;
    private final ProjectFileController fileController;
    private final Sweeps sweeps;
    private final Supplier<DesignView> design;
    private final BooleanProperty atStart;

    FileDrops(
            AppState app,
            ProjectFileController fileController,
            Sweeps sweeps,
            Supplier<DesignView> design,
            BooleanProperty atStart) {
        this.app = app;
        this.fileController = fileController;
        this.sweeps = sweeps;
        this.design = design;
        this.atStart = atStart;
    }

    void listenTo(Scene scene) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                design.get().offerDrop(Optional.of(new Point2D(event.getSceneX(), event.getSceneY())));
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_EXITED, event -> design.get().offerDrop(Optional.empty()));
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                var files = event.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList();
                var point = new Point2D(event.getSceneX(), event.getSceneY());
                event.setDropCompleted(true);
                event.consume();
                // The program that the files came from waits until this handler returns.
                Platform.runLater(() -> drop(files, point));
            }
        });
    }

    void drop(List<Path> files, Point2D point) {
        var element = design.get().offerDrop(Optional.of(point));
        design.get().offerDrop(Optional.empty());
        var project = files.stream()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ProjectFile.EXTENSION))
                .findFirst();
        var study = files.stream().filter(StudyImport::recognises).findFirst();
        if (project.isPresent()) {
            fileController.open(project.get());
            return;
        } else if (study.isPresent()) {
            // A Cairn study may be dropped together with its series files.
            fileController.importStudy(
                    study.get(),
                    files.stream()
                            .filter(file -> study.get().toString().endsWith(".json") && !file.equals(study.get()))
                            .toList());
            return;
        } else if (files.stream().allMatch(SweepFile::isNamedSo)) {
            files.forEach(sweeps::open);
            return;
        } else if (app.document().state().opening() == 0) {
            fileController.create();
        }
        atStart.set(false);
        app.importData(new ImportRequest(Optional.empty(), element, Optional.empty()).withFiles(files));
    }
}
