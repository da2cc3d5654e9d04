package entente.files;

import entente.project.Project;
import entente.project.Scenario;
import entente.project.Variant;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.text.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;

/** The samples' names and descriptions in the language in force. The file LANGUAGE.tsv has the English and its translation on each line. */
record Phrasebook(Map<String, String> translations) {
    static Phrasebook current() {
        try (InputStream in = Phrasebook.class.getResourceAsStream(
                "/entente/samples/" + Language.current().code() + ".tsv")) {
            return new Phrasebook(
                    in == null
                            ? Map.of()
                            : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                    .lines()
                                    .map(line -> line.split("\t", 2))
                                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String of(String english) {
        return translations.getOrDefault(english, english);
    }

    Project translated(Project project) {
        var own = project.withAll(project.elements().values().stream()
                        .map(this::translated)
                        .toList())
                .withScenarios(project.scenarios().stream()
                        .map(old -> new Scenario(old.id(), of(old.name()), old.weight(), old.changes()))
                        .toList());
        for (var old : project.variants().values()) {
            own = own.with(new Variant(old.id(), of(old.name()), of(old.description()), old.changes()));
        }
        for (var old : project.series().values()) {
            own = own.with(new Series(
                    old.id(),
                    of(old.name()),
                    old.unit(),
                    of(old.source()),
                    old.start(),
                    old.stepMinutes(),
                    old.values()));
        }
        return own;
    }

    private Element translated(Element element) {
        var own = element;
        for (var parameter : element.kind().parameters()) {
            own = parameter.form() == Parameter.Form.TEXT
                    ? own.with(parameter, new Value.Word(of(own.values().text(parameter))))
                    : own;
        }
        return own;
    }
}
