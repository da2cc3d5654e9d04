package entente.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** JSON that an earlier release printed, kept as NAME.json.gz, and its comparison with what Entente prints now. */
public final class RecordedJson {
    private static final String ENDING = ".json.gz";

    /** The solvers' own tolerance, as a share of a figure. */
    private static final double TOLERANCE = 1e-6;

    private RecordedJson() {}

    public static List<String> namesIn(Path folder) throws IOException {
        try (var files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ENDING))
                    .map(name -> name.substring(0, name.length() - ENDING.length()))
                    .sorted()
                    .toList();
        }
    }

    public static JsonNode read(Path folder, String name) throws IOException {
        try (var in = new GZIPInputStream(Files.newInputStream(folder.resolve(name + ENDING)))) {
            return new ObjectMapper().readTree(in);
        }
    }

    /** A later release may add keys, but must keep each recorded key with its value. */
    public static void assertKeeps(JsonNode now, JsonNode recorded, String place) {
        if (recorded.isObject()) {
            assertThat(now.isObject()).as(place + " is there").isTrue();
            recorded.forEachEntry((key, value) -> assertKeeps(now.path(key), value, place + "/" + key));
        } else if (recorded.isArray()) {
            assertThat(now.isArray()).as(place + " is there").isTrue();
            assertThat(now.size()).as(place).isEqualTo(recorded.size());
            IntStream.range(0, now.size()).forEach(i -> assertKeeps(now.get(i), recorded.get(i), place + "/" + i));
        } else if (recorded.isNumber()) {
            double figure = recorded.doubleValue();
            assertThat(now.asDouble(Double.NaN))
                    .as(place)
                    .isCloseTo(figure, within(TOLERANCE * (1 + Math.abs(figure))));
        } else {
            assertThat(now).as(place).isEqualTo(recorded);
        }
    }
}
