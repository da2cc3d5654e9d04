package entente.files.runs;

import com.fasterxml.jackson.databind.ObjectMapper;
import entente.io.TextFiles;
import entente.model.Trace;
import entente.model.plan.KeptPlan;
import entente.project.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** One plan of a pool as a zip archive: its totals as JSON, and its timelines as numbers. */
final class KeptPlanFile {
    private static final int FORMAT = 2;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** These names are the file's keys. */
    private record Head(
            int format,
            Map<String, Double> sizes,
            List<SavedEntry> ledger,
            Map<String, Double> quantities,
            List<Line> timelines) {}

    private record Line(SavedTrace trace, int length) {}

    private KeptPlanFile() {}

    static byte[] write(KeptPlan plan) throws IOException {
        var lines = plan.timelines().entrySet().stream()
                .map(entry ->
                        new Line(SavedTrace.of(entry.getKey()), entry.getValue().capacity()))
                .toList();
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("plan.json"));
            zip.write(MAPPER.writeValueAsBytes(
                    new Head(FORMAT, plan.sizes(), SavedEntry.of(plan.ledger()), plan.quantities(), lines)));
            zip.putNextEntry(new ZipEntry("timelines.bin"));
            for (var line : lines) {
                var numbers = ByteBuffer.allocate(Float.BYTES * line.length());
                numbers.asFloatBuffer().put(0, plan.timeline(line.trace().read()), 0, line.length());
                zip.write(numbers.array());
            }
        }
        return bytes.toByteArray();
    }

    static KeptPlan read(Path file, Project project) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            var head = MAPPER.readValue(RunFile.open(zip, "plan.json").readNBytes(TextFiles.MOST_BYTES), Head.class);
            if (head.format() < 1 || head.format() > FORMAT) {
                throw new IOException(file + " has the format " + head.format());
            }
            var stream = RunFile.open(zip, "timelines.bin");
            var timelines = new HashMap<Trace, FloatBuffer>();
            for (var line : head.timelines()) {
                float[] numbers =
                        new float[Math.min(line.length(), project.horizon().steps() + 1)];
                ByteBuffer.wrap(stream.readNBytes(Float.BYTES * numbers.length))
                        .asFloatBuffer()
                        .get(numbers);
                timelines.put(line.trace().read(), FloatBuffer.wrap(numbers));
            }
            return new KeptPlan(head.sizes(), SavedEntry.read(head.ledger(), project), head.quantities(), timelines);
        }
    }
}
