package entente.ui.look;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;

/** Draws a chart larger, type and lines alike, for a projector. */
public final class Magnified extends JFreeChart {
    private static final long serialVersionUID = 1;

    private final JFreeChart chart;
    private final double factor;
    private final transient GraphicsContext canvas;

    public Magnified(JFreeChart chart, double factor, GraphicsContext canvas) {
        super(null, null, new XYPlot(), false);
        this.chart = chart;
        this.factor = factor;
        this.canvas = canvas;
        chart.addChangeListener(event -> fireChartChanged());
    }

    @Override
    public void draw(
            Graphics2D picture, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo info) {
        var own = new LargeType();
        own.setRenderingHints(picture.getRenderingHints());
        canvas.save();
        own.scale(factor, factor);
        chart.draw(own, new Rectangle2D.Double(0, 0, area.getWidth() / factor, area.getHeight() / factor), null, info);
        canvas.restore();
    }

    /** JavaFX draws scaled text from its outlines, with holes where strokes overlap. So level text gets a larger font instead. */
    private final class LargeType extends FXGraphics2D {
        LargeType() {
            super(canvas);
        }

        @Override
        public void drawString(String text, float x, float y) {
            var transform = getTransform();
            if (transform.getShearX() != 0) {
                super.drawString(text, x, y);
                return;
            }
            var font = getFont();
            var place = transform.transform(new Point2D.Double(x, y), null);
            setTransform(new AffineTransform());
            setFont(font.deriveFont((float) (transform.getScaleX() * font.getSize2D())));
            super.drawString(text, (float) place.getX(), (float) place.getY());
            setFont(font);
            setTransform(transform);
        }
    }
}
