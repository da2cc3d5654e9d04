package entente.files;

import entente.text.Language;
import entente.text.UserText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The manual's pages and pictures, which ship inside the application. A page's name is its path in the repository. */
public final class Manual {
    public static final String FRONT_PAGE = "README.md";

    private static final String FOLDER = "/entente/manual/";
    private static final Pattern PAGE_LINK = Pattern.compile("]\\((docs/[\\w-]+\\.md)\\)");

    private Manual() {}

    /** Its name is that of its translation, where the language in force has one. */
    public record Page(String name, String markdown) {
        public String title() {
            return markdown.lines().findFirst().orElse(name).replaceFirst("^#+ *", "");
        }

        /** Where a link or a picture on this page leads: a name, and perhaps # and a heading. */
        public String resolve(String link) {
            return URI.create(name).resolve(link).toString();
        }

        /** Whatever the case and the accents. */
        public boolean mentions(String words) {
            return folded(markdown).contains(folded(words));
        }
    }

    /** The front page, then the pages of its table of contents. */
    public static List<Page> pages() {
        var front = page(FRONT_PAGE).orElseThrow();
        var listed = PAGE_LINK
                .matcher(front.markdown().substring(front.markdown().indexOf("## Manual")))
                .results()
                .map(link -> link.group(1))
                .distinct();
        return Stream.concat(Stream.of(front), listed.flatMap(name -> page(name).stream()))
                .toList();
    }

    /** The part of the address from # on is ignored. */
    public static Optional<Page> page(String address) {
        String name = address.replaceFirst("#.*", "");
        return read(name.replaceFirst("^docs/", "docs/" + Language.current().code() + "/"))
                .or(() -> read(name));
    }

    public static Optional<URL> file(String name) {
        return Optional.ofNullable(Manual.class.getResource(FOLDER + name));
    }

    /** As GitHub makes it, so that one link works in both places. */
    public static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    /** In lower case, with no accents, and with plain blanks and apostrophes. */
    public static String folded(String text) {
        return UserText.folded(text).replaceAll("\\s+", " ").replace('’', '\'');
    }

    private static Optional<Page> read(String name) {
        return file(name).filter(found -> name.endsWith(".md")).map(found -> {
            try (InputStream in = found.openStream()) {
                return new Page(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException damaged) {
                throw new UncheckedIOException(damaged);
            }
        });
    }
}
