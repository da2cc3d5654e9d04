package entente.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import entente.files.project.ProjectWriter;
import entente.io.Exports;
import entente.model.accounts.TimeBasis;
import entente.present.Summary;
import entente.present.chart.Palette;
import entente.present.chart.SatisfactionBars;
import entente.present.chart.Shade;
import entente.present.table.Accounts;
import entente.study.NoPlan;
import entente.testing.Command;
import entente.testing.Investments;
import entente.testing.Showcases;
import entente.text.Message;
import entente.text.Numbers;
import entente.tools.samples.HydrogenValley;
import entente.tools.samples.Sketch;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class DocumentsTest {
    @TempDir
    Path folder;

    private static String textOf(byte[] pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }

    private static List<Row> sheet(byte[] workbook, String name) throws IOException {
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            return book.findSheet(name).orElseThrow().read();
        }
    }

    private static Row row(List<Row> rows, String first) {
        return rows.stream()
                .filter(row -> row.getCellCount() > 0 && row.getCellText(0).equals(first))
                .findFirst()
                .orElseThrow();
    }

    private static double number(Row row, int column) {
        return row.getCellAsNumber(column).orElseThrow().doubleValue();
    }

    @Test
    void reportPrintsNamesWholeAndTheLedgersFigures() throws IOException {
        var result = Showcases.valley();

        assertThat(textOf(Report.of(result, "A test")))
                .contains("Société Électrique", "Łódź H₂", "=1+1", "<b>Reformer</b>")
                .contains(
                        new Summary(result).totalCost(),
                        Numbers.money(result.plan().ledger().paymentFor("p3-c1"), "EUR"))
                .contains(
                        "The network",
                        "Is it fair?",
                        "Could it be cleaner?",
                        "Where the money goes",
                        "What was assumed",
                        "Synthetic");
    }

    @Test
    void everyShowcaseMakesBothDocuments() throws IOException {
        for (var result : Showcases.all().limit(10).toList()) {
            assertThat(textOf(Report.of(result, "")))
                    .contains(new Summary(result).totalCost().replace("−", ""))
                    .doesNotContain("NaN", "∞");
            assertThat(number(
                            row(
                                    sheet(Spreadsheets.workbook(result, ""), "Summary"),
                                    TimeBasis.ofStudy(result.project())
                                            .namedMoney(Message.of("report.heading.totalCost"))
                                            .text()),
                            1))
                    .isEqualTo(result.plan().ledger().totalCost());
        }
    }

    @Test
    void nameInAScriptThatInterLacksDoesNotStopTheReport() throws IOException {
        var result = Showcases.surveyed(new Sketch(Showcases.loner())
                .set("site", "name=水素 ميناء 😀")
                .set("tank", "name=" + "x".repeat(400))
                .project());

        assertThat(textOf(Report.of(result, ""))).contains("Accounts");
    }

    @Test
    void commandWritesDocumentsThatAgreeWithItsJsonAndKeepNamesAsText() throws IOException {
        var project = Files.writeString(
                folder.resolve("v.entente"),
                ProjectWriter.write(Showcases.valley().project()));
        var run = Command.run(
                "report", project, "--out", folder.resolve("v.xlsx"), "--out", folder.resolve("v.PDF"), "--json");
        var json = run.json();
        byte[] workbook = Files.readAllBytes(folder.resolve("v.xlsx"));
        var summary = sheet(workbook, "Summary");

        assertThat(run.status()).isZero();
        assertThat(textOf(Files.readAllBytes(folder.resolve("v.PDF"))))
                .contains(Numbers.money(json.at("/total_cost").asDouble(), "EUR"));
        assertThat(number(row(summary, "Total cost over 4 days"), 1))
                .isEqualTo(json.at("/total_cost").asDouble());
        assertThat(number(row(summary, "CO₂ over 4 days"), 1))
                .isEqualTo(json.at("/co2_kg").asDouble());
        assertThat(number(row(summary, "=1+1"), 4))
                .isCloseTo(8760.0 / 96 * json.at("/actors/p2/outcome").asDouble(), within(1e-6));
        assertThat(row(summary, "=1+1").getCell(0).getType()).isEqualTo(CellType.STRING);

        double booked = sheet(workbook, "Ledger").stream()
                .filter(row -> row.getCellCount() > 4 && row.getCellText(4).equals("EUR"))
                .mapToDouble(row -> number(row, 3))
                .sum();
        assertThat(booked).isCloseTo(8760.0 / 96 * json.at("/total_cost").asDouble(), within(1e-6));

        var flows = sheet(workbook, "Flows");
        int column = flows.get(0).stream()
                .map(cell -> cell.getText())
                .toList()
                .indexOf("Steam reformer of <b>Reformer</b> → Hydrogen demand of Łódź H₂ [kg/h]");
        assertThat(flows.stream()
                        .skip(1)
                        .mapToDouble(row -> number(row, column))
                        .sum())
                .isCloseTo(json.at("/contracts/p3-c1/quantity").asDouble(), within(1e-6));
        assertThat(sheet(workbook, "Series")).hasSize(97);
    }

    @Test
    void csvHasNumbersAndNoFormulas() throws IOException {
        var result = Showcases.valley();
        var lines = new String(
                        Spreadsheets.csv(new Accounts(result.plan()).contracts(link -> true)), StandardCharsets.UTF_8)
                .lines()
                .toList();

        assertThat(lines.get(0))
                .isEqualTo(
                        "\uFEFFContract,Carrier,Quantity a year [kg],Price [EUR/kg],Payment a year [EUR],Payment over 4 days [EUR]");
        assertThat(lines)
                .anyMatch(line -> line.startsWith("'=1+1 → Łódź H₂,Hydrogen,"))
                .noneMatch(line -> line.startsWith("="));
    }

    @Test
    void chartIsExportedAsAPictureAndAsADrawingWithText() throws IOException {
        var result = Showcases.valley();
        var figure = SatisfactionBars.of(result, Shade.LIGHT);
        var image = ImageIO.read(new ByteArrayInputStream(Pictures.png(figure)));

        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .contains(Color.decode(Palette.of(
                                result.project(), result.project().actors().get(0)))
                        .getRGB());
        assertThat(textOf(Pictures.pdf(figure))).contains("How satisfied each actor is", "Łódź H₂");
        assertThat(figure.chart().getCategoryPlot().getDataset().getValue(0, 0).doubleValue())
                .isEqualTo(result.standings().get(0).satisfaction().orElseThrow());
    }

    @Test
    void failedExportSaysWhyAndLeavesTheOldFile() throws IOException {
        var file = Files.writeString(folder.resolve("old.pdf"), "old");

        assertThatThrownBy(() -> Exports.write(file, () -> {
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("old.pdf", "No space left on device");
        assertThat(file).hasContent("old");
    }

    @Test
    void commandRefusesABadPlaceBeforeItSolves() {
        var noFolder = Command.run("report", HydrogenValley.FILE, "--out", folder.resolve("gone/r.pdf"));
        var wrongEnding = Command.run("report", HydrogenValley.FILE, "--out", folder.resolve("r.docx"));

        assertThat(List.of(noFolder.status(), wrongEnding.status())).containsOnly(2);
        assertThat(noFolder.err()).contains("its folder does not exist").doesNotContain("Preparing");
        assertThat(wrongEnding.err()).contains(".pdf or .xlsx");
    }

    @Test
    void anInvestorsFiguresAreFormulasOverItsCashFlows() throws IOException, NoPlan {
        var rows = sheet(
                Spreadsheets.workbook(
                        Investments.fiveYears()
                                .set("maker", "tax_rate=0.25", "interest_rate=0.1")
                                .solve(),
                        ""),
                "Cash flows");
        Function<String, Row> named = name -> rows.stream()
                .filter(row -> row.getCellText(0).replace(".0", "").equals(name))
                .findFirst()
                .orElseThrow();
        int start = named.apply("2029").getRowNum();

        assertThat(named.apply("Net present value").getCell(1).getFormula())
                .isEqualTo("F%d+NPV($B$%d,F%d:F%d)"
                        .formatted(start, named.apply("Hurdle rate").getRowNum(), start + 1, start + 5));
        assertThat(named.apply("IRR").getCell(1).getFormula()).startsWith("IRR(F%d:F%d".formatted(start, start + 5));
        assertThat(named.apply("2029").getCell(1).asNumber().doubleValue()).isCloseTo(-1000, within(1e-6));
        assertThat(named.apply("2034").getCell(2).asNumber().doubleValue()).isCloseTo(300, within(1e-6));
        assertThat(named.apply("2034").getCell(3).asNumber().doubleValue()).isCloseTo(200, within(1e-6));
    }
}
