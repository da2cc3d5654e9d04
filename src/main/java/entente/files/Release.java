package entente.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** What the build says of itself. */
public final class Release {
    private Release() {}

    public static String version() {
        var build = new Properties();
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("/entente/build.properties"))) {
            build.load(in);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return build.getProperty("version");
    }
}
