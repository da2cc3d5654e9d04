package entente.present.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Paints freely within a plot, in the plot's own units, and says what stands under the pointer. */
public final class Brush {
    public final Graphics2D picture;
    public final Rectangle2D area;
    private final ValueAxis across;
    private final ValueAxis up;
    private final @Nullable PlotRenderingInfo info;

    private Brush(
            Graphics2D picture, Rectangle2D area, ValueAxis across, ValueAxis up, @Nullable PlotRenderingInfo info) {
        this.picture = picture;
        this.area = area;
        this.across = across;
        this.up = up;
        this.info = info;
    }

    /** A renderer draws item by item, which is slow for long series and leaves seams. This draws whole shapes. */
    public static void paint(XYPlot plot, Consumer<Brush> painter) {
        plot.addAnnotation(new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D picture,
                    XYPlot own,
                    Rectangle2D area,
                    ValueAxis across,
                    ValueAxis up,
                    int index,
                    @Nullable PlotRenderingInfo info) {
                painter.accept(new Brush(picture, area, across, up, info));
            }
        });
    }

    public double x(double value) {
        return across.valueToJava2D(value, area, RectangleEdge.BOTTOM);
    }

    public double y(double value) {
        return up.valueToJava2D(value, area, RectangleEdge.LEFT);
    }

    public void fill(Shape shape, Color colour) {
        picture.setPaint(colour);
        picture.fill(shape);
    }

    public void stroke(Shape shape, Color colour, double width) {
        picture.setPaint(colour);
        picture.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        picture.draw(shape);
    }

    /** The words for any point of the plot, in its own units. They are made only when the pointer asks. */
    public void explain(Function<Point2D, String> words) {
        HoverProbe.add(
                info,
                area,
                point -> words.apply(new Point2D.Double(
                        across.java2DToValue(point.getX(), area, RectangleEdge.BOTTOM),
                        up.java2DToValue(point.getY(), area, RectangleEdge.LEFT))));
    }

    public void dash(Shape shape, Color colour) {
        picture.setPaint(colour);
        picture.setStroke(
                new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 4}, 0));
        picture.draw(shape);
    }

    /** The mark of a point that has no plan. */
    public void cross(Point2D centre, Color colour) {
        for (int side : List.of(-5, 5)) {
            stroke(
                    new Line2D.Double(centre.getX() - 5, centre.getY() - side, centre.getX() + 5, centre.getY() + side),
                    colour,
                    2);
        }
    }

    public static Ellipse2D disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }
}
