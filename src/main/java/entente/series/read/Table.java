package entente.series.read;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Column;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.Words;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.series.table.Body;
import entente.series.table.Headings;
import entente.series.table.Transposer;
import entente.series.time.TimeSource;
import entente.series.time.TimeSources;
import entente.text.Suggestions;
import entente.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The one table of a data file: its rows, its headings, and the ways in which it gives times. */
record Table(Body body, Headings headings, List<TimeSource> times, List<String> sheets, ReadingLog log) {
    /** A sheet with a tenth of the rows of the longest is a cover or a legend. */
    private static final int LESSER = 10;

    static Table of(String file, List<Cells> sheets, Choices choices) throws BadInput {
        var names = sheets.stream()
                .map(sheet -> sheet.sheet)
                .filter(name -> !name.isEmpty())
                .toList();
        var wanted = choices.get(Topic.SHEET).filter(name -> !names.isEmpty());
        var candidates = sheets.stream()
                .filter(sheet -> wanted.map(name -> Words.key(name).equals(Words.key(sheet.sheet)))
                        .orElse(true))
                .toList();
        if (candidates.isEmpty() && wanted.isPresent()) {
            throw new BadInput(
                    file,
                    Topic.SHEET.option(),
                    Text.of("data.noSuchSheet", Text.quoted(wanted.get()), Suggestions.remedy(wanted.get(), names)));
        }
        int longest = candidates.stream().mapToInt(Cells::rows).max().orElse(0);
        var tables = new ArrayList<Table>();
        for (var sheet : candidates) {
            if (sheet.rows() * LESSER >= longest) {
                read(Transposer.upright(sheet), names, choices).ifPresent(tables::add);
            }
        }
        if (tables.isEmpty()) {
            throw new BadInput(file, "", Text.of("data.noRows"));
        } else if (tables.size() > 1) {
            throw new Doubt(
                    file,
                    "",
                    Topic.SHEET,
                    Text.of("data.ask.sheet"),
                    tables.stream().map(table -> table.body().cells().sheet).toList());
        }
        return tables.get(0);
    }

    private static Optional<Table> read(Cells cells, List<String> sheets, Choices choices) throws BadInput {
        var log = new ReadingLog();
        log.add(cells.log);
        if (sheets.size() > 1) {
            log.found(Topic.SHEET, cells.sheet);
            log.note("data.did.sheet", Text.quoted(cells.sheet), sheets.size());
        }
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
