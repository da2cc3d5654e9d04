package entente.present.chart;

import entente.project.time.Horizon;
import entente.project.time.Horizon.Span;
import entente.project.time.Series;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.time.Instant;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One series over time. What lies outside the horizon is shaded, and its gaps are marked. */
public final class SeriesChart {
    private static final int MOST_STRETCHES = 700;

    private static final Color GAP = new Color(0xe69f00);

    private SeriesChart() {}

    /** Of the steps from {@code from} up to, but without, {@code to}. */
    public static JFreeChart of(Series series, int from, int to, Horizon horizon, Shade shade) {
        var line = new XYSeries("", false, true);
        for (int step : Downsampling.of(series.values(), new Span(from, to), MOST_STRETCHES)) {
            double value = series.values().at(step);
            line.add((double) series.startOf(step).toEpochMilli(), Double.isFinite(value) ? value : Double.NaN, false);
        }
        if (!line.isEmpty()) {
            line.add((double) series.startOf(to).toEpochMilli(), line.getY(line.getItemCount() - 1), false);
        }
        var steps = new XYStepRenderer();
        steps.setSeriesPaint(0, shade.accent());
        steps.setSeriesStroke(0, new BasicStroke(to - from > MOST_STRETCHES ? 1 : 1.8f));
        steps.setDefaultToolTipGenerator((data, row, item) -> Text.of(
                "common.problem",
                Numbers.moment(Instant.ofEpochMilli((long) data.getXValue(row, item)), horizon.zone()),
                Numbers.withUnit(data.getYValue(row, item), series.unit())));
        var plot = Axes.plot(Axes.time(horizon.zone(), shade), Axes.amount(series.unit(), shade), shade);
        plot.setDataset(new XYSeriesCollection(line));
        plot.setRenderer(steps);
        plot.setInsets(new RectangleInsets(6, 0, 0, 16));
        shadeBetween(plot, series.start(), horizon.start(), shade);
        shadeBetween(plot, horizon.startOf(horizon.steps()), series.end(), shade);
        markGaps(plot, series, from, to);
        var chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(shade.paper());
        return chart;
    }

    /** Gaps that lie too close to tell apart share a mark, whose outline shows even a single step. */
    private static void markGaps(XYPlot plot, Series series, int from, int to) {
        int reach = (to - from) / MOST_STRETCHES + 1;
        int[] missing = IntStream.range(from, to)
                .filter(step -> !Double.isFinite(series.values().at(step)))
                .toArray();
        for (int first = 0, next = 1; next <= missing.length; next++) {
            if (next == missing.length || missing[next] - missing[next - 1] > reach) {
                plot.addDomainMarker(
                        new IntervalMarker(
                                (double) series.startOf(missing[first]).toEpochMilli(),
                                (double) series.startOf(missing[next - 1] + 1).toEpochMilli(),
                                GAP,
                                new BasicStroke(),
                                GAP,
                                new BasicStroke(2),
                                0.45f),
                        Layer.BACKGROUND);
                first = next;
            }
        }
    }

    private static void shadeBetween(XYPlot plot, Instant from, Instant to, Shade shade) {
        if (from.isBefore(to)) {
            var marker = new IntervalMarker((double) from.toEpochMilli(), (double) to.toEpochMilli(), shade.rule());
            marker.setOutlinePaint(null);
            plot.addDomainMarker(marker, Layer.BACKGROUND);
        }
    }
}
