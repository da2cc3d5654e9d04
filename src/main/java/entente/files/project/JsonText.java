package entente.files.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;

/** Parses JSON within Entente's limits, and says where damaged text goes wrong. */
public final class JsonText {
    /** NaN is let through, so that the checks can name the parameter that has it. */
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxTokenCount(Limits.FILE_VALUES)
                    .build())
            .build());

    private static final Pattern PROJECT_START = Pattern.compile("\\{\\s*\"(format|project)\"");

    // These two match the start of Jackson's messages.
    private static final Pattern WRONG_QUOTE = Pattern.compile("Unexpected character \\('['‘’“”„«»]'");

    private static final Pattern COMMENT = Pattern.compile("Unexpected character \\('[/#]'");

    private JsonText() {}

    public static JsonNode parse(String name, String text) throws BadInput {
        try (JsonParser parser = MAPPER.createParser(text)) {
            try {
                JsonNode root = MAPPER.readTree(parser);
                if (root == null || parser.nextToken() != null) {
                    throw new BadInput(name, place(parser), Text.of("file.textAfterEnd"));
                }
                return root;
            } catch (JsonProcessingException damaged) {
                throw new BadInput(name, place(parser), explain(damaged, parser, text));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String place(JsonParser parser) {
        var at = parser.currentLocation();
        return Text.of("file.lineAndColumn", Integer.toString(at.getLineNr()), Integer.toString(at.getColumnNr()));
    }

    private static String explain(JsonProcessingException damaged, JsonParser parser, String text) {
        String original = String.valueOf(damaged.getOriginalMessage());
        if (damaged instanceof StreamConstraintsException) {
            return Text.of("file.beyondLimits", Limits.NESTING, Limits.FILE_VALUES);
        }
        var start = PROJECT_START.matcher(text);
        boolean beginsWell = text.stripLeading().startsWith("{");
        if (!beginsWell && !start.find()) {
            return Text.of("file.notAProject");
        } else if (COMMENT.matcher(original).lookingAt()) {
            return Text.of("file.comment");
        } else if (!beginsWell) {
            return Text.of(
                    "file.textBeforeStart",
                    Text.quoted(text.substring(0, start.start()).strip()));
        } else if (original.startsWith("Duplicate field")) {
            return Text.of(
                    "file.duplicateKey",
                    Text.quoted(String.valueOf(parser.getParsingContext().getCurrentName())));
        } else if (original.contains("end-of-input") || parser.currentLocation().getCharOffset() >= text.length()) {
            return Text.of("file.cutShort");
        }
        int offset = (int) Math.max(0, parser.currentLocation().getCharOffset());
        String near = text.substring(Math.max(0, offset - 30), Math.min(text.length(), offset + 15));
        return Text.of(
                WRONG_QUOTE.matcher(original).lookingAt() ? "file.wrongQuotes" : "file.damaged",
                Text.quoted(near.replaceAll("\\s+", " ").strip()));
    }
}
