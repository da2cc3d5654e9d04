package entente.ui.state;

import entente.io.Exports;
import entente.project.Ids;
import entente.project.Names;
import entente.project.check.BadInput;
import entente.report.MissingLetters;
import entente.text.Text;
import entente.text.UserText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Executor;

/** Asks where an export goes, and writes it off the window's thread. */
public record Exporter(
        AppState app,
        ProjectFileController fileController,
        UserPrompts questions,
        Executor writer,
        Executor windowThread) {
    /** The extension begins with its dot. */
    public void export(String what, String extension, Exports.Content content) {
        String name =
                Ids.fresh(Names.of(app.project(), app.project().about()).text() + " " + what, Set.of()) + extension;
        questions.fileToSave(fileController.folder(), name).ifPresent(chosen -> {
            boolean isComplete = chosen.toString().toLowerCase(Locale.ROOT).endsWith(extension);
            Path file = isComplete ? chosen : chosen.resolveSibling(chosen.getFileName() + extension);
            var answer = isComplete || !Files.exists(file)
                    ? UserPrompts.Conflict.OVERWRITE
                    : questions.aboutOverwriting(file, Text.of("window.export.exists"));
            switch (answer) {
                case OVERWRITE -> write(file, content);
                case SAVE_AS -> export(what, extension, content);
                case LOAD, CANCEL -> {}
            }
        });
    }

    private void write(Path file, Exports.Content content) {
        app.tell(Text.of("window.export.working", UserText.oneLine(String.valueOf(file.getFileName()))));
        writer.execute(() -> {
            try {
                var warning = MissingLetters.writeAndWarn(file, content);
                String saved = Text.of("window.saved", UserText.oneLine(file.toString()));
                windowThread.execute(() -> {
                    app.tell(saved);
                    warning.ifPresent(
                            problem -> questions.report(Text.of("window.export.withBoxes"), List.of(problem)));
                });
            } catch (BadInput refused) {
                windowThread.execute(() -> questions.report(Text.of("window.export.failed"), refused.problems()));
            }
        });
    }
}
