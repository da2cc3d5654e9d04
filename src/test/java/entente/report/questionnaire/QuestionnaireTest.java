package entente.report.questionnaire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entente.files.project.ProjectFile;
import entente.project.Project;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.testing.Command;
import entente.testing.Markets;
import entente.tools.samples.Sketch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionnaireTest {
    private static final Path PORT = Path.of("src/test/resources/formats/format-4-port.entente");

    @TempDir
    Path folder;

    private static Project market() {
        return Markets.twoSellers("leximin").set("project", "name=Two sellers").project();
    }

    /** The clean seller's questionnaire, with the rows as the edit leaves them. */
    private Path answered(Consumer<List<List<String>>> edit) throws IOException {
        var rows = new ArrayList<List<String>>();
        try (var sent = new ReadableWorkbook(
                new ByteArrayInputStream(Questionnaire.of(market(), market().get("clean", Actor.class))))) {
            for (var row : sent.getFirstSheet().read()) {
                while (rows.size() < row.getRowNum()) {
                    rows.add(new ArrayList<>());
                }
                IntStream.range(0, row.getCellCount())
                        .forEach(column -> rows.get(rows.size() - 1).add(row.getCellText(column)));
            }
        }
        edit.accept(rows);
        var file = folder.resolve("answers.xlsx");
        try (var out = Files.newOutputStream(file);
                var book = new Workbook(out, "Test", "1.0");
                var sheet = book.newWorksheet("Answers")) {
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    sheet.value(row, column, rows.get(row).get(column));
                }
            }
        }
        return file;
    }

    private static List<String> rowOf(List<List<String>> rows, String key) {
        return rows.stream().filter(row -> row.contains(key)).findFirst().orElseThrow();
    }

    private static String cellOfPrice(char column) {
        return "cell " + column
                + (Questionnaire.HEADING_ROW
                        + 2
                        + Question.of(market(), market().get("clean", Actor.class)).stream()
                                .map(Question::key)
                                .toList()
                                .indexOf("clean-plant.price"));
    }

    /** LibreOffice 7.4 saved these files, after four answers were typed under British or under French settings. */
    @ParameterizedTest
    @ValueSource(
            strings = {"en-answered.xlsx", "fr-answered.xlsx", "fr-answered.ods", "fr-answered.xls", "fr-answered.csv"})
    void oneThatLibreOfficeSavedAgainComesBackWhole(String name) throws BadInput {
        var project = ProjectFile.open(PORT).project();

        var edited = Answers.read(PORT.resolveSibling("questionnaire-1").resolve(name), project)
                .applyTo(project);

        var expected = new Sketch(project)
                .set("maker", "walk_away=-12500.5")
                .set("electrolyser", "capex=1900000", "upkeep=0.025")
                .project();
        assertThat(edited.withStages(project.stages())).isEqualTo(expected);
        assertThat(edited.stages().get(2).changeOf("electrolyser", "capex")).contains(new Value.Amount(1_250_000));
    }

    @Test
    void anUntouchedOneChangesNothingEvenIfTheProjectHasMovedOn() throws BadInput, IOException {
        var project = ProjectFile.open(PORT).project();
        var later = new Sketch(project).set("electrolyser", "capex=1").project();
        for (var party : project.actors()) {
            var file = Files.write(folder.resolve(party.id() + ".xlsx"), Questionnaire.of(project, party));

            assertThat(Answers.read(file, later).isEmpty()).as(party.id()).isTrue();
        }
    }

    @Test
    void anAnswerInAnotherUnitIsConverted() throws BadInput, IOException {
        var file = answered(rows -> {
            rowOf(rows, "clean-plant.price").set(4, "2500");
            rowOf(rows, "clean-plant.price").set(5, "€/t");
        });

        assertThat(Answers.read(file, market()).applyTo(market()))
                .isEqualTo(new Sketch(market()).set("clean-plant", "price=2.5").project());
    }

    @ParameterizedTest
    @CsvSource({"4, cheap, E", "4, '', E", "5, km, F", "8, dirty-plant.price, I"})
    void aBadCellIsNamed(int column, String text, char letter) throws IOException {
        var file = answered(rows -> {
            var row = rowOf(rows, "clean-plant.price");
            row.set(4, "3");
            row.set(column, text);
        });

        assertThatThrownBy(() -> Answers.read(file, market()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cellOfPrice(letter));
    }

    @Test
    void aChangedLayoutIsNamedByItsFirstCell() throws IOException {
        var withoutRow = answered(rows -> rows.remove(Questionnaire.HEADING_ROW + 2));
        assertThatThrownBy(() -> Answers.read(withoutRow, market())).hasMessageContaining("cell A8");

        var withColumn =
                answered(rows -> rows.stream().filter(row -> row.size() > 4).forEach(row -> row.add(4, "mine")));
        assertThatThrownBy(() -> Answers.read(withColumn, market())).hasMessageContaining("cell E6");
    }

    @Test
    void anotherProjectsSheetIsRefused() throws IOException {
        var file = answered(rows -> {});

        assertThatThrownBy(() -> Answers.read(
                        file, new Sketch(market()).set("project", "name=Other").project()))
                .hasMessageContainingAll("cell B2", "Two sellers", "Other");
    }

    @Test
    void commandListsTheChangesAndSavesThemOnlyWhenAsked() throws BadInput, IOException {
        var project = ProjectFile.save(folder.resolve("a.entente"), market()).path();
        var file = answered(rows -> rowOf(rows, "clean-plant.price").set(4, "2,5"));

        var listed =
                Command.run("questionnaire", project, "--read", file, "--json").json();
        Command.run("questionnaire", project, "--read", file, "--out", folder.resolve("b.entente"));

        assertThat(listed.at("/changes/0/after").asText()).contains("2.5");
        assertThat(ProjectFile.open(project).project()).isEqualTo(market());
        assertThat(ProjectFile.open(folder.resolve("b.entente")).project())
                .isEqualTo(new Sketch(market()).set("clean-plant", "price=2.5").project());
        assertThat(Command.run("questionnaire", project, "--for", "cleen", "--out", folder.resolve("q.xlsx"))
                        .err())
                .contains("cleen", "clean");
    }
}
