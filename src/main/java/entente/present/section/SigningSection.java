package entente.present.section;

import entente.present.Summary;
import entente.present.chart.GainBars;
import entente.present.table.SigningTables;
import entente.study.Result;
import entente.study.advice.BetterOffer;
import entente.study.advice.Explanation;
import entente.study.alone.Alone;
import entente.text.Text;
import java.util.stream.Stream;

/** Whether the deal would be signed: the gains over going alone, the groups that could leave, and other ways to share. */
public final class SigningSection implements Section {
    /** So many of the groups nearest to leaving are shown to a reader. The workbook has more. */
    public static final int MOST_GROUPS = 6;

    private static final int MOST_GROUPS_IN_WORKBOOK = 200;

    @Override
    public String key() {
        return "signing";
    }

    @Override
    public boolean appliesTo(Result result) {
        return Alone.in(result).isPresent()
                && (result.project().actors().size() > 1
                        || result.find(Explanation.class).isPresent());
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var tables = new SigningTables(result);
        if (content.isFor(Output.WORKBOOK)) {
            content.sheet("signing");
            Stream.of(tables.gains(), tables.groups(MOST_GROUPS_IN_WORKBOOK), tables.ways(), tables.departures())
                    .forEach(content::table);
            return;
        }
        if (!content.isFor(Output.TERMINAL)) {
            var summary = new Summary(result);
            content.chapter("signing");
            content.words(Block.Style.VERDICT, summary.verdict());
            summary.reasons().forEach(content::paragraph);
            content.gap();
            content.chart(shade -> GainBars.of(result, shade));
        }
        Stream.of(tables.gains(), tables.groups(MOST_GROUPS), tables.ways(), tables.departures())
                .forEach(content::table);
        result.find(Explanation.class).ifPresent(explanation -> {
            content.words(
                    Block.Style.HEADING, explanation.figures(result.project()).text());
            Text.each(explanation.sentences()).forEach(content::paragraph);
            content.gap();
        });
        result.find(BetterOffer.class).ifPresent(offer -> {
            content.words(Block.Style.HEADING, Text.of("signing.better"));
            Text.each(offer.sentences()).forEach(content::paragraph);
            content.gap();
        });
    }
}
