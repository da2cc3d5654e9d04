package entente.exchange.pypsa;

import entente.exchange.draft.ImportLog;
import entente.exchange.draft.StudyFolder;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.project.time.Horizon;
import entente.text.Phrases;
import entente.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * A network's time steps. Entente's steps are all alike, so each of PyPSA's three weights must be the same in every snapshot.
 *
 * @param labels how snapshots.csv writes each snapshot
 * @param costWeight the hours for which a snapshot's running costs count
 * @param co2Weight the hours for which its CO₂ counts
 */
record Snapshots(List<String> labels, Instant start, int stepMinutes, double costWeight, double co2Weight) {
    static final String FILE = "snapshots.csv";
    private static final Instant UNDATED = Instant.parse("2025-01-01T00:00:00Z");

    static Snapshots read(StudyFolder folder, ImportLog remarks) throws BadInput {
        if (!folder.names().contains(FILE)) {
            return new Snapshots(List.of("now"), UNDATED, 60, 1, 1);
        }
        var rows = folder.rows(FILE, ',');
        var headings = rows.headings();
        if (headings.contains("period")) {
            throw rows.error(Text.of("exchange.pypsa.periods"));
        }
        var labels = new ArrayList<String>();
        var weights = new LinkedHashMap<String, DoubleSummaryStatistics>();
        while (rows.next()) {
            rows.requireWidth(headings.size());
            labels.add(rows.cell(Math.max(0, headings.indexOf("snapshot"))));
            if (labels.size() > Limits.STEPS) {
                throw rows.error(Text.of("exchange.pypsa.tooManySnapshots", Limits.STEPS));
            }
            for (String kind : List.of("stores", "objective", "generators")) {
                // Early releases had one weight for all three purposes.
                int column = headings.contains(kind) ? headings.indexOf(kind) : headings.indexOf("weightings");
                weights.computeIfAbsent(kind, unknown -> new DoubleSummaryStatistics())
                        .accept(column < 0 ? 1 : rows.number(column, kind));
            }
        }
        var each = List.copyOf(weights.values());
        if (labels.isEmpty() || each.stream().anyMatch(weight -> weight.getAverage() <= 0)) {
            throw new BadInput(rows.file, "", Text.of("exchange.pypsa.noSnapshots"));
        }
        double minutes = 60 * each.get(0).getAverage();
        int stepMinutes = (int) Math.max(1, Math.min(60 * Horizon.HOURS_IN_A_YEAR, Math.rint(minutes)));
        if (each.stream().anyMatch(weight -> weight.getMax() - weight.getMin() > 1e-9 * weight.getMax())) {
            remarks.approximated(FILE, "pypsa.unevenWeights");
        } else if (Math.abs(stepMinutes - minutes) > 1e-6 * minutes) {
            remarks.approximated(FILE, "roundedStep", Phrases.rounded(minutes), stepMinutes);
        }
        remarks.took(FILE, "steps", labels.size(), stepMinutes);
        return new Snapshots(
                labels,
                Horizon.parseTime(labels.get(0))
                        .or(() -> Horizon.parseTime(labels.get(0) + "Z"))
                        .or(() -> Horizon.parseTime(labels.get(0) + "T00:00Z"))
                        .orElse(UNDATED),
                stepMinutes,
                each.get(1).getAverage(),
                each.get(2).getAverage());
    }

    int count() {
        return labels.size();
    }

    double stepHours() {
        return stepMinutes / 60.0;
    }

    /** How often the horizon's running costs count. It is 1 unless a few snapshots stand for a longer time. */
    double repeats() {
        return Math.abs(costWeight / stepHours() - 1) < 1e-9 ? 1 : costWeight / stepHours();
    }

    /** The share of a year that the costs cover. */
    double years() {
        return count() * costWeight / Horizon.HOURS_IN_A_YEAR;
    }
}
