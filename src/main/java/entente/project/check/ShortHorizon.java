package entente.project.check;

import entente.project.Project;
import entente.project.Variant;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.project.time.Series;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells when a part of a year stands for whole years, and how far its series are from the data that the project holds. */
public final class ShortHorizon {
    /** A horizon that covers this share of a year, or of a series, counts as all of it. */
    private static final double NEARLY_ALL = 0.9;

    private static final int MOST_SERIES = 3;

    /** One series within the horizon, and over its whole length. */
    private record Excerpt(Series series, DoubleSummaryStatistics within, DoubleSummaryStatistics whole) {
        /** How far the means differ, as a share of the whole mean. The largest size stands in for a mean near zero. */
        double distance() {
            double largest = Math.max(whole.getMax(), -whole.getMin());
            return (within.getAverage() - whole.getAverage())
                    / (Math.abs(whole.getAverage()) > 1e-3 * largest ? Math.abs(whole.getAverage()) : largest);
        }

        Message words() {
            return Message.of(
                    distance() < 0 ? "check.horizon.lower" : "check.horizon.higher",
                    Phrases.quoted(series.name().isBlank() ? series.id() : series.name()),
                    amount(within.getAverage()),
                    Phrases.percent(Math.abs(distance())),
                    amount(whole.getAverage()),
                    amount(within.getMax()),
                    amount(whole.getMax()));
        }

        private Message amount(double value) {
            return Phrases.withUnit(value, series.unit());
        }
    }

    private ShortHorizon() {}

    /** Whole sentences on a project that has no errors. Empty where the horizon is long enough, or nothing changes over time. */
    public static Optional<Message> warning(Project project) {
        var horizon = project.horizon();
        var economics = project.economics();
        if (horizon.hours() >= NEARLY_ALL * Horizon.HOURS_IN_A_YEAR || NEARLY_ALL * economics.repeats(horizon) <= 1) {
            return Optional.empty();
        }
        var varying = usedSeries(project)
                .filter(series -> series.values().stream()
                        .anyMatch(value -> value != series.values().at(0)))
                .toList();
        var longer = varying.stream()
                .filter(series -> horizon.hours() < NEARLY_ALL * series.values().length() * series.stepMinutes() / 60)
                .toList();
        // Annualised totals cover the horizon alone, and the user who has no more data has chosen it.
        if (longer.isEmpty() && (varying.isEmpty() || !economics.isPresentValue())) {
            return Optional.empty();
        }
        var sentences =
                new ArrayList<>(List.of(Message.of("check.horizon.stretched", length(horizon), economics.years())));
        longer.stream()
                .map(series -> new Excerpt(
                        series,
                        series.over(horizon, 1).stream().summaryStatistics(),
                        series.values().stream().summaryStatistics()))
                .sorted(Comparator.comparing(excerpt -> -Math.abs(excerpt.distance())))
                .limit(MOST_SERIES)
                .map(Excerpt::words)
                .forEach(sentences::add);
        sentences.add(Message.of(longer.isEmpty() ? "check.horizon.noMoreData" : "check.horizon.lengthen"));
        return Optional.of(Phrases.joined(" ", sentences));
    }

    private static Stream<Series> usedSeries(Project project) {
        var values = Stream.concat(
                project.elements().values().stream().flatMap(element -> element.values().byKey().values().stream()),
                project.scenarios().stream()
                        .flatMap(scenario -> scenario.changes().stream())
                        .map(Variant.Change::value));
        var ids = values.filter(Value.SeriesRef.class::isInstance)
                .map(value -> ((Value.SeriesRef) value).id())
                .collect(Collectors.toSet());
        return project.series().values().stream()
                .filter(series -> ids.contains(series.id()) && series.covers(project.horizon()));
    }

    private static Message length(Horizon horizon) {
        double hours = horizon.hours();
        return hours % 168 == 0
                ? Message.of("check.horizon.weeks", hours / 168)
                : hours % 24 == 0
                        ? Message.of("check.horizon.days", hours / 24)
                        : Message.of("check.horizon.hours", hours);
    }
}
