package entente.present.table;

import entente.model.appraisal.Appraisal;
import entente.model.appraisal.Appraisal.Indicator;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan over the project's life, as tables. */
public final class LifeTables {

    /** For a figure that does not apply. The note of the table says why. */
    private static final Cell NONE = Cell.of("–");

    private LifeTables() {}

    /** A column for the whole, and one for each actor. */
    public static DisplayTable indicators(Plan plan) {
        var project = plan.project();
        var columns = new LinkedHashMap<Appraisal, String>(Map.of(Appraisal.of(plan), Text.of("report.allTogether")));
        project.actors()
                .forEach(actor -> columns.put(
                        Appraisal.byOwnProduct(plan, actor.id()),
                        Names.of(project, actor).text()));
        return indicators(project, columns);
    }

    public static DisplayTable indicators(Appraisal appraisal) {
        return indicators(appraisal.project(), Map.of(appraisal, Text.of("report.heading.value")));
    }

    private static DisplayTable indicators(Project project, Map<Appraisal, String> columns) {
        var rows = new ArrayList<List<Cell>>();
        BiConsumer<String, Function<Appraisal, Cell>> add = (key, cell) -> {
            var cells = columns.keySet().stream().map(cell).toList();
            if (!cells.stream().allMatch(NONE::equals)) {
                rows.add(Stream.concat(Stream.of(Cell.of(Text.of("report.heading." + key))), cells.stream())
                        .toList());
            }
        };
        add.accept(
                "npv",
                each -> each.isOnlyCosts()
                        ? NONE
                        : Cell.money(project, each.netPresentValue()).stressed());
        add.accept(
                "presentCost",
                each -> each.isOnlyCosts()
                        ? Cell.money(project, -each.netPresentValue()).stressed()
                        : NONE);
        if (columns.keySet().stream().anyMatch(each -> !each.product().equals(project.product()))) {
            add.accept(
                    "product",
                    each -> each.product()
                            .map(carrier -> Cell.of(carrier.name()))
                            .orElse(NONE));
        }
        add.accept("delivered", each -> Cell.amount(each.delivered(), unit(each)));
        add.accept("levelisedCost", LifeTables::levelisedCost);
        add.accept("levelisedCo2", LifeTables::levelisedCo2);
        add.accept("perTonneAvoided", LifeTables::perTonne);
        add.accept("payback", each -> cell(each.payback(), LifeTables::years));
        boolean avoidsAny = columns.keySet().stream()
                .anyMatch(each -> each.costPerTonneAvoided().value().isPresent());
        String reasons = columns.keySet().stream()
                .flatMap(each -> Stream.of(
                        each.levelisedCost().value().isPresent() ? Message.NONE : Message.of("report.life.undelivered"),
                        each.costPerTonneAvoided().reason(),
                        noPayback(each)))
                .filter(reason -> avoidsAny || !reason.equals(Message.of("result.undefined.avoidsNothing")))
                .map(Message::text)
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
        var economics = project.economics();
        String basis = Text.of(
                economics.isPresentValue() ? "report.life.note" : "report.life.annualised",
                economics.years(),
                Numbers.percent(economics.interestRate()));
        return new DisplayTable(
                Text.of("report.life"),
                (basis + " "
                                + (project.actors().stream()
                                                .anyMatch(actor ->
                                                        project.investor(actor).hasOwnView())
                                        ? Text.of("invest.life.ownView") + " "
                                        : "")
                                + Text.of("report.life.levelised") + " " + reasons)
                        .strip(),
                Stream.concat(DisplayTable.headings("figure").stream(), columns.values().stream())
                        .toList(),
                rows);
    }

    public static String unit(Project project) {
        return project.product().map(Carrier::unit).orElse("");
    }

    static Cell levelisedCost(Appraisal appraisal) {
        return cell(appraisal.levelisedCost(), cost -> Cell.price(appraisal.project(), cost, unit(appraisal)));
    }

    static Cell levelisedCo2(Appraisal appraisal) {
        return cell(appraisal.levelisedCo2(), co2 -> Cell.amount(co2, "kg/" + unit(appraisal)));
    }

    static Cell perTonne(Appraisal appraisal) {
        return cell(appraisal.levelisedCostPerTonneAvoided(), cost -> Cell.money(appraisal.project(), cost));
    }

    static Cell years(double years) {
        return Cell.of(Text.of("report.years", Numbers.fixed(years, 1)), years, "years");
    }

    private static Cell cell(Indicator indicator, DoubleFunction<Cell> format) {
        return indicator.value().isPresent() ? format.apply(indicator.value().getAsDouble()) : NONE;
    }

    public static DisplayTable cashFlows(Appraisal appraisal) {
        var project = appraisal.project();
        var columns = new LinkedHashMap<String, IntToDoubleFunction>(Cash.partsOf(appraisal));
        double[] flows = appraisal.cashFlows();
        double[] balances = appraisal.balances();
        var rows = IntStream.rangeClosed(0, appraisal.years())
                .mapToObj(year -> Stream.of(
                                Stream.of(year(project, year)),
                                columns.values().stream().map(part -> Cell.money(project, part.applyAsDouble(year))),
                                Stream.of(
                                        Cell.money(project, flows[year]).stressed(),
                                        Cell.money(project, balances[year])))
                        .flatMap(cells -> cells)
                        .toList())
                .toList();
        return new DisplayTable(
                Text.of("report.cash"),
                Text.of(isByCalendar(project) ? "invest.cash.note" : "report.cash.note") + " "
                        + InvestorTables.money(project),
                Stream.of(
                                DisplayTable.headings("year").stream(),
                                columns.keySet().stream(),
                                DisplayTable.headings("net", "balance").stream())
                        .flatMap(words -> words)
                        .toList(),
                rows);
    }

    private static boolean isByCalendar(Project project) {
        return project.chronology().hasCalendar();
    }

    /** A calendar year where the project has any, and otherwise the count from its start. */
    public static Cell year(Project project, int year) {
        int shown = isByCalendar(project) ? project.chronology().calendarYear(year) : year;
        return Cell.of(Integer.toString(shown), shown, "");
    }

    private static String unit(Appraisal appraisal) {
        return appraisal.product().map(Carrier::unit).orElse("");
    }

    /** Why there is no payback, if there is none. */
    public static Message noPayback(Appraisal appraisal) {
        return appraisal.isOnlyCosts()
                ? Message.of("result.undefined.onlyCosts")
                : appraisal.payback().reason();
    }
}
