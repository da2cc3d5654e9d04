package entente.study;

import entente.text.Message;
import entente.text.Phrases;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/**
 * One solve that is kept.
 *
 * @param id unique, and fit for a file's name
 * @param label its variant and its method
 * @param name the user's; empty for a run that may make room for later ones
 * @param isProposal whether it was kept in a negotiation, where it may have been given the note
 */
public record Run(String id, Message label, String name, Instant time, Result result, boolean isProposal, String note) {
    public Run(String id, Message label, String name, Instant time, Result result) {
        this(id, label, name, time, result, false, "");
    }

    /** It begins with the time, so ids sort by age. */
    public static String freshId() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replace(":", "") + "-"
                + UUID.randomUUID().toString().substring(0, 8);
    }

    public Message title() {
        return Phrases.oneLine(name.isBlank() ? label : Message.verbatim(name));
    }

    public Run named(String newName) {
        return new Run(id, label, newName.strip(), time, result, isProposal, note);
    }

    public Run annotated(String newNote) {
        return new Run(id, label, name, time, result, isProposal, newNote);
    }

    public Run with(Result grown) {
        return new Run(id, label, name, time, grown, isProposal, note);
    }
}
