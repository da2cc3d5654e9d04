package entente.present.chart;

import entente.text.UserText;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/**
 * A chart with its title in it, drawn alike in the window, in the report and in an exported picture.
 *
 * @param leastHeight the height below which its labels would collide
 */
public record Figure(String title, JFreeChart chart, double leastHeight) {
    /** The room that the title and the note take. */
    public static final double HEADING = 56;

    public static Figure of(String title, String note, Plot plot, Shade shade, double plotHeight) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(8, 0, 0, 6));
        var chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(shade.paper());
        chart.setTitle(line(title, Typeface.SEMI_BOLD.at(16, title), shade.ink()));
        chart.addSubtitle(line(note, Typeface.REGULAR.at(13, note), shade.faintInk()));
        return new Figure(title, chart, HEADING + plotHeight);
    }

    private static TextTitle line(String words, Font font, Color colour) {
        var line = new TextTitle(UserText.oneLine(words), font);
        line.setPaint(colour);
        line.setHorizontalAlignment(HorizontalAlignment.LEFT);
        line.setTextAlignment(HorizontalAlignment.LEFT);
        line.setPadding(0, 0, 3, 0);
        return line;
    }

    /** A plot that draws itself larger or smaller to fill its room, type and all. */
    public interface SelfScaling {}

    public boolean scalesItself() {
        return chart.getPlot() instanceof SelfScaling;
    }

    /** Adds a legend below, from names to colours. */
    public Figure withLegend(List<Map.Entry<String, Color>> entries, Shade shade) {
        var items = new LegendItemCollection();
        for (var entry : entries) {
            var item = new LegendItem(UserText.abridged(entry.getKey(), 42), entry.getValue());
            item.setShape(new RoundRectangle2D.Double(-5, -5, 10, 10, 4, 4));
            item.setLabelFont(Typeface.REGULAR.at(12.5f, entry.getKey()));
            items.add(item);
        }
        var legend = new LegendTitle(() -> items);
        legend.setItemPaint(shade.ink());
        legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
        chart.addSubtitle(legend);
        return new Figure(title, chart, leastHeight + 20 * Math.ceil(entries.size() / 4.0));
    }
}
