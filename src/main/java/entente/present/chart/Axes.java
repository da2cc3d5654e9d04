package entente.present.chart;

import entente.text.Language;
import entente.text.Numbers;
import entente.text.UserText;
import java.awt.BasicStroke;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.BiConsumer;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Axes and plots in Entente's look. */
public final class Axes {
    private Axes() {}

    public static DateAxis time(ZoneId zone, Shade shade) {
        var axis = dressed(
                new DateAxis(
                        null, TimeZone.getTimeZone(zone), Language.current().locale()),
                shade);
        var units = new TickUnits();
        BiConsumer<DateTickUnitType, Map<Integer, String>> add =
                (type, formats) -> formats.forEach((count, pattern) -> {
                    var format =
                            new SimpleDateFormat(pattern, Language.current().locale());
                    format.setTimeZone(TimeZone.getTimeZone(zone));
                    units.add(new DateTickUnit(type, count, format));
                });
        add.accept(DateTickUnitType.MINUTE, Map.of(1, "HH:mm", 15, "HH:mm"));
        add.accept(DateTickUnitType.HOUR, Map.of(1, "HH:mm", 3, "EEE HH:mm", 6, "EEE HH:mm", 12, "EEE HH:mm"));
        add.accept(DateTickUnitType.DAY, Map.of(1, "EEE d MMM", 2, "d MMM", 7, "d MMM", 14, "d MMM"));
        add.accept(DateTickUnitType.MONTH, Map.of(1, "MMM", 2, "MMM", 3, "MMM yyyy", 6, "MMM yyyy"));
        add.accept(DateTickUnitType.YEAR, Map.of(1, "yyyy", 5, "yyyy", 50, "yyyy", 1000, "yyyy"));
        axis.setStandardTickUnits(units);
        axis.setLowerMargin(0);
        axis.setUpperMargin(0);
        return axis;
    }

    public static NumberAxis amount(String label, Shade shade) {
        var axis = dressed(new NumberAxis(Numbers.unit(label)), shade);
        axis.setNumberFormatOverride(new DecimalFormat(
                "#,##0.######",
                DecimalFormatSymbols.getInstance(Language.current().locale())));
        return axis;
    }

    /** It holds zero and both numbers, with a little room beyond them. */
    public static NumberAxis amount(String label, double lowest, double highest, Shade shade) {
        var axis = amount(label, shade);
        double low = Math.min(0, lowest);
        double high = Math.max(0, highest);
        axis.setRange(1.06 * low, high - low < 1e-9 ? 1 : high + 0.06 * (high - low));
        return axis;
    }

    /** The names stand at 0, 1, 2 and so on. */
    public static NumberAxis named(String label, List<String> names, Shade shade) {
        var axis = dressed(new NumberAxis(label), shade);
        axis.setRange(-0.6, names.size() - 0.4);
        int each = (names.size() + 24) / 25;
        axis.setTickUnit(names(names, Math.max(1, each), Math.max(6, 150 * each / Math.max(1, names.size()))));
        return axis;
    }

    /** A tick at so many places, with a name of at most so many letters. */
    public static NumberTickUnit names(List<String> names, int each, int letters) {
        return new NumberTickUnit(each) {
            @Override
            public String valueToString(double place) {
                return place < names.size() ? UserText.abridged(names.get((int) Math.round(place)), letters) : "";
            }
        };
    }

    private static <A extends ValueAxis> A dressed(A axis, Shade shade) {
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        axis.setLabelFont(Typeface.REGULAR.at(12.5f));
        axis.setLabelPaint(shade.faintInk());
        axis.setTickLabelFont(Typeface.REGULAR.at(12));
        axis.setTickLabelPaint(shade.faintInk());
        axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
        return axis;
    }

    /** A plot with level grid lines, and nothing in it yet. */
    public static XYPlot plot(@Nullable ValueAxis across, ValueAxis up, Shade shade) {
        var plot = new XYPlot(null, across, up, new XYLineAndShapeRenderer());
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(shade.rule());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        return plot;
    }
}
