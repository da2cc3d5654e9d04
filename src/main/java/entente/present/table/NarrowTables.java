package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.present.Summary;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Standing;
import entente.study.fairness.Co2Curve;
import entente.study.scales.PayoffTable;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The main figures of a result, in tables without titles that are narrow enough for a terminal. */
public final class NarrowTables {
    private static final int BAR_WIDTH = 20;

    /** It stands in a column of numbers, and is aligned with them. */
    private static final Cell ABSENT = Cell.of("–", Double.NaN, "");

    private final Result result;
    private final Project project;

    public NarrowTables(Result result) {
        this.result = result;
        project = result.project();
    }

    public List<DisplayTable> all() {
        return List.of(actors(), sizes(), contracts(), new TermTables(result.plan()).parts(), curve(), payoff());
    }

    private static DisplayTable table(Stream<List<Cell>> rows, String... headings) {
        return new DisplayTable(
                "",
                "",
                Arrays.stream(headings)
                        .map(key -> key.isEmpty() ? "" : Text.of("result.heading." + key))
                        .toList(),
                rows.toList());
    }

    private DisplayTable actors() {
        return table(
                result.standings().stream().map(this::row),
                "actor",
                "objective",
                "outcome",
                "walkAway",
                "target",
                "satisfaction",
                "");
    }

    private List<Cell> row(Standing standing) {
        var actor = standing.actor();
        var satisfaction = standing.satisfaction();
        return List.of(
                Cell.of(actor.name()),
                Cell.of(TimeBasis.of(project).objectiveOf(actor).text()),
                Cell.outcome(project, actor, standing.outcome()),
                end(standing, Scale::walkAway),
                end(standing, Scale::target),
                satisfaction.isPresent()
                        ? Cell.of(Numbers.percent(satisfaction.getAsDouble(), 1), 100 * satisfaction.getAsDouble(), "%")
                        : ABSENT,
                Cell.of(Summary.remark(standing).orElseGet(() -> bar(satisfaction.orElseThrow()))));
    }

    private Cell end(Standing standing, ToDoubleFunction<Scale> end) {
        return standing.scale()
                .map(scale -> Cell.outcome(project, standing.actor(), end.applyAsDouble(scale)))
                .orElse(ABSENT);
    }

    private static String bar(double satisfaction) {
        int filled = (int) Math.round(BAR_WIDTH * Math.max(0, satisfaction));
        return "█".repeat(filled) + "·".repeat(BAR_WIDTH - filled);
    }

    private DisplayTable sizes() {
        return table(
                result.plan().sizes().entrySet().stream().map(size -> {
                    var component = project.get(size.getKey(), Component.class);
                    String built = size.getValue() == 0
                            ? Text.of("result.notBuilt")
                            : Names.size(project, component, size.getValue()).text();
                    boolean chosen = component.size().orElseThrow().optimised();
                    return List.of(
                            Cell.of(Names.of(project, component).text()),
                            Cell.of(chosen ? built : Text.of("result.fixedSize", built)));
                }),
                "component",
                "size");
    }

    private DisplayTable contracts() {
        return ContractTable.of(result.plan(), contract -> true).titled("");
    }

    private DisplayTable curve() {
        double atDeal = result.plan().ledger().co2();
        return table(
                        Co2Curve.in(result).stream().map(point -> {
                            var ledger = point.plan().ledger();
                            return List.of(
                                    Cell.of(Numbers.percent(point.deterioration()), 100 * point.deterioration(), "%"),
                                    Cell.amount(TimeBasis.of(project).co2(ledger.co2()), "kg"),
                                    atDeal > 0 ? Cell.share(ledger.co2() / atDeal - 1) : ABSENT,
                                    Cell.booked(project, ledger.totalCost()));
                        }),
                        "deterioration",
                        "co2",
                        "co2Change",
                        "totalCost")
                .covering(TimeBasis.of(project));
    }

    private DisplayTable payoff() {
        var actors = project.actors();
        var headings = new ArrayList<>(List.of(Text.of("result.heading.bestFor")));
        actors.forEach(actor -> headings.add(actor.name()));
        var rows = new ArrayList<List<Cell>>();
        var worst = new ArrayList<>(List.of(Cell.of(Text.of("result.heading.worst"))));
        for (var row : PayoffTable.in(result)) {
            var cells = new ArrayList<>(List.of(Cell.of(row.actor().name())));
            for (var other : actors) {
                Double outcome = row.outcomes().get(other.id());
                cells.add(outcome == null ? ABSENT : Cell.outcome(project, other, outcome));
            }
            rows.add(cells);
            worst.add(
                    row.worst().isPresent()
                            ? Cell.outcome(project, row.actor(), row.worst().getAsDouble())
                            : Cell.of(Text.of("result.noLimit")));
        }
        if (!rows.isEmpty()) {
            rows.add(worst);
        }
        return new DisplayTable("", "", headings, rows).covering(TimeBasis.of(project));
    }
}
