package entente.present.section;

import entente.present.chart.Shade;
import entente.present.chart.life.SizingCharts;
import entente.present.table.SizingTables;
import entente.study.Result;
import entente.study.rolling.Designs;
import java.util.function.Function;

/** The designs of a sizing front. The one that is picked out is the result's own plan. */
public final class SizingSection implements Section {
    @Override
    public String key() {
        return "sizing";
    }

    @Override
    public boolean appliesTo(Result result) {
        return Designs.in(result).isPresent();
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        var designs = Designs.in(result).orElseThrow();
        int picked = Math.max(0, designs.shown(project).indexOf(designs.best().orElseThrow()));
        Function<Shade, SizingCharts> charts = shade -> new SizingCharts(project, designs, picked, shade);
        content.chapter("sizing");
        content.sheet("designs");
        content.chart(shade -> charts.apply(shade).front());
        content.chart(shade -> charts.apply(shade).sizes(), -10);
        content.chart(shade -> charts.apply(shade).payback(), -30);
        content.table(SizingTables.designs(result));
        if (content.isFor(Output.REPORT)) {
            project.linkedCarriers().stream()
                    .limit(2)
                    .filter(carrier -> charts.apply(Shade.LIGHT).week(carrier).isPresent())
                    .forEach(carrier -> content.chart(
                            shade -> charts.apply(shade).week(carrier).orElseThrow()));
        }
    }
}
