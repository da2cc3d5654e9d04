package entente.present.chart;

import entente.text.Text;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;

/** Lines through solved points, with one point ringed and thresholds drawn across. */
public final class LineFigure {
    private static final int MOST_DISCS = 60;

    /** A point whose y is NaN breaks its line, and is marked with a cross. The tip says what it is. */
    public record Point(double x, double y, String tip) {}

    public record Line(String name, Color colour, List<Point> points) {}

    private record Threshold(boolean isUpright, double value) {}

    private final Gauge across;
    private final Gauge up;
    private final Shade shade;
    private final List<Line> lines = new ArrayList<>();
    private final List<Threshold> thresholds = new ArrayList<>();
    private final List<Point> ringed = new ArrayList<>();
    private final List<Point> faint = new ArrayList<>();
    private boolean startsAtZero;
    private boolean counts;

    public LineFigure(Gauge across, Gauge up, Shade shade) {
        this.across = across;
        this.up = up;
        this.shade = shade;
    }

    /** In the next colour. */
    public LineFigure line(String name, List<Point> points) {
        return line(name, Palette.spare(lines.size(), shade), points);
    }

    public LineFigure line(String name, Color colour, List<Point> points) {
        lines.add(new Line(name, colour, points));
        return this;
    }

    /** Small grey dots behind the lines. They do not widen the axes. */
    public LineFigure behind(List<Point> points) {
        faint.addAll(points);
        return this;
    }

    public LineFigure ring(Point point) {
        ringed.add(point);
        return this;
    }

    public LineFigure thresholds(OptionalDouble x, OptionalDouble y) {
        x.ifPresent(value -> thresholds.add(new Threshold(true, value)));
        y.ifPresent(value -> thresholds.add(new Threshold(false, value)));
        return this;
    }

    public LineFigure fromZero() {
        startsAtZero = true;
        return this;
    }

    /** For an x that counts points or years. */
    public LineFigure counting() {
        counts = true;
        return this;
    }

    public Figure draw(String title, String note, double height) {
        var plot = Axes.plot(axis(across, true, Point::x), axis(up, false, Point::y), shade);
        if (counts) {
            plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        }
        Brush.paint(plot, brush -> {
            thresholds.forEach(threshold -> draw(brush, threshold));
            faint.forEach(
                    point -> brush.fill(Brush.disc(at(brush, point), 2.5), Shade.translucent(shade.faintInk(), 0.35)));
            lines.forEach(line -> draw(brush, line));
            ringed.forEach(point -> brush.stroke(Brush.disc(at(brush, point), 10), shade.ink(), 2));
            brush.explain(place -> explain(brush, new Point(place.getX(), place.getY(), "")));
        });
        var figure = Figure.of(title, note, plot, shade, height);
        return lines.stream().allMatch(line -> line.name().isEmpty())
                ? figure
                : figure.withLegend(
                        lines.stream()
                                .map(line -> Map.entry(line.name(), line.colour()))
                                .toList(),
                        shade);
    }

    private NumberAxis axis(Gauge gauge, boolean isAcross, ToDoubleFunction<Point> coordinate) {
        var range = Stream.of(
                        lines.stream().flatMap(line -> line.points().stream()).mapToDouble(coordinate),
                        thresholds.stream()
                                .filter(threshold -> threshold.isUpright() == isAcross)
                                .mapToDouble(Threshold::value),
                        startsAtZero && !isAcross ? DoubleStream.of(0) : DoubleStream.empty())
                .flatMapToDouble(values -> values)
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getCount() == 0 ? gauge.axis(0, 1, shade) : gauge.axis(range.getMin(), range.getMax(), shade);
    }

    private static Point2D at(Brush brush, Point point) {
        return new Point2D.Double(
                brush.x(point.x()), Double.isNaN(point.y()) ? brush.area.getMaxY() - 8 : brush.y(point.y()));
    }

    private void draw(Brush brush, Line line) {
        var points = line.points();
        for (int i = 0; i < points.size(); i++) {
            var here = at(brush, points.get(i));
            if (Double.isNaN(points.get(i).y())) {
                brush.cross(here, line.colour());
                continue;
            }
            if (i > 0 && !Double.isNaN(points.get(i - 1).y())) {
                brush.stroke(new Line2D.Double(at(brush, points.get(i - 1)), here), line.colour(), 2.5);
            }
            brush.fill(Brush.disc(here, points.size() > MOST_DISCS ? 1.25 : 4.5), line.colour());
        }
    }

    private void draw(Brush brush, Threshold threshold) {
        var area = brush.area;
        var font = Typeface.MEDIUM.at(12.5f);
        String words = (threshold.isUpright() ? across : up).words().apply(threshold.value());
        double x = threshold.isUpright() ? brush.x(threshold.value()) : area.getMinX();
        double y = threshold.isUpright() ? area.getMinY() : brush.y(threshold.value());
        brush.dash(
                threshold.isUpright()
                        ? new Line2D.Double(x, y, x, area.getMaxY())
                        : new Line2D.Double(x, y, area.getMaxX(), y),
                shade.faintInk());
        double width = Lettering.width(words, font);
        double left = !threshold.isUpright()
                ? area.getMaxX() - width - 4
                : x + 6 + width < area.getMaxX() ? x + 6 : x - 6 - width;
        Lettering.draw(brush.picture, words, font, shade.faintInk(), left, Math.max(area.getMinY() + 12, y - 5));
    }

    private String explain(Brush brush, Point place) {
        return lines.stream()
                .flatMap(line -> line.points().stream().map(point -> Map.entry(line, point)))
                .min(Comparator.comparing(each -> at(brush, each.getValue()).distance(at(brush, place))))
                .map(each -> Stream.of(
                                each.getKey().name(),
                                each.getValue().tip(),
                                counts ? "" : reading(across, each.getValue().x()),
                                reading(up, each.getValue().y()))
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining("\n")))
                .orElse("");
    }

    private static String reading(Gauge gauge, double value) {
        return Double.isNaN(value)
                ? ""
                : gauge.name().isEmpty()
                        ? gauge.words().apply(value)
                        : Text.of("common.problem", gauge.name(), gauge.words().apply(value));
    }
}
