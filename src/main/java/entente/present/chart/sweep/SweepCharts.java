package entente.present.chart.sweep;

import entente.files.runs.SweepRecord;
import entente.present.chart.Axes;
import entente.present.chart.Brush;
import entente.present.chart.Figure;
import entente.present.chart.Gauge;
import entente.present.chart.Lettering;
import entente.present.chart.LineFigure;
import entente.present.chart.LineFigure.Point;
import entente.present.chart.Shade;
import entente.present.chart.Typeface;
import entente.project.Project;
import entente.project.edit.Knob;
import entente.project.parameter.Range;
import entente.study.sweep.Sweep;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;

/** One figure of a sweep as lines, as a heat map, or as a tornado. Points that are not yet solved are left out. */
public record SweepCharts(SweepRecord record, SweepMetric reading, Shade shade) {
    private static final int MOST_LINES = 7;

    private Sweep sweep() {
        return record.sweep();
    }

    private Project project() {
        return sweep().project();
    }

    public static boolean isGrid(Sweep sweep) {
        return sweep.axes().size() == 2 && !sweep.isOneAtATime();
    }

    private Gauge gauge(Knob knob) {
        return knob.isShare(project())
                ? Gauge.share(knob.label(project()).text())
                : Gauge.of(knob.label(project()).text(), knob.unit(project()));
    }

    private List<Point> line(SweepMetric shown, int axis, int otherPlace) {
        var knob = sweep().axes().get(axis).knob();
        return sweep().along(axis, otherPlace).stream()
                .flatMap(point -> Stream.ofNullable(record.points().get(point))
                        .map(node -> new Point(
                                Objects.requireNonNull(sweep().values(point).get(knob)),
                                shown.of(node),
                                UserText.shortened(SweepTables.why(node), 110))))
                .toList();
    }

    /** Along one axis. A grid has a line for each of some values of the other. */
    public Figure lines(int axis) {
        var axes = sweep().axes();
        var figure = new LineFigure(gauge(axes.get(axis).knob()), reading.gauge(), shade);
        if (isGrid(sweep())) {
            var other = axes.get(1 - axis);
            int count = Math.min(MOST_LINES, other.values().size());
            IntStream.range(0, count)
                    .map(i -> i * (other.values().size() - 1) / Math.max(1, count - 1))
                    .forEach(place -> figure.line(
                            other.knob()
                                    .words(project(), other.values().get(place))
                                    .text(),
                            line(reading, axis, place)));
            return figure.draw(
                    reading.gauge().name(),
                    note(Text.of("report.sweep.lines", other.knob().label(project()))),
                    280);
        }
        return figure.line("", line(reading, axis, 0)).draw(reading.gauge().name(), note(""), 280);
    }

    /** All optimised sizes along one axis. In a grid the other stays nearest the project's value. */
    public Figure design(int axis) {
        var sizes = SweepMetric.sizes(project());
        var units = sizes.stream().map(size -> size.gauge().unit()).distinct().toList();
        var figure = new LineFigure(
                gauge(sweep().axes().get(axis).knob()),
                Gauge.of(Text.of("report.heading.builtSize"), units.size() == 1 ? units.get(0) : ""),
                shade);
        sizes.forEach(size -> figure.line(
                units.size() == 1
                        ? size.gauge().name()
                        : Text.of(
                                "report.inUnit",
                                size.gauge().name(),
                                size.gauge().unit()),
                line(size, axis, home(axis))));
        return figure.fromZero()
                .draw(Text.of("report.sweep.design"), note(isGrid(sweep()) ? Text.of("report.sweep.held") : ""), 280);
    }

    private String note(String own) {
        return (own
                        + (record.points().values().stream().noneMatch(point -> Double.isNaN(reading.of(point)))
                                ? ""
                                : " " + Text.of("report.sweep.crosses")))
                .strip();
    }

    /** The place on a grid's other axis that is nearest the project's own value, or else its middle. */
    private int home(int axis) {
        if (!isGrid(sweep())) {
            return 0;
        }
        var other = sweep().axes().get(1 - axis);
        double own = other.knob()
                .value(project())
                .orElse(other.values().get(other.values().size() / 2));
        return IntStream.range(0, other.values().size())
                .boxed()
                .min(Comparator.comparing(place -> Math.abs(other.values().get(place) - own)))
                .orElseThrow();
    }

    /** How far each number moves the figure over its range, the widest first. */
    public Figure tornado() {
        var asItIs = Optional.ofNullable(record.points().get(0))
                .filter(point -> sweep().isOneAtATime())
                .map(reading::of)
                .filter(Double::isFinite);
        var rows = new ArrayList<Tornado.Row>();
        for (int axis = 0; axis < sweep().axes().size(); axis++) {
            var knob = sweep().axes().get(axis).knob();
            var points = line(reading, axis, home(axis)).stream()
                    .filter(point -> !Double.isNaN(point.y()))
                    .toList();
            if (!points.isEmpty()) {
                double middle = asItIs.orElse(points.get(points.size() / 2).y());
                Function<List<Point>, Tornado.Side> furthest = half -> half.stream()
                        .max(Comparator.comparing(point -> Math.abs(point.y() - middle)))
                        .map(point -> new Tornado.Side(
                                knob.words(project(), point.x()).text(), point.y()))
                        .orElseThrow();
                var upper = new ArrayList<>(points.subList(points.size() / 2, points.size()));
                Collections.reverse(upper);
                rows.add(new Tornado.Row(
                        knob.label(project()).text(),
                        middle,
                        furthest.apply(points.subList(0, (points.size() + 1) / 2)),
                        furthest.apply(upper)));
            }
        }
        return new Tornado(reading.gauge(), rows, shade)
                .draw(
                        Text.of("report.sweep.tornado"),
                        Text.of("report.sweep.tornado.note") + " "
                                + Text.of(
                                        asItIs.isPresent()
                                                ? "report.sweep.tornado.line"
                                                : "report.sweep.tornado.middle")
                                + (isGrid(sweep()) ? " " + Text.of("report.sweep.held") : ""));
    }

    /** The one chart that says most about the sweep. */
    public Figure gist() {
        return isGrid(sweep()) ? heatMap() : sweep().axes().size() > 1 ? tornado() : lines(0);
    }

    /** Of a grid. */
    public Figure heatMap() {
        var across = sweep().axes().get(0);
        var up = sweep().axes().get(1);
        var range = record.points().values().stream()
                .mapToDouble(reading::of)
                .filter(Double::isFinite)
                .summaryStatistics();
        var plot = Axes.plot(named(across), named(up), shade);
        plot.setRangeGridlinesVisible(false);
        int height = up.values().size();
        Brush.paint(plot, brush -> {
            record.points()
                    .forEach((point, node) ->
                            cell(brush, Math.floorDiv(point, height), point % height, reading.of(node), range));
            brush.explain(place -> {
                int point = (int)
                        (height * Range.between(0, across.values().size() - 1).nearest(Math.rint(place.getX()))
                                + Range.between(0, height - 1).nearest(Math.rint(place.getY())));
                return Optional.ofNullable(record.points().get(point))
                        .map(node -> SweepTables.place(sweep(), point) + "\n"
                                + (Double.isNaN(reading.of(node))
                                        ? UserText.shortened(SweepTables.why(node), 110)
                                        : reading.gauge().words().apply(reading.of(node))))
                        .orElse("");
            });
        });
        var figure = Figure.of(reading.gauge().name(), note(""), plot, shade, 280);
        return range.getCount() == 0
                ? figure
                : figure.withLegend(
                        DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                                .map(share -> range.getMin() + share * (range.getMax() - range.getMin()))
                                .distinct()
                                .mapToObj(value ->
                                        Map.entry(reading.gauge().words().apply(value), colour(depth(value, range))))
                                .toList(),
                        shade);
    }

    private NumberAxis named(Sweep.Axis axis) {
        var knob = axis.knob();
        String unit = knob.isShare(project()) ? "%" : Numbers.unit(knob.unit(project()));
        return Axes.named(
                unit.isEmpty() ? knob.label(project()).text() : Text.of("report.inUnit", knob.label(project()), unit),
                axis.values().stream()
                        .map(value -> Numbers.rounded(knob.isShare(project()) ? 100 * value : value))
                        .toList(),
                shade);
    }

    private static double depth(double value, DoubleSummaryStatistics range) {
        return range.getMax() > range.getMin() ? (value - range.getMin()) / (range.getMax() - range.getMin()) : 0.5;
    }

    private Color colour(double depth) {
        return Shade.blend(shade.paper(), shade.accent(), 0.1 + 0.9 * depth);
    }

    private void cell(Brush brush, int column, int row, double value, DoubleSummaryStatistics range) {
        var box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(
                brush.x(column - 0.49), brush.y(row - 0.48), brush.x(column + 0.49), brush.y(row + 0.48));
        if (Double.isNaN(value)) {
            brush.cross(new Point2D.Double(box.getCenterX(), box.getCenterY()), shade.faintInk());
            return;
        }
        double depth = depth(value, range);
        brush.fill(box, colour(depth));
        var font = Typeface.MEDIUM.at(12);
        String words = reading.gauge().words().apply(value);
        double width = Lettering.width(words, font);
        if (width + 4 < box.width && box.height > 16) {
            Lettering.draw(
                    brush.picture,
                    words,
                    font,
                    depth > 0.55 ? shade.paper() : shade.ink(),
                    box.getCenterX() - width / 2,
                    box.getCenterY() + 4);
        }
    }
}
