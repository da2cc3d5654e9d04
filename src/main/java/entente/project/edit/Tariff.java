package entente.project.edit;

import entente.project.time.Series;
import entente.project.time.Timeline;
import entente.text.Message;
import entente.text.Phrases;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A price for the day and one for the night, on weekdays and at weekends, in winter and in summer.
 *
 * @param dayTo before {@code dayFrom} where the day's price runs past midnight
 * @param summerTo the last month of summer
 * @param prices winter's and then summer's; within each the weekday's and then the weekend's; within each the day's and then the night's
 */
public record Tariff(double dayFrom, double dayTo, Month summerFrom, Month summerTo, List<Double> prices)
        implements Shape {
    public static final int PRICES = 8;

    public Tariff {
        prices = List.copyOf(prices);
    }

    public static Tariff flat(double price) {
        return new Tariff(6, 22, Month.APRIL, Month.OCTOBER, Collections.nCopies(PRICES, price));
    }

    private int band(ZonedDateTime time) {
        boolean isSummer = Math.floorMod(time.getMonthValue() - summerFrom.getValue(), 12)
                <= Math.floorMod(summerTo.getValue() - summerFrom.getValue(), 12);
        return (isSummer ? 4 : 0)
                + (time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? 2 : 0)
                + (int) new Daily(0, 1, dayFrom, dayTo).at(time);
    }

    @Override
    public double at(ZonedDateTime time) {
        return prices.get(band(time));
    }

    @Override
    public Message describe() {
        return Message.of(
                "edit.shape.tariff.source",
                Phrases.exact(dayFrom),
                Phrases.exact(dayTo),
                Phrases.month(summerFrom),
                Phrases.month(summerTo),
                Phrases.joined(" / ", prices.stream().map(Phrases::exact).toList()));
    }

    /** The tariff that gives this series, if any does. A band that the series does not reach gets its first price. */
    public static Optional<Tariff> of(Series series, ZoneId zone) {
        var values = series.values();
        if (values.length() == 0 || values.stream().distinct().limit(PRICES + 1).count() > PRICES) {
            return Optional.empty();
        }
        var times = IntStream.range(0, values.length())
                .mapToObj(step -> series.startOf(step).atZone(zone))
                .toList();
        var hours = IntStream.range(1, times.size())
                .filter(step -> values.at(step) != values.at(step - 1))
                .mapToObj(step -> times.get(step).toLocalTime().toSecondOfDay() / 3600.0)
                .distinct()
                .sorted()
                .toList();
        var plain = flat(values.at(0));
        var edges = hours.size() == 3 || hours.size() == 2
                ? hours.subList(hours.size() - 2, hours.size())
                : List.of(plain.dayFrom, plain.dayTo);
        var summers = Stream.concat(
                Stream.of(List.of(plain.summerFrom, plain.summerTo)),
                Stream.of(Month.values())
                        .skip(1)
                        .flatMap(from -> Stream.of(Month.values())
                                .filter(to -> to.compareTo(from) >= 0)
                                .map(to -> List.of(from, to))));
        return summers.flatMap(
                        summer -> new Tariff(edges.get(0), edges.get(1), summer.get(0), summer.get(1), plain.prices)
                                .fitted(times, values).stream())
                .findFirst();
    }

    private Optional<Tariff> fitted(List<ZonedDateTime> times, Timeline values) {
        var seen = new HashMap<Integer, Double>();
        for (int step = 0; step < times.size(); step++) {
            if (seen.merge(band(times.get(step)), values.at(step), (first, later) -> first) != values.at(step)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Tariff(
                dayFrom,
                dayTo,
                summerFrom,
                summerTo,
                IntStream.range(0, PRICES)
                        .mapToObj(band -> seen.getOrDefault(band, values.at(0)))
                        .toList()));
    }
}
