package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A series that is split over sheets or files is read as one. */
class JoiningTest extends DataFileTestBase {
    private Command workbook(Consumer<Workbook> filling, String... options) throws IOException {
        var file = folder.resolve("book.xlsx");
        try (var out = Files.newOutputStream(file);
                var workbook = new Workbook(out, "test", "1.0")) {
            filling.accept(workbook);
        }
        return Command.run(Stream.concat(
                        Stream.of("series", file, "--json", "--zone", "UTC", "--column", "Price"), Stream.of(options))
                .toArray());
    }

    private static void addSheet(Workbook workbook, String name, int rows, IntFunction<String> label) {
        var sheet = workbook.newWorksheet(name);
        sheet.value(0, 1, "Price (EUR/MWh)");
        for (int i = 0; i < rows; i++) {
            sheet.value(i + 1, 0, label.apply(i));
            sheet.value(i + 1, 1, 2);
        }
    }

    private static void addMonth(Workbook workbook, int month, int days) {
        addSheet(
                workbook,
                "Month " + month,
                days,
                day -> LocalDate.of(2025, month, day + 1).toString());
    }

    @Test
    void sheetsForDifferentTimesAreJoinedEvenIfOneIsShort() throws IOException {
        Consumer<Workbook> months = workbook -> {
            workbook.newWorksheet("Cover").value(0, 0, "Prices");
            addMonth(workbook, 2, 28);
            addMonth(workbook, 1, 31);
            addMonth(workbook, 3, 1);
        };
        var run = workbook(months);
        assertRead(run, "2025-01-01T00:00Z", 60, 120);
        assertThat(run.json().path("notes").toString()).contains("Joined 3 sheets", "Left out: “Cover”");
        assertRead(workbook(months, "--sheet", "Month 2"), "2025-02-01T00:00Z", 28, 56);
    }

    @Test
    void twoSitesMonthsAreAskedAbout() throws IOException {
        Consumer<Workbook> sites = workbook -> List.of("North", "South")
                .forEach(site -> List.of(1, 2)
                        .forEach(month -> addSheet(
                                workbook,
                                site + month,
                                28,
                                day -> LocalDate.of(2025, month, day + 1).toString())));
        assertAsked(workbook(sites), "--sheet North1", "--sheet South2");
    }

    @Test
    void sheetsWithoutTimesAreJoinedOnlyOnRequest() throws IOException {
        Consumer<Workbook> halves =
                workbook -> List.of("First", "Second").forEach(name -> addSheet(workbook, name, 5, row -> "site"));
        assertAsked(workbook(halves), "--sheet all");
        assertRead(workbook(halves, "--sheet", "all"), null, 10, 20);
    }

    @Test
    void filesAreJoinedByTheirHeadings() throws IOException, BadInput {
        var late = file("late.csv", "time;other;load [MW]" + rows(2, 5, i -> hour(i) + ";9;" + i));
        var early = file("early.csv", "Title / time,load [MW]" + rows(0, 2, i -> hour(i) + "," + i));
        assertRead(Command.run("series", late, early, "--column", "load", "--json"), "2022-01-01T00:00Z", 6, 15);
        assertThat(over(load(6, "pv", "load", Choices.NONE, late, early), "pv", "MW"))
                .containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void aLaterFileForTheSameTimesReplacesTheEarlierAndSaysSo() throws IOException, BadInput {
        var loaded = load(
                2,
                "pv",
                "load",
                Choices.NONE,
                file("a.csv", "time,load" + rows(0, 1, i -> hour(i) + ",1")),
                file("b.csv", "time,load" + rows(0, 1, i -> hour(i) + ",2")));
        assertThat(over(loaded, "pv", "MW")).containsOnly(2);
        assertThat(loaded.problems())
                .anyMatch(problem -> problem.message().text().contains("An earlier file"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
time,load [kW] | 2 | b.csv: the column “load” has the unit “kW” here and “MW”
time,price | 2 | b.csv: it has the columns
UTC offset: 2 / time,load [MW] | 2 | another time zone
time,load [MW] | 2y | b.csv (line 4)
""")
    void aPartThatDoesNotFitIsNamed(String headings, String last, String message) throws IOException {
        var first = file("a.csv", "time,load [MW]" + rows(0, 1, i -> hour(i) + ",1"));
        var second = file("b.csv", headings + rows(2, 4, i -> hour(i) + "," + (i == 4 ? last : "1")));
        assertAsked(Command.run("series", first, second, "--json"), message);
    }
}
