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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        exportAll(what, extension, Map.of("", content));
    }

    /** Asks for one name, and writes a file for each content, with its key added to that name. */
    public void exportAll(String what, String extension, Map<String, Exports.Content> contents) {
        String name =
                Ids.fresh(Names.of(app.project(), app.project().about()).text() + " " + what, Set.of()) + extension;
        questions.fileToSave(fileController.folder(), name).ifPresent(chosen -> {
            String typed = String.valueOf(chosen.getFileName());
            boolean isComplete = typed.toLowerCase(Locale.ROOT).endsWith(extension);
            int dot = isComplete ? typed.length() - extension.length() : typed.length();
            var files = new LinkedHashMap<Path, Exports.Content>();
            contents.forEach((key, content) -> files.put(
                    chosen.resolveSibling(
                            typed.substring(0, dot) + key + (isComplete ? typed.substring(dot) : extension)),
                    content));
            // The file dialog has asked about the chosen name alone.
            var answer = files.keySet().stream()
                    .filter(file -> !file.equals(chosen) && Files.exists(file))
                    .findFirst()
                    .map(file -> questions.aboutOverwriting(file, Text.of("window.export.exists")))
                    .orElse(UserPrompts.Conflict.OVERWRITE);
            switch (answer) {
                case OVERWRITE -> files.forEach((file, content) -> write(file, content, files.size()));
                case SAVE_AS -> exportAll(what, extension, contents);
                case LOAD, CANCEL -> {}
            }
        });
    }

    private void write(Path file, Exports.Content content, int count) {
        app.tell(Text.of("window.export.working", UserText.oneLine(String.valueOf(file.getFileName()))));
        writer.execute(() -> {
            try {
                var warning = MissingLetters.writeAndWarn(file, content);
                String saved = count == 1
                        ? Text.of("window.saved", UserText.oneLine(file.toString()))
                        : Text.of(
                                "window.savedSeveral",
                                count,
                                UserText.oneLine(
                                        String.valueOf(file.toAbsolutePath().getParent())));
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
