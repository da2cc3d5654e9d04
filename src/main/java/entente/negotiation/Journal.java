package entente.negotiation;

import entente.negotiation.terms.Move;
import entente.project.edit.Knob;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What has happened in a room, in order. Undoing a move adds an entry, and takes none away. */
public record Journal(List<Entry> entries) {
    public static final Journal EMPTY = new Journal(List.of());

    public enum Event {
        MOVED,
        UNDONE,
        REDONE,
        KEPT,
        ADOPTED,
        ALL_AGREED,
        NOT_ALL_AGREED
    }

    /**
     * One thing that happened.
     *
     * @param proposal the id of the run that was kept or answered; empty for any other event
     */
    public record Entry(Instant time, Event event, List<Move> moves, String proposal) {
        public Entry {
            moves = List.copyOf(moves);
        }
    }

    public Journal {
        entries = List.copyOf(entries);
    }

    Journal with(Event event, List<Move> moves, String proposal) {
        var entry = new Entry(Instant.now().truncatedTo(ChronoUnit.SECONDS), event, moves, proposal);
        return new Journal(Stream.concat(entries.stream(), Stream.of(entry)).toList());
    }

    /** Everything that the room has ever moved. */
    public Set<Knob> knobs() {
        return entries.stream()
                .flatMap(entry -> entry.moves().stream())
                .map(Move::knob)
                .collect(Collectors.toSet());
    }
}
