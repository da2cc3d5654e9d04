package entente.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import entente.files.TabText;
import entente.model.Trace.Measure;
import entente.model.appraisal.Appraisal;
import entente.model.plan.Plan;
import entente.present.Summary;
import entente.present.table.Accounts;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.present.table.FrontTables;
import entente.present.table.Inputs;
import entente.present.table.LifeTables;
import entente.present.table.ResultTables;
import entente.present.table.ScenarioTables;
import entente.present.table.ShadowTable;
import entente.present.table.SizingTables;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.time.Horizon;
import entente.study.Result;
import entente.study.explain.Spread;
import entente.study.front.CostFront;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables for a spreadsheet, with numbers as numbers and text as text. */
public final class Spreadsheets {
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_000;

    private record Column(String heading, IntToDoubleFunction values) {}

    private Spreadsheets() {}

    /** With a byte-order mark, without which spreadsheets misread accents. */
    public static byte[] csv(DisplayTable shown) throws IOException {
        var table = shown.withUnitsApart();
        var text = new StringWriter().append('\uFEFF');
        try (var writer = CsvWriter.builder().build(text)) {
            writer.writeRecord(table.headings().stream().map(TabText::asText).toList());
            table.rows()
                    .forEach(row -> writer.writeRecord(row.stream()
                            .map(cell -> cell.number().isPresent()
                                    ? Numbers.plain(cell.number().getAsDouble())
                                    : TabText.asText(cell.text()))
                            .toList()));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The outcomes, the accounts, the inputs, and every series and flow step by step. */
    public static byte[] workbook(Result result, String occasion) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var tables = new ResultTables(result);
        var accounts = new Accounts(result.plan());
        var project = result.project();
        var ledger = result.plan().ledger();
        var summary = new DisplayTable(
                Names.of(project, project.about()).text(),
                occasion + ". " + new Summary(result).verdict(),
                List.of(Text.of("report.heading.figure"), Text.of("report.heading.value")),
                List.of(
                        List.of(Cell.of(Text.of("report.heading.totalCost")), Cell.money(project, ledger.totalCost())),
                        List.of(Cell.of(Text.of("report.heading.co2")), Cell.co2(ledger.co2()))));
        try (var book = new Workbook(bytes, "Entente", "1.0")) {
            add(book, "summary", summary, tables.outcomes(), tables.methods());
            add(book, "accounts", accounts.all());
            add(book, "contracts", accounts.contracts(contract -> true));
            add(book, "ledger", accounts.ledger());
            add(book, "payoff", tables.payoff());
            add(book, "co2", tables.curve());
            add(
                    book,
                    "front",
                    FrontTables.points(result),
                    FrontTables.sizes(
                            project,
                            CostFront.in(result).stream().map(Plan::sizes).toList()));
            add(
                    book,
                    "life",
                    Stream.concat(
                                    Stream.of(
                                            LifeTables.indicators(result.plan()),
                                            LifeTables.cashFlows(Appraisal.of(result.plan()))),
                                    project.actors().stream()
                                            .map(actor -> LifeTables.cashFlows(
                                                            new Appraisal(result.plan(), Optional.of(actor.id())))
                                                    .titled(Text.of(
                                                            "common.problem",
                                                            Text.of("report.cash"),
                                                            Names.of(project, actor)))))
                            .toArray(DisplayTable[]::new));
            add(book, "designs", SizingTables.designs(result));
            add(book, "operation", SizingTables.worth(result.plan()), SizingTables.foresight(result));
            var spread = new Spread(result);
            add(
                    book,
                    "scenarios",
                    ScenarioTables.outcomes(spread),
                    ScenarioTables.stakes(spread),
                    new Inputs(project).scenarios());
            add(book, "shadow", ShadowTable.of(result));
            add(book, "inputs", new Inputs(project).all());
            addSteps(book, "series", project.horizon(), series(project));
            addSteps(book, "flows", project.horizon(), flows(result.plan()));
        }
        return bytes.toByteArray();
    }

    private static void add(Workbook book, String key, DisplayTable... all) throws IOException {
        var tables = Stream.of(all)
                .filter(table -> !table.rows().isEmpty())
                .map(DisplayTable::withUnitsApart)
                .toList();
        if (tables.isEmpty()) {
            return;
        }
        try (var sheet = book.newWorksheet(Text.of("report.sheet." + key))) {
            int row = 0;
            for (var table : tables) {
                text(sheet, row, 0, table.title());
                sheet.style(row++, 0).bold().fontSize(13).set();
                text(sheet, row++, 0, table.note());
                headings(sheet, row++, table.headings());
                for (var cells : table.rows()) {
                    for (int column = 0; column < cells.size(); column++) {
                        var number = cells.get(column).number();
                        if (number.isPresent()) {
                            sheet.value(row, column, number.getAsDouble());
                            sheet.style(row, column)
                                    .format(Math.abs(number.getAsDouble()) >= 1000 ? "#,##0" : "General")
                                    .set();
                        } else {
                            text(sheet, row, column, cells.get(column).text());
                        }
                    }
                    row++;
                }
                row++;
            }
            sheet.width(0, 42);
        }
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        sheet.value(row, column, UserText.shortened(UserText.oneLine(text), LONGEST_TEXT));
    }

    private static void headings(Worksheet sheet, int row, List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            text(sheet, row, column, headings.get(column));
            sheet.style(row, column).bold().fillColor("E1F1F5").wrapText(true).set();
            sheet.width(column, 28);
        }
    }

    private static List<Column> series(Project project) {
        return project.series().values().stream()
                .filter(series -> series.covers(project.horizon()))
                .map(series ->
                        new Column(series.name() + " [" + series.unit() + "]", series.over(project.horizon(), 1)::at))
                .toList();
    }

    private static List<Column> flows(Plan plan) {
        var project = plan.project();
        var columns = new ArrayList<Column>();
        for (var link : project.routes()) {
            String name = Names.of(project, project.origin(link)).text() + " → "
                    + Names.of(project, project.destination(link)).text();
            columns.add(new Column(
                    name + " [" + project.carrierOf(link).orElseThrow().rateUnit() + "]", plan.flow(link.id())::at));
        }
        for (var storage : project.stocks()) {
            var level = plan.timeline(storage.id(), Measure.LEVEL);
            String name = Text.of("report.time.level", Names.of(project, storage));
            columns.add(new Column(
                    name + " [" + project.get(storage.carrier(), Carrier.class).unit() + "]",
                    step -> level.at(step + 1)));
        }
        project.all(Capture.class)
                .forEach(capture -> columns.add(new Column(
                        Names.of(project, capture).text() + " [kg/h]",
                        plan.timeline(capture.id(), Measure.CAPTURED)::at)));
        return columns;
    }

    private static void addSteps(Workbook book, String key, Horizon horizon, List<Column> all) throws IOException {
        for (int first = 0; first < all.size(); first += MOST_COLUMNS - 1) {
            var columns = all.subList(first, Math.min(all.size(), first + MOST_COLUMNS - 1));
            try (var sheet = book.newWorksheet(Text.of("report.sheet." + key))) {
                var names = Stream.concat(
                        Stream.of(Text.of("report.heading.time", horizon.zone())),
                        columns.stream().map(Column::heading));
                headings(sheet, 0, names.toList());
                sheet.freezePane(1, 1);
                for (int step = 0; step < horizon.steps(); step++) {
                    sheet.value(step + 1, 0, LocalDateTime.ofInstant(horizon.startOf(step), horizon.zone()));
                    sheet.style(step + 1, 0).format("yyyy-mm-dd hh:mm").set();
                    for (int column = 0; column < columns.size(); column++) {
                        sheet.value(
                                step + 1,
                                column + 1,
                                columns.get(column).values().applyAsDouble(step));
                    }
                    if (step % 2000 == 1999) {
                        sheet.flush();
                    }
                }
            }
        }
    }
}
