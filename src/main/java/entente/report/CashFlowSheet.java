package entente.report;

import entente.model.accounts.CashFlows;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.Returns;
import entente.model.plan.Plan;
import entente.present.table.InvestorTables;
import entente.present.table.LifeTables;
import entente.project.Names;
import entente.project.contract.Actor;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A sheet with each actor's cash flows, on which tax, net present value and the rates of return are formulas. An investor can change a
 * rate or a year's sum, and see what follows.
 */
final class CashFlowSheet {
    private static final List<String> COLUMNS = List.of(
            "year",
            "capital",
            "operating",
            "depreciation",
            "tax",
            "afterTax",
            "borrowed",
            "debtService",
            "interest",
            "toEquity",
            "cover");
    private static final String MONEY = "#,##0";
    private static final String RATE = "0.00%";

    private final Worksheet sheet;
    private final Plan plan;

    /** The next free row, counted from 1 as in a formula. */
    private int row = 1;

    private CashFlowSheet(Worksheet sheet, Plan plan) {
        this.sheet = sheet;
        this.plan = plan;
    }

    static void addTo(Workbook book, Plan plan, Audience audience) throws IOException {
        var project = plan.project();
        var actors = project.actors().stream()
                .filter(actor -> audience.sees(ResultKind.ACCOUNTS, actor.id()))
                .toList();
        if (actors.isEmpty() || !project.period().isWholeLife()) {
            return;
        }
        try (var sheet = book.newWorksheet(Text.of("invest.sheet"))) {
            var writer = new CashFlowSheet(sheet, plan);
            Spreadsheets.text(
                    sheet,
                    0,
                    0,
                    Text.of("invest.sheet.note", project.economics().currency()) + " " + InvestorTables.money(project));
            writer.row = 3;
            actors.forEach(writer::add);
            sheet.width(0, 42);
        }
    }

    private void add(Actor actor) {
        var returns = Returns.of(plan, actor);
        var flows = returns.flows();
        Spreadsheets.text(sheet, row - 1, 0, Names.of(plan.project(), actor).text());
        sheet.style(row++ - 1, 0).bold().fontSize(13).set();
        String hurdle = input("hurdle", flows.investor().hurdleRate());
        String tax = input("taxRate", flows.investor().taxRate());
        int first = row + 5;
        int last = first + flows.years();
        // An undiscounted first year counts with the start, as the first of the flows.
        int start = first + 1 - plan.project().economics().yearsDiscounted(1);
        result(
                "npv",
                MONEY,
                (start == first ? "" : "F" + first + "+") + "F" + start
                        + (start == last ? "" : "+NPV(" + hurdle + ",F" + (start + 1) + ":F" + last + ")"));
        rateOfReturn("irr", (start == first ? "F%s:F%s" : "L%s:L%s").formatted(start, last), returns.irr());
        rateOfReturn("equityIrr", (start == first ? "J%s:J%s" : "M%s:M%s").formatted(start, last), returns.equityIrr());
        result(
                "leastCover",
                "0.00",
                "IF(COUNT(K" + first + ":K" + last + ")>0,MIN(K" + first + ":K" + last + "),\"–\")");
        Spreadsheets.headings(
                sheet,
                row++ - 1,
                COLUMNS.stream().map(key -> Text.of("invest.sheet." + key)).toList());
        for (int year = 0; year <= flows.years(); year++) {
            addYear(flows, year, tax);
        }
        if (start > first) {
            addFlowsFromStart(first, last);
        }
        row++;
    }

    /** IRR discounts every flow but its first. So two further columns add an undiscounted first year to the start. */
    private void addFlowsFromStart(int first, int last) {
        Map.of(11, "F", 12, "J").forEach((column, flows) -> {
            Spreadsheets.text(sheet, first - 2, column, Text.of("invest.sheet.forIrr", flows));
            for (int line = first + 1; line <= last; line++) {
                sheet.formula(line - 1, column, flows + line + (line == first + 1 ? "+" + flows + first : ""));
                sheet.style(line - 1, column).format(MONEY).set();
            }
        });
    }

    /** Returns the cell's address. */
    private String input(String key, double rate) {
        Spreadsheets.text(sheet, row - 1, 0, Text.of("invest.sheet." + key));
        sheet.value(row - 1, 1, rate);
        sheet.style(row - 1, 1).format(RATE).fontColor("0000FF").set();
        return "$B$" + row++;
    }

    private void result(String key, String format, String formula) {
        Spreadsheets.text(sheet, row - 1, 0, Text.of("invest.sheet." + key));
        formula(1, format, formula);
        row++;
    }

    /** A spreadsheet's IRR gives one rate even where there are several, so Entente's own reason stands in its place then. */
    private void rateOfReturn(String key, String cells, Appraisal.Indicator rate) {
        if (rate.value().isPresent()) {
            result(
                    key,
                    RATE,
                    "IRR(" + cells + ","
                            + String.format(Locale.ROOT, "%.3f", rate.value().getAsDouble()) + ")");
        } else {
            Spreadsheets.text(sheet, row - 1, 0, Text.of("invest.sheet." + key));
            Spreadsheets.text(sheet, row++ - 1, 1, rate.reason().text());
        }
    }

    private void addYear(CashFlows flows, int year, String tax) {
        sheet.value(row - 1, 0, LifeTables.year(plan.project(), year).number().orElseThrow());
        sheet.style(row - 1, 0).horizontalAlignment("left").set();
        Map.of(
                        1,
                        flows.capital(year),
                        2,
                        flows.operating(year),
                        3,
                        flows.depreciation(year),
                        6,
                        flows.borrowed(year) - flows.lastRepayment(year),
                        7,
                        flows.debtService(year),
                        8,
                        flows.interest(year))
                .forEach((column, sum) -> {
                    sheet.value(row - 1, column, sum + 0.0);
                    sheet.style(row - 1, column)
                            .format(MONEY)
                            .fontColor("0000FF")
                            .set();
                });
        formula(4, MONEY, tax + "*(C#-D#)");
        formula(5, MONEY, "B#+C#-E#");
        formula(9, MONEY, "F#+G#-H#+" + tax + "*I#");
        formula(10, "0.00", "IF(H#>0.01,(C#-E#+" + tax + "*I#)/H#,\"\")");
        row++;
    }

    /** A # stands for the number of the row. */
    private void formula(int column, String format, String formula) {
        sheet.formula(row - 1, column, formula.replace("#", Integer.toString(row)));
        sheet.style(row - 1, column).format(format).set();
    }
}
