package entente.files;

import java.util.Optional;

import entente.text.Language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import entente.project.check.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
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
            return read().path("recent")
                    .valueStream()
                    .filter(JsonNode::isTextual)
                    .map(entry -> Path.of(entry.asText()))
                    .toList();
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
return Optional.ofNullable(System.getenv("ENTENTE_LANGUAGE")).flatMap(Language::ofCode)
.or(() -> Language.ofCode(read().path("language").asText())).orElseGet(Language::ofSystem);
}

public void setLanguage(Language language) {
write(read().put("language", language.code()));
}

public boolean hasSeenTour() {
return read().path("tour_seen").booleanValue();
}

public void setTourSeen() {
write(read().put("tour_seen", true));
}

public boolean isDark() {
        return read().path("dark").booleanValue();
    }

    public void setDark(boolean dark) {
        write(read().put("dark", dark));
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
