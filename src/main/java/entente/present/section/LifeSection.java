package entente.present.section;

import entente.model.appraisal.Appraisal;
import entente.present.chart.life.CashChart;
import entente.present.table.LifeTables;
import entente.project.Names;
import entente.study.Result;
import entente.text.Text;
import java.util.Optional;

/** The plan over the project's life: an investor's figures and the cash flows. */
public final class LifeSection implements Section {
    @Override
    public String key() {
        return "life";
    }

    @Override
    public boolean hasPage(Result result) {
        return result.project().economics().coversYears()
                || !result.project().economics().isPresentValue();
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        if (!project.period().isWholeLife()) {
            return;
        }
        if ((content.isFor(Output.REPORT) && !hasPage(result))
                || (content.isFor(Output.TERMINAL) && !project.economics().coversYears())) {
            return;
        }
        var plan = result.plan();
        content.chapter("life");
        content.sheet("life");
        content.table(LifeTables.indicators(plan));
        content.chart(shade -> CashChart.of(Appraisal.of(plan), shade));
        if (content.isFor(Output.WORKBOOK)) {
            content.table(LifeTables.cashFlows(Appraisal.of(plan)));
            for (var actor : project.actors()) {
                content.table(LifeTables.cashFlows(new Appraisal(plan, Optional.of(actor.id())))
                        .titled(Text.of("common.problem", Text.of("report.cash"), Names.of(project, actor))));
            }
        }
    }
}
