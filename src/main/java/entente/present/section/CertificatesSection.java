package entente.present.section;

import entente.model.appraisal.Certificates;
import entente.model.appraisal.Certificates.Fate;
import entente.present.chart.BarFigure;
import entente.present.chart.Figure;
import entente.present.chart.Gauge;
import entente.present.chart.Shade;
import entente.present.table.DisplayTable;
import entente.present.table.FootprintTables;
import entente.project.Claims;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Carrier;
import entente.project.component.Certification;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.study.Result;
import entente.text.Text;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What each producer certifies in each month and why the rest is not, what each buyer receives, and the buyers' duties. */
public final class CertificatesSection implements Section {
    private static final double CHART_HEIGHT = 240;
    private static final Map<Fate, String> COLOURS = Map.of(
            Fate.CERTIFIED, "#009e73", Fate.NO_POWER, "#8a94a3", Fate.ABOVE_LIMIT, "#d55e00", Fate.OTHER, "#e6c229");

    @Override
    public String key() {
        return "certificates";
    }

    @Override
    public boolean appliesTo(Result result) {
        var project = result.project();
        return Claims.anyIn(project)
                || project.all(Demand.class).stream().anyMatch(demand -> project.isEverSet(demand, Certification.DUTY));
    }

    @Override
    public void write(Showing showing, Content content) {
        var plan = showing.result().plan();
        var project = plan.project();
        var tables = new FootprintTables(plan);
        content.chapter("certificates");
        content.sheet("certificates");

        var byMonth = new ArrayList<DisplayTable>();
        for (var converter : new Claims(project).certifiers()) {
            var months = new Certificates(plan, converter).byMonth();
            content.chart(shade -> chart(project, converter, months, shade));
            content.table(tables.years(converter));
            byMonth.add(tables.months(converter, months));
        }
        content.table(tables.deliveries());
        content.table(tables.duties());
        byMonth.forEach(content::table);
        content.words(Block.Style.NOTE, Text.of("plant.certificates.note"));
    }

    private static Figure chart(Project project, Converter converter, List<Map<Fate, Double>> months, Shade shade) {
        var figure = new BarFigure(
                "",
                FootprintTables.monthNames(project.horizon()),
                Gauge.of("", project.get(converter.output(), Carrier.class).unit()),
                shade);
        Stream.of(Fate.values())
                .forEach(fate -> figure.layer(
                        FootprintTables.label(fate),
                        Color.decode(COLOURS.getOrDefault(fate, "")),
                        month -> months.get(month).getOrDefault(fate, 0.0)));
        return figure.draw(
                Text.of("plant.chart", Names.of(project, converter)),
                project.hasPeriods() ? Text.of("plant.chart.mean") : "",
                CHART_HEIGHT);
    }
}
