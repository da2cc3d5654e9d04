package entente.negotiation.terms;

import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.study.Scale;
import entente.study.fairness.Nautilus;
import java.util.Map;
import java.util.Objects;

/** Where a guided path has led, as red lines from which the sliders can go on. */
public record PathEnd(Map<String, Scale> scales, Nautilus.Step end) {
    /** The satisfaction that each red line gives up, so that the program that holds them all keeps an interior. */
    private static final double LEEWAY = 1e-4;

    /** Makes each actor's outcome at the end its least acceptable one, unless it already asks for more. */
    public Project applyTo(Project table) {
        return table.withAll(table.actors().stream()
                .filter(actor -> end.position().containsKey(actor.id()))
                .map(this::insisting)
                .toList());
    }

    private Element insisting(Actor actor) {
        var scale = Objects.requireNonNull(scales.get(actor.id()));
        double share = Objects.requireNonNull(end.position().get(actor.id())) - LEEWAY;
        boolean asksMore =
                actor.values().typedNumber(Actor.MUST_HAVE).stream().anyMatch(least -> scale.share(least) > share);
        double least = RoundNumbers.snapped(
                scale.outcomeAt(share),
                RoundNumbers.roundStep(Math.abs(scale.target() - scale.walkAway()) * LEEWAY / 2));
        return asksMore ? actor : actor.with(Actor.MUST_HAVE, new Value.Amount(least));
    }
}
