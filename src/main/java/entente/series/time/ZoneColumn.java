package entente.series.time;

import entente.series.Column;
import entente.series.Zones;
import entente.series.cells.CellType;
import entente.series.cells.NumberCell;
import entente.series.cells.Stamp;
import entente.series.table.Body;
import entente.series.table.Stacks;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column that gives each row's offset from UTC, as "EDT", "+01:00" or "-5", or that names the zone of all rows. */
final class ZoneColumn {
    private static final Pattern HEADING = Pattern.compile(
            "(?i).*(?:(?:utc|gmt|tz|time).?(?:offset|diff|versatz)|time.?zone|zeitzone|fuseau|d[ée]calage|tijdzone|tidszon|zona horaria).*|tz|offset");
    private static final int MOST_HOURS = 14;

    private ZoneColumn() {}

    /** The times with the zone that a column beside them gives. Without such a column, the times as they are. */
    static TimeSource addTo(TimeSource times, Body body, List<Column> columns) {
        for (var column : columns) {
            int index = column.index();
            boolean isNamed = HEADING.matcher(column.heading()).matches();
            if (times.columns().contains(index) || !(isNamed || body.contents().get(index) == CellType.TEXT)) {
                continue;
            }
            Function<String, OptionalInt> offset = label -> isNamed
                    ? offset(label)
                    : label.matches("[A-Z]{3}.*|[-+]\\d\\d:?\\d\\d") ? Zones.offsetSeconds(label) : OptionalInt.empty();
            String first = body.cells().at(body.rows()[0], index);
            if (offset.apply(first).isEmpty() && !first.contains("/")) {
                continue;
            }
            var labels = Stacks.labels(body, column);
            var used = Stream.concat(times.columns().stream(), Stream.of(index)).toList();
            // Without a heading, a lone "EST" or "WEST" may be a region, or a flag for an estimate.
            if (labels.size() == 1
                    && first.matches("CET|MEZ|EET|\\w+/[\\w/]+")
                    && Zones.named(first).isPresent()) {
                return new TimeSource(times.name() + " + " + first, used, times.sort(), times.stamps());
            } else if (times.sort() == TimeSource.Sort.CLOCK
                    && labels.size() > (isNamed || first.matches("UTC.*|[-+].*") ? 0 : 1)
                    && labels.stream().allMatch(label -> offset.apply(label).isPresent())) {
                return new TimeSource(
                        times.name() + " + " + column.heading(),
                        used,
                        times.sort(),
                        row -> times.stamps()
                                .apply(row)
                                .map(stamp -> new Stamp(
                                        stamp.day(),
                                        stamp.seconds(),
                                        offset.apply(body.cells().at(row, index))
                                                .orElse(Stamp.ABSENT),
                                        stamp.isInterval())));
            }
        }
        return times;
    }

    /** In seconds. A bare number counts hours, minutes or seconds, as its size shows. */
    private static OptionalInt offset(String label) {
        double number = NumberCell.plain(label);
        if (Double.isNaN(number) || label.matches("[-+](?:0\\d|1[0-4])[03]0")) {
            return Zones.offsetSeconds(label.matches("\\d.*") ? "+" + label : label);
        }
        double seconds =
                number * (Math.abs(number) <= MOST_HOURS ? 3600 : Math.abs(number) <= MOST_HOURS * 60 ? 60 : 1);
        return seconds % 900 == 0 && Math.abs(seconds) <= MOST_HOURS * 3600
                ? OptionalInt.of((int) seconds)
                : OptionalInt.empty();
    }
}
