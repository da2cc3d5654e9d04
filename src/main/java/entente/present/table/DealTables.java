package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.component.Component;
import entente.study.Result;
import entente.study.Run;
import entente.text.Message;
import entente.text.Numbers;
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
                Text.of(
                        project.economics().coversYears()
                                        && !TimeBasis.of(project).isYearly()
                                ? "report.builds.note.life"
                                : "report.builds.note",
                        Numbers.percent(project.economics().interestRate())),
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
                        Cell.bookedCo2(project, plan.ledger().co2Of(holder))));
            }
        }
        rows.add(List.of(
                Cell.of(Text.of("report.allTogether")).stressed(),
                Cell.bookedCo2(project, plan.ledger().co2()).stressed()));
        return new DisplayTable(
                Text.of("report.sheet.emissions", TimeBasis.of(project).span()),
                "",
                DisplayTable.headings("who", "co2"),
                rows);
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
                            UserText.inSentence(
                                    TimeBasis.of(project).objectiveOf(actor).text())));
            cells.put(
                    actor.id(),
                    Cell.outcome(project, actor, plan.outcome(actor)).stressed());
        }
        labels.putIfAbsent(
                ".co2",
                TimeBasis.of(project).named(Message.of("report.heading.co2")).text());
        cells.put(".co2", Cell.bookedCo2(project, plan.ledger().co2()).stressed());
        labels.putIfAbsent(
                ".cost",
                TimeBasis.of(project)
                        .namedMoney(Message.of("report.heading.totalCost"))
                        .text());
        cells.put(".cost", Cell.booked(project, plan.ledger().totalCost()));
        for (var contract : project.contracts()) {
            labels.putIfAbsent(contract.id(), ContractTable.name(project, contract));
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
