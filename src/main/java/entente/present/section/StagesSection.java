package entente.present.section;

import entente.present.chart.life.BuildingChart;
import entente.present.table.StageTables;
import entente.study.Result;

/** Who builds what when, and how each run of years is operated. */
public final class StagesSection implements Section {
    @Override
    public String key() {
        return "stages";
    }

    @Override
    public boolean appliesTo(Result result) {
        return result.project().hasPeriods();
    }

    @Override
    public void write(Showing showing, Content content) {
        var plan = showing.result().plan();
        var tables = new StageTables(plan);
        content.chapter("stages");
        content.sheet("stages");
        if (plan.project().components().stream().anyMatch(part -> plan.investment(part) > 0)) {
            content.chart(shade -> BuildingChart.of(plan, shade));
        }
        content.table(tables.additions(showing.audience()));
        content.table(tables.periods());
    }
}
