package entente.series.read;

import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Column;
import entente.series.Doubt;
import entente.series.Reading;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.UnitWords;
import entente.series.Words;
import entente.series.cells.CellType;
import entente.series.cells.CompactDates;
import entente.series.cells.Unpacking;
import entente.series.fit.Meters;
import entente.series.table.Body;
import entente.series.table.Figures;
import entente.series.table.Headings;
import entente.series.table.Stacks;
import entente.series.time.AlignedColumn;
import entente.series.time.Slots;
import entente.series.time.Thinning;
import entente.series.time.TimeSource;
import entente.series.time.TimeSources;
import entente.series.time.Timing;
import entente.text.Suggestions;
import entente.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A data file, read as far as its headings. Its times and its numbers are read when a column is asked for. */
public final class DataFile {
    /** As the answer to {@link Topic#TIME_COLUMN}: take the rows by position. */
    public static final String NO_TIMES = "none";

    /** As the answer to {@link Topic#SHEET}: join the sheets that have the same columns. */
    public static final String ALL_SHEETS = "all";

    private static final List<Topic> OF_CELLS =
            List.of(Topic.ENCODING, Topic.SEPARATOR, Topic.SHEET, Topic.HEADING_LINE, Topic.DATA_LINE, Topic.DECIMAL);
    private static final int SHOWN_ROWS = 40;

    /** The rows that are kept, and their steps. */
    private record Placed(Body body, Slots slots, ReadingLog log) {}

    private final List<Path> paths;

    /** The first file, which messages name. */
    private final Path path;

    private final Choices choices;
    private final Table table;
    private final List<Column> others;
    private @Nullable Placed placed;

    private DataFile(List<Path> paths, Choices choices, Table table) {
        this.paths = List.copyOf(paths);
        this.path = paths.get(0);
        this.choices = choices;
        this.table = table;
        others = table.others();
    }

    public static DataFile open(Path path, Choices choices) throws BadInput {
        String name = path.toString();
        return new DataFile(
                List.of(path),
                choices,
                Sheets.table(name, Unpacking.sheets(name, TextFiles.bytes(path), choices), choices));
    }

    /** Files that each hold a part of the same series, as one. */
    public static DataFile open(List<Path> paths, Choices choices) throws BadInput {
        var parts = new ArrayList<DataFile>();
        for (var path : paths) {
            parts.add(open(path, choices));
        }
        return joined(parts);
    }

    /** The parts were opened with the same choices. */
    public static DataFile joined(List<DataFile> parts) throws BadInput {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        var paths = parts.stream().flatMap(part -> part.paths.stream()).toList();
        var table = Joining.of(parts.stream().map(part -> part.table).toList());
        table.log()
                .note(
                        "data.did.joinFiles",
                        paths.size(),
                        Text.all(paths.stream()
                                .map(path -> Text.quoted(String.valueOf(path.getFileName())))
                                .toList()));
        return new DataFile(paths, parts.get(0).choices, table);
    }

    /** Whether it has the same columns as each of those files, for other times. */
    public boolean continues(List<DataFile> parts) {
        return parts.stream()
                .allMatch(
                        part -> Joining.areAlike(part.table, table) && Joining.overlap(List.of(part.table, table)) < 1);
    }

    /** More than one where files were joined. */
    public List<Path> paths() {
        return paths;
    }

    /** Reads the file again only if its cells depend on what has changed. */
    public DataFile with(Choices changed) throws BadInput {
        return changed.equals(choices)
                ? this
                : OF_CELLS.stream().allMatch(topic -> changed.get(topic).equals(choices.get(topic)))
                        ? new DataFile(paths, changed, table)
                        : open(paths, changed);
    }

    /** The columns of numbers. */
    public List<Column> columns() {
        return others.stream()
                .filter(column -> table.content(column) == CellType.NUMBER)
                .toList();
    }

    /** Also those of text, and those that have only a heading. */
    public List<Column> allColumns() {
        return others;
    }

    /** By its heading, with or without its unit, whatever its case; or else by its place, from 1. */
    public Column column(String name) throws BadInput {
        var found = matching(name);
        if (found.size() != 1) {
            throw new BadInput(
                    path.toString(),
                    "",
                    found.isEmpty()
                            ? Text.of(
                                    "data.noSuchColumn",
                                    Text.quoted(name),
                                    Suggestions.remedy(
                                            name,
                                            columns().stream()
                                                    .map(Column::heading)
                                                    .toList()))
                            : Text.of(
                                    "data.severalColumns",
                                    Text.quoted(name),
                                    Text.either(found.stream()
                                            .limit(5)
                                            .map(column -> (column.index() + 1) + " " + Text.quoted(column.heading()))
                                            .toList())));
        }
        return found.get(0);
    }

    public List<Column> matching(String name) {
        return Stream.<Predicate<Column>>of(
                        column -> column.heading().equals(name),
                        column -> column.name().equals(name),
                        column -> Words.key(column.heading()).equals(Words.key(name)),
                        column -> Words.key(column.name()).equals(Words.key(name)),
                        column -> Words.key(column.heading().replaceFirst("\\s*[\\[(].*", ""))
                                .equals(Words.key(name)),
                        column -> name.equals(Integer.toString(column.index() + 1)))
                .map(fits -> others.stream().filter(fits).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public List<String> sheets() {
        return table.sheets();
    }

    public List<String> timeColumns() {
        return timeSources().stream().map(TimeSource::name).toList();
    }

    /** By heading, the texts of each column that could tell stacked series apart. */
    public Map<String, List<String>> labels() {
        var labels = new LinkedHashMap<String, List<String>>();
        others.stream()
                .filter(column -> table.content(column) == CellType.TEXT
                        || choices.where().containsKey(column.heading()))
                .forEach(column -> labels.put(column.heading(), Stacks.labels(table.body(), column)));
        labels.values().removeIf(texts -> texts.size() < 2);
        return labels;
    }

    /** What was understood before any column was read. */
    public Map<Topic, String> understood() {
        return Map.copyOf(table.log().understood);
    }

    /** The headings, and the first rows of data as the file has them. */
    public List<List<String>> firstRows() {
        return Stream.concat(
                        Stream.of(table.headings().columns().stream()
                                .map(Column::heading)
                                .toList()),
                        IntStream.of(table.body().rows())
                                .limit(SHOWN_ROWS)
                                .mapToObj(table.body().cells()::row))
                .toList();
    }

    private Placed placed() throws BadInput {
        if (placed == null) {
            var log = new ReadingLog();
            log.add(table.log());
            var body = table.body();
            for (var wanted : new TreeMap<>(choices.where()).entrySet()) {
                if (matching(wanted.getKey()).isEmpty()) {
                    throw new BadInput(
                            path.toString(),
                            Topic.WHERE.option(),
                            Text.of(
                                    "data.noSuchColumn",
                                    Text.quoted(wanted.getKey()),
                                    Suggestions.remedy(wanted.getKey(), labels().keySet())));
                }
                body = Stacks.keep(body, column(wanted.getKey()), wanted.getValue(), log);
            }
            var time = time();
            log.found(Topic.TIME_COLUMN, time.map(TimeSource::name).orElse(NO_TIMES));
            if (table.times().size() > 1) {
                time.ifPresent(source -> log.note("data.did.timeColumn", Text.quoted(source.name())));
            }
            time.filter(source -> source.columns().size() > 2
                            && !table.times().isEmpty()
                            && Headings.isUnnamed(table.headings()
                                    .columns()
                                    .get(source.columns().get(0))))
                    .ifPresent(source ->
                            log.note("data.did.unnamedParts", source.columns().size()));
            if (time.isEmpty() && table.times().isEmpty() && hintsAtTimes()) {
                log.note("data.did.noTimes");
            }
            var slots = time.isPresent()
                    ? Timing.slots(body, time.get(), table.times(), table.headings(), choices, log)
                    : byPosition(body);
            Stacks.ask(body, others, slots.rows(), slots.repeats());
            placed = new Placed(body, slots, log);
        }
        return placed;
    }

    /** The ways in which the table gives times, or failing those a guess that the user may choose. */
    private List<TimeSource> timeSources() {
        return table.times().isEmpty()
                ? new TimeSources(table.body(), table.headings())
                        .guessed().stream().toList()
                : table.times();
    }

    private Optional<TimeSource> time() throws BadInput {
        var wanted = choices.get(Topic.TIME_COLUMN);
        var found = (wanted.isPresent() ? timeSources() : table.times())
                .stream()
                        .filter(time -> wanted.map(
                                        name -> (Words.key(time.name()) + "+").startsWith(Words.key(name) + "+"))
                                .orElse(true))
                        .findFirst();
        if (found.isEmpty() && wanted.filter(name -> !name.equals(NO_TIMES)).isPresent()) {
            throw new BadInput(
                    path.toString(),
                    Topic.TIME_COLUMN.option(),
                    Text.of(
                            "data.noSuchTimes",
                            Text.quoted(wanted.get()),
                            Suggestions.choices(Stream.concat(timeColumns().stream(), Stream.of(NO_TIMES))
                                    .toList())));
        } else if (found.isEmpty() && wanted.isEmpty()) {
            refuseUnreadTimes();
        }
        return found;
    }

    /** Rows whose times are in a form that is not known must not be taken by position unasked. */
    private void refuseUnreadTimes() throws Doubt {
        var cells = table.body().cells();
        int[] sample = Body.sample(table.body().rows());
        int row = sample[0];
        var guessed = timeColumns();
        if (!guessed.isEmpty()) {
            throw cells.doubt(
                    row,
                    Topic.TIME_COLUMN,
                    Text.of("data.ask.calendar", Text.quoted(guessed.get(0))),
                    List.of(guessed.get(0), NO_TIMES));
        }
        for (var column : others) {
            String cell = cells.at(row, column.index());
            boolean isWorded = table.content(column) == CellType.TEXT
                    && (cell.matches("(?=.*\\d\\d)(?:\\D*\\d+\\D){2}.*\\d.*")
                            || (Words.TIME.in(column.heading()) && cell.matches(".*\\d.*")));
            if (isWorded || CompactDates.fill(cells, sample, column.index())) {
                throw cells.doubt(
                        row, Topic.TIME_COLUMN, Text.of("data.ask.times", Text.quoted(cell)), List.of(NO_TIMES));
            }
        }
    }

    private boolean hintsAtTimes() {
        return table.body().contents().contains(CellType.CLOCK)
                || others.stream()
                        .map(Column::heading)
                        .anyMatch(heading -> Words.TIME.in(heading)
                                || Stream.of(Words.YEAR, Words.MONTH, Words.DAY, Words.HOUR)
                                        .anyMatch(part -> part.is(heading)));
    }

    private Slots byPosition(Body body) throws Doubt {
        var sources = new TimeSources(body, table.headings());
        var counter = sources.counter();
        if (counter.isPresent()) {
            IntFunction<String> count =
                    row -> body.cells().at(row, counter.get().index());
            int[] rows = IntStream.of(body.rows())
                    .boxed()
                    .sorted(Comparator.comparing(count::apply))
                    .mapToInt(Integer::intValue)
                    .toArray();
            int[] repeats = IntStream.range(1, rows.length)
                    .filter(i -> count.apply(rows[i]).equals(count.apply(rows[i - 1])))
                    .toArray();
            if (choices.get(Topic.TIME_COLUMN).isEmpty()) {
                // Hours that start again on each numbered day are one series.
                Stacks.ask(
                        body,
                        others.stream()
                                .filter(column -> !Words.DAY.is(column.heading()) && !Words.MONTH.is(column.heading()))
                                .toList(),
                        rows,
                        repeats);
            }
        }
        int minutes = choices.get(Topic.ROW_MINUTES)
                .map(Integer::parseInt)
                .orElseGet(() -> counter.map(column -> sources.minutesOf(column).orElse(0))
                        .orElse(0));
        return Slots.byPosition(body.rows(), minutes);
    }

    public Reading read(Column column) throws BadInput {
        var rows = placed();
        var log = new ReadingLog();
        log.add(rows.log());
        var figures = Figures.of(
                rows.body(), rows.slots().rows(), column, table.headings().remarks(), choices, log);
        var stated = figures.unit()
                .filter(own ->
                        column.unit().filter(headed -> headed.contains("/")).isEmpty())
                .or(column::unit);
        var unit = stated.isPresent() ? stated : unitColumn(rows.body()).or(() -> unitNearby(rows.body(), column, log));
        var thinned = Thinning.of(rows.slots(), figures.numbers(), log);
        var slots = thinned.slots();
        double[] numbers = Meters.perRow(thinned.numbers(), column, unit, slots, choices, log);
        var laid = AlignedColumn.of(rows.body().cells(), slots, numbers, choices, log);
        if (laid.count() == 0) {
            throw new BadInput(path.toString(), "", Text.of("data.emptyColumn", Text.quoted(column.heading())));
        }
        return new Reading(
                path.toString(),
                column,
                unit,
                slots.start(),
                slots.stepMinutes(),
                slots.rowMinutes(),
                slots.isTypical(),
                laid.held(),
                laid.spread(),
                laid.count(),
                laid.missing(),
                laid.sum(),
                Map.copyOf(log.understood),
                List.copyOf(log.notes));
    }

    /** In brackets, in a label that all rows share or else in a title, which can speak only of the table's one value. */
    private Optional<String> unitNearby(Body body, Column column, ReadingLog log) {
        if (columns().size() > 1 && !Words.VALUE.in(column.heading())) {
            return Optional.empty();
        }
        var labels = others.stream()
                .filter(other -> table.content(other) == CellType.TEXT)
                .map(other -> Stacks.labels(body, other))
                .filter(texts -> texts.size() == 1)
                .flatMap(List::stream);
        var texts = Stream.concat(labels, table.headings().remarks().stream())
                .filter(text ->
                        text.matches(".*[)\\]]") && UnitWords.inBrackets(text).isPresent())
                .toList();
        if (texts.stream().map(UnitWords::inBrackets).distinct().count() != 1) {
            return Optional.empty();
        }
        log.note("data.did.unitFrom", Text.quoted(texts.get(0)));
        return UnitWords.inBrackets(texts.get(0));
    }

    /** The unit that a column headed "unit" names in every row, even if it is not known. */
    private Optional<String> unitColumn(Body body) throws Doubt {
        for (var column : others) {
            if (Words.UNIT.in(column.heading()) && table.content(column) == CellType.TEXT) {
                var labels = Stacks.labels(body, column);
                var units = labels.stream()
                        .map(UnitWords::known)
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList();
                if (units.size() > 1) {
                    throw body.cells()
                            .doubt(
                                    body.rows()[0],
                                    Topic.WHERE,
                                    Text.of("data.ask.units", Text.quoted(column.heading())),
                                    labels.stream()
                                            .map(label -> column.heading() + "=" + label)
                                            .toList());
                } else if (labels.size() == 1 && (!units.isEmpty() || Words.UNIT.is(column.heading()))) {
                    return Optional.of(units.isEmpty() ? labels.get(0) : units.get(0));
                }
            }
        }
        return Optional.empty();
    }
}
