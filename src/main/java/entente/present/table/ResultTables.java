package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.Result;
import entente.study.Scale;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.Tradeoff;
import entente.study.methods.ComparedMethods;
import entente.study.scales.PayoffTable;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of a result as a whole. */
public record ResultTables(Result result) {
    private Project project() {
        return result.project();
    }

    private Cell name(Actor actor) {
        return Cell.of(Names.of(project(), actor).text());
    }

    private Cell outcome(Actor actor, OptionalDouble outcome) {
        return outcome.isPresent()
                ? Cell.outcome(project(), actor, outcome.getAsDouble())
                : Cell.of(Text.of("result.noLimit"));
    }

    public DisplayTable outcomes() {
        var rows = result.standings().stream()
                .map(standing -> List.of(
                        name(standing.actor()),
                        Cell.of(standing.actor().objective().label().text()),
                        outcome(
                                standing.actor(),
                                standing.scale().stream()
                                        .mapToDouble(Scale::walkAway)
                                        .findFirst()),
                        Cell.outcome(project(), standing.actor(), standing.outcome())
                                .stressed(),
                        outcome(
                                standing.actor(),
                                standing.scale().stream()
                                        .mapToDouble(Scale::target)
                                        .findFirst()),
                        Cell.satisfaction(standing)));
        return new DisplayTable(
                        Text.of("report.outcomes"),
                        "",
                        DisplayTable.headings("actor", "objective", "walkAway", "outcome", "target", "satisfaction"),
                        rows.toList())
                .covering(TimeBasis.of(project()));
    }

    public DisplayTable methods() {
        var rows = new ArrayList<List<Cell>>();
        new TreeMap<>(ComparedMethods.in(result).byMethod()).forEach((method, plan) -> {
            var lowest = result.standingsIn(plan).stream()
                    .flatMapToDouble(standing -> standing.satisfaction().stream())
                    .min();
            rows.add(List.of(
                    Cell.of(method.label().text()),
                    Cell.booked(project(), plan.ledger().totalCost()),
                    Cell.bookedCo2(project(), plan.ledger().co2()),
                    lowest.isPresent() ? Cell.share(lowest.getAsDouble()) : Cell.of("")));
        });
        return new DisplayTable(
                        Text.of("report.methods"),
                        "",
                        DisplayTable.headings("method", "totalCost", "co2", "lowest"),
                        rows)
                .covering(TimeBasis.of(project()));
    }

    /** A row for each actor's outcome, and a column for each actor's best plan. */
    public DisplayTable payoff() {
        var headings = new ArrayList<>(DisplayTable.headings("outcomeOf"));
        PayoffTable.in(result)
                .forEach(best -> headings.add(
                        Text.of("report.heading.bestFor", name(best.actor()).text())));
        headings.addAll(DisplayTable.headings("worst"));
        var rows = new ArrayList<List<Cell>>();
        for (var own : PayoffTable.in(result)) {
            var row = new ArrayList<>(List.of(name(own.actor())));
            for (var best : PayoffTable.in(result)) {
                var cell = outcome(
                        own.actor(),
                        Stream.ofNullable(best.outcomes().get(own.actor().id()))
                                .mapToDouble(Double::doubleValue)
                                .findFirst());
                row.add(best.actor().equals(own.actor()) ? cell.stressed() : cell);
            }
            row.add(outcome(own.actor(), own.worst()));
            rows.add(row);
        }
        return new DisplayTable(Text.of("report.payoff"), Text.of("report.payoff.note"), headings, rows)
                .covering(TimeBasis.of(project()));
    }

    public DisplayTable curve() {
        var tradeoff = new Tradeoff(Co2Curve.in(result));
        var rows = IntStream.range(0, Co2Curve.in(result).size()).mapToObj(index -> {
            var point = Co2Curve.in(result).get(index);
            var cells = Stream.of(
                    Cell.of(Numbers.percent(point.deterioration()), 100 * point.deterioration(), "%"),
                    Cell.bookedCo2(project(), tradeoff.co2(index)),
                    Cell.booked(project(), point.plan().ledger().totalCost()),
                    tradeoff.tollAfter(index)
                            .map(toll -> Cell.money(project(), toll.total()))
                            .orElse(Cell.of("")));
            return cells.map(cell -> tradeoff.knee().equals(OptionalInt.of(index)) ? cell.stressed() : cell)
                    .toList();
        });
        return new DisplayTable(
                        Text.of("report.curve"),
                        Text.of("report.curve.note"),
                        DisplayTable.headings("deterioration", "co2", "totalCost", "furtherTonne"),
                        rows.toList())
                .covering(TimeBasis.of(project()));
    }

    /** What a further tonne costs at this point of the curve, and whom. */
    public DisplayTable toll(int point) {
        var toll = new Tradeoff(Co2Curve.in(result)).tollAfter(point);
        var rows = new ArrayList<List<Cell>>();
        toll.ifPresent(found -> {
            rows.add(List.of(
                    Cell.of(Text.of("report.allTogether")).stressed(),
                    Cell.money(project(), found.total()).stressed()));
            found.byActor()
                    .forEach((id, cost) -> rows.add(
                            List.of(Cell.of(Names.ofAccount(project(), id).text()), Cell.money(project(), cost))));
        });
        String note = toll.map(found -> Text.of(
                        "report.toll.note",
                        Numbers.percent(Co2Curve.in(result).get(point).deterioration()),
                        Cell.bookedCo2(project(), 1000 * found.tonnes()).text(),
                        TimeBasis.of(project()).span()))
                .orElse(Text.of("report.toll.none"));
        return new DisplayTable(Text.of("report.toll"), note, DisplayTable.headings("who", "perTonne"), rows);
    }
}
