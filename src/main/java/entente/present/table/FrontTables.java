package entente.present.table;

import entente.model.accounts.TimeBasis;
import entente.model.appraisal.Appraisal;
import entente.model.plan.Plan;
import entente.present.table.DisplayTable.Cell;
import entente.project.Names;
import entente.project.Project;
import entente.study.Result;
import entente.study.front.CostFront;
import entente.text.Message;
import entente.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The front of cost against CO₂, as tables. */
public final class FrontTables {
    private FrontTables() {}

    public static DisplayTable points(Result result) {
        var rows = IntStream.range(0, CostFront.in(result).size()).mapToObj(point -> {
            var plan = CostFront.in(result).get(point);
            var appraisal = Appraisal.of(plan);
            return List.of(
                    number(point),
                    Cell.money(plan.project(), plan.ledger().totalCost()),
                    Cell.co2(plan.ledger().co2()),
                    LifeTables.levelisedCost(appraisal),
                    LifeTables.levelisedCo2(appraisal),
                    LifeTables.perTonne(appraisal),
                    furtherTonne(CostFront.in(result), point));
        });
        return new DisplayTable(
                Text.of("report.front.points"),
                Text.of("report.front.points.note") + " "
                        + TimeBasis.ofStudy(result.project()).note().text(),
                DisplayTable.headings(
                        "point",
                        "totalCost",
                        "co2",
                        "levelisedCost",
                        "levelisedCo2",
                        "perTonneAvoided",
                        "furtherTonne"),
                rows.toList());
    }

    static Cell number(int point) {
        return Cell.of(Integer.toString(point + 1), point + 1, "");
    }

    /** On the way to the next point. */
    private static Cell furtherTonne(List<Plan> front, int point) {
        if (point + 1 >= front.size()) {
            return Cell.of("");
        }
        var here = front.get(point).ledger();
        var next = front.get(point + 1).ledger();
        return Cell.money(
                front.get(point).project(),
                TimeBasis.costPerTonne(
                        front.get(point).project(), next.totalCost() - here.totalCost(), here.co2() - next.co2()));
    }

    /** The result's own plan, as a point of its front. */
    public static DisplayTable point(Result result) {
        var plan = result.plan();
        var project = plan.project();
        var life = LifeTables.indicators(Appraisal.of(plan));
        var rows = new ArrayList<>(life.rows());
        rows.add(
                1,
                List.of(
                        Cell.of(TimeBasis.ofStudy(project)
                                .named(Message.of("report.heading.co2"))
                                .text()),
                        Cell.co2(plan.ledger().co2()).stressed()));
        int point = CostFront.in(result).indexOf(plan);
        if (point >= 0 && point + 1 < CostFront.in(result).size()) {
            rows.add(List.of(
                    Cell.of(Text.of("report.heading.furtherTonne")), furtherTonne(CostFront.in(result), point)));
        }
        project.optimised()
                .forEach(part -> rows.add(List.of(
                        Cell.of(Names.of(project, part).text()), Cell.size(project, part, plan.size(part.id())))));
        return new DisplayTable(
                Text.of("report.front.point", point + 1, CostFront.in(result).size()),
                life.note(),
                life.headings(),
                rows);
    }

    /** Of the components whose size was optimised, at each point. */
    public static DisplayTable sizes(Project project, List<Map<String, Double>> points) {
        var parts = project.optimised();
        var rows = IntStream.range(0, parts.isEmpty() ? 0 : points.size())
                .mapToObj(point -> Stream.concat(
                                Stream.of(number(point)),
                                parts.stream()
                                        .map(part -> Cell.size(
                                                project, part, points.get(point).getOrDefault(part.id(), 0.0))))
                        .toList());
        return new DisplayTable(
                Text.of("report.front.sizes"),
                "",
                Stream.concat(
                                DisplayTable.headings("point").stream(),
                                parts.stream()
                                        .map(part -> Names.of(project, part).text()))
                        .toList(),
                rows.toList());
    }
}
