package entente.negotiation;

import entente.model.plan.Plan;
import entente.negotiation.terms.RoundNumbers;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.contract.Actor;
import entente.project.parameter.Element;
import entente.project.parameter.Value;
import entente.study.Scale;
import entente.study.fairness.Nautilus;
import entente.study.methods.Methods;
import entente.study.scales.Nadir;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How far a room has come on the guided path, as plain values.
 *
 * @param steps from the start to where the room stands, without their plans
 * @param co2 a cap that the efficient plan at the end just meets, once the last step is taken
 */
public record GuidedPath(Map<String, Scale> scales, Nadir nadir, List<Nautilus.Step> steps, OptionalDouble co2) {
    /** The satisfaction that each red line gives up. It is more than the plan at the end gives up, so that plan keeps them all. */
    private static final double LEEWAY = 1.5 * Tolerances.LEAST_DETERIORATION;

    public GuidedPath {
        scales = Map.copyOf(scales);
        steps = List.copyOf(steps);
    }

    public Nautilus.Step here() {
        return steps.get(steps.size() - 1);
    }

    public boolean hasEnded() {
        return here().stepsLeft() == 0;
    }

    /** Without its last step. The start stays. */
    public GuidedPath back() {
        return new GuidedPath(scales, nadir, steps.subList(0, Math.max(1, steps.size() - 1)), OptionalDouble.empty());
    }

    GuidedPath followedBy(Nautilus.Step next) {
        var bare = new Nautilus.Step(next.position(), next.reach(), next.stepsLeft(), Optional.empty());
        return new GuidedPath(
                scales,
                nadir,
                Stream.concat(steps.stream(), Stream.of(bare)).toList(),
                next.plan().stream().mapToDouble(GuidedPath::withSlack).findFirst());
    }

    private static double withSlack(Plan plan) {
        return plan.ledger().co2()
                + Tolerances.ADOPTED_CAP_SLACK * plan.ledger().grossCo2();
    }

    /** Whether it has a figure for each actor of this project, which a file that was edited may not. */
    boolean suits(Project table) {
        var ranked = scales.entrySet().stream()
                .filter(each -> each.getValue().isRanked())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return !steps.isEmpty()
                && scales.keySet()
                        .equals(table.inForce().actors().stream().map(Actor::id).collect(Collectors.toSet()))
                && steps.stream()
                        .allMatch(step -> step.position().keySet().equals(ranked)
                                && step.reach().keySet().equals(ranked));
    }

    /** The table with the end of the path as its red lines: each actor's outcome, and the CO₂. A stricter red line stays. A method that keeps no red lines gives way to the fair deal. */
    public Project applyTo(Project table) {
        var study = table.study().method().keepsRedLines()
                ? table.study()
                : table.study().asking(Methods.LEXIMIN);
        var insisting = table.with(study)
                .withAll(table.actors().stream()
                        .filter(actor -> here().position().containsKey(actor.id()))
                        .map(this::insisting)
                        .toList());

        // Under two_step a cap would change the converters' sizes, on which the whole path rests.
        if (co2.orElse(0) == 0 || study.values().flag(StudySettings.TWO_STEP)) {
            return insisting;
        }
        double cap = new BigDecimal(co2.getAsDouble(), new MathContext(6, RoundingMode.CEILING)).doubleValue();
        boolean asksMore = study.values().typedNumber(StudySettings.CO2_CAP).orElse(Double.POSITIVE_INFINITY) < cap;
        return asksMore ? insisting : insisting.with(study.with(StudySettings.CO2_CAP, new Value.Amount(cap)));
    }

    private Element insisting(Actor actor) {
        var scale = Objects.requireNonNull(scales.get(actor.id()));
        double share = Objects.requireNonNull(here().position().get(actor.id())) - LEEWAY;
        boolean asksMore =
                actor.values().typedNumber(Actor.MUST_HAVE).stream().anyMatch(least -> scale.share(least) > share);
        double least = RoundNumbers.snapped(
                scale.outcomeAt(share),
                RoundNumbers.roundStep(Math.abs(scale.target() - scale.walkAway()) * LEEWAY / 3));
        return asksMore
                ? actor
                : actor.with(Actor.MUST_HAVE, new Value.Amount(scale.share(least) < 0 ? scale.walkAway() : least));
    }
}
