package entente.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import entente.files.runs.ResultJson;
import entente.present.Summary;
import entente.present.section.Block;
import entente.present.section.Output;
import entente.present.section.Sections;
import entente.present.section.Showing;
import entente.present.table.ContractTable;
import entente.present.table.DisplayTable;
import entente.report.Report;
import entente.report.Spreadsheets;
import entente.study.Result;
import entente.testing.Checked;
import entente.testing.RandomNetwork;
import entente.text.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/**
 * Takes each figure from the JSON, converts it to a year with arithmetic of its own, and finds it in the window's tables, the
 * terminal's text, the workbook and the PDF.
 */
@net.jqwik.api.Tag("slow")
class OutputsAgreeTest {
    /** Everything that one result shows. */
    private record Outputs(List<DisplayTable> window, String text, List<Row> workbook, String pdf) {
        static Outputs of(Result result) throws IOException {
            var window = Sections.blocks(Showing.of(result, ""), Output.WINDOW).stream()
                    .flatMap(block -> block instanceof Block.Table table ? Stream.of(table.table()) : Stream.empty())
                    .toList();
            var rows = new ArrayList<Row>();
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(Spreadsheets.workbook(result, "")));
                    var pdf = Loader.loadPDF(Report.of(result, ""))) {
                for (var sheet : book.getSheets().toList()) {
                    rows.addAll(sheet.read());
                }
                return new Outputs(window, new ResultText(result).write(0), rows, new PDFTextStripper().getText(pdf));
            }
        }

        /** The figure must stand in a row that begins with these cells. */
        void inWorkbook(double figure, String... first) {
            assertThat(workbook.stream()
                            .filter(row -> row.getCellCount() > first.length
                                    && IntStream.range(0, first.length)
                                            .allMatch(column ->
                                                    row.getCellText(column).startsWith(first[column])))
                            .flatMap(Row::stream)
                            .filter(cell -> cell != null && cell.getType() == CellType.NUMBER)
                            .map(cell -> cell.asNumber().doubleValue()))
                    .as("%s in the workbook, %s", List.of(first), figure)
                    .anyMatch(number -> isSame(number, figure));
        }

        /** Returns the figure's words in the window, once the PDF has them too. */
        String inWindowAndPdf(double figure, String row) {
            var cells = window.stream()
                    .flatMap(table -> table.rows().stream())
                    .filter(each -> each.get(0).text().startsWith(row))
                    .flatMap(List::stream)
                    .filter(cell ->
                            cell.number().isPresent() && isSame(cell.number().getAsDouble(), figure))
                    .toList();
            assertThat(cells).as("%s in the window, %s", row, figure).isNotEmpty();
            assertThat(plain(pdf)).as(row).contains(plain(cells.get(0).text()));
            return cells.get(0).text();
        }

        void everywhere(double figure, String row) {
            inWorkbook(figure, row);
            String words = inWindowAndPdf(figure, row);
            assertThat(text.lines().filter(line -> line.startsWith(row)))
                    .as(row)
                    .anyMatch(line -> line.contains(words));
        }

        private static String plain(String words) {
            return words.replaceAll("[\\s\\h]+", "");
        }
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= 1e-7 * (1 + Math.abs(other));
    }

    @Property(tries = 24, seed = "16", shrinking = ShrinkingMode.OFF)
    void everyOutputShowsTheFiguresOfTheJson(
            @ForAll @IntRange(max = 1_000_000) int seed, @ForAll boolean isPresentValue, @ForAll boolean hasScenarios)
            throws IOException {
        var sketch = hasScenarios ? RandomNetwork.withScenarios(seed, 12) : RandomNetwork.withLifeCycle(seed, 24);
        var found = sketch.set(
                        "economics",
                        "basis=" + (isPresentValue ? "present-value" : "annualised"),
                        "years=15",
                        "interest_rate=0.06",
                        "repeats=auto")
                .set("study", "method=" + (seed % 2 == 0 ? "leximin" : "least-cost"))
                .solveIfPossible();
        Checked.atLeast(20, "projects with a plan", found.isPresent());
        Checked.atLeast(3, "present values with scenarios", found.isPresent() && isPresentValue && hasScenarios);
        if (found.isEmpty()) {
            return;
        }
        var project = found.get().project();
        var json = ResultJson.of(found.get(), List.of(), 0);
        var outputs = Outputs.of(found.get());
        double repeats = 8760 / project.horizon().hours();
        double annuity = (1 - Math.pow(1.06, -15)) / 0.06;
        double money = isPresentValue ? 1 / annuity : repeats;
        double co2 = isPresentValue ? 1.0 / 15 : repeats;
        assertThat(json.at("/per_year/money").asDouble()).isCloseTo(money, within(1e-9 * money));

        double totalCost = json.path("total_cost").asDouble();
        outputs.inWorkbook(money * totalCost, "Total cost a year");
        outputs.inWorkbook(totalCost, "Total cost");
        outputs.inWorkbook(co2 * json.path("co2_kg").asDouble(), "CO₂ a year");
        for (String words : List.of(outputs.text(), outputs.pdf())) {
            assertThat(words).contains(new Summary(found.get()).totalCost(), Numbers.money(totalCost, "EUR"));
        }
        assertThat(json.at("/indicators/net_present_value").asDouble())
                .isCloseTo(-money * totalCost * annuity, within(1e-6 * (1 + Math.abs(money * totalCost))));

        for (var actor : project.actors()) {
            var own = json.path("actors").path(actor.id());
            double factor = own.path("objective").asText().equals("average-price") ? 1 : money;
            for (String key : List.of("outcome", "target", "walk_away")) {
                if (own.has(key)) {
                    outputs.everywhere(factor * own.path(key).asDouble(), actor.name());
                }
            }
            checkAccounts(outputs, actor.name(), own, co2);
            double presentValue = own.at("/indicators/net_present_value").asDouble();
            if (own.path("objective").asText().equals("profit")) {
                assertThat(presentValue)
                        .isCloseTo(
                                money * own.path("outcome").asDouble() * annuity,
                                within(1e-6 * (1 + Math.abs(presentValue))));
            }
        }
        for (var contract : project.contracts()) {
            var own = json.path("contracts").path(contract.id());
            String name = ContractTable.name(project, contract);
            outputs.everywhere(repeats * own.path("quantity").asDouble(), name);
            outputs.everywhere(own.path("price").asDouble(), name);
            outputs.everywhere(
                    repeats
                            * own.path("quantity").asDouble()
                            * own.path("price").asDouble(),
                    name);
            outputs.everywhere(own.path("payment").asDouble(), name);
        }
        for (var scenario : project.scenarios()) {
            outputs.everywhere(
                    money
                            * json.path("scenarios")
                                    .path(scenario.id())
                                    .path("operating_cost")
                                    .asDouble(),
                    scenario.label());
        }
    }

    /** The accounts and the page Life show the same levelised figures, present value and payback as the JSON. */
    private static void checkAccounts(Outputs outputs, String name, JsonNode actor, double co2) {
        outputs.inWorkbook(co2 * actor.path("co2_kg").asDouble(), name, "CO₂ emitted");
        outputs.inWindowAndPdf(co2 * actor.path("co2_kg").asDouble(), "CO₂ emitted");
        var levelised = actor.has("own_product") ? actor.path("own_product") : actor.path("indicators");
        if (levelised.has("levelised_cost")) {
            double cost = levelised.path("levelised_cost").asDouble();
            outputs.inWorkbook(cost, name, "Levelised cost of");
            outputs.inWorkbook(cost, "Levelised cost");
            outputs.inWindowAndPdf(cost, "Levelised cost of");
            outputs.inWorkbook(levelised.path("levelised_co2").asDouble(), name, "Levelised CO₂ of");
            outputs.inWorkbook(levelised.path("delivered_per_year").asDouble(), "Delivered each year");
        }
        double presentValue = actor.at("/indicators/net_present_value").asDouble();
        assertThat(outputs.pdf()).contains(Numbers.money(Math.abs(presentValue), "EUR"));
        if (actor.path("indicators").has("payback_years")) {
            outputs.inWorkbook(actor.at("/indicators/payback_years").asDouble(), "Payback");
            outputs.inWindowAndPdf(actor.at("/indicators/payback_years").asDouble(), "Payback");
        }
    }
}
