package entente.series.read;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Column;
import entente.series.ReadingLog;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.series.table.Body;
import entente.series.table.EnergyPlusWeather;
import entente.series.table.Headings;
import entente.series.table.Transposer;
import entente.series.time.TimeSource;
import entente.series.time.TimeSources;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The one table of a data file: its rows, its headings, and the ways in which it gives times. */
record Table(Body body, Headings headings, List<TimeSource> times, List<String> sheets, ReadingLog log) {

    /** Empty where the sheet has no numbers. */
    static Optional<Table> read(Cells sheet, List<String> sheets, Choices choices) throws BadInput {
        var cells = Transposer.upright(EnergyPlusWeather.labelled(sheet));
        var log = new ReadingLog();
        log.add(cells.log);
        var body = Body.find(cells, choices, log);
        if (body.isEmpty()) {
            return Optional.empty();
        }
        var headings = Headings.of(body.get(), choices, log);
        var trimming = new ReadingLog();
        var filled = body.get().withoutBlankRows(trimming);
        var times = new TimeSources(filled, headings).all();
        if (!times.isEmpty()) {
            log.add(trimming);
        }
        return Optional.of(new Table(times.isEmpty() ? body.get() : filled, headings, times, sheets, log));
    }

    /** All but the columns that give the time or count the rows. */
    List<Column> others() {
        var used =
                times.stream().flatMap(time -> time.columns().stream()).collect(Collectors.toCollection(HashSet::new));
        // Beside times, a lone T is a temperature.
        new TimeSources(body, headings)
                .counter()
                .filter(counter -> times.isEmpty() || !counter.name().equalsIgnoreCase("t"))
                .ifPresent(counter -> used.add(counter.index()));
        return headings.columns().stream()
                .filter(column -> !used.contains(column.index()))
                .toList();
    }

    CellType content(Column column) {
        return column.index() < body.contents().size() ? body.contents().get(column.index()) : CellType.NOTHING;
    }
}
