package entente.series;

import entente.text.Text;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What was understood of a file, and what was done to its rows, as the reading goes. */
public final class ReadingLog {
    public final Map<Topic, String> understood = new EnumMap<>(Topic.class);
    public final Set<String> notes = new LinkedHashSet<>();

    public void found(Topic topic, String answer) {
        understood.put(topic, answer);
    }

    public void note(String key, Object... arguments) {
        notes.add(Text.of(key, arguments));
    }

    public void add(ReadingLog other) {
        understood.putAll(other.understood);
        notes.addAll(other.notes);
    }
}
