package entente.cli;

import entente.model.plan.Compression;
import entente.present.Summary;
import entente.present.table.FrontTables;
import entente.present.table.LifeTables;
import entente.present.table.ScenarioTables;
import entente.present.table.ShadowTable;
import entente.present.table.SizingTables;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.contract.Actor;
import entente.study.Result;
import entente.study.Scale;
import entente.study.Standing;
import entente.study.explain.Spread;
import entente.study.fairness.Co2Curve;
import entente.study.front.CostFront;
import entente.study.methods.Methods;
import entente.study.scales.PayoffTable;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A result as tables for a person. */
final class ResultText {
    private static final int BAR_WIDTH = 20;
    private static final String ABSENT = "–";

    private final Result result;
    private final Project project;
    private final Summary summary;

    ResultText(Result result) {
        this.result = result;
        project = result.project();
        summary = new Summary(result);
    }

    String write(double seconds) {
        var text = new StringBuilder("\n");
        text.append(Text.of(
                        "cli.title",
                        Names.of(project, project.about()),
                        project.study().method().label()))
                .append('\n');
        text.append(Text.of("cli.subtitle", summary.horizon(), summary.proof(), Numbers.fixed(seconds, 1)))
                .append("\n\n");
        text.append(summary.verdict()).append('\n');
        text.append(CostFront.in(result).size() > 1 ? summary.whichPlan() + " " : "");
        text.append(Text.of("cli.totals", summary.totalCost(), summary.co2()));
        if (project.study().method() == Methods.GOAL) {
            text.append(' ').append(Text.of("cli.satisfactionSum", Numbers.fixed(result.satisfactionSum(), 3)));
        }
        text.append("\n\n")
                .append(actors())
                .append(sizes())
                .append(contracts())
                .append(curve())
                .append(payoff());
        text.append(TextTable.of(FrontTables.points(result)));
        Stream.of(SizingTables.designs(result), SizingTables.foresight(result))
                .map(TextTable::of)
                .forEach(text::append);
        var spread = new Spread(result);
        Stream.of(ScenarioTables.outcomes(spread), ScenarioTables.stakes(spread), ShadowTable.of(result))
                .map(TextTable::of)
                .forEach(text::append);
        if (project.economics().coversYears()) {
            text.append(TextTable.of(LifeTables.indicators(result.plan())));
        }
        for (var run : Compression.of(result.plan())) {
            text.append(Text.of(
                            "cli.compression",
                            Names.of(project, run.vessel),
                            Numbers.rounded(result.plan().compressor(run.vessel)),
                            Numbers.rounded(run.work()),
                            Numbers.rounded(run.exactWork()),
                            Numbers.rounded(run.heat())))
                    .append('\n');
        }
        summary.notes().forEach(note -> text.append(note).append('\n'));
        return text.toString().stripTrailing() + "\n";
    }

    private static TextTable table(String alignment, String... headings) {
        return new TextTable(
                alignment,
                Arrays.stream(headings)
                        .map(key -> key.isEmpty() ? "" : Text.of("result.heading." + key))
                        .toList());
    }

    private String actors() {
        var table = table("llrrrrl", "actor", "objective", "outcome", "walkAway", "target", "satisfaction", "");
        for (var standing : result.standings()) {
            var actor = standing.actor();
            var satisfaction = standing.satisfaction();
            table.add(List.of(
                    actor.name(),
                    actor.objective().label().text(),
                    Names.outcome(project, actor, standing.outcome()).text(),
                    end(standing, Scale::walkAway),
                    end(standing, Scale::target),
                    satisfaction.isPresent() ? Numbers.percent(satisfaction.getAsDouble(), 1) : ABSENT,
                    Summary.remark(standing).orElseGet(() -> bar(satisfaction.orElseThrow()))));
        }
        return table.write();
    }

    private String end(Standing standing, ToDoubleFunction<Scale> end) {
        return standing.scale()
                .map(scale -> Names.outcome(project, standing.actor(), end.applyAsDouble(scale))
                        .text())
                .orElse(ABSENT);
    }

    private static String bar(double satisfaction) {
        int filled = (int) Math.round(BAR_WIDTH * Math.max(0, satisfaction));
        return "█".repeat(filled) + "·".repeat(BAR_WIDTH - filled);
    }

    private String sizes() {
        var table = table("ll", "component", "size");
        result.plan().sizes().forEach((id, size) -> {
            var component = project.get(id, Component.class);
            String built = size == 0
                    ? Text.of("result.notBuilt")
                    : Names.size(project, component, size).text();
            boolean chosen = component.size().orElseThrow().optimised();
            table.add(
                    List.of(Names.of(project, component).text(), chosen ? built : Text.of("result.fixedSize", built)));
        });
        return table.write();
    }

    private String contracts() {
        var table = table("lrrr", "contract", "quantity", "price", "payment");
        var plan = result.plan();
        String currency = project.economics().currency();
        for (var contract : project.contracts()) {
            String unit = project.carrierOf(contract.link()).orElseThrow().unit();
            table.add(List.of(
                    Names.of(project, contract.link()).text(),
                    Numbers.withUnit(plan.quantity(contract), unit),
                    Numbers.price(plan.price(contract), currency, unit),
                    Numbers.money(plan.ledger().paymentFor(contract.id()), currency)));
        }
        return table.write();
    }

    private String curve() {
        var table = table("rrrr", "deterioration", "co2", "co2Change", "totalCost");
        double atDeal = result.plan().ledger().co2();
        for (var point : Co2Curve.in(result)) {
            var ledger = point.plan().ledger();
            table.add(List.of(
                    Numbers.percent(point.deterioration()),
                    Numbers.withUnit(ledger.co2(), "kg"),
                    atDeal > 0 ? Numbers.percent(ledger.co2() / atDeal - 1, 0) : ABSENT,
                    Numbers.money(ledger.totalCost(), project.economics().currency())));
        }
        return table.write();
    }

    private String payoff() {
        if (PayoffTable.in(result).isEmpty()) {
            return "";
        }
        var actors = project.actors();
        var headings = new ArrayList<>(List.of(Text.of("result.heading.bestFor")));
        actors.forEach(actor -> headings.add(actor.name()));
        var table = new TextTable("l" + "r".repeat(actors.size()), headings);
        var worst = new ArrayList<>(List.of(Text.of("result.heading.worst")));
        for (var row : PayoffTable.in(result)) {
            var cells = new ArrayList<>(List.of(row.actor().name()));
            for (var other : actors) {
                Double outcome = row.outcomes().get(other.id());
                cells.add(
                        outcome == null
                                ? ABSENT
                                : Names.outcome(project, other, outcome).text());
            }
            table.add(cells);
            worst.add(outcome(row.actor(), row.worst()));
        }
        table.add(worst);
        return table.write();
    }

    private String outcome(Actor actor, OptionalDouble outcome) {
        return outcome.isPresent()
                ? Names.outcome(project, actor, outcome.getAsDouble()).text()
                : Text.of("result.noLimit");
    }
}
