package entente.files.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import entente.project.Limits;
import entente.project.check.BadInput;
import entente.text.Text;
import java.io.IOException;
import java.util.Map;

/** Refuses a project file whose lists are too long. It only counts, so the refusal needs no memory for their entries. */
final class EntryLimits {
    private static final Map<String, Integer> MOST = Map.of(
            "carriers",
            Limits.CARRIERS,
            "actors",
            Limits.ACTORS,
            "components",
            Limits.COMPONENTS,
            "links",
            Limits.LINKS,
            "variants",
            Limits.VARIANTS,
            "scenarios",
            Limits.SCENARIOS,
            "series",
            Limits.SERIES);
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private EntryLimits() {}

    static void check(String file, byte[] bytes) throws BadInput {
        try (var parser = FACTORY.createParser(bytes)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String section = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY) {
                    check(file, section, count(parser));
                } else {
                    parser.skipChildren();
                }
            }
        } catch (IOException damaged) {
            // Reading the text in full will meet the same damage, and explain it.
        }
    }

    static void check(String file, String section, int entries) throws BadInput {
        int most = MOST.getOrDefault(section, Integer.MAX_VALUE);
        if (entries > most) {
            throw new BadInput(file, section, Text.of("file.tooMany", entries, most));
        }
    }

    private static int count(JsonParser list) throws IOException {
        int entries = 0;
        while (list.nextToken() != JsonToken.END_ARRAY) {
            list.skipChildren();
            entries++;
        }
        return entries;
    }
}
