package entente.samples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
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

        var result = Command.run(arguments.toArray()).json();
        // The recordings' horizons are short on purpose, and they leave out the warning of that.
        assertThat(removeShortHorizon(result.path("notes"))).isEqualTo(removeShortHorizon(result.path("warnings")));
        // How many programs a study takes is a measure of effort, and no part of its result.
        recording.withObject("/result/solver").remove("programs");
        RecordedJson.assertKeeps(result, recording.get("result"), name);
    }

    /** Returns how many of the list's items warned of a short horizon. */
    private static int removeShortHorizon(JsonNode list) {
        int before = list.size();
        if (list instanceof ArrayNode items) {
            items.removeIf(item -> item.toString().contains("A horizon of only"));
        }
        return before - list.size();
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
