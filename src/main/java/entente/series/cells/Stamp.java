package entente.series.cells;

import entente.series.Zones;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * A date, a time of day or both, as one cell writes them. Of an interval, only the start is kept.
 *
 * @param seconds since midnight, up to and with 24:00; {@link #ABSENT} for a date alone
 * @param offset seconds east of Greenwich, or {@link #ABSENT}
 */
public record Stamp(Day day, int seconds, int offset, boolean isInterval) {
    public static final int ABSENT = Integer.MIN_VALUE;
    public static final int DAY_SECONDS = 86_400;

    private static final int LONGEST = 90;
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2}?)(?:[:.h]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,]\\d+)?)?|h)?(?!\\d) ?(?:([ap])\\.?m\\.?|uhr|h\\b|[ab]\\b)?",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern LOOKS_LIKE_CLOCK =
            Pattern.compile("(?i)\\d\\d?(?::\\d\\d|h\\d\\d| ?[ap]\\.?m|h? ?[-–] ?\\d\\d?h?$)");
    private static final Pattern JOINT = Pattern.compile("[T ,_:-]{1,3}");
    private static final Pattern ZONE = Pattern.compile(
            " ?\\(?((?:UTC|GMT)?[-+]\\d\\d?(?::?\\d\\d)?(?![-./:\\d])|Z|[A-Z]{3,4})\\)?(?: ?UTC|\\[[\\w/+-]+])?");
    private static final Pattern UNTIL = Pattern.compile(" ?(?:[-–—/]|to|bis|à|au) ?(\\d.*)");

    /**
     * What providers write after a time in the hour that comes twice. They disagree on which of the two is "DST", so the
     * order of the rows decides.
     */
    private static final Pattern MARK = Pattern.compile(
            "(?iu)(?<=\\d)[ab](?=:\\d\\d)|(?<=[\\dm]) ?(?:\\([12ab]\\)|[(\\[]?(?:\\*+|[x#']|bis|[ds]st|std|[sd]t|[sw]z|rep(?:eat(?:ed)?)?|(?:summer|winter|standard|daylight)(?: ?time)?|(?:sommer|winter|normal)(?:zeit|tid)|(?:zomer|winter)tijd|(?:heure d['’])?(?:été|hiver))[)\\]]?)(?=$| ?[-–] ?\\d)");

    public static Stamp of(LocalDateTime time) {
        return new Stamp(Day.of(time.toLocalDate()), time.toLocalTime().toSecondOfDay(), ABSENT, false);
    }

    public static Optional<Stamp> read(String cell) {
        return IsoStamp.read(cell)
                .or(() -> unmarked(cell))
                .or(() -> cell.length() > LONGEST || cell.indexOf(':') < 0
                        ? Optional.empty()
                        : Optional.of(MARK.matcher(cell).replaceAll(""))
                                .filter(bare -> !bare.equals(cell))
                                .flatMap(Stamp::unmarked));
    }

    static Optional<Stamp> unmarked(String cell) {
        if (cell.length() > LONGEST || cell.length() < 3) {
            return Optional.empty();
        }
        var date = Day.startOf(cell);
        if (date.isEmpty()) {
            return LOOKS_LIKE_CLOCK.matcher(cell).lookingAt() ? withClock(Day.NONE, cell) : Optional.empty();
        }
        var day = date.get().day();
        String rest = cell.substring(date.get().length());
        if (rest.isEmpty()
                || end(rest).flatMap(Stamp::read).filter(Stamp::hasDate).isPresent()) {
            return Optional.of(new Stamp(day, ABSENT, ABSENT, !rest.isEmpty()));
        }
        var joint = JOINT.matcher(rest);
        return joint.lookingAt() ? withClock(day, rest.substring(joint.end())) : Optional.empty();
    }

    private static Optional<Stamp> withClock(Day day, String text) {
        var clock = CLOCK.matcher(text);
        if (!clock.lookingAt()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(clock.group(1));
        int minute = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        if (clock.group(4) != null) {
            hour = hour % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        int seconds = hour * 3600 + minute * 60 + second;
        String rest = text.substring(clock.group().stripTrailing().length());
        var zone = ZONE.matcher(rest);
        var offset = zone.lookingAt()
                        && (day.form() != Day.Form.NONE || !zone.group(1).startsWith("-"))
                ? Zones.offsetSeconds(zone.group(1))
                : OptionalInt.empty();
        String until = offset.isPresent() ? rest.substring(zone.end()) : rest;
        return minute < 60
                        && second < 60
                        && seconds <= DAY_SECONDS
                        && (until.isEmpty()
                                || end(until)
                                        .filter(end -> end.matches("\\d\\d?h?")
                                                || read(end).isPresent())
                                        .isPresent())
                ? Optional.of(new Stamp(day, seconds, offset.orElse(ABSENT), !until.isEmpty()))
                : Optional.empty();
    }

    /** What follows the dash of an interval. */
    private static Optional<String> end(String rest) {
        var until = UNTIL.matcher(rest);
        return until.matches() ? Optional.of(until.group(1)) : Optional.empty();
    }

    public boolean hasDate() {
        return day.form() != Day.Form.NONE;
    }

    /** Midnight for a date alone. */
    public int clock() {
        return Math.max(0, seconds);
    }

    public Stamp on(Day date) {
        return new Stamp(date, seconds, offset, isInterval);
    }
}
