package entente.files.runs;

import com.fasterxml.jackson.annotation.JsonInclude;
import entente.project.time.OperatingCase;
import entente.project.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period and a scenario in a run or a pool file. The names are the file's keys.
 *
 * @param years the first and the last year, or missing for the project's whole life
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record SavedCase(String scenario, @Nullable List<Integer> years) {
    static SavedCase of(OperatingCase operatingCase) {
        var period = operatingCase.period();
        return new SavedCase(
                operatingCase.scenario(),
                period.equals(Period.WHOLE_LIFE) ? null : List.of(period.firstYear(), period.lastYear()));
    }

    OperatingCase read() {
        return new OperatingCase(years == null ? Period.WHOLE_LIFE : new Period(years.get(0), years.get(1)), scenario);
    }
}
