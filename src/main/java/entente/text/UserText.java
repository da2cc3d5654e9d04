package entente.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes text that a user typed fit for its place. None of this depends on the language. */
public final class UserText {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    /** The most characters of a name that are shown. A project keeps a longer name whole. */
    public static final int LONGEST_NAME = 200;

    /** The most characters of one paragraph that a report prints. */
    public static final int LONGEST_PARAGRAPH = 20_000;

    private UserText() {}

    /** A name as it is shown: on one line, and no longer than {@link #LONGEST_NAME}. */
    public static String name(String text) {
        return oneLine(abridged(text, LONGEST_NAME));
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

    /** "Hydrogen" becomes "hydrogen", while "LNG", "H₂" and "PowerGrid" stay. */
    public static String inSentence(String name) {
        return name.length() > 1
                        && Character.isLowerCase(name.charAt(1))
                        && name.chars().skip(1).takeWhile(Character::isLetter).noneMatch(Character::isUpperCase)
                ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
                : name;
    }

    /** Whether each word of the search occurs in the text, whatever its case and its accents. */
    public static boolean hasAllWords(String text, String search) {
        String plain = folded(text);
        return Stream.of(folded(search).split("\\s+")).allMatch(plain::contains);
    }
}
