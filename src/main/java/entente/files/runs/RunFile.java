package entente.files.runs;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.files.project.Overrides;
import entente.files.project.ProjectReader;
import entente.files.project.ProjectWriter;
import entente.io.TextFiles;
import entente.lp.search.Solvers;
import entente.model.plan.Plan;
import entente.project.check.BadInput;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Result;
import entente.study.Run;
import entente.study.Scale;
import entente.study.methods.Methods;
import entente.text.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** One run as a zip archive: the project that was solved, the result as JSON, and the plans' timelines as numbers. */
final class RunFile {
    private static final int FORMAT = 2;
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .configure(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, false)
            .registerModule(SavedMessage.module());

    /**
     * The names in these records are the file's keys.
     *
     * @param plans the result's own first. Their timelines follow each other in this order.
     * @param findings by the key of their {@link FindingFormat}
     */
    private record Head(
            int format,
            Message label,
            String name,
            String time,
            boolean proposal,
            String note,
            boolean complete,
            Map<String, SavedScale> scales,
            List<Message> notes,
            SavedTally tally,
            double gap,
            List<SavedPlan> plans,
            ObjectNode findings) {}

    private record SavedTally(int programs, int fallbacks) {}

    private record SavedScale(double walkAway, double target, String stake, double tolerance) {
        static SavedScale of(Scale scale) {
            return new SavedScale(
                    scale.walkAway(), scale.target(), scale.stake().name(), scale.tolerance());
        }

        Scale read() {
            return new Scale(walkAway, target, Scale.Stake.valueOf(stake), tolerance);
        }
    }

    private RunFile() {}

    static byte[] write(Run run) throws IOException {
        var result = run.result();
        var plans = new ArrayList<>(List.of(result.plan()));
        var findings = MAPPER.createObjectNode();
        for (var finding : result.findings()) {
            var format = Methods.findings().stream()
                    .filter(each -> each.type().isInstance(finding))
                    .findFirst()
                    .orElseThrow(
                            () -> new IllegalStateException("No method declares the format of " + finding.getClass()));
            findings.set(format.key(), write(finding, format, plans));
        }
        var scales = new TreeMap<String, SavedScale>();
        result.scales().forEach((actor, scale) -> scales.put(actor, SavedScale.of(scale)));
        var head = new Head(
                FORMAT,
                run.label(),
                run.name(),
                run.time().toString(),
                run.isProposal(),
                run.note(),
                result.isComplete(),
                scales,
                result.notes(),
                new SavedTally(result.tally().programs(), result.tally().fallbacks()),
                result.statistics().largestGap(),
                plans.stream()
                        .map(plan -> SavedPlan.of(plan, result.project().horizon()))
                        .toList(),
                findings);
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("run.json"));
            zip.write(MAPPER.writeValueAsBytes(head));
            zip.putNextEntry(new ZipEntry("project.entente"));
            zip.write(ProjectWriter.write(result.project()).getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("timelines.bin"));
            for (int i = 0; i < plans.size(); i++) {
                head.plans().get(i).writeTimelines(plans.get(i), zip);
            }
        }
        return bytes.toByteArray();
    }

    /** Adds the finding's plans to the list, unless they are in it. */
    private static <F extends Finding, S> JsonNode write(
            Finding finding, FindingFormat<F, S> format, List<Plan> plans) {
        return MAPPER.valueToTree(format.write().apply(format.type().cast(finding), plan -> {
            if (!plans.contains(plan)) {
                plans.add(plan);
            }
            return plans.indexOf(plan);
        }));
    }

    /** Every plan passes the audit again, so a file that was damaged or edited is never shown. */
    static Run read(Path file, String id) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            var json = MAPPER.readValue(open(zip, "run.json").readNBytes(TextFiles.MOST_BYTES), ObjectNode.class);
            int format = json.path("format").asInt();
            if (format < 1 || format > FORMAT) {
                throw new IOException(file + " has the format " + format);
            }
            var head = MAPPER.treeToValue(format == 1 ? RunFormat1.migrated(json) : json, Head.class);
            String text =
                    new String(open(zip, "project.entente").readNBytes(TextFiles.MOST_BYTES), StandardCharsets.UTF_8);
            var project = Overrides.NONE
                    .applyTo(ProjectReader.read(file.toString(), text))
                    .sound();
            var numbers = open(zip, "timelines.bin");
            var plans = new ArrayList<Plan>();
            for (var plan : head.plans()) {
                plans.add(plan.read(project, plans, numbers));
            }
            return new Run(
                    id,
                    Objects.requireNonNull(head.label()),
                    Objects.requireNonNull(head.name()),
                    Instant.parse(head.time()),
                    result(head, plans),
                    head.proposal(),
                    Objects.requireNonNull(head.note()));
        } catch (BadInput | RuntimeException damaged) {
            throw new IOException(file + " is damaged", damaged);
        }
    }

    static InputStream open(ZipFile zip, String name) throws IOException {
        return zip.getInputStream(Objects.requireNonNull(zip.getEntry(name), name));
    }

    private static Result result(Head head, List<Plan> plans) throws IOException {
        var findings = new ArrayList<Finding>();
        for (var saved : head.findings().properties()) {
            var format = Methods.findings().stream()
                    .filter(each -> each.key().equals(saved.getKey()))
                    .findFirst()
                    .orElseThrow();
            findings.add(read(saved.getValue(), format, plans));
        }
        var scales = new LinkedHashMap<String, Scale>();
        head.scales().forEach((actor, scale) -> scales.put(actor, scale.read()));
        var tally = new Solvers.Tally(head.tally().programs(), head.tally().fallbacks());
        return new Result(
                plans.get(0),
                scales,
                findings,
                head.notes(),
                new Result.Statistics(tally, head.gap()),
                head.complete());
    }

    private static <F extends Finding, S> F read(JsonNode saved, FindingFormat<F, S> format, List<Plan> plans)
            throws IOException {
        return format.read().apply(MAPPER.treeToValue(saved, format.saved()), plans);
    }
}
