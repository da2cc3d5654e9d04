package entente.present.chart.time;

import entente.present.chart.Axes;
import entente.present.chart.Brush;
import entente.present.chart.Figure;
import entente.present.chart.Shade;
import entente.present.chart.time.Operation.Curve;
import entente.project.time.Horizon;
import entente.project.time.Horizon.Span;
import entente.project.time.Timeline;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Curves of one unit, each sorted from its highest step to its lowest. */
public final class DurationChart {
    private static final int POINTS = 200;

    private DurationChart() {}

    public static Figure of(List<Curve> curves, Horizon horizon, Span span, Shade shade) {
        int steps = span.to() - span.from();
        var sorted = curves.stream().map(curve -> sorted(curve.values(), span)).toList();
        double highest =
                sorted.stream().mapToDouble(values -> values[steps - 1]).max().orElse(0);
        double lowest = sorted.stream().mapToDouble(values -> values[0]).min().orElse(0);
        double hours = steps * horizon.stepHours();
        var across = Axes.amount(Text.of("report.duration.across"), shade);
        across.setRange(0, hours);
        var plot = Axes.plot(across, Axes.amount(curves.get(0).unit(), lowest, highest, shade), shade);
        ToDoubleBiFunction<double[], Double> at =
                (values, share) -> values[steps - 1 - (int) Math.max(0, Math.min(steps - 1, share * steps))];
        Brush.paint(plot, brush -> {
            for (int i = 0; i < curves.size(); i++) {
                var line = new Path2D.Double();
                line.moveTo(brush.x(0), brush.y(at.applyAsDouble(sorted.get(i), 0.0)));
                for (int point = 1; point <= POINTS; point++) {
                    line.lineTo(
                            brush.x(hours * point / POINTS),
                            brush.y(at.applyAsDouble(sorted.get(i), (double) point / POINTS)));
                }
                brush.stroke(line, curves.get(i).colour(), 2.2);
            }
            brush.explain(point -> IntStream.range(0, curves.size())
                    .mapToObj(i -> Text.of(
                            "common.problem",
                            curves.get(i).name(),
                            Numbers.withUnit(
                                    at.applyAsDouble(sorted.get(i), point.getX() / hours),
                                    curves.get(i).unit())))
                    .collect(Collectors.joining(
                            "\n", Text.of("report.duration.tip", Numbers.rounded(point.getX())) + "\n", "")));
        });
        return Figure.of(Text.of("report.duration"), Text.of("report.duration.note"), plot, shade, 220)
                .withLegend(
                        curves.stream()
                                .map(curve -> Map.entry(curve.name(), curve.colour()))
                                .toList(),
                        shade);
    }

    private static double[] sorted(Timeline values, Span span) {
        double[] numbers = new double[span.to() - span.from()];
        Arrays.setAll(numbers, i -> values.at(span.from() + i));
        Arrays.sort(numbers);
        return numbers;
    }
}
