package entente.present.chart.time;

import entente.model.Trace.Measure;
import entente.model.plan.Compression;
import entente.present.chart.Axes;
import entente.present.chart.Brush;
import entente.present.chart.Figure;
import entente.present.chart.Shade;
import entente.present.chart.time.Operation.Curve;
import entente.project.Names;
import entente.project.component.GasStorage;
import entente.project.parameter.Range;
import entente.project.time.Horizon;
import entente.project.time.Horizon.Span;
import entente.project.time.Timeline;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.UserText;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;

/** The pictures of a gas storage: its pressure over time, its work against pressure, and how long each pressure is reached. */
public record PressureCharts(Compression run, Shade shade) {
    private static final Color FILLING = new Color(0x009e73);
    private static final Color DRAWING = new Color(0xd55e00);
    private static final Color OPTIMISED = new Color(0xe69f00);
    private static final int WORK_POINTS = 80;

    private Horizon horizon() {
        return run.plan.project().horizon();
    }

    private String name() {
        return UserText.abridged(Names.of(run.plan.project(), run.vessel).text(), 44);
    }

    private Curve pressure() {
        return new Curve(
                Text.of("report.gas.pressure"),
                "bar",
                shade.accent(),
                Timeline.generate(horizon().steps(), step -> run.pressure.at(step + 1)));
    }

    /** The pressure, the flows in and out, and the compressor's power. */
    public Figure profile(Span span) {
        var lines = new TimeLines(horizon(), span, shade);
        var flows = List.of(
                new Curve(
                        Text.of("report.gas.in"), "kg/h", FILLING, run.plan.timeline(run.vessel.id(), Measure.CHARGE)),
                new Curve(
                        Text.of("report.gas.out"),
                        "kg/h",
                        DRAWING,
                        run.plan.timeline(run.vessel.id(), Measure.DISCHARGE)));
        var powers = List.of(
                new Curve(Text.of("report.gas.power"), "kW", OPTIMISED, run.power),
                new Curve(Text.of("report.gas.exactPower"), "kW", shade.ink(), run.exactPower));
        var all = lines.stack();
        all.add(pressurePlot(lines), 2);
        all.add(lines.plot("kg/h", flows), 1);
        all.add(lines.plot("kW", powers), 1);
        return Figure.of(Text.of("report.gas.profile", name()), note(), all, shade, 290)
                .withLegend(
                        Stream.of(List.of(pressure()), flows, powers)
                                .flatMap(List::stream)
                                .map(curve -> Map.entry(curve.name(), curve.colour()))
                                .toList(),
                        shade);
    }

    /** The pressure alone, in the week in which it swings most. */
    public Figure busiestWeek() {
        var lines = new TimeLines(horizon(), busiest(), shade);
        var all = lines.stack();
        all.add(pressurePlot(lines), 1);
        return Figure.of(Text.of("report.gas.profile", name()), Text.of("report.gas.busiest"), all, shade, 150);
    }

    public Span busiest() {
        int steps = horizon().steps();
        int week =
                (int) Math.max(1, Math.min(steps, Math.max(24, 168 / horizon().stepHours())));
        int first = IntStream.iterate(0, from -> from + week <= steps, from -> from + week)
                .boxed()
                .max(Comparator.comparing(from -> IntStream.range(from, from + week)
                        .mapToDouble(step -> Math.abs(run.pressure.at(step + 1) - run.pressure.at(step)))
                        .sum()))
                .orElse(0);
        return new Span(first, first + week);
    }

    private String note() {
        return Text.of(run.vessel.edges().size() > 2 ? "report.gas.profile.bands" : "report.gas.profile.note");
    }

    private XYPlot pressurePlot(TimeLines lines) {
        var edges = run.vessel.edges();
        var plot = Axes.plot(null, Axes.amount("bar", 0, run.vessel.highestPressure(), shade), shade);
        plot.setRangeGridlinesVisible(false);
        Brush.paint(plot, brush -> {
            for (int band = 1; band < edges.size(); band++) {
                double top = brush.y(edges.get(band));
                brush.fill(
                        new Rectangle2D.Double(
                                brush.area.getMinX(), top, brush.area.getWidth(), brush.y(edges.get(band - 1)) - top),
                        Shade.blend(shade.paper(), shade.accent(), 0.24 * band / Math.max(3, edges.size() - 1)));
            }
            for (double limit : List.of(run.vessel.lowestPressure(), run.vessel.highestPressure())) {
                brush.stroke(
                        new Line2D.Double(brush.area.getMinX(), brush.y(limit), brush.area.getMaxX(), brush.y(limit)),
                        shade.faintInk(),
                        1.5);
            }
        });
        return lines.draw(plot, List.of(pressure()));
    }

    /** The exact work, and the mean of each band where the solve used that. */
    public Figure work() {
        var vessel = run.vessel;
        var gas = vessel.gas();
        var edges = vessel.edges();
        double[] means = vessel.model() == GasStorage.WorkModel.EXACT_PRESSURE ? new double[0] : vessel.bandWorks();
        var across = Axes.amount(Text.of("report.gas.work.across"), shade);
        across.setRange(0, 1.04 * vessel.highestPressure());
        var plot = Axes.plot(across, Axes.amount("kWh/kg", 0, gas.work(vessel.highestPressure()), shade), shade);
        var range = Range.between(vessel.lowestPressure(), vessel.highestPressure());
        Brush.paint(plot, brush -> {
            IntStream.range(0, means.length)
                    .forEach(band -> brush.stroke(
                            new Line2D.Double(
                                    brush.x(edges.get(band)),
                                    brush.y(means[band]),
                                    brush.x(edges.get(band + 1)),
                                    brush.y(means[band])),
                            OPTIMISED,
                            3));
            var line = new Path2D.Double();
            line.moveTo(brush.x(range.lowest()), brush.y(gas.work(range.lowest())));
            for (int point = 1; point <= WORK_POINTS; point++) {
                double pressure =
                        range.lowest() * Math.pow(range.highest() / range.lowest(), (double) point / WORK_POINTS);
                line.lineTo(brush.x(pressure), brush.y(gas.work(pressure)));
            }
            brush.stroke(line, shade.ink(), 2);
            brush.explain(place -> Text.of(
                    "report.gas.work.tip",
                    Numbers.rounded(range.nearest(place.getX())),
                    Numbers.rounded(gas.work(range.nearest(place.getX())))));
        });
        var legend = List.of(
                Map.entry(Text.of("report.gas.exactWork"), shade.ink()),
                Map.entry(Text.of("report.gas.work"), OPTIMISED));
        return Figure.of(Text.of("report.gas.work.title"), Text.of("report.gas.work.note"), plot, shade, 220)
                .withLegend(legend.subList(0, means.length == 0 ? 1 : 2), shade);
    }

    public Figure duration(Span span) {
        return DurationChart.of(List.of(pressure()), horizon(), span, shade);
    }
}
