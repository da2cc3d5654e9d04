package entente.present.chart.life;

import entente.model.plan.Addition;
import entente.model.plan.Plan;
import entente.present.chart.BarFigure;
import entente.present.chart.Figure;
import entente.present.chart.Gauge;
import entente.present.chart.Palette;
import entente.present.chart.Shade;
import entente.project.Names;
import entente.project.component.Ageing;
import entente.text.Text;
import java.awt.Color;
import java.util.stream.IntStream;

/** Who builds when: each actor's investments and replacements, by calendar year. */
public final class BuildingChart {
    private static final double HEIGHT = 260;

    private BuildingChart() {}

    public static Figure of(Plan plan, Shade shade) {
        var project = plan.project();
        var years = IntStream.rangeClosed(1, project.economics().years())
                .mapToObj(year -> Integer.toString(project.chronology().calendarYear(year)))
                .toList();
        var figure = new BarFigure("", years, Gauge.money("", project), shade);
        var colours = Palette.all(project);
        for (var part : project.components()) {
            double[] invested = new double[years.size() + 1];
            for (var addition : Addition.of(plan, part)) {
                // A sum that is due at one year's end stands at the next year, for which it builds.
                invested[addition.vintage().firstYear() - 1] += addition.investment();
                addition.yearsReplaced(project).forEach(year -> invested[year] += addition.investment());
                addition.yearsRestacked(project)
                        .forEach(year -> invested[year] +=
                                addition.investment() * addition.part().values().number(Ageing.STACK_SHARE));
            }
            var own = project.components().stream()
                    .filter(other -> other.owner().equals(part.owner()) && plan.investment(other) > 0)
                    .toList();
            // An owner's components share its colour, in ever paler shades.
            var colour = Shade.blend(
                    Color.decode(colours.getOrDefault(part.owner(), "#8a94a3")),
                    shade.paper(),
                    0.7 * Math.max(0, own.indexOf(part)) / Math.max(2, own.size()));
            figure.layer(Names.of(project, part).text(), colour, year -> invested[year]);
        }
        return figure.draw(Text.of("invest.chart"), Text.of("invest.chart.note"), HEIGHT);
    }
}
