package entente.report;

import entente.model.appraisal.Appraisal;
import entente.model.plan.Plan;
import entente.present.chart.Shade;
import entente.present.chart.life.AlongFront;
import entente.present.chart.life.CashChart;
import entente.present.chart.life.Fronts;
import entente.present.chart.life.SizingCharts;
import entente.present.table.FrontTables;
import entente.present.table.LifeTables;
import entente.present.table.SizingTables;
import entente.study.Result;
import entente.study.front.CostFront;
import entente.study.rolling.Designs;
import entente.text.Text;
import java.io.IOException;

/** The report's chapters on the fronts, on rolling operation, and on the project's life. */
record LifeChapters(Result result, Pages pages) {
    private static final Shade SHADE = Shade.LIGHT;

    void front(Fronts fronts) throws IOException {
        var points = CostFront.in(result);
        if (points.size() < 2) {
            return;
        }
        int chosen = points.indexOf(result.plan());
        var sizes = points.stream().map(Plan::sizes).toList();
        pages.chapter(Text.of("report.chapter.front"), SHADE.accent());
        pages.figure(fronts.figure(result.plan(), false, SHADE), -65);
        pages.figure(fronts.figure(result.plan(), true, SHADE), -65);
        pages.table(FrontTables.points(result));
        pages.chapter(Text.of("report.chapter.along"), SHADE.accent());
        pages.figure(AlongFront.origins(points, -1, true, SHADE), -15);
        pages.figure(AlongFront.origins(points, -1, false, SHADE), -15);
        if (!result.project().optimised().isEmpty()) {
            pages.figure(AlongFront.sizes(result.project(), sizes, chosen, SHADE), -70);
        }
    }

    /** The design that is picked out is the result's own plan. */
    void sizing() throws IOException {
        var project = result.project();
        var designs = Designs.in(result);
        if (designs.isPresent()) {
            var shown = designs.get().shown(project);
            var charts = new SizingCharts(
                    project,
                    designs.get(),
                    Math.max(0, shown.indexOf(designs.get().best().orElseThrow())),
                    SHADE);
            pages.chapter(Text.of("report.chapter.sizing"), SHADE.accent());
            pages.figure(charts.front(), 0);
            pages.figure(charts.sizes(), -10);
            pages.figure(charts.payback(), -30);
            pages.table(SizingTables.designs(result));
            for (var carrier : project.linkedCarriers().stream().limit(2).toList()) {
                for (var week : charts.week(carrier).stream().toList()) {
                    pages.figure(week, 0);
                }
            }
        }
        if (project.study().method().rolls()) {
            pages.chapter(Text.of("report.chapter.rolling"), SHADE.accent());
            pages.table(SizingTables.worth(result.plan()));
            pages.table(SizingTables.foresight(result));
        }
    }

    void life() throws IOException {
        if (result.project().economics().isPresentValue()
                && !result.project().economics().coversYears()) {
            return;
        }
        var whole = Appraisal.of(result.plan());
        pages.chapter(Text.of("report.chapter.life"), SHADE.accent());
        pages.table(LifeTables.indicators(result.plan()));
        pages.figure(CashChart.of(whole, SHADE), 0);
    }
}
