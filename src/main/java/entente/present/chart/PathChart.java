package entente.present.chart;

import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.parameter.Range;
import entente.study.fairness.Nautilus;
import entente.text.Numbers;
import entente.text.Text;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberTickUnit;

/** The guided path so far: for each actor, what it is sure of rising and what it can still reach falling, until they meet. */
public final class PathChart {
    private PathChart() {}

    public static Figure of(Project project, List<Nautilus.Step> steps, Shade shade) {
        int last = steps.get(0).stepsLeft();
        var across = Axes.amount(Text.of("room.path.across"), shade);
        across.setRange(-0.03 * last, 1.03 * last);
        across.setTickUnit(new NumberTickUnit(1));
        var plot = Axes.plot(across, Axes.amount(Text.of("room.path.up"), 0, 100, shade), shade);
        var actors = steps.get(0).position().keySet().stream()
                .map(id -> project.get(id, Actor.class))
                .toList();
        Brush.paint(plot, brush -> {
            for (var actor : actors) {
                var colour = Color.decode(Palette.of(project, actor));
                line(
                        brush,
                        steps.stream().map(step -> share(step.reach(), actor)).toList(),
                        Shade.blend(colour, shade.paper(), 0.55),
                        2);
                line(
                        brush,
                        steps.stream()
                                .map(step -> share(step.position(), actor))
                                .toList(),
                        colour,
                        3.5);
            }
            brush.explain(place -> {
                var step = steps.get((int) Range.between(0, steps.size() - 1).nearest(Math.rint(place.getX())));
                return actors.stream()
                        .map(actor -> Text.of(
                                "room.path.tip",
                                Names.of(project, actor),
                                Numbers.percent(share(step.position(), actor), 0),
                                Numbers.percent(share(step.reach(), actor), 0)))
                        .collect(Collectors.joining("\n"));
            });
        });
        return Figure.of(Text.of("room.path"), Text.of("room.path.note"), plot, shade, 150);
    }

    private static double share(Map<String, Double> shares, Actor actor) {
        return Math.min(1, Objects.requireNonNull(shares.get(actor.id())));
    }

    private static void line(Brush brush, List<Double> shares, Color colour, double width) {
        IntFunction<Point2D> at = step -> new Point2D.Double(brush.x(step), brush.y(100 * shares.get(step)));
        IntStream.range(1, shares.size())
                .forEach(step -> brush.stroke(new Line2D.Double(at.apply(step - 1), at.apply(step)), colour, width));
        IntStream.range(0, shares.size()).forEach(step -> brush.fill(Brush.disc(at.apply(step), 1.6 * width), colour));
    }
}
