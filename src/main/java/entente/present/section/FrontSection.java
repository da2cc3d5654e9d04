package entente.present.section;

import entente.model.plan.Plan;
import entente.present.chart.life.AlongFront;
import entente.present.table.FrontTables;
import entente.study.Result;
import entente.study.front.CostFront;

/** The front of total cost against CO₂, and what changes along it. */
public final class FrontSection implements Section {
    @Override
    public String key() {
        return "front";
    }

    @Override
    public boolean appliesTo(Result result) {
        return !CostFront.in(result).isEmpty();
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        var points = CostFront.in(result);
        var sizes = points.stream().map(Plan::sizes).toList();
        if (content.isFor(Output.REPORT) && points.size() < 2) {
            return;
        }
        content.chapter("front");
        content.sheet("front");
        content.chart(shade -> showing.fronts().figure(result.plan(), false, shade), -65);
        content.chart(shade -> showing.fronts().figure(result.plan(), true, shade), -65);
        content.table(FrontTables.points(result));
        if (content.isFor(Output.WORKBOOK)) {
            content.table(FrontTables.sizes(project, sizes));
        }
        content.chapter("along");
        content.chart(shade -> AlongFront.origins(points, -1, true, shade), -15);
        content.chart(shade -> AlongFront.origins(points, -1, false, shade), -15);
        if (!project.optimised().isEmpty()) {
            content.chart(shade -> AlongFront.sizes(project, sizes, points.indexOf(result.plan()), shade), -70);
        }
    }
}
