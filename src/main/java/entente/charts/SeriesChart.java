package entente.charts;

import entente.project.Horizon;
import entente.project.Series;
import entente.project.Timeline;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One series over time. What lies outside the horizon is shaded. */
public final class SeriesChart {
    private static final int MOST_STRETCHES = 700;

    private SeriesChart() {}

    /** Of the steps from {@code from} up to, but without, {@code to}. */
    public static JFreeChart of(Series series, int from, int to, Horizon horizon, Shade shade) {
        var line = new XYSeries("", false, true);
        for (int step : thinned(series.values(), from, to)) {
            double value = series.values().at(step);
            line.add((double) series.startOf(step).toEpochMilli(), Double.isFinite(value) ? value : Double.NaN, false);
        }
        if (!line.isEmpty()) {
            line.add((double) series.startOf(to).toEpochMilli(), line.getY(line.getItemCount() - 1), false);
        }
        var time = dressed(new DateAxis(null, TimeZone.getTimeZone(horizon.zone()), Locale.UK), shade);
        time.setLowerMargin(0);
        time.setUpperMargin(0);
        var amount = dressed(new NumberAxis(Numbers.unit(series.unit())), shade);
        amount.setNumberFormatOverride(new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.UK)));
        var steps = new XYStepRenderer();
        steps.setSeriesPaint(0, new Color(shade == Shade.DARK ? 0x62c6dc : 0x0f6e84));
        steps.setSeriesStroke(0, new BasicStroke(to - from > MOST_STRETCHES ? 1 : 1.8f));
        steps.setDefaultToolTipGenerator((data, row, item) -> Text.of(
                "common.problem",
                Numbers.moment(Instant.ofEpochMilli((long) data.getXValue(row, item)), horizon.zone()),
                Numbers.withUnit(data.getYValue(row, item), series.unit())));
        var plot = new XYPlot(new XYSeriesCollection(line), time, amount, steps);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(new Color(shade.rule));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setInsets(new RectangleInsets(6, 0, 0, 16));
        shadeBetween(plot, series.start(), horizon.start(), shade);
        shadeBetween(plot, horizon.startOf(horizon.steps()), series.end(), shade);
        var chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(new Color(shade.paper));
        return chart;
    }

    /** The steps to draw: the lowest and the highest of each stretch, so that no peak is lost. */
    static int[] thinned(Timeline values, int from, int to) {
        int stretch = Math.max(1, (to - from + MOST_STRETCHES - 1) / MOST_STRETCHES);
        var kept = IntStream.builder();
        for (int first = from; first < to; first += stretch) {
            int lowest = first;
            int highest = first;
            for (int step = first; step < Math.min(to, first + stretch); step++) {
                lowest = values.at(step) < values.at(lowest) ? step : lowest;
                highest = values.at(step) > values.at(highest) ? step : highest;
            }
            kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
        }
        return kept.build().distinct().toArray();
    }

    private static void shadeBetween(XYPlot plot, Instant from, Instant to, Shade shade) {
        if (from.isBefore(to)) {
            var marker =
                    new IntervalMarker((double) from.toEpochMilli(), (double) to.toEpochMilli(), new Color(shade.rule));
            marker.setOutlinePaint(null);
            plot.addDomainMarker(marker, Layer.BACKGROUND);
        }
    }

    private static <A extends ValueAxis> A dressed(A axis, Shade shade) {
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        axis.setLabelFont(Typeface.REGULAR.at(12));
        axis.setLabelPaint(new Color(shade.faintInk));
        axis.setTickLabelFont(Typeface.REGULAR.at(12));
        axis.setTickLabelPaint(new Color(shade.faintInk));
        axis.setTickLabelInsets(new RectangleInsets(8, 8, 8, 8));
        return axis;
    }
}
