package entente.present.chart.life;

import entente.model.accounts.Ledger;
import entente.model.accounts.TimeBasis;
import entente.model.plan.Plan;
import entente.present.chart.BarFigure;
import entente.present.chart.Figure;
import entente.present.chart.Gauge;
import entente.present.chart.LineFigure;
import entente.present.chart.Shade;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.component.Component;
import entente.project.component.Size;
import entente.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How the design, and the origins of cost and CO₂, change from point to point of a front. */
public final class AlongFront {
    private static final int MOST_LAYERS = 9;

    private AlongFront() {}

    /** Sizes of different units are each shown as a share of their largest. */
    public static Figure sizes(Project project, List<Map<String, Double>> points, int chosen, Shade shade) {
        var parts = project.optimised().stream()
                .filter(part -> largest(points, part) > 0)
                .toList();
        var units = parts.stream()
                .map(part -> Units.of(project, part, Size.SIZE).orElse(""))
                .distinct()
                .toList();
        boolean isAlike = units.size() == 1;
        var figure = new LineFigure(
                Gauge.of(Text.of("report.heading.point"), ""),
                isAlike
                        ? Gauge.of(Text.of("report.heading.builtSize"), units.get(0))
                        : Gauge.of(Text.of("report.front.sizes.share"), "%"),
                shade);
        for (var part : parts) {
            double largest = largest(points, part);
            var line = IntStream.range(0, points.size())
                    .mapToObj(point -> {
                        double size = points.get(point).getOrDefault(part.id(), 0.0);
                        return new LineFigure.Point(
                                point + 1,
                                isAlike ? size : 100 * size / largest,
                                isAlike
                                        ? ""
                                        : Names.shortSize(project, part, size).text());
                    })
                    .toList();
            figure.line(
                    isAlike
                            ? Names.of(project, part).text()
                            : Text.of(
                                    "report.front.sizes.upTo",
                                    Names.of(project, part),
                                    Names.shortSize(project, part, largest)),
                    line);
            if (chosen >= 0) {
                figure.ring(line.get(chosen));
            }
        }
        return figure.fromZero()
                .counting()
                .draw(
                        Text.of("report.front.sizes"),
                        Text.of(parts.isEmpty() ? "report.front.sizes.none" : "report.front.sizes.note"),
                        250);
    }

    private static double largest(List<Map<String, Double>> points, Component part) {
        return points.stream()
                .mapToDouble(sizes -> sizes.getOrDefault(part.id(), 0.0))
                .max()
                .orElse(0);
    }

    /** A layer for each component, as the ledger has it. */
    public static Figure origins(List<Plan> points, int chosen, boolean ofMoney, Shade shade) {
        var project = points.get(0).project();
        var counts = counted(project, ofMoney);
        String total = Text.of(ofMoney ? "report.heading.totalCost" : "report.heading.co2");
        var figure = new BarFigure(
                Text.of("report.heading.point"),
                IntStream.rangeClosed(1, points.size())
                        .mapToObj(Integer::toString)
                        .toList(),
                ofMoney ? Gauge.money("", project) : Gauge.co2(""),
                shade);
        // One order for money and for CO₂, so that a component has the same colour in both.
        var parts = project.components().stream()
                .sorted(Comparator.comparing(part -> -weight(points, part, true) - weight(points, part, false)))
                .filter(part -> weight(points, part, true) + weight(points, part, false) > 0)
                .toList();
        for (int i = 0; i < Math.min(parts.size(), MOST_LAYERS); i++) {
            var ids = parts.subList(i, i + 1 < MOST_LAYERS ? i + 1 : parts.size()).stream()
                    .map(Component::id)
                    .toList();
            figure.layer(
                    ids.size() == 1
                            ? Names.of(project, parts.get(i)).text()
                            : Text.of("report.time.others", ids.size()),
                    point -> points.get(point).ledger().sum(counts.and(heading -> ids.contains(heading.element()))));
        }
        String key = ofMoney ? "report.origins.cost" : "report.origins.co2";
        return figure.line(total, point -> points.get(point).ledger().sum(counts))
                .choose(chosen)
                .draw(
                        Text.of(key),
                        Text.of(key + ".note") + " "
                                + TimeBasis.ofStudy(project).note().text(),
                        250);
    }

    private static Predicate<Ledger.Heading> counted(Project project, boolean ofMoney) {
        return heading -> ofMoney
                ? heading.category().isMoney() && !heading.category().isBetweenActors()
                : heading.category().isCountedCo2(project.economics());
    }

    /** The component's largest share of all that is booked at any point. */
    private static double weight(List<Plan> points, Component part, boolean ofMoney) {
        return points.stream()
                .mapToDouble(plan -> {
                    var counts = counted(plan.project(), ofMoney);
                    double all = plan.ledger().totals().stream()
                            .filter(entry -> counts.test(entry.heading()))
                            .mapToDouble(entry -> Math.abs(entry.amount()))
                            .sum();
                    return all > 0
                            ? Math.abs(plan.ledger()
                                            .sum(counts.and(
                                                    heading -> heading.element().equals(part.id()))))
                                    / all
                            : 0;
                })
                .max()
                .orElse(0);
    }
}
