package entente.present.section;

import entente.present.chart.TradeoffChart;
import entente.present.table.ResultTables;
import entente.study.Result;
import entente.study.fairness.Co2Curve;
import entente.study.fairness.Tradeoff;
import java.util.OptionalInt;

/** The CO₂ that each deterioration of the fair deal would save, and who would pay for it. */
public final class Co2Section implements Section {
    @Override
    public String key() {
        return "co2";
    }

    @Override
    public boolean appliesTo(Result result) {
        return FairnessSection.comparesActors(result);
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var tables = new ResultTables(result);
        var curve = Co2Curve.in(result);
        if (content.isFor(Output.WORKBOOK)) {
            content.sheet("co2");
            content.table(tables.curve());
        } else if (!content.isFor(Output.TERMINAL) && curve.size() > 1) {
            content.chapter("co2");
            content.chart(shade -> TradeoffChart.of(result, OptionalInt.empty(), shade));
            content.table(tables.curve());
            content.table(tables.toll(new Tradeoff(curve).knee().orElse(0)));
        }
    }
}
