package entente.tools.samples;

import entente.project.time.Timeline;
import java.util.Random;

/** Seeded hourly series from 1 January, shaped like a sunny site, a dear year on a clean grid, and a steel plant. */
public record SyntheticSeries(long seed, int hours) {
    private static final double YEAR = 8760;

    /** Noise of unit variance that forgets its past over about the given number of steps. */
    private static final class Drift {
        private final Random random;
        private final double memory;
        private double value;

        Drift(long seed, double steps) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            memory = StrictMath.exp(-1 / steps);
        }

        double next() {
            value = memory * value + StrictMath.sqrt(1 - memory * memory) * random.nextGaussian();
            return value;
        }
    }

    /** The output of an 8 MWp park at 40° north, in MW. */
    public Timeline solar() {
        var weather = new Drift(seed + 1, 30);
        return Timeline.generate(hours, hour -> {
            double tilt = 0.41 * -season(hour);
            double height = 0.64 * StrictMath.sin(tilt) - 0.77 * StrictMath.cos(tilt) * cycle(hour + 0.5, 24);
            double clear = Math.min(1, Math.max(0.12, 0.9 - 0.08 * season(hour) + 0.3 * weather.next()));
            return rounded(Math.min(6.8, (7.3 + 1.9 * season(hour)) * Math.max(0, height) * clear), 2);
        });
    }

    /** Per MWh: morning and evening peaks, cheap weekends, cheap windy spells and a dear late summer. */
    public Timeline gridPrice() {
        var market = new Drift(seed + 2, 130);
        var noise = new Drift(seed + 3, 4);
        return Timeline.generate(hours, hour -> {
            double level = 245 + 170 * bump(hour % YEAR, 5500, 800);
            double day = 1
                    + 0.25 * bump(hour % 24, 7, 2)
                    + 0.3 * bump(hour % 24, 18, 2.5)
                    - 0.25 * bump(hour % 24, 2.5, 2.5);
            double week = isWeekend(hour) ? 0.78 : 1;
            return rounded(level * day * week * Math.max(0.15, 1 + 0.27 * market.next()) + 16 * noise.next(), 1);
        });
    }

    /** In kg/MWh. It follows the same spells as the price, as gas plants set both. */
    public Timeline gridCo2() {
        var market = new Drift(seed + 2, 130);
        var noise = new Drift(seed + 4, 12);
        return Timeline.generate(hours, hour -> {
            double level = 81 + 7 * season(hour) - (isWeekend(hour) ? 12 : 0) + 7 * bump(hour % 24, 18, 3);
            return rounded(Math.max(22, level + 17 * market.next() + 10 * noise.next()), 1);
        });
    }

    /** In kg/h: day shifts on weekdays, at most 90. */
    public Timeline industryDemand() {
        var load = new Drift(seed + 5, 5);
        return Timeline.generate(hours, hour -> {
            int time = hour % 24;
            boolean working = time >= 8 && time <= 20 && !isWeekend(hour);
            double shift = (time == 12 ? 25 : time > 17 ? 38 : 60) * (1 + 0.15 * season(hour));
            double noise = load.next();
            return rounded(working ? Math.min(90, Math.max(4, shift * (1 + 0.3 * noise))) : 3 + 0.2 * noise, 1);
        });
    }

    /** About 1, on an island whose oil and gas plants keep prices even. */
    public Timeline islandPrice() {
        var market = new Drift(seed + 6, 90);
        return Timeline.generate(
                hours,
                hour -> 1
                        + 0.1 * season(hour)
                        + 0.1 * bump(hour % 24, 9, 2.5)
                        + 0.16 * bump(hour % 24, 20, 2.5)
                        - 0.18 * bump(hour % 24, 3.5, 2.5)
                        + 0.14 * market.next());
    }

    /** About 1, and higher in the tourists' summer. */
    public Timeline islandCo2() {
        var plants = new Drift(seed + 7, 40);
        return Timeline.generate(
                hours,
                hour -> 1
                        - 0.08 * season(hour)
                        + 0.08 * bump(hour % 24, 20, 3)
                        - 0.08 * bump(hour % 24, 12, 3)
                        + 0.1 * plants.next());
    }

    /** About 1, for a gas grid that mostly feeds power plants. */
    public Timeline gasUse() {
        var plants = new Drift(seed + 8, 30);
        return Timeline.generate(
                hours,
                hour -> Math.max(
                        0.15,
                        (1 - 0.3 * season(hour))
                                * (0.75 + 0.3 * bump(hour % 24, 12, 4) + 0.45 * bump(hour % 24, 20, 3))
                                * (1 + 0.18 * plants.next())));
    }

    /** The first day is a Saturday, as in 2022. */
    private static boolean isWeekend(int hour) {
        return hour / 24 % 7 < 2;
    }

    /** 1 at midwinter and −1 at midsummer. */
    private static double season(int hour) {
        return cycle(hour + 240.0, YEAR);
    }

    private static double cycle(double time, double period) {
        return StrictMath.cos(2 * Math.PI * time / period);
    }

    private static double bump(double time, double centre, double width) {
        return StrictMath.exp(-StrictMath.pow((time - centre) / width, 2));
    }

    static double rounded(double value, int decimals) {
        double factor = StrictMath.pow(10, decimals);
        return Math.round(value * factor) / factor;
    }

    /** A coastal wind farm's output, as a share of its size. */
    public Timeline wind() {
        var weather = new Drift(seed + 9, 28);
        return Timeline.generate(hours, hour -> {
            double speed = Math.max(0, 7.7 + 0.6 * season(hour) + 3.1 * weather.next());
            return rounded(0.95 * StrictMath.pow(Math.min(1, Math.max(0, (speed - 2.5) / 10)), 2), 3);
        });
    }

    /** In EUR/MWh. It is low when the wind blows, and now and then below zero. */
    public Timeline spotPrice() {
        var wind = wind();
        var market = new Drift(seed + 10, 100);
        var noise = new Drift(seed + 11, 4);
        return Timeline.generate(
                hours,
                hour -> rounded(
                        88
                                + 2 * season(hour)
                                + 20 * bump(hour % 24, 18, 2.5)
                                + 12 * bump(hour % 24, 7, 2)
                                - (22 - 12 * season(hour)) * bump(hour % 24, 12.5, 2.5)
                                - (isWeekend(hour) ? 12 : 0)
                                - 38 * wind.at(hour)
                                + 15 * market.next()
                                + 9 * noise.next(),
                        1));
    }

    /** In EUR/MWh, the same within each day. */
    public Timeline gasPrice() {
        var market = new Drift(seed + 12, 40);
        var days = Timeline.generate(hours / 24 + 1, day -> rounded(35 + 4 * season(24 * day) + 4 * market.next(), 1));
        return Timeline.generate(hours, hour -> days.at(hour / 24));
    }

    /** In MW. */
    public Timeline heatDemand() {
        var weather = new Drift(seed + 13, 60);
        return Timeline.generate(
                hours,
                hour -> rounded(
                        Math.max(
                                0.7,
                                (3.2 + 2.5 * season(hour) + 0.6 * weather.next())
                                        * (0.9 + 0.3 * bump(hour % 24, 7, 3) + 0.2 * bump(hour % 24, 19, 3))),
                        2));
    }
}
