package entente.present.table;

import entente.model.accounts.Ledger;
import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.Returns;
import entente.model.appraisal.Support;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.project.economics.Economics;
import entente.project.economics.Programme;
import entente.project.parameter.Parameter;
import entente.project.secrecy.Audience;
import entente.project.secrecy.ResultKind;
import entente.study.Result;
import entente.study.verdict.Caution;
import entente.text.Numbers;
import entente.text.Phrases;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each investor earns, what the public pays, and what caution costs. */
public record InvestorTables(Result result) {
    private static final Cell NONE = Cell.of("–");

    private Project project() {
        return result.project();
    }

    static List<String> headings(String... keys) {
        return Stream.of(keys).map(key -> Text.of("invest.heading." + key)).toList();
    }

    /** A sentence on whether money is real or nominal. */
    public static String money(Project project) {
        return Text.of("invest.money." + project.economics().values().text(Economics.MONEY));
    }

    static Cell outcome(TimeBasis basis, Actor actor, double outcome) {
        return Cell.of(
                basis.words(actor, outcome).text(),
                basis.outcome(actor, outcome),
                Units.of(basis.project(), actor, Actor.TARGET).orElse(""));
    }

    private static Cell rate(double rate) {
        return Cell.of(Numbers.percent(rate, 1), 100 * rate, "%");
    }

    /** One row for each actor that builds anything. */
    public DisplayTable returns(Audience audience) {
        var project = project();
        var rows = new ArrayList<List<Cell>>();
        var reasons = new ArrayList<String>();
        for (var actor : project.actors()) {
            var returns = Returns.of(result.plan(), actor);
            if (returns.invests() && audience.sees(ResultKind.ACCOUNTS, actor.id())) {
                var investor = returns.flows().investor();
                boolean borrows = investor.debtShare() > 0;
                BiFunction<Appraisal.Indicator, DoubleFunction<Cell>, Cell> shown = (indicator, cell) -> {
                    if (indicator.value().isEmpty()) {
                        reasons.add(Text.of("common.problem", Names.of(project, actor), indicator.reason()));
                    }
                    return indicator.value().stream().mapToObj(cell).findFirst().orElse(NONE);
                };
                rows.add(List.of(
                        Cell.of(Names.of(project, actor).text()),
                        Cell.money(
                                project,
                                project.ownedBy(actor, Component.class).stream()
                                        .mapToDouble(result.plan()::investment)
                                        .sum()),
                        rate(investor.hurdleRate()),
                        Cell.money(project, returns.netPresentValue()),
                        shown.apply(returns.irr(), InvestorTables::rate).stressed(),
                        borrows ? shown.apply(returns.equityIrr(), InvestorTables::rate) : NONE,
                        borrows
                                ? shown.apply(
                                        returns.leastDebtCover(), cover -> Cell.of(Numbers.fixed(cover, 2), cover, ""))
                                : NONE));
                if (returns.netPresentValue() < 0
                        && !project.ownedBy(actor, Demand.class).isEmpty()) {
                    reasons.add(Text.of("invest.returns.buyer", Names.of(project, actor)));
                }
            }
        }
        String note = Stream.concat(
                        Stream.of(
                                Text.of(
                                        "invest.returns.note",
                                        project.economics().years()),
                                money(project)),
                        reasons.stream().distinct())
                .collect(Collectors.joining(" "));
        return new DisplayTable(
                Text.of("invest.returns"),
                note,
                headings("who", "investment", "hurdle", "npv", "irr", "equityIrr", "cover"),
                rows);
    }

    /** One row for each grant and each premium. */
    public DisplayTable support(Audience audience) {
        var project = project();
        var plan = result.plan();
        var rows = plan.ledger().totals().stream()
                .map(Ledger.Total::heading)
                .filter(heading ->
                        heading.category() == Ledger.Category.GRANT || heading.category() == Ledger.Category.PREMIUM)
                .filter(heading -> Support.paid(plan, heading::equals) >= 0.5
                        && audience.sees(ResultKind.ACCOUNTS, heading.account()))
                .map(heading -> {
                    Predicate<Ledger.Heading> own = other -> other.element().equals(heading.element())
                            && other.category().isOfBuilding()
                                    == heading.category().isOfBuilding();
                    double paid = Support.paid(plan, own);
                    double withheld = Support.paid(plan, heading::equals) - paid;
                    return List.of(
                            Cell.of(Names.of(project, project.get(heading.element(), Component.class))
                                    .text()),
                            Cell.of(Text.of("report.row." + Parameter.keyword(heading.category()))),
                            project.find(Support.programmeOf(project, heading), Programme.class)
                                    .map(programme ->
                                            Cell.of(Names.of(project, programme).text()))
                                    .orElse(NONE),
                            Cell.money(project, paid).stressed(),
                            Cell.money(project, withheld >= 0.5 ? withheld : 0));
                })
                .toList();
        var budgets = project.all(Programme.class).stream()
                .filter(any -> audience.seesEverything())
                .flatMap(programme -> programme.budget().stream()
                        .mapToObj(budget -> Text.of(
                                "invest.support.budget",
                                Names.of(project, programme),
                                Cell.money(project, Support.paidBy(plan, programme))
                                        .text(),
                                Cell.money(project, budget).text())));
        String note = Stream.concat(
                        Stream.of(Text.of(
                                "invest.support.note", project.economics().years())),
                        budgets)
                .collect(Collectors.joining(" "));
        return new DisplayTable(
                Text.of("invest.support"), note, headings("what", "sort", "programme", "paid", "withheld"), rows);
    }

    public DisplayTable caution() {
        var project = project();
        var basis = TimeBasis.of(project);
        var rows = new ArrayList<List<Cell>>();
        var caution = result.find(Caution.class);
        caution.ifPresent(found -> {
            rows.add(row(
                    Text.of("result.heading.totalCost"),
                    found.cautious().totalCost(),
                    found.neutral().totalCost(),
                    cost -> Cell.booked(project, cost)));
            project.actors()
                    .forEach(actor -> rows.add(row(
                            Text.of(
                                    "common.problem",
                                    Names.of(project, actor),
                                    Phrases.inSentence(actor.objective().label())),
                            Objects.requireNonNull(found.cautious().byActor().get(actor.id())),
                            Objects.requireNonNull(found.neutral().byActor().get(actor.id())),
                            outcome -> outcome(basis, actor, outcome))));
        });
        String note = caution.map(found -> Text.of(
                        found.cost() < 0 ? "invest.caution.saves" : "invest.caution.costs",
                        basis.sum(Math.abs(found.cost()))))
                .orElse("");
        return new DisplayTable(
                        Text.of("invest.caution"),
                        note,
                        headings("figure", "expected", "expectedNeutral", "worst", "worstNeutral"),
                        rows)
                .covering(basis);
    }

    private static List<Cell> row(
            String name, Caution.Spread cautious, Caution.Spread neutral, DoubleFunction<Cell> cell) {
        return List.of(
                Cell.of(name),
                cell.apply(cautious.expected()).stressed(),
                cell.apply(neutral.expected()),
                cell.apply(cautious.worst()).stressed(),
                cell.apply(neutral.worst()));
    }
}
