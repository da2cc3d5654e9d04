package entente.ui.look;

import java.awt.Color;
import java.awt.Graphics2D;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.overlay.OverlayFX;
import org.jfree.chart.panel.AbstractOverlay;
import org.jspecify.annotations.Nullable;

/** Puts charts into the window. */
public final class Charts {
    private Charts() {}

    /** It shows values on hover, and leaves drags and the wheel to the page. */
    public static ChartViewer still(@Nullable JFreeChart chart) {
        var viewer = new ChartViewer(chart, false);
        viewer.getCanvas().setDomainZoomable(false);
        viewer.getCanvas().setRangeZoomable(false);
        viewer.getCanvas().setOnMousePressed(null);
        viewer.getCanvas().setOnMouseDragged(null);
        viewer.getCanvas().setOnScroll(null);
        viewer.getCanvas().addOverlay(new PaintReset());
        viewer.setPrefWidth(0);
        return viewer;
    }

    /**
     * After each drawing the canvas goes back to black, while its Graphics2D remembers the last paint and will not set
     * it again. A chart that ends in its background's colour would get a black background the next time.
     */
    private static final class PaintReset extends AbstractOverlay implements OverlayFX {
        @Override
        public void paintOverlay(Graphics2D picture, ChartCanvas canvas) {
            picture.setPaint(Color.BLACK);
        }

        /** Swing's panel, which the interface also serves, needs no reset. */
        @Override
        public void paintOverlay(Graphics2D picture, ChartPanel panel) {}
    }
}
