package entente.project;

import entente.project.contract.Terms.QuantityPeriod;
import entente.project.time.Horizon;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The steps of one day, month or year of a contract.
 *
 * @param share how much of the whole day, month or year they cover. A contract's quantities count in that proportion.
 */
public record QuantitySpan(int from, int to, double share) {
    private static final double HOURS_IN_A_LEAP_YEAR = 8784;

    /** A horizon of up to a year is one span of a year, wherever it starts. A longer one goes by calendar years. */
    public static List<QuantitySpan> of(Project project, QuantityPeriod period) {
        var horizon = project.horizon();
        if (period == QuantityPeriod.HORIZON
                || (period == QuantityPeriod.YEAR && horizon.hours() <= HOURS_IN_A_LEAP_YEAR)) {
            return List.of(
                    new QuantitySpan(0, horizon.steps(), period == QuantityPeriod.HORIZON ? 1 : yearsIn(project)));
        }
        var spans = new ArrayList<QuantitySpan>();
        for (int from = 0, to = 0; from < horizon.steps(); from = to) {
            var day = horizon.startOf(from).atZone(horizon.zone()).toLocalDate();
            var first = period == QuantityPeriod.DAY
                    ? day
                    : period == QuantityPeriod.MONTH ? day.withDayOfMonth(1) : day.withDayOfYear(1);
            var next = period == QuantityPeriod.DAY
                    ? first.plusDays(1)
                    : period == QuantityPeriod.MONTH ? first.plusMonths(1) : first.plusYears(1);
            var end = next.atStartOfDay(horizon.zone()).toInstant();
            while (to < horizon.steps() && horizon.startOf(to).isBefore(end)) {
                to++;
            }
            spans.add(new QuantitySpan(
                    from,
                    to,
                    (double) (to - from)
                            * horizon.stepMinutes()
                            / Duration.between(
                                            first.atStartOfDay(horizon.zone()).toInstant(), end)
                                    .toMinutes()));
        }
        return spans;
    }

    /** The share of a year that one horizon stands for. */
    public static double yearsIn(Project project) {
        return project.economics().isPresentValue()
                ? 1 / project.economics().repeats(project.horizon())
                : project.horizon().hours() / Horizon.HOURS_IN_A_YEAR;
    }

    public int steps() {
        return to - from;
    }
}
