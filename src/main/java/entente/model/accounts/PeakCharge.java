package entente.model.accounts;

import entente.model.Trace;
import entente.project.Project;
import entente.project.component.Source;
import entente.project.contract.Link;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A source's charge on one taker's highest rate in each month or year. A period that the horizon covers in part counts pro rata. */
public record PeakCharge(Project project, Source source, String taker, List<Link> links) {
    private static final double HOURS_IN_A_LEAP_YEAR = 8784;

    /** One for each account that takes from the source. There are none if it has no peak charge. */
    public static List<PeakCharge> of(Project project, Source source) {
        if (source.values().number(Source.PEAK_CHARGE) == 0) {
            return List.of();
        }
        return project.wiring().routesFrom(source).stream()
                .collect(Collectors.groupingBy(
                        link -> source.isOutside() ? project.destination(link).holder() : source.owner(),
                        TreeMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(taken -> new PeakCharge(project, source, taken.getKey(), taken.getValue()))
                .toList();
    }

    /** Whether the account pays one in any year. */
    public static boolean isPaidBy(Project project, String account) {
        return project.periods().stream()
                .map(project::in)
                .anyMatch(then -> then.all(Source.class).stream()
                        .flatMap(source -> of(then, source).stream())
                        .anyMatch(charge -> charge.taker.equals(account)));
    }

    /** The rate that is paid for. It is the same in all steps of a period. */
    public Trace peak() {
        return Trace.peak(source.id(), taker);
    }

    private boolean isMonthly() {
        return source.values().choice(Source.PEAK_PERIOD, Source.PeakPeriod.class) == Source.PeakPeriod.MONTH;
    }

    /** A horizon of up to a year has one yearly peak, wherever it starts. A longer one goes by calendar years. */
    public List<Horizon.Span> periods() {
        var horizon = project.horizon();
        if (!isMonthly() && horizon.hours() <= HOURS_IN_A_LEAP_YEAR) {
            return horizon.spans(Horizon.Interval.HORIZON);
        }
        var months = horizon.spans(Horizon.Interval.MONTH);
        return isMonthly()
                ? months
                : List.copyOf(months.stream()
                        .collect(Collectors.toMap(
                                month -> startOf(month).getYear(),
                                month -> month,
                                (first, last) -> new Horizon.Span(first.from(), last.to()),
                                TreeMap::new))
                        .values());
    }

    private ZonedDateTime startOf(Horizon.Span span) {
        return project.horizon().startOf(span.from()).atZone(project.horizon().zone());
    }

    private double hoursOfWhole(Horizon.Span period) {
        var first = startOf(period).toLocalDate().withDayOfMonth(1);
        var zone = project.horizon().zone();
        double calendar = isMonthly()
                ? Duration.between(first.atStartOfDay(zone), first.plusMonths(1).atStartOfDay(zone))
                                .toMinutes()
                        / 60.0
                : Horizon.HOURS_IN_A_YEAR;
        return Math.max(calendar, project.horizon().stepHours() * (period.to() - period.from()));
    }

    Charge charge() {
        double[] perHour = new double[project.horizon().steps()];
        periods()
                .forEach(period -> Arrays.fill(
                        perHour,
                        period.from(),
                        period.to(),
                        source.values().number(Source.PEAK_CHARGE) / hoursOfWhole(period)));
        return new Charge(
                taker,
                Charge.NOBODY,
                source.id(),
                Ledger.Category.TARIFFS,
                new Charge.Quantity(List.of(peak()), 0),
                new Charge.ByStep(Timeline.of(perHour)));
    }
}
