package entente.series.fit;

import entente.project.Limits;
import entente.project.check.BadInput;
import entente.project.parameter.Parameter;
import entente.project.parameter.Unit;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.series.Choices;
import entente.series.Doubt;
import entente.series.Reading;
import entente.series.ReadingLog;
import entente.series.Scaling;
import entente.series.Topic;
import entente.series.UnitWords;
import entente.series.cells.Cells;
import entente.series.time.WallTimes;
import entente.text.Numbers;
import entente.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Makes a reading into a series for a horizon, and says all that this took. */
public final class Fitting {
    /**
     * What is wanted of a column.
     *
     * @param fileUnit in place of the unit that the file gives
     * @param unit that the series must suit; empty for a series that is free
     */
    public record Wish(
            String id, String name, Optional<String> fileUnit, Optional<String> unit, Optional<Scaling> scaling) {}

    /** A series whose source is the file's name, and what was done to the column, in sentences. */
    public record Fitted(Series series, List<String> notes) {}

    private final Reading reading;
    private final Wish wish;
    private final Horizon horizon;
    private final Choices choices;
    private final ReadingLog log = new ReadingLog();
    private final long from;
    private final long to;
    private String unit;

    private Fitting(Reading reading, Wish wish, Horizon horizon, Choices choices) {
        this.reading = reading;
        this.wish = wish;
        this.horizon = horizon;
        this.choices = choices;
        from = Math.floorDiv(horizon.start().getEpochSecond(), 60);
        to = from + (long) horizon.steps() * horizon.stepMinutes();
        unit = wish.fileUnit()
                .or(reading::unit)
                .or(() -> wish.unit()
                        .flatMap(needed ->
                                UnitWords.inOtherCurrency(reading.column().heading(), needed)))
                .or(() -> wish.unit()
                        .flatMap(needed -> UnitWords.suspected(reading.column().heading())))
                .or(wish::unit)
                .orElse("");
    }

    public static Fitted fit(Reading reading, Wish wish, Horizon horizon, Choices choices) throws BadInput {
        var fitting = new Fitting(reading, wish, horizon, choices);
        var track = fitting.scaled(fitting.withoutGaps(fitting.covering(fitting.aligned(fitting.asRates()))));
        if (track.step() != horizon.stepMinutes()) {
            fitting.log.note(
                    track.step() < horizon.stepMinutes() ? "data.did.average" : "data.did.hold",
                    track.step(),
                    horizon.stepMinutes());
        }
        var series = new Series(
                wish.id(),
                wish.name(),
                fitting.unit,
                String.valueOf(Path.of(reading.file()).getFileName()),
                Instant.ofEpochSecond(60 * track.start()),
                track.step(),
                Timeline.of(track.numbers()));
        return new Fitted(series, List.copyOf(fitting.log.notes));
    }

    /** The reading as it is, for a chart. Without dates it starts with the horizon. */
    public static Series unfitted(Reading reading, Horizon horizon) {
        return new Series(
                "",
                reading.column().name(),
                reading.unit().orElse(""),
                "",
                reading.start().orElse(horizon.start()),
                reading.stepMinutes() > 0 ? reading.stepMinutes() : horizon.stepMinutes(),
                reading.held());
    }

    /** Whether numbers in the first unit can serve where the second is needed, as they are or as amounts per step. */
    public static boolean suits(String given, String needed) {
        return Unit.conversion(given, needed).isPresent()
                || (isAmount(given) && Unit.conversion(rateOf(given), needed).isPresent());
    }

    private static boolean isAmount(String unit) {
        return !unit.isBlank()
                && !unit.contains("/")
                && Unit.conversion(unit, "W").isEmpty()
                && Unit.conversion(unit, "").isEmpty();
    }

    /** The unit of a rate's total over time. */
    public static String amountOf(String rate) {
        return rate.endsWith("/h")
                ? rate.substring(0, rate.length() - 2)
                : rate + (rate.endsWith("W") || rate.isEmpty() ? "h" : "·h");
    }

    private static String rateOf(String amount) {
        return amount.endsWith("Wh") ? amount.substring(0, amount.length() - 1) : amount + "/h";
    }

    /** A series holds rates, whose mean over any step keeps the energy. So amounts per row become rates. */
    private Track asRates() throws BadInput {
        var plain = unfitted(reading, horizon);
        int step = plain.stepMinutes();
        boolean perStep = isAmount(unit)
                && wish.unit()
                        .map(needed -> Unit.conversion(unit, needed).isEmpty() && suits(unit, needed))
                        .orElse(UnitWords.isMetered(unit));
        if (perStep
                && choices.get(Topic.AMOUNTS).isEmpty()
                && Meters.mayBeReadings(reading.held().stream().toArray(), reading.column())) {
            throw Meters.doubt(reading);
        }
        var track = new Track(
                Math.floorDiv(plain.start().getEpochSecond(), 60),
                step,
                (perStep ? reading.spread() : reading.held()).stream().toArray());
        if (perStep) {
            log.note("data.did.rate", unit, rateOf(unit));
            unit = rateOf(unit);
        }
        String needed = wish.unit().orElse(unit);
        if (wish.scaling().isEmpty() && !unit.equals(needed)) {
            if (Unit.conversion(unit, needed).isEmpty()) {
                throw new BadInput(
                        reading.file(),
                        "",
                        Text.of(
                                UnitWords.known(unit).isPresent() ? "data.wrongUnit" : "data.unknownUnit",
                                Text.quoted(reading.column().name()),
                                Text.quoted(unit),
                                needed.isBlank() ? Text.of("check.noUnit") : Text.quoted(needed)));
            }
            if (!unit.replace("€", "EUR").equals(needed)) {
                log.note("data.did.convert", unit, needed.isBlank() ? Text.of("check.noUnit") : needed);
            }
        }
        return (perStep ? track.times(60.0 / step) : track).trimmed();
    }

    private Track aligned(Track track) throws BadInput {
        if ((to - from) / track.step() > Limits.DATA_ROWS * 2L) {
            throw Cells.tooLarge(reading.file());
        }
        var way = choices.get(Topic.ALIGN)
                .filter(chosen -> reading.start().isPresent())
                .or(() -> reading.isTypical() ? Optional.of("year") : Optional.empty());
        long shared = Math.min(to, track.end()) - Math.max(from, track.start());
        if (way.isEmpty()
                && reading.start().isPresent()
                && (shared <= 0
                        || (shared <= WallTimes.DAY
                                && Math.min(to - from, track.end() - track.start()) > 7 * WallTimes.DAY))) {
            throw new Doubt(
                    reading.file(),
                    "",
                    Topic.ALIGN,
                    Text.of("data.ask.align", period(track.start(), track.end()), period(from, to)),
                    List.of("year", "weekday", "start"),
                    otherHorizon(track));
        }
        // Data that covers the horizon as it is has no other year to come from.
        var shifted = switch (way.filter(chosen -> chosen.equals("start") || shared < to - from)
                .orElse("date")) {
            case "year" -> Shifting.byYears(track, from, to, log);
            case "weekday" -> Shifting.byWeeks(track, from, to, log);
            case "start" -> {
                log.note("data.did.start", moment(track.start()), moment(from));
                yield new Track(from, track.step(), track.numbers());
            }
            default -> track;
        };
        if (shifted.numbers().length == 0) {
            throw doubt(
                    Topic.ALIGN,
                    Text.of("data.ask.season", period(track.start(), track.end()), period(from, to)),
                    List.of("start"));
        }
        return shifted;
    }

    private Track covering(Track track) throws BadInput {
        if (track.start() <= from && track.end() >= to) {
            if (reading.start().isPresent() && Math.max(from - track.start(), track.end() - to) >= WallTimes.DAY) {
                log.note("data.did.outside", period(track.start(), track.end()));
            }
            return track;
        }
        String way = choices.get(Topic.SHORT)
                .orElseThrow(() -> new Doubt(
                        reading.file(),
                        "",
                        Topic.SHORT,
                        Text.of(
                                "data.ask.short",
                                Text.quoted(reading.column().name()),
                                period(track.start(), track.end()),
                                period(from, to)),
                        Topic.SHORT.keywords(),
                        otherHorizon(track)));
        if (!way.equals("keep")
                && (Math.max(to, track.end()) - Math.min(from, track.start())) / track.step() > Limits.DATA_ROWS * 4L) {
            throw Cells.tooLarge(reading.file());
        }
        log.note("data.did.short." + way, period(track.start(), track.end()));
        return switch (way) {
            case "repeat" -> Shifting.repeated(track, from, to);
            case "fill" ->
                track.part(
                        Math.min(0, track.indexOf(from)), Math.max(track.numbers().length, track.indexOf(to - 1) + 1));
            default -> track;
        };
    }

    private Track withoutGaps(Track track) throws Doubt {
        var gaps = track.gaps();
        if (gaps.isEmpty()) {
            return track;
        }
        var way = choices.get(Topic.GAPS);
        var inside = gaps.stream()
                .filter(gap -> track.timeOf(gap.to()) > from && track.timeOf(gap.from()) < to)
                .toList();
        if (way.isEmpty() && inside.isEmpty()) {
            var whole = track.part(
                    gaps.stream()
                            .mapToInt(Horizon.Span::to)
                            .filter(end -> track.timeOf(end) <= from)
                            .max()
                            .orElse(0),
                    gaps.stream()
                            .mapToInt(Horizon.Span::from)
                            .filter(start -> track.timeOf(start) >= to)
                            .min()
                            .orElse(track.numbers().length));
            log.note("data.did.cutAtGaps", period(whole.start(), whole.end()));
            return whole;
        }
        var counted = way.isEmpty() ? inside : gaps;
        String described = Text.of(
                "data.gaps",
                counted.stream().mapToInt(gap -> gap.to() - gap.from()).sum(),
                counted.size(),
                moment(track.timeOf(counted.get(0).from())));
        String chosen = way.orElseThrow(() -> doubt(
                Topic.GAPS,
                Text.of("data.ask.gaps", Text.quoted(reading.column().name()), described),
                Topic.GAPS.keywords()));
        log.note("data.did.fill." + chosen, described);
        return track.filled(chosen);
    }

    /** The number is in the series' unit, so the file's own no longer matters. */
    private Track scaled(Track track) throws BadInput {
        if (wish.scaling().isEmpty()) {
            return track;
        }
        var scaling = wish.scaling().get();
        var within = new DoubleSummaryStatistics();
        double total = 0;
        for (int i = Math.max(0, track.indexOf(from)); i < track.numbers().length && track.timeOf(i) < to; i++) {
            within.accept(track.numbers()[i]);
            total += track.numbers()[i] * (Math.min(to, track.timeOf(i + 1)) - Math.max(from, track.timeOf(i))) / 60;
        }
        String needed = wish.unit().orElse(unit);
        double factor = switch (scaling.way()) {
            case PEAK -> within.getMax() > 0 ? scaling.number() / within.getMax() : Double.NaN;
            case TOTAL -> total > 0 ? scaling.number() / total : Double.NaN;
            case FACTOR -> scaling.number() * Unit.conversion(unit, needed).orElse(1);
        };
        if (!Double.isFinite(factor)) {
            throw new BadInput(
                    reading.file(),
                    "",
                    Text.of("data.nothingToScale", Text.quoted(reading.column().name())));
        }
        unit = needed;

        log.note(
                "data.did.scale." + Parameter.keyword(scaling.way()),
                Numbers.withUnit(scaling.number(), scaling.way() == Scaling.Way.TOTAL ? amountOf(unit) : unit),
                Numbers.exact(new BigDecimal(factor, new MathContext(4)).doubleValue()));
        return track.times(factor);
    }

    private String otherHorizon(Track track) {
        long steps = (track.end() - from) / horizon.stepMinutes();
        return track.start() > from || steps < 1
                ? Text.of("data.moveHorizon", Instant.ofEpochSecond(60 * track.start()))
                : Text.of("data.shortenHorizon", Long.toString(steps));
    }

    private Doubt doubt(Topic topic, String cause, List<String> answers) {
        return new Doubt(reading.file(), "", topic, cause, answers);
    }

    private String period(long start, long end) {
        return Text.of("data.period", moment(start), moment(end));
    }

    private String moment(long minutes) {
        return Numbers.shortMoment(Instant.ofEpochSecond(60 * minutes), horizon.zone());
    }
}
