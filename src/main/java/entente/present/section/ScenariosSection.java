package entente.present.section;

import entente.present.chart.ScenarioCharts;
import entente.present.table.Inputs;
import entente.present.table.ScenarioTables;
import entente.study.Result;
import entente.study.explain.Spread;

/** How the cost, the unserved demand and each actor's outcome differ between the scenarios. */
public final class ScenariosSection implements Section {
    @Override
    public String key() {
        return "scenarios";
    }

    @Override
    public boolean appliesTo(Result result) {
        return !result.project().scenarios().isEmpty();
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        var spread = new Spread(result);
        content.chapter("scenarios");
        content.sheet("scenarios");
        if (content.isFor(Output.WORKBOOK, Output.TERMINAL)) {
            content.table(ScenarioTables.outcomes(spread));
            content.table(ScenarioTables.stakes(spread));
        } else {
            content.table(ScenarioTables.stakes(spread));
            content.chart(shade -> new ScenarioCharts(spread, shade).cost());
            spread.lackingCarriers().stream()
                    .limit(1)
                    .forEach(carrier -> content.chart(shade -> new ScenarioCharts(spread, shade).unserved(carrier)));
            content.table(ScenarioTables.outcomes(spread));
        }
        if (content.isFor(Output.WORKBOOK)) {
            content.table(new Inputs(project).scenarios());
        }
    }
}
