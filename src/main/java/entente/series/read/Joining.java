package entente.series.read;

import entente.project.check.BadInput;
import entente.series.Column;
import entente.series.ReadingLog;
import entente.series.Words;
import entente.series.Zones;
import entente.series.cells.CellType;
import entente.series.cells.Cells;
import entente.series.table.Body;
import entente.series.table.Headings;
import entente.series.time.TimeSource;
import entente.series.time.TimeSources;
import entente.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes one table of several that each hold a part of the same series, as a sheet or a file for each month. */
final class Joining {
    private Joining() {}

    /** Whether one has all the columns of numbers of the other, and both have times or neither has. */
    static boolean areAlike(Table one, Table other) {
        var names = valueNames(one);
        var otherNames = valueNames(other);
        return one.times().isEmpty() == other.times().isEmpty()
                && !names.isEmpty()
                && !otherNames.isEmpty()
                && (names.containsAll(otherNames) || otherNames.containsAll(names));
    }

    private static Set<String> valueNames(Table table) {
        return table.others().stream()
                .filter(column -> table.content(column) == CellType.NUMBER)
                .map(column -> Words.key(column.name()))
                .collect(Collectors.toSet());
    }

    /** The largest share of its times that a table has in common with those before it, as they are written. 1 without times. */
    static double overlap(List<Table> tables) {
        if (tables.stream().anyMatch(table -> table.times().isEmpty())) {
            return 1;
        }
        double largest = 0;
        long[] earlier = {};
        for (var table : tables) {
            long[] own = writtenTimes(table);
            long[] both = distinct(LongStream.concat(LongStream.of(earlier), LongStream.of(own)));
            largest = Math.max(
                    largest,
                    (double) (earlier.length + own.length - both.length)
                            / Math.max(1, Math.min(earlier.length, own.length)));
            earlier = both;
        }
        return largest;
    }

    private static long[] distinct(LongStream numbers) {
        long[] all = numbers.sorted().toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
    }

    /** A number for each distinct stamp. Neither the zone nor the order of day and month need be known. */
    private static long[] writtenTimes(Table table) {
        return distinct(IntStream.of(table.body().rows())
                .mapToObj(table.times().get(0).stamps())
                .flatMap(Optional::stream)
                .mapToLong(stamp -> ((stamp.day().year() * 100L + stamp.day().second()) * 100
                                        + stamp.day().first())
                                * 1_000_000
                        + stamp.clock()));
    }

    /** The parts' rows in the order given, each column under its heading. A column that a part lacks has a gap there. */
    static Table of(List<Table> parts) throws BadInput {
        var first = parts.get(0);
        if (parts.size() == 1) {
            return first;
        }
        var columns = new LinkedHashMap<String, Column>();
        for (var part : parts) {
            refuseUnlike(first, part);
            for (var entry : byName(part).entrySet()) {
                var own = entry.getValue();
                var known = columns.computeIfAbsent(
                        entry.getKey(), name -> new Column(columns.size(), own.heading(), own.name(), own.unit()));
                if (!known.unit().equals(own.unit())) {
                    throw refusal(part, Text.of("data.join.unit", Text.quoted(own.name()), unit(own), unit(known)));
                }
            }
        }
        var cells = new Cells(first.body().cells().file, first.body().cells().sheet);
        cells.log.add(first.body().cells().log);
        var log = new ReadingLog();
        for (var part : parts) {
            append(part, columns.keySet(), cells);
            log.notes.addAll(part.log().notes);
        }
        log.understood.putAll(first.log().understood);
        var body = Body.of(cells, IntStream.range(0, cells.rows()).toArray());
        var headings = new Headings(
                List.copyOf(columns.values()),
                parts.stream()
                        .flatMap(part -> part.headings().remarks().stream())
                        .distinct()
                        .toList(),
                first.headings().below());
        return new Table(body, headings, new TimeSources(body, headings).all(), first.sheets(), log);
    }

    /** Columns of one name are told apart by their order. */
    private static Map<String, Column> byName(Table table) {
        var columns = new LinkedHashMap<String, Column>();
        var counts = new HashMap<String, Integer>();
        for (var column : table.headings().columns()) {
            String name = Words.key(column.name());
            columns.put(name + " " + counts.merge(name, 1, Integer::sum), column);
        }
        return columns;
    }

    private static void append(Table part, Set<String> names, Cells joined) throws BadInput {
        var own = byName(part);
        var cells = part.body().cells();
        joined.continueWith(cells);
        for (int row : part.body().rows()) {
            joined.startRow(cells.line(row));
            for (String name : names) {
                var column = own.get(name);
                joined.add(column == null ? "" : cells.at(row, column.index()));
            }
        }
    }

    private static void refuseUnlike(Table first, Table part) throws BadInput {
        if (!areAlike(first, part) || !timeHeading(first).equals(timeHeading(part))) {
            throw refusal(part, Text.of("data.join.headings", headings(part), headings(first)));
        } else if (!Zones.inRemarks(first.headings().remarks())
                .equals(Zones.inRemarks(part.headings().remarks()))) {
            throw refusal(part, Text.of("data.join.zone"));
        } else if (!part.times().stream().allMatch(TimeSource::standsAlone)) {
            throw refusal(part, Text.of("data.join.elapsed"));
        }
    }

    private static Set<String> timeHeading(Table table) {
        return table.times().stream()
                .flatMap(time -> time.columns().stream().limit(1))
                .map(column -> Words.key(table.headings().columns().get(column).heading()))
                .collect(Collectors.toSet());
    }

    private static String headings(Table table) {
        return Text.all(table.headings().columns().stream()
                .limit(5)
                .map(column -> Text.quoted(column.heading()))
                .toList());
    }

    private static String unit(Column column) {
        return column.unit().map(Text::quoted).orElse(Text.of("check.noUnit"));
    }

    private static BadInput refusal(Table part, String cause) {
        return new BadInput(part.body().cells().file, part.body().cells().sheet, cause);
    }
}
