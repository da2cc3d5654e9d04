package entente.model.audit;

import entente.project.time.Horizon;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** Where days and months begin, worked out apart from the spans that the formulations use. */
record Calendar(Instant start, long stepSeconds, ZoneId zone) {
    Calendar(Horizon horizon) {
        this(horizon.start(), 60L * horizon.stepMinutes(), horizon.zone());
    }

    boolean begins(Horizon.Interval period, int step) {
        return switch (period) {
            case STEP -> true;
            case DAY -> beginsDay(step);
            case MONTH -> !date(step).withDayOfMonth(1).equals(date(step - 1).withDayOfMonth(1));
            case HORIZON -> false;
        };
    }

    boolean beginsDay(int step) {
        return !date(step).equals(date(step - 1));
    }

    private LocalDate date(int step) {
        return LocalDate.ofInstant(start.plusSeconds(stepSeconds * step), zone);
    }
}
