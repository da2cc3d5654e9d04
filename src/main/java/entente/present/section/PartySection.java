package entente.present.section;

import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.appraisal.Returns;
import entente.present.chart.Palette;
import entente.present.chart.life.CashChart;
import entente.present.table.Accounts;
import entente.present.table.DealTables;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.present.table.InvestorTables;
import entente.present.table.StageTables;
import entente.project.Names;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.study.Result;
import entente.study.Scale;
import entente.study.alone.Alone;
import entente.study.verdict.Verdict;
import entente.text.Numbers;
import entente.text.Phrases;
import entente.text.Text;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One party's own part of a deal: its gain, what it builds, its returns, its accounts and its contracts. */
final class PartySection implements Section {
    @Override
    public String key() {
        return "accounts";
    }

    @Override
    public void write(Showing showing, Content content) {
        showing.party().ifPresent(party -> {
            var project = showing.result().project();
            content.add(new Block.Chapter(
                    Text.of("shared.brief.own", Names.of(project, party)), Color.decode(Palette.of(project, party))));
            content.sheet("accounts");
            writeFigures(showing, party, content);
            content.sheet("contracts");
            for (var agreement : showing.disclosure().agreements()) {
                var figures = agreement.figures();
                String words =
                        String.join(" ", agreement.terms()) + " " + agreement.duration() + " " + agreement.footprint();
                content.table(new DisplayTable(agreement.title(), words.strip(), figures.headings(), figures.rows()));
            }
        });
    }

    /** The showing must be for this party. */
    static void writeFigures(Showing showing, Actor party, Content content) {
        var result = showing.result();
        var plan = result.plan();
        var project = result.project();
        var sentences = standing(result, party);
        if (content.isFor(Output.WORKBOOK)) {
            content.table(new DisplayTable(
                    Names.of(project, party).text(),
                    "",
                    List.of(Text.of("shared.deal")),
                    sentences.stream().map(words -> List.of(Cell.of(words))).toList()));
        } else {
            content.words(Block.Style.KEY_FIGURES, sentences.get(0));
            content.paragraph(String.join(" ", sentences.subList(1, sentences.size())));
            content.gap();
        }
        content.table(
                project.hasPeriods()
                        ? new StageTables(plan).additions(showing.audience())
                        : DealTables.builds(plan, showing.audience()));
        if (project.period().isWholeLife()) {
            content.table(new InvestorTables(result).returns(showing.audience()));
            content.table(new InvestorTables(result).support(showing.audience()));
        }
        content.table(AccountsSection.of(new Accounts(plan), party.id()));
        if (!content.isFor(Output.WORKBOOK) && plan.ledger().grossCo2() > 0) {
            content.words(Block.Style.NOTE, Text.of("shared.own.co2"));
        }
        if (project.period().isWholeLife() && Returns.of(plan, party).invests()) {
            content.chart(shade -> CashChart.of(new Appraisal(plan, Optional.of(party.id())), shade));
        }
    }

    /** The first sentence says whether the deal beats going alone. */
    private static List<String> standing(Result result, Actor party) {
        var project = result.project();
        var basis = TimeBasis.of(project);
        var own = result.standings().stream()
                .filter(standing -> standing.actor().id().equals(party.id()))
                .findFirst()
                .orElseThrow();
        var gain = new Verdict(result).gain(party);
        var sentences = new ArrayList<>(List.of(
                gain.isEmpty()
                        ? Text.of("shared.own.unknown")
                        : Text.of(
                                gain.getAsDouble() > 0
                                        ? "shared.own.gains"
                                        : gain.getAsDouble() < 0 ? "shared.own.loses" : "shared.own.even",
                                basis.sum(Math.abs(gain.getAsDouble())))));
        sentences.add(Text.of(
                "shared.own.outcome",
                Phrases.inSentence(party.objective().label()),
                basis.namedOutcome(party, own.outcome())));
        Alone.in(result).stream()
                .filter(alone -> alone.hasPlan(party))
                .flatMapToDouble(alone -> alone.outcome(project, party).stream())
                .forEach(alone -> sentences.add(Text.of("shared.own.alone", basis.namedOutcome(party, alone))));
        own.scale()
                .filter(Scale::isRanked)
                .ifPresent(scale -> sentences.add(Text.of(
                        "shared.own.scale",
                        basis.words(party, scale.walkAway()),
                        basis.words(party, scale.target()),
                        Numbers.percent(own.satisfaction().orElseThrow(), 0))));
        if (own.refuses()) {
            sentences.add(Text.of("shared.own.refuses"));
        }
        if (project.investor(party).hasOwnView()) {
            sentences.add(Text.of("shared.own.ownView"));
        }
        result.plan().unserved().forEach((id, amount) -> {
            var demand = project.get(id, Demand.class);
            if (amount > 0 && demand.owner().equals(party.id())) {
                sentences.add(Text.of(
                        "result.unserved",
                        Names.of(project, demand),
                        Cell.carried(
                                        project,
                                        amount,
                                        project.get(demand.carrier(), Carrier.class)
                                                .unit())
                                .text(),
                        basis.span()));
            }
        });
        return sentences;
    }
}
