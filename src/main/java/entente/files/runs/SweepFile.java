package entente.files.runs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import entente.files.project.Overrides;
import entente.files.project.ProjectReader;
import entente.files.project.ProjectWriter;
import entente.io.Exports;
import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.project.edit.Knob;
import entente.study.sweep.Sweep;
import entente.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sweep as lines of JSON: first what it asks, with the project, and then one for each point as it ends. Killing the
 * process can tear only the last line, which is then dropped.
 */
public record SweepFile(Path path) {
    public static final String EXTENSION = ".sweep";
    private static final int FORMAT = 1;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** These names are the file's keys. */
    private record Head(int sweep, List<Line> axes, boolean oneAtATime, String project) {}

    private record Line(String vary, List<Double> values) {}

    /** Its place among a project's results. The ending tells the parts of one sweep apart. */
    public static SweepFile beside(Path project, Sweep sweep, String ending) {
        String name = ProjectWriter.fingerprint(sweep.project(), sweep.axes(), sweep.isOneAtATime());
        return new SweepFile(RunFolder.beside(project).path().resolve(name + ending + EXTENSION));
    }

    /** Those among a project's results, the latest first. */
    public static List<SweepFile> allBeside(Path project) throws IOException {
        var folder = RunFolder.beside(project).path();
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var files = Files.list(folder)) {
            return files.filter(SweepFile::isNamedSo)
                    .sorted(Comparator.comparing(file -> -file.toFile().lastModified()))
                    .map(SweepFile::new)
                    .toList();
        }
    }

    public static boolean isNamedSo(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    private static String head(Sweep sweep) {
        var axes = sweep.axes().stream()
                .map(axis -> new Line(axis.knob().name(), axis.values()))
                .toList();
        return MAPPER.valueToTree(new Head(FORMAT, axes, sweep.isOneAtATime(), ProjectWriter.write(sweep.project())))
                .toString();
    }

    public static byte[] bytes(SweepRecord record) {
        return Stream.concat(
                        Stream.of(head(record.sweep())),
                        record.points().values().stream().map(JsonNode::toString))
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    public SweepRecord read() throws BadInput {
        var lines = TextFiles.read(path).lines().filter(line -> !line.isBlank()).toList();
        var sweep = sweep(lines.get(0));
        var points = new TreeMap<Integer, JsonNode>();
        for (int line = 1; line < lines.size(); line++) {
            var point = parsed(lines.get(line))
                    .filter(node -> node.path("point").isInt()
                            && node.path("point").intValue() >= 0
                            && node.path("point").intValue() < sweep.size()
                            && node.has("status"));
            if (point.isEmpty() && line + 1 < lines.size()) {
                throw new BadInput(path.toString(), TextFiles.line(line + 1L), Text.of("file.sweep.damaged"));
            }
            point.ifPresent(node -> points.putIfAbsent(node.path("point").intValue(), node));
        }
        return new SweepRecord(sweep, points);
    }

    private Sweep sweep(String line) throws BadInput {
        String name = path.toString();
        var head = parsed(line)
                .filter(node ->
                        node.path("sweep").isInt() && node.path("project").isTextual())
                .orElseThrow(() -> new BadInput(name, "", Text.of("file.sweep.notOne")));
        if (head.path("sweep").intValue() > FORMAT) {
            throw new BadInput(
                    name, "", Text.of("file.tooNew", head.path("sweep").asText(), FORMAT));
        }
        var project = Overrides.NONE
                .applyTo(ProjectReader.read(name, head.path("project").textValue()))
                .sound();
        var axes = new ArrayList<Sweep.Axis>();
        for (var axis : head.path("axes")) {
            if (axis.path("values").isEmpty()) {
                throw new BadInput(name, "", Text.of("file.sweep.notOne"));
            }
            axes.add(new Sweep.Axis(
                    Knob.named(project, name, axis.path("vary").asText()),
                    axis.path("values").valueStream().map(JsonNode::doubleValue).toList()));
        }
        return Sweep.checked(project, name, axes, head.path("oneAtATime").booleanValue());
    }

    private static Optional<JsonNode> parsed(String line) {
        try {
            return Optional.of(MAPPER.readTree(line));
        } catch (JsonProcessingException torn) {
            return Optional.empty();
        }
    }

    /** Makes the file ready for further points, and returns those that it has with the known ones. It never replaces another sweep. */
    public SweepRecord resume(SweepRecord known) throws BadInput {
        var all = Files.exists(path) ? joined(known, read(), Text.of("file.sweep.asked")) : known;
        try {
            Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
        } catch (IOException failure) {
            throw Exports.refusal(path, failure);
        }
        Exports.write(path, () -> bytes(all));
        return all;
    }

    public void append(JsonNode point) throws IOException {
        Files.writeString(path, point + "\n", StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
    }

    /** The parts as one record. */
    public static SweepRecord merged(List<SweepFile> parts) throws BadInput {
        var all = parts.get(0).read();
        for (var part : parts.subList(1, parts.size())) {
            all = part.joined(
                    all,
                    part.read(),
                    Text.quoted(String.valueOf(parts.get(0).path.getFileName())));
        }
        return all;
    }

    private SweepRecord joined(SweepRecord other, SweepRecord own, String otherName) throws BadInput {
        if (!own.sweep().asksTheSameAs(other.sweep())) {
            throw new BadInput(
                    path.toString(),
                    "",
                    Text.of(
                            own.sweep().project().asksTheSameAs(other.sweep().project())
                                    ? "file.sweep.otherAxes"
                                    : "file.sweep.otherProject",
                            otherName));
        }
        return other.with(own.points());
    }
}
