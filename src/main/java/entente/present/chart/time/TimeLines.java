package entente.present.chart.time;

import entente.present.chart.Axes;
import entente.present.chart.Brush;
import entente.present.chart.Downsampling;
import entente.present.chart.Shade;
import entente.present.chart.time.Operation.Curve;
import entente.project.time.Horizon;
import entente.project.time.Horizon.Span;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;

/** Draws curves as stairs over one span of a horizon, and says their values under the pointer. */
record TimeLines(Horizon horizon, Span span, Shade shade) {
    static final int STRETCHES = 180;

    private double stepMillis() {
        return 60_000.0 * horizon.stepMinutes();
    }

    /** An empty stack of plots on the span's axis of time. */
    CombinedDomainXYPlot stack() {
        var axis = Axes.time(horizon.zone(), shade);
        axis.setRange(time(span.from()), time(span.to()));
        var all = new CombinedDomainXYPlot(axis);
        all.setGap(14);
        return all;
    }

    double time(int step) {
        return horizon.startOf(step).toEpochMilli();
    }

    Path2D stairs(Brush brush, int[] steps, IntToDoubleFunction value) {
        double start = time(0);
        double each = stepMillis();
        var path = new Path2D.Double();
        for (int i = 0; i < steps.length; i++) {
            double y = brush.y(value.applyAsDouble(steps[i]));
            if (i == 0) {
                path.moveTo(brush.x(start + each * steps[i]), y);
            }
            path.lineTo(brush.x(start + each * steps[i]), y);
            path.lineTo(brush.x(start + each * (i + 1 < steps.length ? steps[i + 1] : span.to())), y);
        }
        return path;
    }

    XYPlot plot(String label, List<Curve> curves) {
        var range = curves.stream()
                .flatMapToDouble(
                        curve -> IntStream.range(span.from(), span.to()).mapToDouble(curve.values()::at))
                .summaryStatistics();
        return draw(Axes.plot(null, Axes.amount(label, range.getMin(), range.getMax(), shade), shade), curves);
    }

    XYPlot draw(XYPlot plot, List<Curve> curves) {
        Brush.paint(plot, brush -> {
            for (var curve : curves) {
                int[] steps = Downsampling.of(curve.values(), span, STRETCHES);
                brush.stroke(stairs(brush, steps, curve.values()::at), curve.colour(), steps.length > 200 ? 1 : 1.6);
            }
            brush.explain(point -> words(point, curves));
        });
        return plot;
    }

    String words(Point2D point, List<Curve> curves) {
        int step = (int) Math.max(span.from(), Math.min(span.to() - 1, (point.getX() - time(0)) / stepMillis()));
        return Stream.concat(
                        Stream.of(horizon.describe(step).text()),
                        curves.stream()
                                .map(curve -> Text.of(
                                        "common.problem",
                                        curve.name(),
                                        Numbers.withUnit(curve.values().at(step), curve.unit()))))
                .collect(Collectors.joining("\n"));
    }
}
