package entente.files.project;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import entente.project.check.Problem;
import entente.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Finds the line of a project file on which a problem lies, for those who edit it by hand. */
public final class ProjectLines {
    private final String text;
    private final Map<String, Integer> lines = new HashMap<>();

    /** The text must be whole JSON. It is only gone through if there is an error to point to. */
    public ProjectLines(String text) {
        this.text = text;
    }

    /** An error with its line after the message, where its place stands in the file. */
    public Problem pointing(Problem problem) {
        if (problem.isError() && lines.isEmpty()) {
            index();
        }
        Integer line = problem.isError() ? lines.get(problem.place()) : null;
        return line == null
                ? problem
                : Problem.error(
                        problem.subject().text(),
                        problem.place(),
                        Text.of("file.seeLine", problem.message(), Integer.toString(line)));
    }

    private void index() {
        try (var parser = new JsonFactoryBuilder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
                .createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String section = parser.currentName();
                lines.put(section, line(parser));
                if (parser.nextToken() == JsonToken.START_ARRAY) {
                    for (int entry = 1; parser.nextToken() != JsonToken.END_ARRAY; entry++) {
                        lines.put(Text.of("file.entry", section, Integer.toString(entry)), line(parser));
                        element(
                                parser,
                                List.of("series", "variants", "scenarios").contains(section) ? section + "." : "",
                                "");
                    }
                } else {
                    element(parser, "", section);
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Its id may come after its other keys. */
    private void element(JsonParser parser, String prefix, String knownId) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            return;
        }
        String id = knownId;
        var own = new HashMap<>(Map.of("", line(parser)));
        var changes = new HashMap<String, Integer>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            own.put("." + key, line(parser));
            var value = parser.nextToken();
            if (key.equals("id") && knownId.isEmpty() && value == JsonToken.VALUE_STRING) {
                id = parser.getText();
            } else if (key.equals("changes") && value == JsonToken.START_OBJECT) {
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    changes.put(parser.currentName(), line(parser));
                    parser.nextToken();
                    parser.skipChildren();
                }
            } else if (key.equals("values") && value == JsonToken.START_ARRAY) {
                firstFault(parser).ifPresent(line -> own.put(".values", line));
            } else {
                parser.skipChildren();
            }
        }
        String owner = id;
        own.forEach((key, line) -> lines.putIfAbsent(prefix + owner + key, line));
        changes.forEach((key, line) ->
                lines.putIfAbsent((prefix.equals("scenarios.") ? prefix : "") + owner + ": " + key, line));
    }

    private static OptionalInt firstFault(JsonParser parser) throws IOException {
        var fault = OptionalInt.empty();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (fault.isEmpty() && (!parser.currentToken().isNumeric() || parser.isNaN())) {
                fault = OptionalInt.of(line(parser));
            }
            parser.skipChildren();
        }
        return fault;
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
