package entente.files.runs;

import com.fasterxml.jackson.annotation.JsonInclude;
import entente.model.Trace;
import entente.project.time.OperatingCase;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The name of a timeline in a run or a pool file. The names are the file's keys.
 *
 * @param scenario missing in the oldest files of format 1, which had no scenarios
 * @param years as in a {@link SavedCase}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record SavedTrace(
        String element,
        String measure,
        @Nullable String scenario,
        @Nullable List<Integer> years) {
    static SavedTrace of(Trace trace) {
        var saved = SavedCase.of(trace.operatingCase());
        return new SavedTrace(trace.element(), trace.measure().name(), saved.scenario(), saved.years());
    }

    Trace read() {
        return new Trace(
                element,
                Trace.Measure.valueOf(measure),
                new SavedCase(Objects.requireNonNullElse(scenario, OperatingCase.EXPECTED), years).read());
    }
}
