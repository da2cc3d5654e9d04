package entente.project;

import entente.project.component.Component;
import entente.project.parameter.Parameter;
import entente.text.Message;
import entente.text.Phrases;
import entente.text.UserText;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What may be an id. Ids stand in ID.PARAMETER and wherever a keyword may, so they have no dot and are no keyword. */
public final class Ids {
    private static final Pattern ALLOWED = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,63}");
    private static final Set<String> KEYWORDS = Set.of(Component.MARKET, Parameter.AUTO, Parameter.UNLIMITED);

    private Ids() {}

    public static Optional<Message> fault(String id, Set<String> taken) {
        if (!ALLOWED.matcher(id).matches()) {
            return Optional.of(Message.of("check.id.malformed", Phrases.quoted(id)));
        }
        return KEYWORDS.contains(id) || taken.contains(id)
                ? Optional.of(Message.of("check.id.taken", Phrases.quoted(id)))
                : Optional.empty();
    }

    /** A free id that recalls the name: "Steam reformer" gives steam-reformer, then steam-reformer-2. */
    public static String fresh(String name, Set<String> taken) {
        String words = UserText.folded(name).replaceAll("[^a-z0-9_]+", "-");
        String stem = words.substring(0, Math.min(words.length(), 50)).replaceAll("^[-_]+|-+$", "");
        String first = stem.isEmpty() ? "item" : stem;
        String id = first;
        for (int count = 2; KEYWORDS.contains(id) || taken.contains(id); count++) {
            id = first + "-" + count;
        }
        return id;
    }

    /** Whether {@link #fresh} could have made this id from the name. */
    public static boolean isMadeFrom(String id, String name) {
        return id.matches(Pattern.quote(fresh(name, Set.of())) + "(-\\d+)?");
    }
}
