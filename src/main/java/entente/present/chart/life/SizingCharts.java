package entente.present.chart.life;

import entente.present.chart.Figure;
import entente.present.chart.Gauge;
import entente.present.chart.LineFigure;
import entente.present.chart.LineFigure.Point;
import entente.present.chart.Shade;
import entente.present.chart.time.Operation;
import entente.present.chart.time.TimeChart;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Component;
import entente.project.time.Horizon;
import entente.study.rolling.Candidate;
import entente.study.rolling.Designs;
import entente.study.rolling.SizingFrontMethod;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The sizing front, with one of its designs picked out.
 *
 * @param chosen its place among those that are shown
 */
public record SizingCharts(Project project, Designs designs, int chosen, Shade shade) {
    private List<Candidate> shown() {
        return designs.shown(project);
    }

    private Gauge cost() {
        return Gauge.money(Text.of("report.heading.lifeCycleCost"), project);
    }

    private Point point(Candidate design, double up) {
        return new Point(
                design.worth().lifeCycleCost(),
                up,
                design.sizes().entrySet().stream()
                        .map(size -> {
                            var part = project.get(size.getKey(), Component.class);
                            return Text.of(
                                    "common.problem",
                                    Names.of(project, part),
                                    Names.count(project, part, size.getValue()));
                        })
                        .collect(Collectors.joining("\n")));
    }

    public Figure front() {
        Function<Candidate, Point> place =
                design -> point(design, design.worth().netIncome());
        var line = shown().stream().map(place).toList();
        return new LineFigure(cost(), Gauge.money(Text.of("report.heading.netIncome"), project), shade)
                .behind(designs.simulated().stream()
                        .filter(Candidate::servesAll)
                        .map(place)
                        .toList())
                .line("", line)
                .ring(line.get(chosen))
                .draw(
                        Text.of("report.sizing"),
                        Text.of("report.sizing.note", designs.simulated().size()),
                        280);
    }

    public Figure payback() {
        var line = shown().stream()
                .map(design -> point(design, design.worth().payback().orElse(Double.NaN)))
                .toList();
        return new LineFigure(
                        cost(), Gauge.of(Text.of("report.heading.simplePayback"), Text.of("report.yearsUnit")), shade)
                .line("", line)
                .ring(line.get(chosen))
                .thresholds(OptionalDouble.empty(), project.study().values().typedNumber(SizingFrontMethod.MAX_PAYBACK))
                .draw(Text.of("report.sizing.payback"), Text.of("report.sizing.payback.note"), 250);
    }

    public Figure sizes() {
        return AlongFront.sizes(project, shown().stream().map(Candidate::sizes).toList(), chosen, shade);
    }

    public Figure cash() {
        var balances = shown().get(chosen).balances();
        return new LineFigure(
                        Gauge.of(Text.of("report.heading.year"), ""),
                        Gauge.money(Text.of("report.heading.balance"), project),
                        shade)
                .line(
                        "",
                        IntStream.range(0, balances.size())
                                .mapToObj(year -> new Point(
                                        year, balances.get(year), Text.of("report.heading.year") + " " + year))
                                .toList())
                .thresholds(OptionalDouble.empty(), OptionalDouble.of(0))
                .counting()
                .draw(Text.of("report.sizing.cash"), Text.of("report.cash.note"), 250);
    }

    /** Empty for a design whose week was not kept. */
    public Optional<Figure> week(Carrier carrier) {
        return Optional.ofNullable(designs.weeks().get(shown().get(chosen).sizes()))
                .map(week -> TimeChart.of(
                        new Operation(week, carrier, Optional.empty()),
                        new Horizon.Span(0, week.project().horizon().steps()),
                        shade));
    }
}
