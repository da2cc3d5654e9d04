package entente.present.section;

import entente.model.accounts.TimeBasis;
import entente.model.plan.Compression;
import entente.present.chart.time.PressureCharts;
import entente.present.table.GasTables;
import entente.project.Names;
import entente.project.component.GasStorage;
import entente.project.time.Horizon;
import entente.study.Result;
import entente.text.Numbers;
import entente.text.Text;

/** The pressures of each gas storage, and the work of its compressor. */
public final class PressureSection implements Section {
    @Override
    public String key() {
        return "pressure";
    }

    @Override
    public boolean appliesTo(Result result) {
        return result.project().all(GasStorage.class).stream().anyMatch(GasStorage::compresses);
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        for (var run : Compression.of(result.plan())) {
            if (content.isFor(Output.TERMINAL)) {
                content.paragraph(Text.of(
                        "cli.compression",
                        Names.of(project, run.vessel),
                        Numbers.rounded(result.plan().compressor(run.vessel)),
                        Numbers.rounded(TimeBasis.of(project).amount(run.work())),
                        Numbers.rounded(TimeBasis.of(project).amount(run.exactWork())),
                        Numbers.rounded(TimeBasis.of(project).amount(run.heat())),
                        TimeBasis.of(project).span()));
            } else if (!content.isFor(Output.WORKBOOK)) {
                content.chapter("pressure");
                content.chart(shade -> {
                    var charts = new PressureCharts(run, shade);
                    return charts.profile(charts.busiest());
                });
                content.table(GasTables.figures(run));
                content.chart(shade -> new PressureCharts(run, shade).work(), -60);
                content.chart(
                        shade -> new PressureCharts(run, shade)
                                .duration(new Horizon.Span(0, project.horizon().steps())),
                        -80);
            }
        }
    }
}
