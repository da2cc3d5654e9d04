package entente.present.chart;

import entente.cache.UserCache;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The weights of Inter, the typeface that ships with Entente, for charts and for the window. */
public enum Typeface {
    REGULAR("Inter-Regular.ttf"),
    MEDIUM("Inter-Medium.ttf"),
    SEMI_BOLD("Inter-SemiBold.ttf");

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    /** Loads only when the first chart is drawn. */
    private static final class Loaded {
        static final Map<Typeface, Font> FONTS =
                Arrays.stream(values()).collect(Collectors.toMap(face -> face, Typeface::load));
    }

    public URL resource() {
        return Objects.requireNonNull(Typeface.class.getResource("/entente/assets/fonts/" + file), file);
    }

    /** Where Inter lacks one of the text's letters, the system's typeface takes over. */
    public Font at(float size, String text) {
        var font = at(size);
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, this == SEMI_BOLD ? Font.BOLD : Font.PLAIN, 1).deriveFont(size);
    }

    public Font at(float size) {
        return Objects.requireNonNull(Loaded.FONTS.get(this)).deriveFont(size);
    }

    private Font load() {
        try (InputStream in = resource().openStream()) {
            var copy = UserCache.font(resource());
            var font = copy.isPresent()
                    ? Font.createFont(Font.TRUETYPE_FONT, copy.get().toFile())
                    : Font.createFont(Font.TRUETYPE_FONT, in);
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
            return font;
        } catch (IOException | FontFormatException damaged) {
            throw new IllegalStateException("The font " + file + " does not load", damaged);
        }
    }
}
