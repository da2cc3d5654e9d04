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

    private static final List<Topic> OF_CELLS =
            List.of(Topic.ENCODING, Topic.SEPARATOR, Topic.SHEET, Topic.HEADING_LINE, Topic.DECIMAL);
    private static final int SHOWN_ROWS = 40;

    /** The rows that are kept, and their steps. */
    private record Placed(Body body, Slots slots, ReadingLog log) {}

    private final Path path;
    private final Choices choices;
    private final Table table;
    private final List<Column> others;
    private @Nullable Placed placed;

    private DataFile(Path path, Choices choices, Table table) {
        this.path = path;
        this.choices = choices;
        this.table = table;
        others = table.others();
    }

    public static DataFile open(Path path, Choices choices) throws BadInput {
        String name = path.toString();
        return new DataFile(
                path, choices, Table.of(name, Unpacking.sheets(name, TextFiles.bytes(path), choices), choices));
    }

    /** Reads the file again only if its cells depend on what has changed. */
    public DataFile with(Choices changed) throws BadInput {
        return changed.equals(choices)
                ? this
                : OF_CELLS.stream().allMatch(topic -> changed.get(topic).equals(choices.get(topic)))
                        ? new DataFile(path, changed, table)
                        : open(path, changed);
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
        return table.times().stream().map(TimeSource::name).toList();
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
                            && Headings.isUnnamed(table.headings()
                                    .columns()
                                    .get(source.columns().get(0))))
                    .ifPresent(source ->
                            log.note("data.did.unnamedParts", source.columns().size()));
            if (table.times().isEmpty() && columns().stream().anyMatch(column -> Words.TIME.in(column.heading()))) {
                log.note("data.did.noTimes");
            }
            var slots = time.isPresent()
                    ? Timing.slots(body, time.get(), table.headings().remarks(), choices, log)
                    : byPosition(body);
            Stacks.ask(body, others, slots.rows(), slots.repeats());
            placed = new Placed(body, slots, log);
        }
        return placed;
    }

    private Optional<TimeSource> time() throws BadInput {
        var wanted = choices.get(Topic.TIME_COLUMN);
        var found = table.times().stream()
                .filter(time -> wanted.map(name -> (Words.key(time.name()) + "+").startsWith(Words.key(name) + "+"))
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
                Stacks.ask(body, others, rows, repeats);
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
        var figures = Figures.of(rows.body(), rows.slots().rows(), column, choices, log);
        var unit = figures.unit()
                .filter(own ->
                        column.unit().filter(stated -> stated.contains("/")).isEmpty())
                .or(column::unit)
                .or(() -> unitColumn(rows.body()))
                .or(() -> unitNearby(rows.body(), column, log));
        var thinned = Thinning.of(rows.slots(), figures.numbers(), log);
        var slots = thinned.slots();
        double[] numbers = Meters.perRow(thinned.numbers(), unit, slots, choices, log);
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

    /** A column that is headed "unit", and names the same in every row. */
    private Optional<String> unitColumn(Body body) {
        return others.stream()
                .filter(column -> Words.UNIT.in(column.heading()))
                .map(column -> Stacks.labels(body, column))
                .filter(labels -> labels.size() == 1)
                .flatMap(labels -> UnitWords.known(labels.get(0)).stream())
                .findFirst();
    }
}
