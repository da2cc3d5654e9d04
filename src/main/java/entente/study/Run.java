package entente.study;

import entente.text.Text;
import java.time.Instant;

/**
 * One solve that is kept.
 *
 * @param id unique, and fit for a file's name
 * @param label its variant and its method
 * @param name the user's; empty for a run that may make room for later ones
 */
public record Run(String id, String label, String name, Instant time, Result result) {
    public String title() {
        return Text.oneLine(name.isBlank() ? label : name);
    }

    public Run named(String newName) {
        return new Run(id, label, newName.strip(), time, result);
    }

    public Run with(Result grown) {
        return new Run(id, label, name, time, grown);
    }
}
