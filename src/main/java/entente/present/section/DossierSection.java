package entente.present.section;

import entente.files.runs.SweepRecord;
import entente.present.chart.sweep.SweepCharts;
import entente.present.chart.sweep.SweepMetric;
import entente.present.chart.sweep.SweepTables;
import entente.present.shared.SideBySide;
import entente.project.parameter.Parameter;
import entente.project.secrecy.Audience;
import java.util.List;
import java.util.stream.Stream;

/** The chapters that are about more than one result. A report has them only if the user asks. */
public enum DossierSection implements Section {
    VARIANTS,
    SWEEPS,
    NEGOTIATION;

    /** More columns than this would not fit across a page. */
    private static final int MOST_COLUMNS = 4;

    private static final int MOST_POINTS_LISTED = 40;

    @Override
    public String key() {
        return Parameter.keyword(this);
    }

    @Override
    public String title() {
        return chapterTitle();
    }

    @Override
    public boolean isInWindow() {
        return false;
    }

    public boolean hasMatter(Dossier dossier) {
        return switch (this) {
            case VARIANTS -> dossier.variants().size() > 1;
            case SWEEPS -> !dossier.sweeps().isEmpty();
            case NEGOTIATION ->
                dossier.minutes().filter(minutes -> !minutes.isEmpty()).isPresent();
        };
    }

    @Override
    public void write(Showing showing, Content content) {
        var dossier = showing.dossier();
        if (hasMatter(dossier) && dossier.includes(this)) {
            content.chapter(key());
            content.sheet(key());
            switch (this) {
                case VARIANTS -> compare(dossier.variants(), showing.audience(), content);
                case SWEEPS -> dossier.sweeps().forEach(record -> write(record, content));
                case NEGOTIATION -> dossier.minutes().orElseThrow().write(showing.audience(), content);
            }
        }
    }

    static void compare(List<SideBySide.Column> columns, Audience audience, Content content) {
        Stream.of(SideBySide.outcomes(columns, audience), SideBySide.differences(columns, audience))
                .flatMap(table -> table.inParts(MOST_COLUMNS).stream())
                .forEach(content::table);
    }

    private static void write(SweepRecord record, Content content) {
        var metrics = SweepMetric.of(record).stream().limit(2).toList();
        metrics.forEach(metric -> content.chart(shade -> new SweepCharts(record, metric, shade).gist()));
        if (record.points().size() <= MOST_POINTS_LISTED || content.isFor(Output.WORKBOOK)) {
            content.table(SweepTables.points(record, metrics)
                    .titled(record.sweep().title().text()));
        }
    }
}
