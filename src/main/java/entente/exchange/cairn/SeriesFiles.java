package entente.exchange.cairn;

import entente.exchange.draft.CsvRows;
import entente.exchange.draft.ImportLog;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.parameter.Unit;
import entente.project.time.Horizon;
import entente.text.Phrases;
import entente.text.Suggestions;
import entente.text.Text;
import entente.text.UserText;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cairn's series files. Each has a row of names, a row of descriptions that begins with the date, a row of units and a row of
 * flags. The first column gives the second at which each value ends.
 */
final class SeriesFiles {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d/M/uuuu H:mm[:ss]", Locale.ROOT);

    /** A column's cells become numbers only if the study uses it, so each keeps its first fault. */
    private static final class Column {
        private final String unit;
        private final List<Double> ends;
        private final DoubleStream.Builder cells = DoubleStream.builder();
        private double[] values = new double[0];
        private Optional<BadInput> fault = Optional.empty();

        Column(String unit, List<Double> ends) {
            this.unit = unit;
            this.ends = ends;
        }
    }

    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final ImportLog remarks;
    private Instant start = Instant.parse("2025-01-01T00:00:00Z");

    SeriesFiles(ImportLog remarks) {
        this.remarks = remarks;
    }

    Instant start() {
        return start;
    }

    void read(String file, byte[] bytes) throws BadInput {
        String firstLine = CsvRows.text(file, bytes).lines().findFirst().orElse("");
        var rows = new CsvRows(file, bytes, firstLine.contains(";") ? ';' : ',');
        var names = rows.headings().stream().map(String::strip).toList();
        var heading = new ArrayList<List<String>>();
        boolean hasRow = rows.next();
        for (; hasRow && heading.size() < 3 && rows.numberIn(0).isEmpty(); hasRow = rows.next()) {
            heading.add(rows.cells());
        }
        if (!hasRow || names.size() < 2) {
            throw rows.error(Text.of("exchange.cairn.noSeries"));
        }
        var ends = new ArrayList<Double>();
        var units = heading.size() > 1 ? heading.get(1) : List.<String>of();
        var own = IntStream.range(0, names.size())
                .mapToObj(column ->
                        new Column(column < units.size() ? units.get(column).strip() : "", ends))
                .toList();
        for (; hasRow; hasRow = rows.next()) {
            double end = rows.number(0, names.get(0));
            if (!ends.isEmpty() && end <= ends.get(ends.size() - 1)) {
                throw rows.error(Text.of("exchange.cairn.timeOrder"));
            }
            ends.add(end);
            for (int index = 1; index < names.size(); index++) {
                var column = own.get(index);
                double value = rows.numberIn(index).orElse(Double.NaN);
                if (!Double.isFinite(value) && column.fault.isEmpty()) {
                    column.fault = Optional.of(rows.error(CsvRows.notANumber(names.get(index), rows.cell(index))));
                }
                column.cells.add(value);
            }
        }
        for (int index = 1; index < names.size(); index++) {
            own.get(index).values = own.get(index).cells.build().toArray();
            columns.put(names.get(index), own.get(index));
        }
        heading.stream().limit(1).forEach(row -> startAt(row.get(0).strip()));
    }

    private void startAt(String date) {
        try {
            start = LocalDateTime.parse(date, DATE).toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException undated) {
            // The date only labels the steps, so the default serves as well.
        }
    }

    /** The series that the box's setting names, in this unit and averaged over each step. Empty where it names none. */
    Optional<Varying> named(Box box, String key, String unit, Horizon horizon) throws BadInput {
        String name = box.text(key);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        var column = columns.get(name);
        if (column == null) {
            String words = Text.of("exchange.cairn.missingSeries", key, Text.quoted(name));
            throw columns.isEmpty()
                    ? new NoSeriesFile(box.error(words + " " + Text.of("exchange.cairn.giveData")))
                    : box.error(words + " " + Suggestions.remedy(name, columns.keySet()));
        } else if (column.fault.isPresent()) {
            throw column.fault.get();
        }
        used.add(name);
        return Optional.of(means(name, column, horizon)
                .times(Unit.conversion(column.unit.replace("eur", "EUR"), unit).orElse(1)));
    }

    private Varying means(String name, Column column, Horizon horizon) {
        double step = 60.0 * horizon.stepMinutes();
        var ends = column.ends;
        double first = ends.size() > 1 ? ends.get(1) - ends.get(0) : step;
        double origin = ends.get(0) - first;
        double length = ends.get(ends.size() - 1) - origin;
        if (length < step * horizon.steps() - 1e-6) {
            remarks.approximated(
                    name, "cairn.repeated", Phrases.rounded(length / 3600), Phrases.rounded(horizon.hours()));
        }
        if (first > step) {
            remarks.approximated(name, "cairn.coarse");
        }
        if (Math.abs(origin) > 1e-6) {
            remarks.approximated(name, "cairn.shifted", Phrases.rounded(ends.get(0)));
        }
        // The area under the series up to the end of each value gives any step's mean as a difference.
        double[] areas = new double[ends.size() + 1];
        for (int index = 0; index < ends.size(); index++) {
            areas[index + 1] =
                    areas[index] + column.values[index] * (index == 0 ? first : ends.get(index) - ends.get(index - 1));
        }
        return Varying.over(horizon.steps(), at -> {
            int index = indexAfter(ends, origin + at * step);
            boolean liesWithinOne = index < ends.size() && ends.get(index) >= origin + (at + 1) * step;
            return liesWithinOne
                    ? column.values[index]
                    : (area(column, areas, origin, (at + 1) * step) - area(column, areas, origin, at * step)) / step;
        });
    }

    private static int indexAfter(List<Double> ends, double time) {
        int found = Collections.binarySearch(ends, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Over so many seconds from the origin. Beyond its end the series begins again. */
    private static double area(Column column, double[] areas, double origin, double seconds) {
        int last = column.ends.size() - 1;
        double length = column.ends.get(last) - origin;
        double rounds = Math.floor(seconds / length);
        double time = origin + seconds - rounds * length;
        int index = Math.min(last, indexAfter(column.ends, time));
        return rounds * areas[last + 1] + areas[index + 1] - column.values[index] * (column.ends.get(index) - time);
    }

    void listUnused() {
        var idle = columns.keySet().stream()
                .filter(name -> !name.isEmpty() && !used.contains(name))
                .toList();
        if (!idle.isEmpty()) {
            remarks.passedOver(
                    Text.of("exchange.seriesFile"),
                    "cairn.idleSeries",
                    UserText.shortened(String.join(", ", idle), 1000));
        }
    }
}
