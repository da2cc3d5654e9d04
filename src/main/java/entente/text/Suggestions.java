package entente.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The way out of a name that is not known. */
public final class Suggestions {
    private static final int MOST_LISTED = 20;

    private Suggestions() {}

    /** The known word that this one is most likely a slip for. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        var distance = new LevenshteinDistance(word.length() < 5 ? 1 : 2);
        String typed = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(other -> distance.apply(typed, other.toLowerCase(Locale.ROOT)) >= 0)
                .min(Comparator.comparing(other -> distance.apply(typed, other.toLowerCase(Locale.ROOT))));
    }

    /** Whether the key is the label's words with underscores, as hurdle_rate is for "Hurdle rate". */
    public static boolean spells(String key, Message label) {
        return label.text().replaceAll("[ -]", "_").equalsIgnoreCase(key);
    }

    /** A sentence that offers the nearest known word, or else lists them. */
    public static Message remedy(String word, Collection<String> known) {
        return nearest(word, known)
                .map(nearest -> Message.of("common.didYouMean", Phrases.quoted(nearest)))
                .orElseGet(() -> choices(known));
    }

    /** A sentence that lists the known words. */
    public static Message choices(Collection<String> known) {
        if (known.isEmpty()) {
            return Message.of("common.noneKnown");
        }
        var listed = known.stream().limit(MOST_LISTED).toList();
        return Message.of(
                "common.chooseFrom",
                known.size() > MOST_LISTED
                        ? String.join(", ", listed) + ", …"
                        : Phrases.either(listed.stream().map(Message::verbatim).toList()));
    }
}
