package entente.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.files.Samples;
import entente.files.project.ProjectFile;
import entente.present.form.Field;
import entente.project.check.BadInput;
import entente.project.parameter.Value;
import entente.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LanguageTest {
    private static final Path BUNDLES = Path.of("src/main/resources/entente/text");
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d+");
    private static final String SAMPLE = "sample-projects/hydrogen-valley.entente";

    @AfterEach
    void speakEnglishAgain() {
        Language.ENGLISH.use();
    }

    static Stream<String> bundles() throws IOException {
        try (var files = Files.list(BUNDLES)) {
            return files
                    .map(file -> file.getFileName().toString().replaceAll("(_fr)?\\.properties", ""))
                    .distinct()
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    private static Properties texts(String name) throws IOException {
        var texts = new Properties();
        try (var reader = Files.newBufferedReader(BUNDLES.resolve(name + ".properties"))) {
            texts.load(reader);
        }
        return texts;
    }

    private static Set<String> arguments(String text) {
        return ARGUMENT.matcher(text).results().map(match -> match.group()).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyTextHasBothLanguagesWithTheSameArguments(String bundle) throws IOException {
        var english = texts(bundle);
        var french = texts(bundle + "_fr");
        assertThat(french.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(english.stringPropertyNames());
        assertThat(english.stringPropertyNames()).allSatisfy(key -> {
            String text = english.getProperty(key);
            assertThat(arguments(french.getProperty(key))).as(key).isEqualTo(arguments(text));
            if (Pattern.compile("\\p{L}{3,} \\p{L}{3,} \\p{L}{3,}")
                    .matcher(text)
                    .find()) {
                assertThat(french.getProperty(key)).as(key).isNotEqualTo(text);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyTextIsAValidPattern(String bundle) throws IOException {
        for (var language : Language.values()) {
            language.use();
            assertThat(texts(bundle).stringPropertyNames())
                    .allSatisfy(key -> assertThat(Text.of(bundle + "." + key, 2, 2, 2, 2, 2, 2))
                            .doesNotContain("{", "''"));
        }
    }

    @Test
    void frenchHasItsOwnNumbersAndDates() {
        Language.FRENCH.use();
        assertThat(Stream.of(
                                Numbers.money(-128_900.4, "EUR"),
                                Numbers.withUnit(0.43, "MW"),
                                Numbers.withUnit(20, "years"),
                                Numbers.exact(2.5),
                                Numbers.plain(2.5),
                                Numbers.moment(Instant.parse("2022-08-03T06:00:00Z"), ZoneId.of("Europe/Paris")))
                        .map(text -> text.replaceAll("\\h", " ")))
                .containsExactly("−128 900 €", "0,43 MW", "20 ans", "2,5", "2.5", "3 août 2022 08:00");
    }

    @Test
    void everyValueShownInFrenchIsReadBackAsItself() throws BadInput {
        Language.FRENCH.use();
        for (String name : Samples.names()) {
            var project = Samples.read(name).sound();
            for (var element : project.elements().values()) {
                for (var parameter : element.kind().parameters()) {
                    var field = new Field(project, element, parameter);
                    if (field.value() instanceof Value.Amount amount) {
                        assertThat(((Value.Amount) field.read(field.text() + " ")).number())
                                .as(element.id() + "." + parameter.key())
                                .isCloseTo(amount.number(), within(1e-12));
                    }
                }
            }
        }
    }

    @Test
    void resultsAndProjectFilesAreTheSameInBothLanguages(@TempDir Path folder) throws BadInput {
        var english = Command.run("solve", SAMPLE, "--steps", 24, "--payoff", "--json", "--language", "en")
                .json();
        var saved = ProjectFile.save(
                        folder.resolve("en.entente"),
                        ProjectFile.open(Path.of(SAMPLE)).project())
                .path();
        var french = Command.run("solve", SAMPLE, "--steps", 24, "--payoff", "--json", "--language=fr")
                .json();
        assertThat(Language.current()).isEqualTo(Language.FRENCH);
        Stream.of(english, french).forEach(result -> {
            result.findParents("seconds").forEach(timed -> ((ObjectNode) timed).remove("seconds"));
            // These hold sentences.
            var root = (ObjectNode) result;
            root.put("notes", result.path("notes").size());
            root.withObject("/verdict")
                    .put("headline", result.at("/verdict/headline").isTextual())
                    .put("reasons", result.at("/verdict/reasons").size());
            root.putPOJO("warnings", result.path("warnings").findValuesAsText("place"));
            result.findValues("undefined")
                    .forEach(reasons -> reasons.properties().forEach(reason -> reason.setValue(reasons.path("none"))));
        });
        assertThat(french).isEqualTo(english);
        assertThat(ProjectFile.save(
                                folder.resolve("fr.entente"),
                                ProjectFile.open(Path.of(SAMPLE)).project())
                        .path())
                .hasSameBinaryContentAs(saved);
    }

    @Test
    void commandLineSpeaksTheLanguageAskedFor() {
        assertThat(Command.run("--language", "fr", "--help").out()).contains("Afficher la version");
        assertThat(Command.run("--language", "en", "--help").out()).contains("Print the version");
        var refused = Command.run("check", SAMPLE, "--language", "de");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--language", "en or fr");
    }
}
