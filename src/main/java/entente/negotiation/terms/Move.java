package entente.negotiation.terms;

import entente.project.Project;
import entente.project.Variant.Change;
import entente.project.edit.Knob;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One value before and after the room changed it. For a series it is the factor on that series. */
public record Move(Knob knob, Value before, Value after) {
    /** What differs between two sets of changes to the same project. */
    public static List<Move> between(Project base, TermChanges earlier, TermChanges later) {
        return Stream.concat(later.changes().stream(), earlier.changes().stream())
                .map(change -> new Knob(change.element(), change.parameter()))
                .distinct()
                .flatMap(knob -> valueIn(base, knob)
                        .map(own -> new Move(
                                knob,
                                valueIn(earlier, knob).orElse(own),
                                valueIn(later, knob).orElse(own)))
                        .stream())
                .filter(move -> !move.before.equals(move.after))
                .toList();
    }

    private static Optional<Value> valueIn(Project base, Knob knob) {
        return base.scalesSeries(knob.id(), knob.key())
                ? Optional.of(new Value.Amount(1))
                : knob.parameter(base)
                        .map(parameter ->
                                base.get(knob.id(), Element.class).values().get(parameter));
    }

    private static Optional<Value> valueIn(TermChanges some, Knob knob) {
        return some.changes().stream()
                .filter(change ->
                        change.element().equals(knob.id()) && change.parameter().equals(knob.key()))
                .map(Change::value)
                .findFirst();
    }
}
