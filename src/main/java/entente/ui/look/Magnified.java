package entente.ui.look;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** Draws a chart larger, type and lines alike, for a projector. */
public final class Magnified extends JFreeChart {
    private static final long serialVersionUID = 1;

    private final JFreeChart chart;
    private final double factor;

    public Magnified(JFreeChart chart, double factor) {
        super(null, null, new XYPlot(), false);
        this.chart = chart;
        this.factor = factor;
        chart.addChangeListener(event -> fireChartChanged());
    }

    @Override
    public void draw(
            Graphics2D picture, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo info) {
        var before = picture.getTransform();
        picture.scale(factor, factor);
        chart.draw(
                picture, new Rectangle2D.Double(0, 0, area.getWidth() / factor, area.getHeight() / factor), null, info);
        picture.setTransform(before);
    }
}
