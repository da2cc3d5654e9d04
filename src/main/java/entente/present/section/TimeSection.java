package entente.present.section;

import entente.present.chart.time.DurationChart;
import entente.present.chart.time.HeatMap;
import entente.present.chart.time.Operation;
import entente.present.chart.time.TimeChart;
import entente.project.time.Horizon;
import java.util.Optional;

/** The main carrier's supply and use, step by step. */
public final class TimeSection implements Section {
    @Override
    public String key() {
        return "time";
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        var project = result.project();
        var carrier = project.mainCarrier();
        if (content.isFor(Output.WORKBOOK, Output.TERMINAL) || carrier.isEmpty()) {
            return;
        }
        var horizon = project.horizon();
        var whole = new Horizon.Span(0, horizon.steps());
        var operation = new Operation(result.plan(), carrier.get(), Optional.empty());
        content.chapter("time");
        content.chart(shade -> TimeChart.of(operation, firstWeeks(horizon, 2), shade));
        content.chart(shade -> HeatMap.of(operation.all().get(0), horizon, whole, shade), -30);
        content.chart(shade -> DurationChart.of(operation.supplyWithTotal(), horizon, whole, shade), -40);
    }

    static Horizon.Span firstWeeks(Horizon horizon, int weeks) {
        return new Horizon.Span(0, (int) Math.min(horizon.steps(), Math.max(24, 168 * weeks / horizon.stepHours())));
    }
}
