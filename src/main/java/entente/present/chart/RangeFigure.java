package entente.present.chart;

import entente.project.parameter.Range;
import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** A level bar for each row, from one figure to another, with its name on the left. */
public final class RangeFigure {
    private static final double ROW_HEIGHT = 22;

    public record Row(String name, double from, double to, String tip) {}

    private final Gauge gauge;
    private final List<Row> rows;
    private final Shade shade;
    private OptionalDouble mark = OptionalDouble.empty();

    public RangeFigure(Gauge gauge, List<Row> rows, Shade shade) {
        this.gauge = gauge;
        this.rows = rows;
        this.shade = shade;
    }

    /** With a dashed line through all rows. */
    public RangeFigure marking(double value) {
        mark = OptionalDouble.of(value);
        return this;
    }

    public Figure draw(String title, String note) {
        var reach = DoubleStream.concat(
                        rows.stream().flatMapToDouble(row -> DoubleStream.of(row.from(), row.to())), mark.stream())
                .summaryStatistics();
        var names = Axes.named("", rows.stream().map(Row::name).toList(), shade);
        names.setTickUnit(Axes.names(rows.stream().map(Row::name).toList(), 1, 42));
        names.setInverted(true);
        var plot = Axes.plot(
                rows.isEmpty() ? gauge.axis(0, 1, shade) : gauge.axis(reach.getMin(), reach.getMax(), shade),
                names,
                shade);
        plot.setRangeGridlinesVisible(false);
        plot.setDomainGridlinesVisible(true);
        plot.setDomainGridlinePaint(shade.rule());
        plot.setDomainGridlineStroke(new BasicStroke(1));
        Brush.paint(plot, brush -> {
            for (int i = 0; i < rows.size(); i++) {
                double left = brush.x(Math.min(rows.get(i).from(), rows.get(i).to()));
                double half = Math.min(16, 0.34 * Math.abs(brush.y(1) - brush.y(0)));
                brush.fill(
                        new Rectangle2D.Double(
                                left,
                                brush.y(i) - half,
                                Math.max(
                                        1.5,
                                        brush.x(Math.max(
                                                        rows.get(i).from(),
                                                        rows.get(i).to()))
                                                - left),
                                2 * half),
                        shade.accent());
            }
            mark.ifPresent(value -> brush.dash(
                    new Line2D.Double(brush.x(value), brush.area.getMinY(), brush.x(value), brush.area.getMaxY()),
                    shade.ink()));
            brush.explain(place -> rows.isEmpty()
                    ? ""
                    : explain(rows.get((int) Range.between(0, rows.size() - 1).nearest(Math.rint(place.getY())))));
        });
        return Figure.of(title, note, plot, shade, 60 + ROW_HEIGHT * Math.max(3, rows.size()));
    }

    private String explain(Row row) {
        return String.join(
                "\n",
                row.name(),
                row.tip(),
                (row.from() == 0 ? "" : gauge.words().apply(row.from()) + " – ")
                        + gauge.words().apply(row.to()));
    }
}
