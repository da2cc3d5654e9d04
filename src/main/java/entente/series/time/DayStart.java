package entente.series.time;

import entente.series.Choices;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.Words;
import entente.series.table.Body;
import entente.text.Text;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When a file's days start, if its rows give only a date or the number of an hour. Gas days start in the morning. */
final class DayStart {
    private static final Pattern GAS_DAY = Pattern.compile(
            "gas[ _-]?(?:flow[ _]?)?(?:day|date|hour|tag|stunde|dag|uur|d.gn|dygn)|(?:journee|jour|heure)s?[ _]gazi|(?:dia|giorno|ora)[ _-](?:del? |di )?gas|doba gazowa");
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?<![\\d:+-])(0?\\d|10)(?::00| ?h\\b| ?h00| ?uhr| ?a\\.?m)");
    private static final ZoneId CENTRAL_EUROPE = ZoneId.of("CET");
    private static final int EUROPEAN_HOUR = 6;

    private DayStart() {}

    /** In minutes after midnight, on the file's clock. */
    static int of(
            Body body,
            TimeSource source,
            WallTimes wall,
            ZoneId zone,
            List<String> remarks,
            Choices choices,
            ReadingLog log)
            throws Doubt {
        var chosen = choices.get(Topic.DAY_START)
                .map(time -> time.split(":", -1))
                .map(time -> 60 * Integer.parseInt(time[0]) + (time.length > 1 ? Integer.parseInt(time[1]) : 0));
        var mentions = Stream.concat(Stream.of(source.name()), remarks.stream())
                .map(Words::plain)
                .filter(GAS_DAY.asPredicate())
                .toList();
        boolean hasNoClock = source.sort() == TimeSource.Sort.PERIODS
                || IntStream.of(wall.minutes()).allMatch(minutes -> minutes == 0);
        if (wall.hasLateDays() || (chosen.isEmpty() && (mentions.isEmpty() || !hasNoClock))) {
            return 0;
        }
        // Hours from 0 may be those of the clock, and a remark may speak of other columns.
        boolean isPlain = GAS_DAY.matcher(Words.plain(source.name())).find()
                && (source.sort() != TimeSource.Sort.PERIODS
                        || IntStream.of(wall.minutes()).allMatch(minutes -> minutes > 0));
        int start = chosen.or(() -> mentions.stream()
                        .flatMap(text -> TIME_OF_DAY.matcher(text).results())
                        .map(time -> 60 * Integer.parseInt(time.group(1)))
                        .findFirst())
                .or(() -> isPlain ? european(zone, Year.from(LocalDate.ofEpochDay(wall.days()[0]))) : Optional.empty())
                .orElseThrow(() -> body.cells()
                        .doubt(
                                body.rows()[0],
                                Topic.DAY_START,
                                Text.of("data.ask.dayStart"),
                                List.of("06:00", "05:00", "09:00", "00:00")));
        String time = LocalTime.MIDNIGHT.plusMinutes(start).toString();
        log.found(Topic.DAY_START, time);
        if (start > 0) {
            log.note("data.did.dayStart", time);
        }
        return start;
    }

    /** Europe's gas day starts at 06:00 in Central Europe. Empty for a zone that does not change its clocks with that one. */
    private static Optional<Integer> european(ZoneId zone, Year year) {
        var hours = Stream.of(1, 7)
                .map(month -> year.atMonth(month)
                        .atDay(1)
                        .atTime(EUROPEAN_HOUR, 0)
                        .atZone(CENTRAL_EUROPE)
                        .withZoneSameInstant(zone)
                        .getHour())
                .distinct()
                .toList();
        return hours.size() == 1 && Math.abs(hours.get(0) - EUROPEAN_HOUR) <= 1
                ? Optional.of(60 * hours.get(0))
                : Optional.empty();
    }
}
