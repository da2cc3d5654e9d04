package entente.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.files.project.JsonText;
import entente.files.project.ProjectWriter;
import entente.io.SafeWrite;
import entente.io.TextFiles;
import entente.project.check.BadInput;
import entente.text.Language;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the window remembers from one start to the next. Losing it loses no work, so its faults are only logged. */
public record Preferences(UserFolder folder) {
    private static final int MOST_RECENT = 8;

    private Path file() {
        return folder.path().resolve("preferences.json");
    }

    /** The projects last opened or saved, the latest first. */
    public List<Path> recent() {
        try {
            return values("recent").stream().map(Path::of).toList();
        } catch (InvalidPathException foreign) {
            return List.of();
        }
    }

    public void remember(Path project) {
        setRecent(
                Stream.concat(Stream.of(project), recent().stream()).distinct().limit(MOST_RECENT));
    }

    public void forget(Path project) {
        setRecent(recent().stream().filter(other -> !other.equals(project)));
    }

    private void setRecent(Stream<Path> projects) {
        var all = read();
        var list = all.putArray("recent");
        projects.forEach(project -> list.add(project.toString()));
        write(all);
    }

    /** The one that ENTENTE_LANGUAGE names, or else the one last chosen, or else the system's. */
    public Language language() {
        return Stream.concat(Stream.ofNullable(System.getenv("ENTENTE_LANGUAGE")), values("language").stream())
                .flatMap(code -> Language.ofCode(code).stream())
                .findFirst()
                .orElseGet(Language::ofSystem);
    }

    public void setLanguage(Language language) {
        write(read().put("language", language.code()));
    }

    public boolean hasSeenTour() {
        return values("tour_seen").contains("true");
    }

    public void setTourSeen() {
        write(read().put("tour_seen", true));
    }

    public boolean isDark() {
        return values("dark").contains("true");
    }

    public void setDark(boolean dark) {
        write(read().put("dark", dark));
    }

    /** The key's value, or those in its list. It builds no tree, whose classes would hold up the start by half a second. */
    private List<String> values(String key) {
        var found = new ArrayList<String>();
        try (var in = Files.newInputStream(file());
                var parser = new JsonFactory().createParser(in)) {
            for (var token = parser.nextToken(); token != null; token = parser.nextToken()) {
                var place = parser.getParsingContext();
                if (token.isScalarValue()
                        && key.equals((place.inArray() ? place.getParent() : place).getCurrentName())) {
                    found.add(parser.getText());
                }
            }
            return found;
        } catch (IOException missingOrDamaged) {
            return List.of();
        }
    }

    private ObjectNode read() {
        try {
            return JsonText.parse("", TextFiles.read(file())) instanceof ObjectNode all
                    ? all
                    : JsonNodeFactory.instance.objectNode();
        } catch (BadInput missingOrDamaged) {
            return JsonNodeFactory.instance.objectNode();
        }
    }

    private void write(ObjectNode all) {
        try {
            Files.createDirectories(folder.path());
            SafeWrite.UNWATCHED.replace(file(), ProjectWriter.pretty(all).getBytes(StandardCharsets.UTF_8), file());
        } catch (IOException failure) {
            folder.log(failure);
        }
    }
}
