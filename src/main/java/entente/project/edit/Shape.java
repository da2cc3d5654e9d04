package entente.project.edit;

import entente.project.time.Horizon;
import entente.project.time.Timeline;
import entente.text.Message;
import entente.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;

/** A pattern over time from which a series is generated. Times are those of the project's zone. */
public interface Shape {
    /** The rate at one moment. */
    double at(ZonedDateTime time);

    /** What a series says of where its numbers come from. */
    Message describe();

    /** The mean over each step, from the horizon's start. */
    default Timeline over(Horizon horizon, int steps) {
        var start = horizon.start().atZone(horizon.zone());
        long seconds = 60L * horizon.stepMinutes();
        // Quarter hours, but no more than some two million looks in all.
        long looks = Math.max(1, Math.min(seconds / 900, 2_000_000 / steps));
        return Timeline.generate(steps, step -> {
            double sum = 0;
            for (long look = 0; look < looks; look++) {
                sum += at(start.plusSeconds(seconds * step + seconds * (2 * look + 1) / (2 * looks)));
            }
            return new BigDecimal(sum / looks, new MathContext(8)).doubleValue();
        });
    }

    private static double hourOf(ZonedDateTime time) {
        return time.toLocalTime().toSecondOfDay() / 3600.0;
    }

    record Constant(double value) implements Shape {
        @Override
        public double at(ZonedDateTime time) {
            return value;
        }

        @Override
        public Message describe() {
            return Message.of("edit.shape.constant.source", Phrases.exact(value));
        }
    }

    /** High between two hours of each day, which may lie either side of midnight, and low otherwise. */
    record Daily(double high, double low, double from, double to) implements Shape {
        @Override
        public double at(ZonedDateTime time) {
            double hour = hourOf(time);
            return (from <= to ? hour >= from && hour < to : hour >= from || hour < to) ? high : low;
        }

        @Override
        public Message describe() {
            return Message.of(
                    "edit.shape.daily.source",
                    Phrases.exact(high),
                    Phrases.exact(from),
                    Phrases.exact(to),
                    Phrases.exact(low));
        }
    }

    record Weekly(Daily weekday, double weekend) implements Shape {
        @Override
        public double at(ZonedDateTime time) {
            return time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? weekend : weekday.at(time);
        }

        @Override
        public Message describe() {
            return Message.of("edit.shape.weekly.source", weekday.describe(), Phrases.exact(weekend));
        }
    }

    /** A level panel under a clear sky: the peak times the sine of the sun's height. Noon is at 12:00 standard time. */
    record Solar(double peak, double latitude) implements Shape {
        private static final double TILT = Math.toRadians(23.44);

        @Override
        public double at(ZonedDateTime time) {
            var standard = time.withZoneSameInstant(time.getZone().getRules().getStandardOffset(time.toInstant()));
            double declination = -TILT * Math.cos(2 * Math.PI * (standard.getDayOfYear() + 10) / 365);
            double north = Math.toRadians(latitude);
            double height = Math.sin(north) * Math.sin(declination)
                    - Math.cos(north) * Math.cos(declination) * Math.cos(2 * Math.PI * hourOf(standard) / 24);
            return peak * Math.max(0, height);
        }

        @Override
        public Message describe() {
            return Message.of("edit.shape.solar.source", Phrases.exact(peak), Phrases.exact(latitude));
        }
    }
}
