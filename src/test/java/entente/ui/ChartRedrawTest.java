package entente.ui;

import static org.assertj.core.api.Assertions.assertThat;

import entente.ui.look.Charts;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class ChartRedrawTest extends WindowTestBase {
    @Test
    void aChartThatEndsInItsBackgroundColourKeepsItsBackground() {
        interact(() -> {
            var chart = new JFreeChart(null, null, new XYPlot(), false) {
                @Override
                public void draw(Graphics2D picture, Rectangle2D area, Point2D anchor, ChartRenderingInfo info) {
                    picture.setPaint(Color.WHITE);
                    picture.fill(area);
                }
            };
            var canvas = Charts.still(chart).getCanvas();
            canvas.setWidth(40);
            canvas.setHeight(40);
            canvas.draw();
            assertThat(canvas.snapshot(null, null).getPixelReader().getArgb(20, 20))
                    .isEqualTo(Color.WHITE.getRGB());
        });
    }
}
