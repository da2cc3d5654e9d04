package entente.present.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jspecify.annotations.Nullable;

/** An area of a chart whose words depend on where the pointer is in it. */
public final class HoverProbe extends ChartEntity {
    private static final long serialVersionUID = 1;

    private final transient Function<Point2D, String> words;

    private HoverProbe(Rectangle2D area, Function<Point2D, String> words) {
        super(area);
        this.words = words;
    }

    /** A picture for a file has no information, and gets no probe. */
    public static void add(@Nullable PlotRenderingInfo info, Rectangle2D area, Function<Point2D, String> words) {
        if (info != null && info.getOwner() != null && info.getOwner().getEntityCollection() != null) {
            info.getOwner().getEntityCollection().add(new HoverProbe(area, words));
        }
    }

    /** Empty where there is nothing to say. */
    public String wordsAt(double x, double y) {
        return words.apply(new Point2D.Double(x, y));
    }
}
