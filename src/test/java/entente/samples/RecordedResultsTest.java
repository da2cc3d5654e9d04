package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import entente.files.Samples;
import entente.project.check.BadInput;
import entente.testing.Command;
import entente.testing.RecordedJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each sample and variant on a short horizon, against the JSON that was recorded for it. A recording changes only
 * together with a commit that says which result was wrong.
 */
class RecordedResultsTest {
    private static final Path FOLDER = Path.of("src/test/resources/recorded");

    static List<String> recordings() throws IOException {
        return RecordedJson.namesIn(FOLDER);
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void givesTheRecordedResult(String name) throws IOException {
        var recording = RecordedJson.read(FOLDER, name);
        var arguments = Stream.concat(
                Stream.of("solve", "sample-projects/" + recording.get("sample").asText() + ".entente", "--json"),
                recording.get("options").valueStream().map(JsonNode::asText));

        RecordedJson.assertKeeps(Command.run(arguments.toArray()).json(), recording.get("result"), name);
    }

    @Test
    void everySampleAndVariantHasARecording() throws IOException, BadInput {
        for (String sample : Samples.names()) {
            assertThat(recordings()).contains(sample);
            for (String variant : Samples.read(sample).sound().variants().keySet()) {
                assertThat(recordings()).contains(sample + "." + variant);
            }
        }
    }
}
