package entente.files.runs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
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
import java.io.LineNumberReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sweep as lines of JSON: first what it asks, with the project, and then one for each point as it ends. Killing the
 * process can tear only the last line, which is then dropped.
 */
public record SweepFile(Path path) {
    public static final String EXTENSION = ".sweep";
    private static final int FORMAT = 1;

    /** The whole project is one string of the first line, so strings may have any length. */
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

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

    /** Reads line by line, because a sweep of many points is larger than any project file may be. */
    public SweepRecord read() throws BadInput {
        try (var text = TextFiles.open(path)) {
            return read(new LineNumberReader(text));
        } catch (IOException failure) {
            throw TextFiles.refusal(path, failure);
        } catch (OutOfMemoryError full) {
            throw TextFiles.tooLargeForMemory(path.toString());
        }
    }

    private SweepRecord read(LineNumberReader lines) throws BadInput, IOException {
        String head = nextLine(lines);
        if (head == null) {
            throw new BadInput(path.toString(), "", Text.of("file.empty"));
        }
        var sweep = sweep(head);
        var points = new TreeMap<Integer, JsonNode>();
        for (String line = nextLine(lines); line != null; line = nextLine(lines)) {
            int number = lines.getLineNumber();
            var point = parsed(line)
                    .filter(node -> node.path("point").isInt()
                            && node.path("point").intValue() >= 0
                            && node.path("point").intValue() < sweep.size()
                            && node.has("status"));
            if (point.isEmpty() && nextLine(lines) != null) {
                throw new BadInput(path.toString(), TextFiles.line(number), Text.of("file.sweep.damaged"));
            }
            point.ifPresent(node -> points.merge(node.path("point").intValue(), node, SweepRecord::better));
        }
        return new SweepRecord(sweep, points);
    }

    /** The next line that is not blank, or null at the end. */
    private static @Nullable String nextLine(LineNumberReader lines) throws IOException {
        String line = lines.readLine();
        while (line != null && line.isBlank()) {
            line = lines.readLine();
        }
        return line;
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

    /** The known points with those of this file, if it exists. Refuses a file of another sweep, so that none is replaced. */
    public SweepRecord with(SweepRecord known) throws BadInput {
        return Files.exists(path) ? joined(known, read(), Text.of("file.sweep.asked")) : known;
    }

    public void write(SweepRecord record) throws BadInput {
        Exports.createFolderOf(path);
        Exports.write(path, () -> bytes(record));
    }

    /** Adds a line. A failure may leave a part of it, after which the file must be written anew. */
    void append(JsonNode point) throws BadInput {
        try {
            Files.writeString(path, point + "\n", StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
        } catch (IOException failure) {
            throw Exports.refusal(path, failure);
        }
    }

    public void delete() throws BadInput {
        try {
            Files.deleteIfExists(path);
        } catch (IOException failure) {
            throw new BadInput(path.toString(), "", Text.of("file.sweep.undeleted"));
        }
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
