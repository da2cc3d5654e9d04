package entente.ui.state;

import entente.files.Recovery;
import entente.files.project.ProjectFile;
import entente.files.runs.RunFolder;
import entente.files.runs.SittingFile;
import entente.io.Exports;
import entente.negotiation.Sitting;
import entente.present.diagram.Arranger;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.study.Run;
import entente.text.Text;
import entente.text.UserText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A project that has been read, with what lay beside it.
 *
 * @param runs those of a recovery copy; a saved project's runs are loaded after it is shown
 * @param warnings a sentence on each part that could not be read
 */
record OpenedWork(Project project, Sitting sitting, List<Run> runs, List<String> warnings) {
    static OpenedWork of(Project project) {
        return new OpenedWork(project, Sitting.NONE, List.of(), List.of());
    }

    /** With the negotiation that is saved beside this file. */
    static OpenedWork of(Project project, Path file) {
        var saved = SittingFile.beside(file);
        try {
            return new OpenedWork(project, saved.read(), List.of(), List.of());
        } catch (IOException unreadable) {
            return new OpenedWork(
                    project,
                    Sitting.NONE,
                    List.of(),
                    List.of(Text.of(
                            "room.unreadable", UserText.oneLine(saved.path().toString()))));
        }
    }

    static OpenedWork of(Recovery.Orphan orphan) throws BadInput {
        var work = of(ProjectFile.open(orphan.copy()).project(), orphan.copy());
        var folder = RunFolder.beside(orphan.copy());
        List<String> ids;
        try {
            ids = folder.ids();
        } catch (IOException failure) {
            throw Exports.refusal(folder.path(), failure);
        }
        var runs = new ArrayList<Run>();
        var warnings = new ArrayList<>(work.warnings);
        int unreadable = 0;
        for (String id : ids) {
            try {
                runs.add(folder.read(id));
            } catch (IOException damaged) {
                unreadable++;
            }
        }
        if (unreadable > 0) {
            warnings.add(Text.of("window.runs.unreadable", unreadable));
        }
        return new OpenedWork(work.project, work.sitting, runs, warnings);
    }

    /** With a place on the canvas for whatever has none. */
    OpenedWork arranged() {
        return new OpenedWork(Arranger.completed(project), sitting, runs, warnings);
    }

    /** Shows it, with the negotiation where it was left. */
    void showIn(AppState app) {
        app.sittingProperty().set(sitting);
        app.document().open(project);
        runs.forEach(app.runs()::put);
        if (sitting.variant().isPresent()) {
            app.document().choose(sitting.variant());
        }
        if (sitting.isOpen()) {
            app.workspaceProperty().set(Workspace.NEGOTIATE);
        }
        if (sitting.minutes().isUnderWay()) {
            app.tell(Text.of(sitting.isOpen() ? "room.resumed" : "room.waits"));
        }
        if (!warnings.isEmpty()) {
            app.warn(String.join(" ", warnings));
        }
    }
}
