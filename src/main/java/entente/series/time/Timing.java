package entente.series.time;

import entente.project.check.BadInput;
import entente.series.Choices;
import entente.series.Doubt;
import entente.series.ReadingLog;
import entente.series.Topic;
import entente.series.Words;
import entente.series.Zones;
import entente.series.cells.CellType;
import entente.series.cells.Stamp;
import entente.series.table.Body;
import entente.series.table.Headings;
import entente.text.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Gives each row the instant at which its step starts, through the zone and both changes of the clocks. */
public final class Timing {
    /** The time of a row in the hour that the clocks skip. */
    static final long SKIPPED = Long.MIN_VALUE;

    private static final int DAY = WallTimes.DAY;
    private static final List<String> USUAL_ZONES = List.of("UTC", "Europe/Paris");
    private static final List<String> STEADY_ZONES = List.of("UTC+1", "UTC-5");

    private final Body body;
    private final TimeSource source;
    private final Choices choices;
    private final ReadingLog log;
    private final WallTimes wall;
    private final long[] local;
    private final ZoneId zone;
    private final boolean statesZone;
    private final StampHints hints;
    private final List<TimeSource> allSources;

    /** In minutes after midnight. */
    private final int dayStart;

    /** Rows of days that count their periods through a change of the clocks, as in 1 to 25. */
    private final BitSet countsOn = new BitSet();

    private Timing(
            Body body,
            TimeSource source,
            List<TimeSource> allSources,
            Headings headings,
            Choices choices,
            ReadingLog log)
            throws BadInput {
        this.body = body;
        this.source = source;
        this.choices = choices;
        this.log = log;
        this.allSources = allSources;
        hints = new StampHints(source, headings, body.cells().row(body.rows()[0]));
        var remarks = headings.remarks();
        wall = WallTimes.of(body, source, choices, log);
        local = IntStream.range(0, wall.size()).mapToLong(wall::at).toArray();
        var stated = Zones.stated(source.name(), remarks);
        var remarked = Zones.inRemarks(remarks);
        statesZone = stated.isPresent() || remarked.isPresent() || wall.offsets()[0] != Stamp.ABSENT;
        zone = zone(
                stated,
                remarked,
                Zones.isSolar(source.name()) || remarks.stream().anyMatch(Zones::isSolar));
        dayStart = DayStart.of(body, source, wall, zone, remarks, choices, log);
    }

    /** Lays the rows on steps by this source of times. The table's other sources may show that its times are ends. */
    public static Slots slots(
            Body body,
            TimeSource source,
            List<TimeSource> allSources,
            Headings headings,
            Choices choices,
            ReadingLog log)
            throws BadInput {
        var timing = new Timing(body, source, allSources, headings, choices, log);
        return Slots.of(body, source, timing.starts(), timing.wall, log);
    }

    private ZoneId zone(Optional<ZoneId> stated, Optional<ZoneId> remarked, boolean isSolar) throws Doubt {
        var bare = IntStream.range(0, wall.size())
                .filter(i -> wall.offsets()[i] == Stamp.ABSENT)
                .findFirst();
        if (bare.isEmpty()) {
            return ZoneOffset.UTC;
        }
        var chosen = choices.get(Topic.ZONE).flatMap(Zones::named);
        var known = choices.overrulesZone() ? chosen.or(() -> stated) : stated.or(() -> chosen);
        if (chosen.isPresent()
                && !known.orElseThrow().getRules().equals(chosen.get().getRules())) {
            log.note("data.did.statedZone", known.get().getId());
        } else if (stated.isEmpty() && remarked.isPresent()) {
            known = known.or(() -> remarked);
            log.note(
                    known.orElseThrow().getRules().equals(remarked.get().getRules())
                            ? "data.did.remarkedZone"
                            : "data.did.givenZone",
                    remarked.get().getId(),
                    known.orElseThrow().getId());
        } else if (known.isEmpty() && wall.arePacked()) {
            known = Zones.named("UTC");
            log.note("data.did.packedZone");
        }
        int row = body.rows()[bare.getAsInt()];
        var found = known.orElseThrow(() -> body.cells()
                .doubt(
                        row,
                        Topic.ZONE,
                        Text.of(isSolar ? "data.ask.solarZone" : "data.ask.zone", source.text(body.cells(), row)),
                        isSolar ? STEADY_ZONES : USUAL_ZONES));
        log.found(Topic.ZONE, found.getId());
        return found;
    }

    /** In minutes since 1970, row by row. */
    private long[] starts() throws BadInput {
        long[] starts;
        if (source.sort() == TimeSource.Sort.PERIODS) {
            countPeriods();
            starts = instants(0);
        } else {
            startDaysLate();
            boolean closesDays = closeDays();
            int step = Slots.usualStep(local);
            snap(step);
            boolean areEnds = areEnds(step, closesDays);
            starts = instants(0);
            if (areEnds) {
                // At a change of the clocks, an end is written on either the old clock or the new one.
                long[] onNewClock = LongStream.of(starts)
                        .map(end -> end == SKIPPED ? end : end - step)
                        .toArray();
                long[] onOldClock = instants(step);
                starts = faults(onNewClock) < faults(onOldClock) ? onNewClock : onOldClock;
            }
        }
        refuseSkipped(starts);
        return starts;
    }

    private long faults(long[] starts) {
        long[] sorted = LongStream.of(starts).sorted().toArray();
        return IntStream.range(0, starts.length)
                .filter(i -> (starts[i] == SKIPPED && hasNumbers(i))
                        || (i > 0 && sorted[i] != SKIPPED && sorted[i] == sorted[i - 1]))
                .count();
    }

    /** Hours 1 to 24 name the hour that they end. So do half-hours 1 to 48, and quarters 1 to 96. */
    private void countPeriods() throws Doubt {
        var numbers = IntStream.of(wall.minutes()).map(minutes -> minutes / 60).summaryStatistics();
        int length = numbers.getMax() <= 25 ? 60 : numbers.getMax() <= 50 ? 30 : 15;
        // Periods up to 24 are counted from 1, whether the file calls them starts or ends.
        var given = choices.get(Topic.STAMPS)
                .map("end"::equals)
                .or(() -> hints.stated(log).filter(areEnds -> areEnds || numbers.getMax() < 24));
        if (given.isEmpty() && numbers.getMin() == 0) {
            askIfHinted();
        }
        if (numbers.getMin() > 0 && numbers.getMax() < 24 && given.isEmpty() && dayStart == 0) {
            throw stampsDoubt(Text.of("data.ask.stamps"));
        }
        int first = given.orElse(numbers.getMin() > 0) ? 1 : 0;
        log.found(Topic.STAMPS, first == 1 ? "end" : "start");
        if (first == 1) {
            log.note("data.did.periods", length);
        }
        var lastOfDay = new HashMap<Integer, Integer>();
        IntStream.range(0, local.length)
                .filter(i -> wall.minutes()[i] / 60 * length < DAY - 60 || hasNumbers(i))
                .forEach(i -> lastOfDay.merge(wall.days()[i], wall.minutes()[i] / 60, Math::max));
        for (int i = 0; i < local.length; i++) {
            var date = LocalDate.ofEpochDay(wall.days()[i]);
            long minutes =
                    Duration.between(opening(date), opening(date.plusDays(1))).toMinutes();
            local[i] = (long) wall.days()[i] * DAY + dayStart + (wall.minutes()[i] / 60L - first) * length;
            countsOn.set(
                    i, minutes != DAY && (lastOfDay.getOrDefault(wall.days()[i], 0) + 1L - first) * length == minutes);
            if (countsOn.get(i) && local[i] - (long) wall.days()[i] * DAY - dayStart >= minutes) {
                local[i] = SKIPPED;
            }
        }
    }

    private ZonedDateTime opening(LocalDate date) {
        return date.atStartOfDay().plusMinutes(dayStart).atZone(zone);
    }

    /** A date alone moves to its day's start. A time of day before that start belongs to the next morning. */
    private void startDaysLate() {
        boolean areDates = IntStream.of(wall.minutes()).allMatch(minutes -> minutes == 0);
        Arrays.setAll(local, i -> local[i] + (areDates ? dayStart : wall.minutes()[i] < dayStart ? DAY : 0));
    }

    /** Some meters end each day with 00:00 of that same date. Returns whether this file does. */
    private boolean closeDays() {
        int[] midnights = IntStream.range(0, local.length)
                .filter(i -> wall.minutes()[i] == 0)
                .toArray();
        boolean closes = midnights.length > 0
                && IntStream.of(midnights)
                        .allMatch(i -> i > 1
                                && wall.days()[i - 1] == wall.days()[i]
                                && local[i] + DAY - local[i - 1] == local[i - 1] - local[i - 2]);
        if (closes) {
            IntStream.of(midnights).forEach(i -> local[i] += DAY);
            log.note("data.did.closeDays");
        }
        return closes;
    }

    /** A satellite's picture or a sample at 09 past stands for its whole hour. */
    private void snap(int step) {
        int past = step == 0 || DAY % step != 0 || step > 60 ? 0 : Math.floorMod(local[0], step);
        if (past > 0
                && wall.offsets()[0] == Stamp.ABSENT
                && !wall.areIntervals()
                && (past % 15 != 0 || wall.arePacked())) {
            Arrays.setAll(local, i -> local[i] - past);
            log.note("data.did.snap", past);
        }
    }

    private boolean areEnds(int step, boolean closesDays) throws Doubt {
        var chosen = choices.get(Topic.STAMPS).map("end"::equals);
        boolean areEnds = chosen.isPresent() ? chosen.get() : !wall.areIntervals() && seemEnds(step, closesDays);
        log.found(Topic.STAMPS, areEnds ? "end" : "start");
        if (areEnds) {
            log.note("data.did.ends");
        }
        return areEnds;
    }

    private boolean seemEnds(int step, boolean closesDays) throws Doubt {
        var range = LongStream.of(local).summaryStatistics();
        boolean opensLate = step > 0 && step < DAY && Math.floorMod(range.getMin(), DAY) == step;
        boolean hasLastMidnight = IntStream.of(wall.minutes()).anyMatch(minutes -> minutes == DAY)
                && IntStream.of(wall.minutes()).noneMatch(minutes -> minutes == 0);
        if (closesDays || hasLastMidnight || (opensLate && source.sort() == TimeSource.Sort.ELAPSED)) {
            return true;
        }
        // A date alone names its day, whatever a remark says of hours.
        boolean areDates = IntStream.of(wall.minutes()).allMatch(minutes -> minutes == 0);
        var stated = areDates
                ? Optional.of(Words.END.in(source.name()) && !Words.START.in(source.name()))
                : hints.stated(log);
        if (stated.isPresent()) {
            return stated.get();
        }
        boolean runsToMidnight = opensLate && Math.floorMod(range.getMax(), DAY) == 0;
        // Whole days of UTC look the same on a clock that is one step ahead.
        boolean isAhead = step
                == (wall.offsets()[0] != Stamp.ABSENT
                        ? wall.offsets()[0]
                        : zone.getRules()
                                        .getOffset(Instant.ofEpochSecond(60 * range.getMin()))
                                        .getTotalSeconds()
                                / 60);
        if (runsToMidnight && !statesZone) {
            if (isAhead) {
                throw stampsDoubt(Text.of("data.ask.lateStart"));
            }
            return true;
        } else if (runsToMidnight && !isAhead && step <= 60) {
            throw stampsDoubt(Text.of("data.ask.toMidnight", Text.quoted(source.name())));
        }
        askIfHinted();
        if (Math.floorMod(range.getMin(), DAY) != 0) {
            askIfOtherClockRunsToMidnight(step);
        }
        if (runsToMidnight) {
            log.note("data.did.mayBeEnds");
        }
        return false;
    }

    private void askIfHinted() throws Doubt {
        var words = hints.doubtful();
        if (words.isPresent()) {
            throw stampsDoubt(Text.of("data.ask.hintedEnds", words.get()));
        }
    }

    /** Times in UTC hide what the local times beside them show. */
    private void askIfOtherClockRunsToMidnight(int step) throws Doubt {
        for (var other : allSources) {
            var clocks = IntStream.of(body.rows()[0], body.rows()[wall.size() - 1])
                    .mapToObj(other.stamps())
                    .flatMap(Optional::stream)
                    .map(stamp -> stamp.clock() / 60 % DAY)
                    .toList();
            if (!other.equals(source)
                    && other.sort() == TimeSource.Sort.CLOCK
                    && !Words.END.in(other.name())
                    && clocks.equals(List.of(step, 0))
                    && wall.minutes()[0] != step
                    && (long) wall.size() * step >= DAY) {
                throw stampsDoubt(Text.of("data.ask.toMidnight", Text.quoted(other.name())));
            }
        }
    }

    private Doubt stampsDoubt(String cause) {
        return body.cells().doubt(body.rows()[0], Topic.STAMPS, cause, Topic.STAMPS.keywords());
    }

    /** Of the hour that comes twice, the row that the file has first is the earlier, unless it runs newest first. */
    private long[] instants(int back) {
        boolean isFalling = Slots.isFalling(local);
        var rules = zone.getRules();
        var seen = new HashSet<Long>();
        long[] instants = new long[local.length];
        for (int count = 0; count < local.length; count++) {
            int i = isFalling ? local.length - 1 - count : count;
            long time = local[i] - back;
            if (local[i] == SKIPPED) {
                instants[i] = SKIPPED;
            } else if (wall.offsets()[i] != Stamp.ABSENT) {
                instants[i] = time - wall.offsets()[i];
                // If only the earlier of two equal times names its offset, the other is the later.
                var offsets = rules.getValidOffsets(LocalDateTime.ofEpochSecond(time * 60, 0, ZoneOffset.UTC));
                if (offsets.size() > 1 && offsets.get(0).getTotalSeconds() == 60 * wall.offsets()[i]) {
                    seen.add(time);
                }
            } else if (countsOn.get(i)) {
                instants[i] = time
                        - opening(LocalDate.ofEpochDay(wall.days()[i]))
                                        .getOffset()
                                        .getTotalSeconds()
                                / 60;
            } else {
                var offsets = rules.getValidOffsets(LocalDateTime.ofEpochSecond(time * 60, 0, ZoneOffset.UTC));
                instants[i] = offsets.isEmpty()
                        ? SKIPPED
                        : time
                                - offsets.get(offsets.size() > 1 && !seen.add(time) ? 1 : 0)
                                                .getTotalSeconds()
                                        / 60;
            }
        }
        return instants;
    }

    private boolean hasNumbers(int index) {
        return body.columnsOf(CellType.NUMBER)
                .anyMatch(column -> !source.columns().contains(column)
                        && !CellType.isMissing(body.cells().at(body.rows()[index], column)));
    }

    private void refuseSkipped(long[] starts) throws BadInput {
        int[] skipped = IntStream.range(0, starts.length)
                .filter(i -> starts[i] == SKIPPED)
                .toArray();
        var filled = IntStream.of(skipped).filter(this::hasNumbers).findFirst();
        if (skipped.length == starts.length) {
            throw body.cells()
                    .error(body.rows()[0], Text.of("data.notATime", source.text(body.cells(), body.rows()[0])));
        } else if (filled.isPresent() && choices.get(Topic.SKIPPED_HOUR).isEmpty()) {
            int row = body.rows()[filled.getAsInt()];
            String steady = "UTC"
                    + zone.getRules()
                            .getStandardOffset(Instant.ofEpochSecond(60 * wall.at(filled.getAsInt())))
                            .getId()
                            .replace("Z", "");
            throw body.cells()
                    .doubt(
                            row,
                            Topic.SKIPPED_HOUR,
                            Text.of("data.ask.skippedHour", source.text(body.cells(), row), zone.getId(), steady),
                            Topic.SKIPPED_HOUR.keywords());
        } else if (skipped.length > 0) {
            log.note("data.did.skippedHour", skipped.length);
        }
    }
}
