package entente.files.data;

import entente.text.Text;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What was understood of a file, and what was done to its rows, as the reading goes. */
final class ReadingLog {
    final Map<Topic, String> understood = new EnumMap<>(Topic.class);
    final Set<String> notes = new LinkedHashSet<>();

    void found(Topic topic, String answer) {
        understood.put(topic, answer);
    }

    void note(String key, Object... arguments) {
        notes.add(Text.of(key, arguments));
    }

    void add(ReadingLog other) {
        understood.putAll(other.understood);
        notes.addAll(other.notes);
    }
}
