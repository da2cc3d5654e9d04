package entente.files;

import static org.assertj.core.api.Assertions.assertThat;

import entente.files.project.DataImport;
import entente.files.project.Loaded;
import entente.files.project.Overrides;
import entente.files.project.ProjectFile;
import entente.project.check.BadInput;
import entente.project.component.Source;
import entente.series.Choices;
import entente.series.Topic;
import entente.testing.Command;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.ThreeClusters;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The project's own files, as editors and spreadsheets would save them again. */
class SavedAgainTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/formats/format-1.entente");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aProjectOpensWithAMarkAndWindowsLineEnds(String encoding) throws IOException, BadInput {
        for (var original : List.of(FORMAT_1, HydrogenValley.FILE, ThreeClusters.FILE)) {
            var saved = Files.writeString(
                    folder.resolve("saved.entente"),
                    "\uFEFF" + Files.readString(original).replace("\n", "\r\n"),
                    Charset.forName(encoding));

            assertThat(ProjectFile.open(saved).project())
                    .isEqualTo(ProjectFile.open(original).project());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "price": 4.75 | "price": 4,75
            "price": 4.75 | "prise": 4.75
            "price": 4.75 | "price": "4,75"
            "lifetime": 20 | "lifetime": -20
            "kind": "converter" | "kind": "convertor"
            "steps": 8736 | "steps": “8736”
            """)
    void aSlipInAProjectIsNamedByLine(String right, String wrong) throws IOException {
        String text = Files.readString(HydrogenValley.FILE);
        long line = text.substring(0, text.indexOf(right) + 1).lines().count();
        var saved = Files.writeString(
                folder.resolve("slip.entente"),
                text.replaceFirst(Pattern.quote(right), wrong).replace("\n", "\r\n"),
                StandardCharsets.UTF_16);

        var run = Command.run("check", saved);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).containsPattern("line " + line + "\\b");
    }

    @Test
    void aSamplesSeriesComeBackFromASpreadsheetOnTheContinent() throws IOException, BadInput {
        var project = HydrogenValley.project(24 * 100);
        var series = List.copyOf(project.series().values());
        var text = new StringBuilder("Séries générées\r\n\r\nDate;"
                + series.stream()
                        .map(each -> each.id() + " (" + each.unit().replace("EUR", "€") + ")")
                        .collect(Collectors.joining(";")));
        for (int step = 0; step < project.horizon().steps(); step++) {
            text.append(DateTimeFormatter.ofPattern("\r\ndd/MM/uuuu HH:mm")
                    .format(project.horizon().startOf(step).atZone(ZoneId.of("Europe/Paris"))));
            for (var each : series) {
                text.append(';').append(Double.toString(each.values().at(step)).replace('.', ','));
            }
        }
        var file = Files.writeString(folder.resolve("séries.csv"), text, Charset.forName("windows-1252"));

        var read = new DataImport(List.of(file), Choices.NONE.with(Topic.ZONE, "Europe/Paris"), Map.of(), Map.of())
                .applyTo(project)
                .sound();

        assertThat(series)
                .allSatisfy(each -> assertThat(read.series().get(each.id()).over(project.horizon(), 1))
                        .isEqualTo(each.over(project.horizon(), 1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,5|1.5", "1 234,5|1234.5", "1,234.5|1234.5", "12 ct/kWh|120"})
    void setTakesNumbersAsPeopleTypeThem(String typed, double number) throws BadInput {
        var loaded = new Overrides(
                        Optional.empty(), List.of("grid.price=" + typed), DataImport.of(List.of()), OptionalInt.empty())
                .applyTo(new Loaded(HydrogenValley.project(2), List.of()));

        assertThat(loaded.sound().get("grid", Source.class).values().number(Source.PRICE))
                .isEqualTo(number);
    }
}
