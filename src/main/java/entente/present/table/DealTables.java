package entente.present.table;

import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.component.Component;
import entente.study.Result;
import entente.study.Run;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables of a negotiation: what a deal commits each actor to, and proposals side by side. */
public final class DealTables {
    private DealTables() {}

    public static DisplayTable builds(Plan plan) {
        var project = plan.project();
        var rows = new ArrayList<List<Cell>>();
        for (var actor : project.actors()) {
            for (var component : project.ownedBy(actor, Component.class)) {
                double size = plan.sizes().getOrDefault(component.id(), 0.0);
                if (size > 0) {
                    rows.add(List.of(
                            Cell.of(Names.of(project, actor).text()),
                            Cell.of(component.name()),
                            Cell.of(Names.size(project, component, size).text()),
                            Cell.money(project, plan.investment(component))));
                }
            }
        }
        return new DisplayTable(
                Text.of("room.sheet.builds"),
                Text.of("room.sheet.builds.note"),
                DisplayTable.headings("actor", "component", "builtSize", "wholeInvestment"),
                rows);
    }

    public static DisplayTable emissions(Plan plan) {
        var project = plan.project();
        var rows = new ArrayList<List<Cell>>();
        for (String holder : new Accounts(plan).holders()) {
            if (plan.ledger().co2Of(holder) != 0) {
                rows.add(List.of(
                        Cell.of(Names.ofAccount(project, holder).text()),
                        Cell.co2(plan.ledger().co2Of(holder))));
            }
        }
        rows.add(List.of(
                Cell.of(Text.of("report.allTogether")).stressed(),
                Cell.co2(plan.ledger().co2()).stressed()));
        return new DisplayTable(Text.of("room.sheet.co2"), "", DisplayTable.headings("who", "co2"), rows);
    }

    /** A column for each proposal, and a row for each figure that any of them has. Outcomes compare under any targets. */
    public static DisplayTable proposals(List<Run> proposals) {
        var labels = new LinkedHashMap<String, String>();
        var columns =
                proposals.stream().map(run -> figures(run.result(), labels)).toList();
        var rows = labels.entrySet().stream()
                .map(label -> Stream.concat(
                                Stream.of(Cell.of(label.getValue())),
                                columns.stream()
                                        .map(column -> column.getOrDefault(
                                                label.getKey(), Cell.of(Text.of("report.compare.absent")))))
                        .toList())
                .toList();
        var headings = Stream.concat(
                        DisplayTable.headings("figure").stream(),
                        proposals.stream().map(eachRun -> eachRun.title().text()))
                .toList();
        return new DisplayTable(
                Text.of("room.proposals.compared"), Text.of("room.proposals.compared.note"), headings, rows);
    }

    /** By a key, whose label it adds to the map. */
    private static Map<String, Cell> figures(Result result, Map<String, String> labels) {
        var project = result.project();
        var plan = result.plan();
        var cells = new HashMap<String, Cell>();
        for (var actor : project.actors()) {
            labels.putIfAbsent(
                    actor.id(),
                    Text.of(
                            "common.problem",
                            actor.name(),
                            UserText.inSentence(actor.objective().label().text())));
            cells.put(
                    actor.id(),
                    Cell.outcome(project, actor, plan.outcome(actor)).stressed());
        }
        labels.putIfAbsent(".co2", Text.of("report.heading.co2"));
        cells.put(".co2", Cell.co2(plan.ledger().co2()).stressed());
        labels.putIfAbsent(".cost", Text.of("report.heading.totalCost"));
        cells.put(".cost", Cell.money(project, plan.ledger().totalCost()));
        for (var contract : project.contracts()) {
            labels.putIfAbsent(contract.id(), Names.of(project, contract.link()).text());
            cells.put(
                    contract.id(),
                    contract.isClosed()
                            ? Cell.of(Text.of("room.noTrade"))
                            : Cell.price(
                                    project,
                                    plan.price(contract),
                                    project.carrierOf(contract.link())
                                            .orElseThrow()
                                            .unit()));
        }
        return cells;
    }
}
