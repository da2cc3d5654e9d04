package entente.present.chart.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import entente.files.runs.SweepRecord;
import entente.present.table.DisplayTable;
import entente.present.table.DisplayTable.Cell;
import entente.study.sweep.Sweep;
import entente.text.Numbers;
import entente.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sweep's points in words and as a table. */
public final class SweepTables {
    private SweepTables() {}

    /** What the point sets. */
    public static String place(Sweep sweep, int point) {
        var values = sweep.values(point);
        return values.isEmpty()
                ? Text.of("report.sweep.asItIs")
                : values.entrySet().stream()
                        .map(value -> value.getKey()
                                .words(sweep.project(), value.getValue())
                                .text())
                        .collect(Collectors.joining(", "));
    }

    /** Its total cost, or that it has no plan. */
    public static String outcome(Sweep sweep, JsonNode point) {
        return SweepRecord.hasPlan(point)
                ? Numbers.money(
                        point.path("total_cost").doubleValue(),
                        sweep.project().economics().currency())
                : Text.of("report.sweep.noPlan");
    }

    /** Empty for a point with a plan. */
    static String why(JsonNode point) {
        return point.path("explanation").path(0).asText();
    }

    /** The total cost, the CO₂ and the sizes. */
    public static DisplayTable points(SweepRecord record) {
        return points(
                record,
                SweepMetric.of(record).stream()
                        .filter(reading -> reading.pointer().matches("/total_cost|/co2_kg|/sizes/.*|.*/satisfaction"))
                        .toList());
    }

    public static DisplayTable points(SweepRecord record, List<SweepMetric> readings) {
        var sweep = record.sweep();
        var project = sweep.project();
        boolean anyFails = !record.points().values().stream().allMatch(SweepRecord::hasPlan);
        var rows = record.points().entrySet().stream().map(point -> {
            var values = sweep.values(point.getKey());
            var set = sweep.axes().stream()
                    .map(Sweep.Axis::knob)
                    .map(knob -> Optional.ofNullable(values.get(knob))
                            .map(value -> Cell.of(knob.words(project, value).text(), value, knob.unit(project)))
                            .orElse(Cell.of(Text.of("report.sweep.asItIs"))));
            var found = readings.stream().map(reading -> {
                double value = reading.of(point.getValue());
                return Double.isNaN(value)
                        ? Cell.of("–")
                        : Cell.of(
                                reading.gauge().words().apply(value),
                                value,
                                reading.gauge().unit());
            });
            return Stream.of(
                            set,
                            found,
                            Stream.of(Cell.of(why(point.getValue()))).filter(cell -> anyFails))
                    .flatMap(cells -> cells)
                    .toList();
        });
        var headings = Stream.of(
                sweep.axes().stream().map(axis -> axis.knob().label(project).text()),
                readings.stream().map(reading -> reading.gauge().name()),
                Stream.of(Text.of("report.sweep.why")).filter(words -> anyFails));
        return new DisplayTable(
                Text.of("report.sweep"),
                Text.of("report.sweep.count", record.points().size(), sweep.size()),
                headings.flatMap(words -> words).toList(),
                rows.toList());
    }
}
