package entente.project;

import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the user has written beside the study. No solve depends on it, so changing it leaves every result up to date.
 *
 * @param notes by ID.PARAMETER, where a value comes from
 */
public record Annotations(Map<String, String> notes, ReportSettings report) {
    public static final Annotations NONE = new Annotations(Map.of(), ReportSettings.DEFAULT);

    public Annotations {
        notes = Map.copyOf(notes);
    }

    public String noteOn(Element element, Parameter parameter) {
        return notes.getOrDefault(element.id() + "." + parameter.key(), "");
    }

    /** A blank note removes the one that is there. */
    public Annotations withNote(Element element, Parameter parameter, String note) {
        var changed = new HashMap<>(notes);
        changed.put(element.id() + "." + parameter.key(), note.strip());
        changed.values().remove("");
        return new Annotations(changed, report);
    }

    public Annotations with(ReportSettings other) {
        return new Annotations(notes, other);
    }

    /** With each note under its element's new id. One whose element has none is dropped. */
    public Annotations moved(Function<String, Optional<String>> newId) {
        var moved = new HashMap<String, String>();
        notes.forEach((place, note) -> newId.apply(place.substring(0, place.indexOf('.')))
                .ifPresent(id -> moved.put(id + place.substring(place.indexOf('.')), note)));
        return new Annotations(moved, report);
    }
}
