package entente.present.section;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.present.Summary;
import entente.present.chart.Palette;
import entente.present.chart.time.Operation;
import entente.present.chart.time.TimeChart;
import entente.present.table.Accounts;
import entente.present.table.DisplayTable;
import entente.present.table.FootprintTables;
import entente.present.table.TermTables;
import entente.project.Names;
import entente.study.Standing;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each actor's outcome, accounts and contracts. */
public final class AccountsSection implements Section {
    @Override
    public String key() {
        return "accounts";
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var accounts = new Accounts(result.plan());
        if (content.isFor(Output.WORKBOOK)) {
            content.sheet("accounts");
            content.table(accounts.all());
            content.sheet("contracts");
            content.table(accounts.contracts(contract -> true));
            content.table(new TermTables(result.plan()).parts());
            content.table(new FootprintTables(result.plan()).deliveries());
            content.sheet("ledger");
            content.table(accounts.ledger());
        } else if (!content.isFor(Output.TERMINAL)) {
            result.standings().forEach(standing -> actor(result.plan(), standing, accounts, content));
        }
    }

    private static void actor(Plan plan, Standing standing, Accounts accounts, Content content) {
        var project = plan.project();
        var actor = standing.actor();
        content.add(new Block.Chapter(Names.of(project, actor).text(), Color.decode(Palette.of(project, actor))));
        DoubleFunction<String> outcome =
                amount -> TimeBasis.of(project).words(actor, amount).text();
        String satisfaction = standing.satisfaction().stream()
                .mapToObj(share -> Text.of("window.satisfied", Numbers.percent(share, 0)))
                .findFirst()
                .orElse("");
        content.words(
                Block.Style.KEY_FIGURES,
                Stream.of(
                                Text.of(
                                        "common.problem",
                                        TimeBasis.of(project).objectiveOf(actor),
                                        outcome.apply(standing.outcome())),
                                satisfaction,
                                Summary.remark(standing).orElse(""))
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining("  ·  ")));
        content.paragraph(standing.scale()
                .map(scale ->
                        Text.of("report.actor.scale", outcome.apply(scale.walkAway()), outcome.apply(scale.target())))
                .orElse(""));
        content.gap();
        content.table(of(accounts, actor.id()));
        content.table(accounts.contracts(
                contract -> List.of(contract.seller(), contract.buyer()).contains(actor.id())));
        project.carrierOf(actor)
                .map(carrier -> new Operation(plan, carrier, Optional.of(actor)))
                .filter(operation -> !operation.supply.isEmpty())
                .ifPresent(operation -> content.chart(
                        shade -> TimeChart.of(operation, TimeSection.firstWeeks(project.horizon(), 1), shade), -60));
    }

    /** One holder's accounts, for a page that already says whose they are. */
    static DisplayTable of(Accounts accounts, String holder) {
        var own = accounts.of(holder);
        return new DisplayTable(Text.of("report.accounts"), own.note(), own.headings(), own.rows());
    }
}
