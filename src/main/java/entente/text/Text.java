package entente.text;

import java.text.MessageFormat;
import java.util.List;
import java.util.ResourceBundle;

/** Everything that Entente says. The first part of a key names its bundle: check.x is x in check.properties. */
public final class Text {

    private static final ResourceBundle.Control NO_OTHER_LANGUAGE =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private Text() {}

    /** Arguments are never read as patterns, so users' names stay text. Apostrophes need no doubling. */
    public static String of(String key, Object... arguments) {
        int dot = key.indexOf('.');
        var locale = Language.current().locale();
        String pattern = ResourceBundle.getBundle("entente.text." + key.substring(0, dot), locale, NO_OTHER_LANGUAGE)
                .getString(key.substring(dot + 1));
        return new MessageFormat(pattern.replace("'", "''"), locale).format(arguments);
    }

    /** "a, b and c" */
    public static String all(List<String> items) {
        return joined(items, "common.and");
    }

    /** "a, b or c" */
    public static String either(List<String> items) {
        return joined(items, "common.or");
    }

    private static String joined(List<String> items, String lastJoint) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : of(lastJoint, String.join(", ", items.subList(0, last)), items.get(last));
    }

    /** A user's text between quotation marks, cut to a length that fits a message. */
    public static String quoted(String text) {
        return of("common.quoted", UserText.shortened(UserText.oneLine(text), 60));
    }

    /** The words of each message. */
    public static List<String> each(List<Message> messages) {
        return messages.stream().map(Message::text).toList();
    }
}
