package entente.files.runs;

import com.fasterxml.jackson.annotation.JsonInclude;
import entente.model.Trace;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.model.plan.Proof;
import entente.project.Project;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan in a run file, without the numbers of its timelines. The names are the file's keys.
 *
 * @param span for an excerpt, such as one week, the steps of the run's horizon that it covers
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record SavedPlan(
        Map<String, Double> sizes,
        List<SavedEntry> ledger,
        List<SavedTrace> traces,
        String proof,
        double gap,
        @Nullable Steps span) {
    record Steps(int from, int to) {}

    static SavedPlan of(Plan plan, Horizon whole) {
        var own = plan.project().horizon();
        int from = (int) (Duration.between(whole.start(), own.start()).toMinutes() / whole.stepMinutes());
        return new SavedPlan(
                plan.sizes(),
                SavedEntry.of(plan.ledger()),
                plan.timelines().keySet().stream().map(SavedTrace::of).toList(),
                plan.proof().kind().name(),
                plan.proof().gap(),
                own.equals(whole) ? null : new Steps(from, from + own.steps()));
    }

    void writeTimelines(Plan plan, OutputStream out) throws IOException {
        for (var trace : traces) {
            var timeline = plan.timeline(trace.read());
            var numbers = ByteBuffer.allocate(Double.BYTES * timeline.length());
            timeline.stream().forEachOrdered(numbers::putDouble);
            out.write(numbers.array());
        }
    }

    /**
     * A whole plan must pass the audit. An excerpt cannot, as its cycles do not close, and is only ever drawn.
     *
     * @param earlier the run's plans that have been read before this one
     */
    Plan read(Project whole, List<Plan> earlier, InputStream numbers) throws IOException {
        var project = span == null
                ? whole
                : earlier.get(0)
                        .within(new Horizon.Span(span.from(), span.to()))
                        .project();
        var timelines = new HashMap<Trace, Timeline>();
        for (var saved : traces) {
            var trace = saved.read();
            int length = trace.length(project.horizon().steps());
            var buffer =
                    ByteBuffer.wrap(numbers.readNBytes(Double.BYTES * length)).asDoubleBuffer();
            timelines.put(trace, Timeline.generate(length, buffer::get));
        }
        var plan = new Plan(
                project, sizes, timelines, SavedEntry.read(ledger, project), new Proof(Proof.Kind.valueOf(proof), gap));
        return span == null ? Audit.passedAsSaved(plan) : plan;
    }
}
