package entente.present.chart;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds, among this computer's fonts, one for each letter that the chosen font lacks. */
public final class FontFallback {
    private static final Map<Integer, Optional<String>> FAMILY_BY_LETTER = new ConcurrentHashMap<>();

    private FontFallback() {}

    /** The text, which must not be empty, in this font wherever it has the letter, and elsewhere in a font that has it. */
    public static AttributedString styled(String text, Font font) {
        var styled = new AttributedString(text, Map.of(TextAttribute.FONT, font));
        int from = 0;
        while (from < text.length()) {
            var own = fontFor(text.codePointAt(from), font);
            int to = text.offsetByCodePoints(from, 1);
            while (to < text.length() && fontFor(text.codePointAt(to), font).equals(own)) {
                to = text.offsetByCodePoints(to, 1);
            }
            styled.addAttribute(TextAttribute.FONT, own, from, to);
            from = to;
        }
        return styled;
    }

    /** Whether the font needs no other font's help with this text. */
    public static boolean covers(Font font, String text) {
        return text.codePoints().allMatch(letter -> has(font, letter));
    }

    /** The visible letters of the text that no font has. */
    public static IntStream missing(String text, Font font) {
        return text.codePoints()
                .filter(letter -> isVisible(letter)
                        && !has(font, letter)
                        && familyWith(letter).isEmpty());
    }

    private static boolean isVisible(int letter) {
        return Character.getType(letter) != Character.FORMAT
                && !Character.isISOControl(letter)
                && !Character.isSpaceChar(letter)
                && !Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(letter));
    }

    private static boolean has(Font font, int letter) {
        boolean isOfSystem = font.getName().equals(Font.SANS_SERIF);
        return isOfSystem ? familyWith(letter).equals(Optional.of(Font.SANS_SERIF)) : font.canDisplay(letter);
    }

    private static Font fontFor(int letter, Font font) {
        return has(font, letter)
                ? font
                : familyWith(letter)
                        .map(family -> new Font(family, font.getStyle(), 1).deriveFont(font.getSize2D()))
                        .orElse(font);
    }

    /** The system's own choice comes first. Listing all fonts is slow, so it is done only where that has no such letter. */
    private static Optional<String> familyWith(int letter) {
        return FAMILY_BY_LETTER.computeIfAbsent(
                letter,
                absent -> draws(Font.SANS_SERIF, letter)
                        ? Optional.of(Font.SANS_SERIF)
                        : Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                        .getAvailableFontFamilyNames(Locale.ROOT))
                                .filter(family -> draws(family, letter))
                                .findFirst());
    }

    /** A font of coloured pictures, as for emoji, claims letters for which it has no outline. */
    private static boolean draws(String family, int letter) {
        var font = new Font(family, Font.PLAIN, 12);
        return font.canDisplay(letter)
                && (!isVisible(letter)
                        || !font.createGlyphVector(Lettering.EXACT, Character.toString(letter))
                                .getOutline()
                                .getBounds2D()
                                .isEmpty());
    }
}
