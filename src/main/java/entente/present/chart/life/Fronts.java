package entente.present.chart.life;

import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.plan.Plan;
import entente.present.chart.Figure;
import entente.present.chart.Gauge;
import entente.present.chart.LineFigure;
import entente.present.chart.LineFigure.Point;
import entente.present.chart.Shade;
import entente.present.table.LifeTables;
import entente.project.StudySettings;
import entente.study.Result;
import entente.study.front.CostFront;
import entente.study.front.ParetoMethod;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The fronts of several variants together.
 *
 * @param settings those that hold the thresholds
 */
public record Fronts(List<Named> all, StudySettings settings) {
    public record Named(String name, List<Plan> points) {}

    /** The result's own front alone. */
    public static Fronts of(Result result) {
        return new Fronts(
                List.of(new Named("", CostFront.in(result))), result.project().study());
    }

    /** The shown plan is ringed. Fronts in another currency or of another product are left out. */
    public Figure figure(Plan shown, boolean isPerUnit, Shade shade) {
        var project = shown.project();
        String unit = LifeTables.unit(project);
        String currency = project.economics().currency();
        var figure = isPerUnit
                ? new LineFigure(
                        new Gauge(
                                Text.of("report.heading.levelisedCost"),
                                currency + "/" + unit,
                                cost -> Numbers.price(cost, currency, unit)),
                        Gauge.of(Text.of("report.heading.levelisedCo2"), "kg/" + unit),
                        shade)
                : new LineFigure(
                        Gauge.money(
                                TimeBasis.ofStudy(project)
                                        .namedMoney(Message.of("report.heading.totalCost"))
                                        .text(),
                                project),
                        Gauge.co2(TimeBasis.ofStudy(project)
                                .named(Message.of("report.heading.co2"))
                                .text()),
                        shade);
        var reasons = new LinkedHashSet<String>();
        for (var front : all) {
            var own = front.points().get(0).project();
            if (!own.economics().currency().equals(currency)
                    || (isPerUnit && !LifeTables.unit(own).equals(unit))) {
                continue;
            }
            var points = new ArrayList<Point>();
            for (var plan : front.points()) {
                var point = point(
                        plan,
                        isPerUnit,
                        Text.of(
                                "report.front.point",
                                front.points().indexOf(plan) + 1,
                                front.points().size()),
                        reasons);
                point.ifPresent(points::add);
                point.filter(found -> plan.equals(shown)).ifPresent(figure::ring);
            }
            figure.line(front.name(), points);
        }
        figure.thresholds(
                settings.values().typedNumber(isPerUnit ? ParetoMethod.COST_THRESHOLD : ParetoMethod.BUDGET),
                settings.values().typedNumber(isPerUnit ? ParetoMethod.CO2_THRESHOLD : ParetoMethod.CO2_BUDGET));
        String key = isPerUnit ? "report.front.perUnit" : "report.front.totals";
        return figure.draw(Text.of(key, unit), (Text.of(key + ".note") + " " + String.join(" ", reasons)).strip(), 280);
    }

    private static Optional<Point> point(Plan plan, boolean isPerUnit, String tip, Set<String> reasons) {
        if (!isPerUnit) {
            return Optional.of(
                    new Point(plan.ledger().totalCost(), plan.ledger().co2(), tip));
        }
        var appraisal = Appraisal.of(plan);
        var cost = appraisal.levelisedCost();
        reasons.add(cost.reason().text());
        return cost.value().stream()
                .mapToObj(value ->
                        new Point(value, appraisal.levelisedCo2().value().orElseThrow(), tip))
                .findFirst();
    }
}
