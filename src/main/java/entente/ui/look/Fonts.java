package entente.ui.look;

import entente.cache.UserCache;
import entente.present.chart.Typeface;
import java.net.URL;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import org.kordamp.ikonli.IkonResolverProvider;

/** Loads the window's typeface and icons from the user's cache, so that a killed window leaves no copies of them. */
final class Fonts {
    /** Style sheets and icons ask for their own sizes. */
    private static final double ANY_SIZE = 16;

    private static final Map<String, Font> LOADED = new ConcurrentHashMap<>();

    private Fonts() {}

    /** Must come before the first icon is made, which would load the icons' fonts in Ikonli's own way. */
    static void load() {
        Stream.of(Typeface.values()).forEach(face -> load(face.resource()));
        IkonResolverProvider.getInstance(icons -> icons.setFont(load(icons.getFontResource())));
    }

    private static Font load(URL resource) {
        // JavaFX takes the path in a file's URL as it stands, so blanks and accents must not be encoded.
        return LOADED.computeIfAbsent(
                resource.toExternalForm(),
                inJar -> UserCache.font(resource)
                        .map(file -> Font.loadFont("file:" + file, ANY_SIZE))
                        .orElseGet(() -> Font.loadFont(inJar, ANY_SIZE)));
    }
}
