package entente.present.section;

import entente.present.Summary;
import entente.present.chart.SatisfactionBars;
import entente.present.table.ResultTables;
import entente.study.Result;
import entente.study.methods.ComparedMethods;
import entente.study.rolling.Designs;

/** The methods side by side, the levels of the fair deal, and the payoff table. */
public final class FairnessSection implements Section {
    @Override
    public String key() {
        return "fairness";
    }

    @Override
    public boolean appliesTo(Result result) {
        return comparesActors(result);
    }

    /** Whether the result has actors to weigh against each other. A search for designs weighs none. */
    static boolean comparesActors(Result result) {
        return !result.project().actors().isEmpty() && Designs.in(result).isEmpty();
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var tables = new ResultTables(result);
        if (content.isFor(Output.WORKBOOK)) {
            content.sheet("payoff");
            content.table(tables.payoff());
        } else if (!content.isFor(Output.TERMINAL)
                && ComparedMethods.in(result).byMethod().size() > 1) {
            var summary = new Summary(result);
            content.chapter("fairness");
            content.chart(shade -> SatisfactionBars.ofMethods(result, shade));
            summary.objections().forEach(content::paragraph);
            summary.levels().forEach(content::paragraph);
            content.gap();
            content.table(tables.methods());
            content.table(tables.payoff());
        }
    }
}
