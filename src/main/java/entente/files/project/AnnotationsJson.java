package entente.files.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.project.Annotations;
import entente.project.Project;
import entente.project.ReportSettings;
import entente.project.parameter.Element;
import entente.text.Suggestions;
import entente.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The sections "notes" and "report" of a project file, both ways. */
final class AnnotationsJson {
    private static final List<String> TEXTS = List.of("author", "text", "logo");

    private AnnotationsJson() {}

    /** A section with nothing in it is left out. */
    static void write(ObjectNode root, Annotations annotations) {
        new TreeMap<>(annotations.notes())
                .forEach((place, note) -> root.withObjectProperty("notes").put(place, note));
        var report = annotations.report();
        if (!report.equals(ReportSettings.DEFAULT)) {
            var node = root.putObject("report").put("author", report.author()).put("text", report.text());
            new TreeMap<>(report.chapters()).forEach(node.putObject("chapters")::put);
            node.put("logo", report.logo());
        }
    }

    /** The listener is given the place of each error, and its words. */
    static Annotations read(JsonNode root, Project project, BiConsumer<String, String> errors) {
        Stream.of("/notes", "/report", "/report/chapters")
                .filter(place -> !root.at(place).isObject() && !root.at(place).isMissingNode())
                .forEach(place -> errors.accept(place.substring(1).replace('/', '.'), Text.of("file.notAnObject")));
        var notes = new HashMap<String, String>();
        root.path("notes").forEachEntry((place, note) -> {
            String[] parts = place.split("\\.", 2);
            if (parts.length < 2
                    || project.find(parts[0], Element.class)
                            .flatMap(element -> element.kind().parameter(parts[1]))
                            .isEmpty()) {
                errors.accept("notes", Text.of("file.notePlace", Text.quoted(place)));
            } else if (note.isTextual()) {
                notes.put(place, note.textValue());
            } else {
                errors.accept("notes." + place, Text.of("file.give", Text.of("check.form.text")));
            }
        });
        var report = root.path("report");
        report.forEachEntry((key, value) -> {
            if (TEXTS.contains(key) ? !value.isTextual() : !key.equals("chapters")) {
                errors.accept(
                        "report." + key,
                        TEXTS.contains(key)
                                ? Text.of("file.give", Text.of("check.form.text"))
                                : Text.of(
                                        "file.unknownKey",
                                        Text.quoted(key),
                                        Suggestions.remedy(key, List.of("author", "text", "logo", "chapters"))));
            }
        });
        var chapters = new HashMap<String, Boolean>();
        report.path("chapters").forEachEntry((key, value) -> {
            if (value.isBoolean()) {
                chapters.put(key, value.booleanValue());
            } else {
                errors.accept("report.chapters." + key, Text.of("file.give", Text.of("check.form.flag")));
            }
        });
        return new Annotations(
                notes,
                new ReportSettings(
                        report.path("author").asText(),
                        report.path("text").asText(),
                        report.path("logo").asText(),
                        chapters));
    }
}
