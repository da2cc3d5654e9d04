package entente.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import entente.files.TabText;
import entente.model.Trace.Measure;
import entente.model.plan.Plan;
import entente.present.section.Block;
import entente.present.section.Output;
import entente.present.section.Sections;
import entente.present.section.Showing;
import entente.present.table.DisplayTable;
import entente.present.table.Inputs;
import entente.project.Names;
import entente.project.component.Capture;
import entente.project.component.Carrier;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.project.time.Horizon;
import entente.study.Result;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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

    /** These lead the workbook, in this order. Any others follow in the order of their sections. */
    private static final List<String> FIRST_SHEETS =
            List.of("summary", "accounts", "contracts", "ledger", "payoff", "co2", "front", "life", "sizes");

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

    /** The facilitator's workbook. */
    public static byte[] workbook(Result result, String occasion) throws IOException {
        return workbook(Showing.of(result, occasion));
    }

    /** The tables of every section, and then every series and flow step by step, as far as the audience may see them. */
    public static byte[] workbook(Showing showing) throws IOException {
        var result = showing.result();
        var audience = showing.audience();
        var sheets = new LinkedHashMap<String, List<DisplayTable>>();
        FIRST_SHEETS.forEach(key -> sheets.put(Text.of("report.sheet." + key), new ArrayList<>()));
        for (var section : Sections.seenBy(audience)) {
            Optional<String> name = Optional.empty();
            for (var block : section.blocks(showing, Output.WORKBOOK)) {
                if (block instanceof Block.Sheet sheet) {
                    name = Optional.of(sheet.name());
                } else if (block instanceof Block.Table table) {
                    sheets.computeIfAbsent(name.orElseGet(section::title), absent -> new ArrayList<>())
                            .add(table.table().withUnitsApart());
                }
            }
        }
        var bytes = new ByteArrayOutputStream();
        var project = result.project();
        try (var book = new Workbook(bytes, "Entente", "1.0")) {
            book.properties()
                    .setTitle(Names.of(project, project.about()).text())
                    .setCategory(showing.marking());
            for (var sheet : sheets.entrySet()) {
                add(book, sheet.getKey(), sheet.getValue(), showing.marking());
            }
            CashFlowSheet.addTo(book, result.plan(), audience);
            addSteps(book, "series", project.horizon(), series(new Inputs(project, audience)));
            addSteps(
                    book,
                    "flows",
                    project.horizon(),
                    project.periods().stream()
                            .flatMap(period -> flows(result.plan().in(period), audience).stream()
                                    .map(column -> project.hasPeriods()
                                            ? new Column(
                                                    Text.of(
                                                            "common.problem",
                                                            project.chronology().words(period),
                                                            column.heading()),
                                                    column.values())
                                            : column))
                            .toList());
        }
        return bytes.toByteArray();
    }

    private static void add(Workbook book, String name, List<DisplayTable> tables, String marking) throws IOException {
        if (tables.isEmpty()) {
            return;
        }
        try (var sheet = book.newWorksheet(name)) {
            // It stands beside the first title, so that the tables keep the rows that other programs may read them
            // from.
            text(sheet, 0, 2, marking);
            sheet.style(0, 2).bold().fontColor("B3261E").set();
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

    static void text(Worksheet sheet, int row, int column, String text) {
        sheet.value(row, column, UserText.shortened(UserText.oneLine(text), LONGEST_TEXT));
    }

    static void headings(Worksheet sheet, int row, List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            text(sheet, row, column, headings.get(column));
            sheet.style(row, column).bold().fillColor("E1F1F5").wrapText(true).set();
            sheet.width(column, 28);
        }
    }

    private static List<Column> series(Inputs inputs) {
        var project = inputs.project();
        return inputs.seenSeries().stream()
                .map(series ->
                        new Column(series.name() + " [" + series.unit() + "]", series.over(project.horizon(), 1)::at))
                .toList();
    }

    private static List<Column> flows(Plan plan, Audience audience) {
        var project = plan.project();
        var columns = new ArrayList<Column>();
        for (var link : project.routes().stream()
                .filter(route -> audience.seesFlowOn(project, route))
                .toList()) {
            String name = Names.of(project, project.origin(link)).text() + " → "
                    + Names.of(project, project.destination(link)).text();
            columns.add(new Column(
                    name + " [" + project.carrierOf(link).orElseThrow().rateUnit() + "]", plan.flow(link.id())::at));
        }
        for (var storage : project.stocks().stream()
                .filter(part -> audience.sees(ResultKind.ACCOUNTS, part.holder()))
                .toList()) {
            var level = plan.timeline(storage.id(), Measure.LEVEL);
            String name = Text.of("report.time.level", Names.of(project, storage));
            columns.add(new Column(
                    name + " [" + project.get(storage.carrier(), Carrier.class).unit() + "]",
                    step -> level.at(step + 1)));
        }
        project.all(Capture.class).stream()
                .filter(part -> audience.sees(ResultKind.ACCOUNTS, part.owner()))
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
