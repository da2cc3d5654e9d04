package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Addition;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.study.verdict.PublicSupport;
import entente.text.Phrases;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What is built in each stage, and how each period is operated. */
public record StageTables(Plan plan) {
    private Project project() {
        return plan.project();
    }

    /** One row for each addition, in the order of the years. */
    public DisplayTable additions(Audience audience) {
        var project = project();
        var chronology = project.chronology();
        var rows = Addition.builtBy(plan).stream()
                .filter(addition ->
                        audience.sees(ResultKind.ACCOUNTS, addition.part().owner()))
                .sorted(Comparator.comparing(addition -> addition.stage().fromYear()))
                .map(addition -> List.of(
                        Cell.of(Integer.toString(addition.stage().fromYear())).stressed(),
                        Cell.of(Names.ofAccount(project, addition.part().owner())
                                .text()),
                        Cell.of(UserText.name(addition.part().name())),
                        Cell.size(project, addition.part(), addition.added()),
                        Cell.size(project, addition.part(), addition.size()),
                        Cell.money(project, addition.investment()),
                        Cell.of(
                                addition.investment() == 0
                                        ? ""
                                        : Text.all(Stream.concat(
                                                        addition.yearsReplaced(project).stream()
                                                                .map(year -> Integer.toString(
                                                                        chronology.calendarYear(year + 1))),
                                                        addition.yearsRestacked(project).stream()
                                                                .distinct()
                                                                .map(year -> Text.of(
                                                                        "plant.stackIn",
                                                                        Integer.toString(
                                                                                chronology.calendarYear(year + 1)))))
                                                .toList()))))
                .toList();
        return new DisplayTable(
                Text.of("invest.additions"),
                Text.of("invest.additions.note") + " " + InvestorTables.money(project),
                InvestorTables.headings("year", "who", "what", "added", "inAll", "investment", "replaced"),
                rows);
    }

    /** One column for each period, with the figures of one of its years. */
    public DisplayTable periods() {
        var project = project();
        var each = project.periods().stream().map(plan::in).toList();
        var rows = new ArrayList<List<Cell>>();
        BiConsumer<String, Function<Plan, Cell>> add = (name, cell) -> rows.add(
                Stream.concat(Stream.of(Cell.of(name)), each.stream().map(cell)).toList());
        Function<Plan, TimeBasis> yearly = then -> new TimeBasis(then.project(), true);
        add.accept(
                Text.of("result.heading.totalCost"),
                then -> Cell.money(
                                project, yearly.apply(then).money(then.ledger().totalCost()))
                        .stressed());
        add.accept(
                Text.of("window.co2"),
                then -> Cell.co2(yearly.apply(then).co2(then.ledger().co2())));
        if (PublicSupport.isIn(project)) {
            add.accept(
                    Text.of("invest.support"),
                    then -> Cell.money(
                            project, yearly.apply(then).money(then.ledger().publicSupport())));
        }
        for (var actor : project.actors()) {
            add.accept(
                    Text.of(
                            "common.problem",
                            Names.of(project, actor),
                            Phrases.inSentence(actor.objective().label())),
                    then -> InvestorTables.outcome(yearly.apply(then), actor, then.outcome(actor)));
        }
        for (var contract : project.contracts().stream()
                .filter(used -> plan.quantity(used) > 0)
                .toList()) {
            String unit = project.carrierOf(contract.link()).orElseThrow().unit();
            var name = Names.of(project, contract.link());
            add.accept(
                    Text.of("common.problem", name, Text.of("invest.quantity")),
                    then -> Cell.amount(yearly.apply(then).amount(then.quantity(contract)), unit));
            add.accept(
                    Text.of("common.problem", name, Text.of("invest.price")),
                    then -> then.project()
                            .contract(contract.id())
                            .filter(own -> !own.isClosed())
                            .map(own -> Cell.price(project, then.price(own), unit))
                            .orElseGet(() -> Cell.of("–")));
        }
        return new DisplayTable(
                Text.of("invest.periods"),
                Text.of("invest.periods.note"),
                Stream.concat(
                                DisplayTable.headings("figure").stream(),
                                project.periods().stream()
                                        .map(period -> project.chronology()
                                                .label(period)
                                                .text()))
                        .toList(),
                rows);
    }
}
