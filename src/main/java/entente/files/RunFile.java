package entente.files;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import entente.lp.search.Solvers;
import entente.model.Trace;
import entente.model.audit.Audit;
import entente.model.plan.Plan;
import entente.model.plan.ShadowPrice;
import entente.project.Project;
import entente.project.StudySettings.Method;
import entente.project.check.BadInput;
import entente.project.contract.Actor;
import entente.project.time.Horizon;
import entente.project.time.Timeline;
import entente.study.Candidate;
import entente.study.Designs;
import entente.study.Extras;
import entente.study.PayoffRow;
import entente.study.Result;
import entente.study.Result.CurvePoint;
import entente.study.Run;
import entente.study.Scale;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** One run as a zip archive: the project that was solved, the result as JSON, and the plans' timelines as numbers. */
final class RunFile {
    private static final int FORMAT = 2;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** A result, with each plan given by its place in the list of plans. These names are the file's keys. */
    private record Head(
            int format,
            JsonNode label,
            String name,
            String time,
            double gap,
            Map<String, Scale> scales,
            List<Result.Level> levels,
            List<Point> curve,
            List<Payoff> payoff,
            List<JsonNode> notes,
            Solvers.Tally tally,
            Map<Method, Integer> methods,
            Map<Method, JsonNode> excuses,
            boolean complete,
            List<PlanHead> plans,
            boolean proposal,
            @Nullable String note,
            @Nullable List<Integer> front,
            @Nullable List<ShadowPrice> prices,
            @Nullable Integer foresight,
            @Nullable Search search) {}

    /** The timelines of its weeks follow those of the plans. */
    private record Search(
            List<Map<String, Double>> seeds, List<Candidate> simulated, List<Week> weeks, boolean complete) {}

    private record Week(Map<String, Double> design, Horizon.Span span, PlanHead plan) {}

    private record Point(double deterioration, int plan) {}

    private record Payoff(
            String actor, @Nullable Double best, @Nullable Double worst, Map<String, Double> outcomes) {}

    private record PlanHead(Map<String, Double> sizes, List<SavedEntry> ledger, List<SavedTrace> traces) {}

    static {
        MAPPER.configure(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, false);
    }

    private RunFile() {}

    static byte[] write(Run run) throws IOException {
        var result = run.result();
        var plans = new ArrayList<>(List.of(result.plan()));
        var methods = new EnumMap<Method, Integer>(Method.class);
        result.alternatives().plans().forEach((method, plan) -> methods.put(method, placeOf(plan, plans)));
        var curve = result.curve().stream()
                .map(point -> new Point(point.deterioration(), placeOf(point.plan(), plans)))
                .toList();
        var front = result.front().stream().map(plan -> placeOf(plan, plans)).toList();
        Integer foresight =
                result.extras().foresight().map(plan -> placeOf(plan, plans)).orElse(null);
        var heads = new ArrayList<>(plans.stream().map(RunFile::head).toList());
        var weeks = new ArrayList<Week>();
        result.extras()
                .designs()
                .ifPresent(designs -> designs.weeks().forEach((design, week) -> {
                    var horizon = result.project().horizon();
                    int from = (int) (Duration.between(
                                            horizon.start(),
                                            week.project().horizon().start())
                                    .toMinutes()
                            / horizon.stepMinutes());
                    weeks.add(new Week(
                            design,
                            new Horizon.Span(
                                    from, from + week.project().horizon().steps()),
                            head(week)));
                    plans.add(week);
                }));
        var search = result.extras()
                .designs()
                .map(designs -> new Search(designs.seeds(), designs.simulated(), weeks, designs.isComplete()))
                .orElse(null);
        var payoff = result.payoff().stream()
                .map(row -> new Payoff(row.actor().id(), boxed(row.best()), boxed(row.worst()), row.outcomes()))
                .toList();
        var head = new Head(
                FORMAT,
                SavedMessage.write(run.label()),
                run.name(),
                run.time().toString(),
                result.gap(),
                result.scales(),
                result.levels(),
                curve,
                payoff,
                result.notes().stream().map(SavedMessage::write).toList(),
                result.tally(),
                methods,
                result.alternatives().excuses().entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, e -> SavedMessage.write(e.getValue()))),
                result.alternatives().isComplete(),
                List.copyOf(heads),
                run.isProposal(),
                run.note(),
                front,
                result.extras().prices(),
                foresight,
                search);
        weeks.forEach(week -> heads.add(week.plan()));
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("run.json"));
            zip.write(MAPPER.writeValueAsBytes(head));
            zip.putNextEntry(new ZipEntry("project.entente"));
            zip.write(ProjectWriter.write(result.project()).getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("timelines.bin"));
            for (int i = 0; i < plans.size(); i++) {
                for (var trace : heads.get(i).traces()) {
                    var timeline = plans.get(i).timeline(trace.read());
                    var numbers = ByteBuffer.allocate(Double.BYTES * timeline.length());
                    timeline.stream().forEachOrdered(numbers::putDouble);
                    zip.write(numbers.array());
                }
            }
        }
        return bytes.toByteArray();
    }

    private static PlanHead head(Plan plan) {
        return new PlanHead(
                plan.sizes(),
                SavedEntry.of(plan.ledger()),
                plan.timelines().keySet().stream().map(SavedTrace::of).toList());
    }

    private static int placeOf(Plan plan, List<Plan> plans) {
        if (!plans.contains(plan)) {
            plans.add(plan);
        }
        return plans.indexOf(plan);
    }

    private static @Nullable Double boxed(OptionalDouble number) {
        return number.isPresent() ? number.getAsDouble() : null;
    }

    private static OptionalDouble unboxed(@Nullable Double number) {
        return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    /** Every plan passes the audit again, so a file that was damaged or edited is never shown. */
    static Run read(Path file, String id) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            var head = MAPPER.readValue(open(zip, "run.json").readNBytes(TextFiles.MOST_BYTES), Head.class);
            if (head.format() < 1 || head.format() > FORMAT) {
                throw new IOException(file + " has the format " + head.format());
            }
            String text =
                    new String(open(zip, "project.entente").readNBytes(TextFiles.MOST_BYTES), StandardCharsets.UTF_8);
            var project = Overrides.NONE
                    .applyTo(ProjectReader.read(file.toString(), text))
                    .sound();
            var numbers = open(zip, "timelines.bin");
            var plans = new ArrayList<Plan>();
            for (var plan : head.plans()) {
                plans.add(Audit.passed(read(project, plan, numbers)));
            }
            return new Run(
                    id,
                    SavedMessage.read(head.label()),
                    Objects.requireNonNull(head.name()),
                    Instant.parse(head.time()),
                    result(head, project, plans, designs(head.search(), plans.get(0), numbers)),
                    head.proposal(),
                    Objects.requireNonNullElse(head.note(), ""));
        } catch (BadInput | RuntimeException damaged) {
            throw new IOException(file + " is damaged", damaged);
        }
    }

    static InputStream open(ZipFile zip, String name) throws IOException {
        return zip.getInputStream(Objects.requireNonNull(zip.getEntry(name), name));
    }

    private static Plan read(Project project, PlanHead head, InputStream numbers) throws IOException {
        var timelines = new HashMap<Trace, Timeline>();
        for (var saved : head.traces()) {
            var trace = saved.read();
            int length = trace.length(project.horizon().steps());
            var buffer =
                    ByteBuffer.wrap(numbers.readNBytes(Double.BYTES * length)).asDoubleBuffer();
            timelines.put(trace, Timeline.generate(length, buffer::get));
        }
        return new Plan(project, head.sizes(), timelines, SavedEntry.read(head.ledger(), project));
    }

    /** A week is only a picture of a plan that was audited whole. */
    private static Optional<Designs> designs(@Nullable Search search, Plan best, InputStream numbers)
            throws IOException {
        if (search == null) {
            return Optional.empty();
        }
        var weeks = new HashMap<Map<String, Double>, Plan>();
        for (var week : search.weeks()) {
            weeks.put(week.design(), read(best.within(week.span()).project(), week.plan(), numbers));
        }
        return Optional.of(new Designs(search.seeds(), search.simulated(), weeks, search.complete()));
    }

    private static Result result(Head head, Project project, List<Plan> plans, Optional<Designs> designs) {
        var methods = new EnumMap<Method, Plan>(Method.class);
        head.methods().forEach((method, place) -> methods.put(method, plans.get(place)));
        return new Result(
                plans.get(0),
                head.gap(),
                Map.copyOf(head.scales()),
                List.copyOf(head.levels()),
                head.curve().stream()
                        .map(point -> new CurvePoint(point.deterioration(), plans.get(point.plan())))
                        .toList(),
                head.payoff().stream()
                        .map(row -> new PayoffRow(
                                project.get(row.actor(), Actor.class),
                                unboxed(row.best()),
                                unboxed(row.worst()),
                                row.outcomes()))
                        .toList(),
                head.notes().stream().map(SavedMessage::read).toList(),
                head.tally(),
                new Result.Alternatives(
                        methods,
                        head.excuses().entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, e -> SavedMessage.read(e.getValue()))),
                        head.complete()),
                new Extras(
                        Objects.requireNonNullElse(head.front(), List.<Integer>of()).stream()
                                .map(plans::get)
                                .toList(),
                        Objects.requireNonNullElse(head.prices(), List.of()),
                        Optional.ofNullable(head.foresight()).map(plans::get),
                        designs));
    }
}
