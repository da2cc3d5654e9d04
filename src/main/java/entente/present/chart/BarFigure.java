package entente.present.chart;

import entente.project.parameter.Range;
import entente.project.time.Timeline;
import entente.text.Text;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stacked bars side by side. What is negative hangs below zero, and a line may run through their sums. */
public final class BarFigure {

    private static final double WIDTH = 0.72;
    private static final double UNSEEN = 1e-9;

    private record Layer(String name, Color colour, Timeline values) {
        double weight() {
            return values.stream().map(Math::abs).sum();
        }
    }

    private final String across;
    private final List<String> names;
    private final Gauge up;
    private final Shade shade;
    private final List<Layer> layers = new ArrayList<>();
    private Optional<Layer> line = Optional.empty();
    private int chosen = -1;

    /** There is a bar for each name. */
    public BarFigure(String across, List<String> names, Gauge up, Shade shade) {
        this.across = across;
        this.names = names;
        this.up = up;
        this.shade = shade;
    }

    public BarFigure layer(String name, IntToDoubleFunction inBar) {
        return layer(name, Palette.spare(layers.size(), shade), inBar);
    }

    public BarFigure layer(String name, Color colour, IntToDoubleFunction inBar) {
        layers.add(new Layer(name, colour, Timeline.generate(names.size(), inBar)));
        return this;
    }

    public BarFigure line(String name, IntToDoubleFunction inBar) {
        line = Optional.of(new Layer(name, shade.ink(), Timeline.generate(names.size(), inBar)));
        return this;
    }

    /** The others are paler. */
    public BarFigure choose(int bar) {
        chosen = bar;
        return this;
    }

    public Figure draw(String title, String note, double height) {
        var shown = shown();
        var reach = IntStream.range(0, names.size())
                .boxed()
                .flatMapToDouble(bar -> DoubleStream.of(
                        0,
                        shown.stream()
                                .mapToDouble(layer -> Math.max(0, layer.values().at(bar)))
                                .sum(),
                        shown.stream()
                                .mapToDouble(layer -> Math.min(0, layer.values().at(bar)))
                                .sum(),
                        line.map(sums -> sums.values().at(bar)).orElse(0.0)))
                .summaryStatistics();
        var plot = Axes.plot(Axes.named(across, names, shade), up.axis(reach.getMin(), reach.getMax(), shade), shade);
        Brush.paint(plot, brush -> {
            IntStream.range(0, names.size()).forEach(bar -> stack(brush, shown, bar));
            brush.stroke(
                    new Line2D.Double(brush.area.getMinX(), brush.y(0), brush.area.getMaxX(), brush.y(0)),
                    shade.faintInk(),
                    1);
            line.ifPresent(sums -> IntStream.range(0, names.size()).forEach(bar -> {
                IntFunction<Point2D> at = index ->
                        new Point2D.Double(brush.x(index), brush.y(sums.values().at(index)));
                brush.stroke(new Line2D.Double(at.apply(Math.max(0, bar - 1)), at.apply(bar)), shade.ink(), 2);
                brush.fill(Brush.disc(at.apply(bar), 3.5), shade.ink());
            }));
            brush.explain(place ->
                    explain(shown, (int) Range.between(0, names.size() - 1).nearest(Math.rint(place.getX()))));
        });
        var legend = Stream.concat(shown.stream(), line.stream()).map(layer -> Map.entry(layer.name(), layer.colour()));
        return Figure.of(title, note, plot, shade, height).withLegend(legend.toList(), shade);
    }

    /** Without what is empty. */
    private List<Layer> shown() {
        double all = layers.stream().mapToDouble(Layer::weight).sum();
        return layers.stream().filter(layer -> layer.weight() > UNSEEN * all).toList();
    }

    private void stack(Brush brush, List<Layer> shown, int bar) {
        double[] ends = new double[2];
        for (var layer : shown) {
            double value = layer.values().at(bar);
            int side = value < 0 ? 0 : 1;
            var box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(
                    brush.x(bar - WIDTH / 2),
                    brush.y(ends[side]),
                    brush.x(bar + WIDTH / 2),
                    brush.y(ends[side] + value));
            ends[side] += value;
            brush.fill(box, Shade.blend(layer.colour(), shade.paper(), chosen < 0 || chosen == bar ? 0 : 0.35));
        }
    }

    private String explain(List<Layer> shown, int bar) {
        return Stream.concat(shown.stream(), line.stream())
                .filter(layer -> layer.values().at(bar) != 0)
                .map(layer -> Text.of(
                        "common.problem",
                        layer.name(),
                        up.words().apply(layer.values().at(bar))))
                .collect(Collectors.joining("\n", (across + " " + names.get(bar)).strip() + "\n", ""));
    }
}
