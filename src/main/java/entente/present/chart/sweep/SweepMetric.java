package entente.present.chart.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import entente.files.runs.SweepRecord;
import entente.model.accounts.TimeBasis;
import entente.present.chart.Gauge;
import entente.present.table.LifeTables;
import entente.project.Names;
import entente.project.Project;
import entente.project.Units;
import entente.project.component.Carrier;
import entente.project.component.Size;
import entente.project.contract.Actor;
import entente.text.Message;
import entente.text.Text;
import entente.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** One figure of a sweep's points, by its place in their JSON. */
public record SweepMetric(Gauge gauge, String pointer) {
    /** Those that any of the points has: totals first, then sizes, actors and shadow prices. */
    public static List<SweepMetric> of(SweepRecord record) {
        var project = record.sweep().project();
        String currency = project.economics().currency();
        var basis = TimeBasis.ofStudy(project);
        var all = new ArrayList<SweepMetric>();
        BiConsumer<String, String> money =
                (name, pointer) -> all.add(new SweepMetric(Gauge.money(name, project), pointer));
        money.accept(basis.namedMoney(Message.of("report.heading.totalCost")).text(), "/total_cost");
        money.accept(Text.of("report.heading.wholeInvestment"), "/investment");
        money.accept(
                basis.namedMoney(Message.of("report.heading.operatingCost")).text(), "/operating_cost");
        all.add(new SweepMetric(
                Gauge.co2(basis.named(Message.of("report.heading.co2")).text()), "/co2_kg"));
        all.addAll(sizes(project));
        if (project.economics().coversYears()) {
            all.add(new SweepMetric(
                    Gauge.of(Text.of("report.heading.levelisedCost"), currency + "/" + LifeTables.unit(project)),
                    "/indicators/levelised_cost"));
        }
        for (var actor : project.actors()) {
            all.add(new SweepMetric(
                    new Gauge(
                            Text.of(
                                    "common.problem",
                                    Names.of(project, actor),
                                    UserText.inSentence(basis.objectiveOf(actor).text())),
                            Units.of(project, actor, Actor.TARGET).orElse(""),
                            outcome -> Names.outcome(project, actor, outcome).text()),
                    "/actors/" + actor.id() + "/outcome"));
            all.add(new SweepMetric(
                    Gauge.share(Text.of(
                            "common.problem",
                            Names.of(project, actor),
                            UserText.inSentence(Text.of("report.heading.satisfaction")))),
                    "/actors/" + actor.id() + "/satisfaction"));
        }
        for (var carrier : project.all(Carrier.class)) {
            String name = Text.of(
                    "report.sweep.shadowPrice",
                    UserText.inSentence(Names.of(project, carrier).text()));
            String key = "/unserved_shadow_price/" + carrier.id();
            all.add(new SweepMetric(Gauge.of(name, currency + "/" + carrier.unit()), key));
            project.scenarios()
                    .forEach(scenario -> all.add(new SweepMetric(
                            Gauge.of(
                                    Text.of("common.problem", name, scenario.label()), currency + "/" + carrier.unit()),
                            "/scenarios/" + scenario.id() + key)));
        }
        return all.stream()
                .filter(reading -> reading.equals(all.get(0))
                        || record.points().values().stream().anyMatch(point -> !Double.isNaN(reading.of(point))))
                .toList();
    }

    /** Of the components whose size is optimised. */
    static List<SweepMetric> sizes(Project project) {
        return project.optimised().stream()
                .map(part -> new SweepMetric(
                        Gauge.of(
                                Names.of(project, part).text(),
                                part.size().orElseThrow().unit().isPresent()
                                        ? Text.of("report.sweep.units")
                                        : Units.of(project, part, Size.SIZE).orElse("")),
                        "/sizes/" + part.id()))
                .toList();
    }

    /** NaN where the point has no plan. */
    double of(JsonNode point) {
        return point.at(pointer).asDouble(Double.NaN);
    }
}
