package entente.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import entente.cli.CommandLineApp;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Optional;

/** One run of the command line, on a machine with no display. */
public record Command(int status, String out, String err) {
    public static Command run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        var words = Arrays.stream(arguments).map(Object::toString).toList();
        int status = CommandLineApp.run(
                words, new PrintWriter(out), new PrintWriter(err), project -> Optional.of("No display."), () -> false);
        return new Command(status, out.toString(), err.toString());
    }

    /** Fails unless standard output is exactly one JSON object. */
    public JsonNode json() {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        } catch (JsonProcessingException notJson) {
            throw new AssertionError(out, notJson);
        }
    }
}
