package entente.present.chart.time;

import entente.model.Trace;
import entente.present.chart.Axes;
import entente.present.chart.Brush;
import entente.present.chart.Downsampling;
import entente.present.chart.Figure;
import entente.present.chart.Palette;
import entente.present.chart.Shade;
import entente.project.Names;
import entente.project.component.Carrier;
import entente.project.component.Storage;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import entente.study.Result;
import entente.study.rolling.PerfectForesight;
import entente.text.Text;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A storage's level under the rolling horizon, and under perfect foresight. */
public final class ForesightChart {
    private static final int STRETCHES = 500;

    private ForesightChart() {}

    public static Figure of(Result result, Storage storage, Horizon.Span span, Shade shade) {
        var project = result.project();
        var horizon = project.horizon();
        var lines = new LinkedHashMap<Map.Entry<String, Color>, Timeline>();
        PerfectForesight.in(result)
                .ifPresent(best -> lines.put(
                        Map.entry(Text.of("report.heading.foresight"), Palette.spare(1, shade)),
                        best.timeline(storage.id(), Trace.Measure.LEVEL)));
        lines.put(
                Map.entry(Text.of("report.heading.rolling"), shade.accent()),
                result.plan().timeline(storage.id(), Trace.Measure.LEVEL));
        IntToDoubleFunction time = step -> (double) horizon.startOf(step).toEpochMilli();
        var across = Axes.time(horizon.zone(), shade);
        across.setRange(time.applyAsDouble(span.from()), time.applyAsDouble(span.to()));
        var plot = Axes.plot(
                across,
                Axes.amount(
                        project.get(storage.carrier(), Carrier.class).unit(),
                        0,
                        result.plan().size(storage.id()),
                        shade),
                shade);
        Brush.paint(
                plot,
                brush -> lines.forEach((key, level) -> {
                    var line = new Path2D.Double();
                    line.moveTo(brush.x(time.applyAsDouble(span.from())), brush.y(level.at(span.from())));
                    IntStream.of(Downsampling.of(level, new Horizon.Span(span.from(), span.to() + 1), STRETCHES))
                            .forEach(step -> line.lineTo(brush.x(time.applyAsDouble(step)), brush.y(level.at(step))));
                    brush.stroke(line, key.getValue(), span.to() - span.from() > 4 * STRETCHES ? 0.8 : 1.8);
                }));
        return Figure.of(Text.of("report.time.level", Names.of(project, storage)), "", plot, shade, 130)
                .withLegend(List.copyOf(lines.keySet()), shade);
    }
}
