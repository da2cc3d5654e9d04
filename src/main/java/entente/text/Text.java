package entente.text;

import java.text.MessageFormat;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Pattern;

/** Everything that Entente says. The first part of a key names its bundle: check.x is x in check.properties. */
public final class Text {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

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
        return of("common.quoted", shortened(oneLine(text), 60));
    }

    /** Without the control characters that would break a table or steer a terminal. */
    public static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** Cut in the middle, since long names often differ only at their end. */
    public static String abridged(String text, int most) {
        int length = text.codePointCount(0, text.length());
        int tail = (most - 1) * 2 / 5;
        return length <= most
                ? text
                : shortened(text, most - tail) + text.substring(text.offsetByCodePoints(0, length - tail));
    }

    /** In lower case and with no accents, for a search. */
    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
