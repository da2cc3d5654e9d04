package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.PaybackFigures;
import entente.model.appraisal.Wear;
import entente.model.plan.Generation;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.study.Result;
import entente.study.rolling.Candidate;
import entente.study.rolling.Designs;
import entente.study.rolling.PerfectForesight;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rolling operation beside perfect foresight, and the designs of the sizing front, as tables. */
public final class SizingTables {
    private SizingTables() {}

    public static DisplayTable foresight(Result result) {
        var project = result.project();
        var rows = new ArrayList<List<Cell>>();
        PerfectForesight.in(result).ifPresent(best -> {
            BiConsumer<String, Function<Plan, Cell>> add = (name, figure) -> rows.add(List.of(
                    Cell.of(name),
                    figure.apply(result.plan()).stressed(),
                    figure.apply(best),
                    difference(figure.apply(result.plan()), figure.apply(best))));
            add.accept(
                    Text.of("report.heading.totalCost"),
                    plan -> Cell.booked(project, plan.ledger().totalCost()));
            project.actors()
                    .forEach(actor -> add.accept(
                            Text.of(
                                    "common.problem",
                                    Names.of(project, actor),
                                    UserText.inSentence(
                                            actor.objective().label().text())),
                            plan -> Cell.outcome(project, actor, plan.outcome(actor))));
            add.accept(
                    Text.of("report.heading.co2"),
                    plan -> Cell.bookedCo2(project, plan.ledger().co2()));
            add.accept(
                    Text.of("report.heading.netIncome"),
                    plan -> Cell.money(
                            project, Appraisal.of(plan).paybackFigures().netIncome()));
            add.accept(
                    Text.of("report.heading.simplePayback"),
                    plan -> payback(Appraisal.of(plan).paybackFigures()));
            Wear.of(best)
                    .forEach(wear -> add.accept(
                            Text.of("report.row.hoursOn", Names.of(project, wear.converter())),
                            plan -> Cell.carried(project, new Wear(plan, wear.converter()).hoursOn(), "h")));
        });
        return new DisplayTable(
                        Text.of("report.foresight"),
                        Text.of("report.foresight.note"),
                        DisplayTable.headings("figure", "rolling", "foresight", "difference"),
                        rows)
                .covering(TimeBasis.of(project));
    }

    private static Cell difference(Cell one, Cell other) {
        if (one.number().isEmpty() || other.number().isEmpty()) {
            return Cell.of("");
        }
        double difference =
                Math.rint(100 * (one.number().getAsDouble() - other.number().getAsDouble())) / 100;
        return (one.unit().matches("[A-Z]{3}")
                        ? Cell.of(Numbers.money(difference, one.unit()), difference, one.unit())
                        : one.unit().equals("kg") ? Cell.co2(difference) : Cell.amount(difference, one.unit()))
                .signed();
    }

    private static Cell payback(PaybackFigures worth) {
        return worth.payback().isPresent()
                ? LifeTables.years(worth.payback().getAsDouble())
                : Cell.of(Text.of("report.never"));
    }

    private static List<List<Cell>> rows(Project project, PaybackFigures worth) {
        BiFunction<String, Cell, List<Cell>> row =
                (key, value) -> List.of(Cell.of(Text.of("report.heading." + key)), value);
        return new ArrayList<>(List.of(
                row.apply(
                        "lifeCycleCost",
                        Cell.money(project, worth.lifeCycleCost()).stressed()),
                row.apply("netIncome", Cell.money(project, worth.netIncome()).stressed()),
                row.apply("simplePayback", payback(worth)),
                row.apply("wholeInvestment", Cell.money(project, worth.investment())),
                row.apply("upkeep", Cell.money(project, worth.upkeep()))));
    }

    /** With what becomes of the project's own generation. */
    public static DisplayTable worth(Plan plan) {
        var rows = rows(plan.project(), Appraisal.of(plan).paybackFigures());
        for (var own : Generation.of(plan)) {
            String name =
                    UserText.inSentence(Names.of(plan.project(), own.carrier()).text());
            BiConsumer<String, Double> add = (key, amount) -> rows.add(
                    List.of(Cell.of(Text.of("report.generation." + key, name)), Cell.share(amount / own.total())));
            add.accept("local", own.usedLocally());
            add.accept("sold", own.sold());
            add.accept("dumped", own.dumped());
        }
        return new DisplayTable(
                Text.of("report.worth"), Text.of("report.worth.note"), DisplayTable.headings("figure", "value"), rows);
    }

    /** One of the designs that are shown, counted from 0. */
    public static DisplayTable design(Project project, List<Candidate> shown, int chosen) {
        var design = shown.get(chosen);
        var rows = rows(project, design.worth());
        design.sizes()
                .forEach((id, size) -> rows.add(List.of(
                        Cell.of(Names.of(project, project.get(id, Component.class))
                                .text()),
                        Cell.size(project, project.get(id, Component.class), size))));
        return new DisplayTable(
                Text.of("report.design", chosen + 1, shown.size()), "", DisplayTable.headings("figure", "value"), rows);
    }

    public static DisplayTable designs(Result result) {
        var project = result.project();
        var shown = Designs.in(result).map(designs -> designs.shown(project)).orElse(List.of());
        var parts = shown.stream()
                .limit(1)
                .flatMap(design -> design.sizes().keySet().stream())
                .map(id -> project.get(id, Component.class))
                .toList();
        var rows = IntStream.range(0, shown.size()).mapToObj(point -> {
            var worth = shown.get(point).worth();
            return Stream.concat(
                            Stream.of(
                                    FrontTables.number(point),
                                    Cell.money(project, worth.lifeCycleCost()),
                                    Cell.money(project, worth.netIncome()),
                                    payback(worth)),
                            parts.stream()
                                    .map(part -> Cell.size(
                                            project,
                                            part,
                                            shown.get(point).sizes().getOrDefault(part.id(), 0.0))))
                    .toList();
        });
        return new DisplayTable(
                Text.of("report.designs"),
                "",
                Stream.concat(
                                DisplayTable.headings("point", "lifeCycleCost", "netIncome", "simplePayback").stream(),
                                parts.stream()
                                        .map(part -> Names.of(project, part).text()))
                        .toList(),
                rows.toList());
    }
}
