package entente.series;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the user has settled about a data file. Each answer has passed {@link Topic#fault}.
 *
 * @param where the text that the rows to keep have under each of these headings
 * @param overrulesZone whether the chosen zone also replaces one that a heading states
 */
public record Choices(Map<Topic, String> answers, Map<String, String> where, boolean overrulesZone) {
    public static final Choices NONE = new Choices(Map.of(), Map.of(), false);

    public Choices {
        answers = Map.copyOf(answers);
        where = Map.copyOf(where);
    }

    public Optional<String> get(Topic topic) {
        return Optional.ofNullable(answers.get(topic));
    }

    public boolean is(Topic topic, String answer) {
        return answer.equals(answers.get(topic));
    }

    /** The answer to {@link Topic#WHERE} is COLUMN=VALUE. An empty answer, or an empty value, takes the choice back. */
    public Choices with(Topic topic, String answer) {
        var changed = new HashMap<>(answers);
        var kept = new HashMap<>(where);
        if (topic == Topic.WHERE) {
            int equals = answer.indexOf('=');
            kept.put(
                    answer.substring(0, equals).strip(),
                    answer.substring(equals + 1).strip());
            kept.values().remove("");
        } else {
            changed.put(topic, answer);
            changed.values().remove("");
        }
        return new Choices(changed, kept, overrulesZone);
    }
}
