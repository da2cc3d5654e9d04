package entente.ui.look;

import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartViewer;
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
        viewer.setPrefWidth(0);
        return viewer;
    }
}
