package entente.charts.time;

import entente.charts.Axes;
import entente.charts.Brush;
import entente.charts.Figure;
import entente.charts.Shade;
import entente.charts.Thinning;
import entente.charts.time.Operation.Curve;
import entente.project.Horizon;
import entente.project.Horizon.Span;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;

/** Supply above the line and use below it, then storage levels and prices, on one axis of time. */
public final class TimeChart {
    private static final int STRETCHES = 180;
    private static final int MOST_LINES = 8;

    private final Operation operation;
    private final Horizon horizon;
    private final long start;
    private final long stepMillis;
    private final Span span;
    private final Shade shade;

    private TimeChart(Operation operation, Span span, Shade shade) {
        this.operation = operation;
        this.span = span;
        this.shade = shade;
        horizon = operation.horizon;
        start = horizon.start().toEpochMilli();
        stepMillis = 60_000L * horizon.stepMinutes();
    }

    public static Figure of(Operation operation, Span span, Shade shade) {
        return new TimeChart(operation, span, shade).figure();
    }

    private Figure figure() {
        var axis = Axes.time(horizon.zone(), shade);
        axis.setRange(time(span.from()), time(span.to()));
        var all = new CombinedDomainXYPlot(axis);
        all.setGap(14);
        all.add(stacks(), 5);
        var levels = operation.levels.stream().limit(MOST_LINES).toList();
        var prices = operation.prices.stream().limit(MOST_LINES).toList();
        if (!levels.isEmpty()) {
            all.add(lines("report.time.stored", levels), 2);
        }
        if (!prices.isEmpty()) {
            all.add(lines("report.time.prices", prices), 2);
        }
        var legend = Stream.of(operation.supply, operation.use, levels, prices)
                .flatMap(List::stream)
                .map(curve -> Map.entry(curve.name(), curve.colour()))
                .distinct()
                .toList();
        String note =
                Text.of(span.to() - span.from() > 2 * STRETCHES ? "report.time.note.thinned" : "report.time.note");
        return Figure.of(
                        Text.of("report.time", operation.subject),
                        note,
                        all,
                        shade,
                        160 + 80 * all.getSubplots().size())
                .withLegend(legend, shade);
    }

    private double time(int step) {
        return start + (double) stepMillis * step;
    }

    /** All curves are drawn at the same steps, those where their total peaks, so each stack is one that happened. */
    private XYPlot stacks() {
        int[] steps = Thinning.of(operation.total.values(), span, STRETCHES);
        double peak = IntStream.of(steps)
                .mapToDouble(operation.total.values()::at)
                .max()
                .orElse(0);
        var plot = Axes.plot(null, Axes.amount(operation.total.unit(), -peak, peak, shade), shade);
        Brush.paint(plot, brush -> {
            stack(brush, operation.supply, steps, 1);
            stack(brush, operation.use, steps, -1);
            brush.stroke(
                    new Line2D.Double(brush.area.getMinX(), brush.y(0), brush.area.getMaxX(), brush.y(0)),
                    shade.ink(),
                    1);
            brush.explain(point -> words(point, point.getY() >= 0 ? operation.supply : operation.use));
        });
        return plot;
    }

    /** The outermost is painted first, and each inner one over it, so that no seam shows between them. */
    private void stack(Brush brush, List<Curve> curves, int[] steps, int sign) {
        for (int count = curves.size(); count > 0; count--) {
            var inner = curves.subList(0, count);
            var outline = stairs(
                    brush,
                    steps,
                    step -> sign
                            * inner.stream()
                                    .mapToDouble(curve -> curve.values().at(step))
                                    .sum());
            outline.lineTo(brush.x(time(span.to())), brush.y(0));
            outline.lineTo(brush.x(time(span.from())), brush.y(0));
            outline.closePath();
            brush.fill(outline, curves.get(count - 1).colour());
        }
    }

    private Path2D stairs(Brush brush, int[] steps, IntToDoubleFunction value) {
        var path = new Path2D.Double();
        for (int i = 0; i < steps.length; i++) {
            double y = brush.y(value.applyAsDouble(steps[i]));
            if (i == 0) {
                path.moveTo(brush.x(time(steps[i])), y);
            }
            path.lineTo(brush.x(time(steps[i])), y);
            path.lineTo(brush.x(time(i + 1 < steps.length ? steps[i + 1] : span.to())), y);
        }
        return path;
    }

    private XYPlot lines(String labelKey, List<Curve> curves) {
        var steps = curves.stream()
                .map(curve -> Thinning.of(curve.values(), span, STRETCHES))
                .toList();
        var range = IntStream.range(0, curves.size())
                .boxed()
                .flatMapToDouble(i ->
                        IntStream.of(steps.get(i)).mapToDouble(curves.get(i).values()::at))
                .summaryStatistics();
        var plot = Axes.plot(
                null,
                Axes.amount(Text.of(labelKey, curves.get(0).unit()), range.getMin(), range.getMax(), shade),
                shade);
        Brush.paint(plot, brush -> {
            for (int i = 0; i < curves.size(); i++) {
                brush.stroke(
                        stairs(brush, steps.get(i), curves.get(i).values()::at),
                        curves.get(i).colour(),
                        steps.get(i).length > 200 ? 1 : 1.6);
            }
            brush.explain(point -> words(point, curves));
        });
        return plot;
    }

    private String words(Point2D point, List<Curve> curves) {
        int step = (int) Math.max(span.from(), Math.min(span.to() - 1, (point.getX() - start) / stepMillis));
        return Stream.concat(
                        Stream.of(horizon.describe(step)),
                        curves.stream()
                                .map(curve -> Text.of(
                                        "common.problem",
                                        curve.name(),
                                        Numbers.withUnit(curve.values().at(step), curve.unit()))))
                .collect(Collectors.joining("\n"));
    }
}
