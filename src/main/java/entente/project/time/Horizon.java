package entente.project.time;

import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import entente.text.Message;
import entente.text.Phrases;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/** The steps of time that a plan covers. */
public record Horizon(String id, Values values) implements Element {
    public static final double HOURS_IN_A_YEAR = 8760;
    public static final int MOST_STEPS = 500_000;

    /** In hours, by a pattern of their names. */
    private static final Map<String, Double> DURATIONS = Map.of(
            "h|hours?|heures?",
            1.0,
            "d|days?|j|jours?",
            24.0,
            "w|weeks?|semaines?",
            168.0,
            "months?|mois",
            HOURS_IN_A_YEAR / 12,
            "y|years?|ans?|années?",
            HOURS_IN_A_YEAR);

    private static final Parameter.Group GROUP = new Parameter.Group("horizon");
    public static final Parameter START = GROUP.word("start", Form.TIME, "2025-01-01T00:00Z");
    public static final Parameter STEP_MINUTES =
            GROUP.wholeNumber("step_minutes", "min", Range.between(1, 525_600), 60);
    public static final Parameter STEPS = GROUP.wholeNumber("steps", "", Range.between(1, MOST_STEPS), 168);
    public static final Parameter TIME_ZONE = GROUP.word("time_zone", Form.TIME_ZONE, "UTC");
    private static final List<Parameter> PARAMETERS = List.of(START, STEP_MINUTES, STEPS, TIME_ZONE);

    public static final Kind KIND = Kind.setting("horizon", PARAMETERS, Horizon::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public enum Interval {
        STEP,
        DAY,
        MONTH,
        HORIZON
    }

    /** The steps from {@code from} up to, but without, {@code to}. */
    public record Span(int from, int to) {}

    /** Reads a time with its offset, such as 2022-01-01T00:00Z, in the years 1 to 9999. A blank may stand for the T, and the offset needs no colon. */
    public static Optional<Instant> parseTime(String text) {
        try {
            var time = OffsetDateTime.parse(text.strip()
                    .replaceFirst("(?<=\\d) +(?=\\d\\d:)", "T")
                    .replaceFirst(" *UTC$", "Z")
                    .replaceFirst(" +(?=[Z+-])", "")
                    .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"));
            return time.getYear() >= 1 && time.getYear() <= 9999 ? Optional.of(time.toInstant()) : Optional.empty();
        } catch (DateTimeParseException notATime) {
            return Optional.empty();
        }
    }

    public Instant start() {
        return parseTime(values.text(START)).orElseThrow();
    }

    public int stepMinutes() {
        return (int) values.number(STEP_MINUTES);
    }

    public int steps() {
        return (int) values.number(STEPS);
    }

    public ZoneId zone() {
        return ZoneId.of(values.text(TIME_ZONE));
    }

    /** The time zone, or UTC where the value has not passed the checks. */
    public ZoneId zoneOrUtc() {
        try {
            return values.get(TIME_ZONE) instanceof Value.Word word ? ZoneId.of(word.text()) : ZoneOffset.UTC;
        } catch (DateTimeException unknownZone) {
            return ZoneOffset.UTC;
        }
    }

    /** The steps in so many hours, days, weeks, months or years, in English or French. A month has 730 hours, and a year 8,760. */
    public OptionalDouble stepsIn(double count, String word) {
        return DURATIONS.entrySet().stream()
                .filter(each -> word.toLowerCase(Locale.ROOT).matches(each.getKey()))
                .flatMapToDouble(each -> values.typedNumber(STEP_MINUTES).stream()
                        .map(minutes -> Math.rint(60 * count * each.getValue() / minutes)))
                .findFirst();
    }

    /** "4 weeks" */
    public Message length() {
        double hours = hours();
        return hours % HOURS_IN_A_YEAR == 0
                ? Message.of("common.length.years", Math.round(hours / HOURS_IN_A_YEAR))
                : hours % 168 == 0
                        ? Message.of("common.length.weeks", Math.round(hours / 168))
                        : hours % 24 == 0
                                ? Message.of("common.length.days", Math.round(hours / 24))
                                : Message.of("common.length.hours", Phrases.rounded(hours), hours);
    }

    public double stepHours() {
        return stepMinutes() / 60.0;
    }

    public double hours() {
        return steps() * stepHours();
    }

    public Instant startOf(int step) {
        return start().plusSeconds(60L * stepMinutes() * step);
    }

    /** The start of the step in words, in the project's time zone. */
    public Message describe(int step) {
        return Phrases.moment(startOf(step), zone());
    }

    /** The horizon cut into intervals. A step belongs to the day and the month in which it starts, in the time zone. */
    public List<Span> spans(Interval interval) {
        var first = start().atZone(zone());
        long minutes = stepMinutes();
        IntFunction<Object> intervalOf = switch (interval) {
            case STEP -> step -> step;
            case DAY -> step -> first.plusMinutes(minutes * step).toLocalDate();
            case MONTH -> step -> YearMonth.from(first.plusMinutes(minutes * step));
            case HORIZON -> step -> first;
        };
        return spans(intervalOf);
    }

    private List<Span> spans(IntFunction<Object> intervalOf) {
        int steps = steps();
        var spans = new ArrayList<Span>();
        for (int from = 0, to = 1; to <= steps; to++) {
            if (to == steps || !intervalOf.apply(to).equals(intervalOf.apply(from))) {
                spans.add(new Span(from, to));
                from = to;
            }
        }
        return spans;
    }

    /** The horizon cut into the hours of the clock. A step belongs to the hour in which it starts. */
    public List<Span> hourSpans() {
        long first =
                start().getEpochSecond() + zone().getRules().getOffset(start()).getTotalSeconds();
        long seconds = 60L * stepMinutes();
        return spans(step -> Math.floorDiv(first + seconds * step, 3600));
    }
}
