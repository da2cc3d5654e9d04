package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.files.project.ProjectFile;
import entente.project.check.BadInput;
import entente.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each sample as it was first saved, beside the figures that the Entente of that day gave. Neither must ever be edited or
 * written again.
 */
class EarlierSamplesTest {
    private static final Path FOLDER = Path.of("src/test/resources/formats/samples");

    @TempDir
    Path scratch;

    private Path unpacked(String sample) throws IOException {
        try (var packed = new GZIPInputStream(Files.newInputStream(FOLDER.resolve(sample + ".entente.gz")))) {
            return Files.write(scratch.resolve(sample + ".entente"), packed.readAllBytes());
        }
    }

    /** Later releases may add keys, but must keep each one that was there. */
    private static void assertHolds(JsonNode now, JsonNode then, String place) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), place + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.get(i), then.get(i), place));
        } else if (then.isNumber()) {
            assertThat(now.asDouble(Double.NaN))
                    .as(place)
                    .isCloseTo(
                            then.doubleValue(),
                            within(place.startsWith("result") ? 1e-3 + 1e-4 * Math.abs(then.doubleValue()) : 0));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hydrogen-valley", "three-clusters", "island-supply", "renewable-grid", "harbour"})
    void opensWholeAndGivesTheSameResults(String sample) throws IOException, BadInput {
        var json = new ObjectMapper();
        var file = unpacked(sample);
        var again = ProjectFile.save(
                        scratch.resolve("again.entente"), ProjectFile.open(file).project())
                .path();
        assertHolds(
                json.readTree(again.toFile()), ((ObjectNode) json.readTree(file.toFile())).without("format"), "file");

        var then = json.readTree(FOLDER.resolve(sample + ".json").toFile());
        var arguments = Stream.concat(
                Stream.of("solve", file, "--json"),
                then.get("options").valueStream().map(JsonNode::asText));
        assertHolds(Command.run(arguments.toArray()).json(), then.get("result"), "result");
    }
}
