package entente.present.chart.time;

import entente.present.chart.Axes;
import entente.present.chart.Brush;
import entente.present.chart.Downsampling;
import entente.present.chart.Figure;
import entente.present.chart.Shade;
import entente.present.chart.time.Operation.Curve;
import entente.project.time.Horizon.Span;
import entente.text.Text;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;

/** Supply above the line and use below it, then storage levels and prices, on one axis of time. */
public final class TimeChart {
    private static final int STRETCHES = TimeLines.STRETCHES;
    private static final int MOST_LINES = 8;

    private final Operation operation;
    private final TimeLines lines;
    private final Span span;
    private final Shade shade;

    private TimeChart(Operation operation, Span span, Shade shade) {
        this.operation = operation;
        this.span = span;
        this.shade = shade;
        lines = new TimeLines(operation.horizon, span, shade);
    }

    public static Figure of(Operation operation, Span span, Shade shade) {
        return new TimeChart(operation, span, shade).figure(MOST_LINES);
    }

    /** Without the levels and the prices. */
    public static Figure plain(Operation operation, Span span, Shade shade) {
        return new TimeChart(operation, span, shade).figure(0);
    }

    private Figure figure(int mostLines) {
        var all = lines.stack();
        all.add(stacks(), 5);
        var levels = operation.levels.stream().limit(mostLines).toList();
        var prices = operation.prices.stream().limit(mostLines).toList();
        if (!levels.isEmpty()) {
            all.add(lines.plot(Text.of("report.time.stored", levels.get(0).unit()), levels), 2);
        }
        if (!prices.isEmpty()) {
            all.add(lines.plot(Text.of("report.time.prices", prices.get(0).unit()), prices), 2);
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

    /** All curves are drawn at the same steps, those where their total peaks, so each stack is one that happened. */
    private XYPlot stacks() {
        int[] steps = Downsampling.of(operation.total.values(), span, STRETCHES);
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
            brush.explain(point -> lines.words(point, point.getY() >= 0 ? operation.supply : operation.use));
        });
        return plot;
    }

    /** The outermost is painted first, and each inner one over it, so that no seam shows between them. */
    private void stack(Brush brush, List<Curve> curves, int[] steps, int sign) {
        for (int count = curves.size(); count > 0; count--) {
            var inner = curves.subList(0, count);
            var outline = lines.stairs(
                    brush,
                    steps,
                    step -> sign
                            * inner.stream()
                                    .mapToDouble(curve -> curve.values().at(step))
                                    .sum());
            outline.lineTo(brush.x(lines.time(span.to())), brush.y(0));
            outline.lineTo(brush.x(lines.time(span.from())), brush.y(0));
            outline.closePath();
            brush.fill(outline, curves.get(count - 1).colour());
        }
    }
}
