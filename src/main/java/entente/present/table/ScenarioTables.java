package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.study.Standing;
import entente.study.explain.Spread;
import entente.study.verdict.Caution;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A plan from scenario to scenario, as tables. */
public final class ScenarioTables {
    private ScenarioTables() {}

    public static DisplayTable outcomes(Spread spread) {
        var project = spread.result().project();
        var lacking = spread.lackingCarriers();
        var rows = new ArrayList<List<Cell>>();
        BiConsumer<List<Cell>, Plan> add = (first, plan) -> rows.add(Stream.of(
                        first.stream(),
                        Stream.of(
                                Cell.booked(project, plan.ledger().operatingCost()),
                                Cell.bookedCo2(project, plan.ledger().co2())),
                        lacking.stream().map(carrier -> Cell.carried(project, plan.unserved(carrier), carrier.unit())))
                .flatMap(cells -> cells)
                .toList());
        spread.plans()
                .forEach((scenario, plan) -> add.accept(
                        List.of(
                                Cell.of(scenario.label()),
                                Cell.of(Numbers.percent(scenario.weight()), 100 * scenario.weight(), "%")),
                        plan));
        if (!rows.isEmpty()) {
            add.accept(
                    List.of(Cell.of(Text.of("report.heading.expected")), Cell.of("")),
                    spread.result().plan());
            rows.set(
                    rows.size() - 1,
                    rows.get(rows.size() - 1).stream().map(Cell::stressed).toList());
        }
        return new DisplayTable(
                        Text.of("report.scenarios"),
                        Text.of("report.scenarios.note"),
                        Stream.concat(
                                        DisplayTable.headings("scenario", "weight", "operatingCost", "co2").stream(),
                                        lacking.stream()
                                                .map(carrier -> Text.of(
                                                        "report.heading.unserved",
                                                        UserText.inSentence(Names.of(project, carrier)
                                                                .text()))))
                                .toList(),
                        rows)
                .covering(TimeBasis.of(project));
    }

    public static DisplayTable stakes(Spread spread) {
        var project = spread.result().project();
        Function<Standing, Cell> outcome = standing -> Cell.outcome(project, standing.actor(), standing.outcome());
        var rows = spread.stakes().stream()
                .map(stakes -> List.of(
                        Cell.of(Names.of(project, stakes.expected().actor()).text()),
                        Cell.outcome(
                                project,
                                stakes.expected().actor(),
                                spread.result()
                                        .plan()
                                        .expectedOutcome(stakes.expected().actor())),
                        outcome.apply(stakes.best()),
                        outcome.apply(stakes.worst()).stressed(),
                        Cell.satisfaction(stakes.worst()),
                        Cell.of(stakes.worstScenario().label())));
        return new DisplayTable(
                        Text.of("report.stakes"),
                        Text.of(Caution.appliesTo(project) ? "invest.stakes.note" : "report.stakes.note"),
                        DisplayTable.headings(
                                "actor", "expected", "bestCase", "worstCase", "satisfactionThen", "worstScenario"),
                        rows.toList())
                .covering(TimeBasis.of(project));
    }
}
