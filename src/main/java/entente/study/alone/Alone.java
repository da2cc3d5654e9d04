package entente.study.alone;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.Names;
import entente.project.Project;
import entente.project.component.Demand;
import entente.project.contract.Actor;
import entente.study.Finding;
import entente.study.FindingFormat;
import entente.study.Floors;
import entente.study.GroupMemory;
import entente.study.NoPlan;
import entente.study.ProgressSpan;
import entente.study.Result;
import entente.text.Message;
import entente.text.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What each actor would get with all its contracts closed.
 *
 * @param costs by actor, its net cost then. An actor who has no plan alone and no typed walk-away value is missing.
 * @param typed the actors who have no plan alone, and whose typed walk-away value stands in
 * @param apart empty unless every actor has a plan alone
 */
public record Alone(Map<String, Double> costs, List<String> typed, boolean isProven, Optional<Apart> apart)
        implements Finding {
    public static final FindingFormat<Alone, Saved> FORMAT = new FindingFormat<>(
            "alone",
            Alone.class,
            Saved.class,
            (found, place) -> new Saved(found.costs, found.typed, found.isProven, found.apart.orElse(null)),
            (saved, plans) ->
                    new Alone(saved.costs(), saved.typed(), saved.proven(), Optional.ofNullable(saved.apart())));

    public record Saved(
            Map<String, Double> costs,
            List<String> typed,
            boolean proven,
            @Nullable Apart apart) {}

    /** The CO₂ and the public support of all actors, if each went alone. */
    public record Apart(double co2, double support) {}

    /** Solves for every actor. */
    public static Alone of(GroupCosts groups, ProgressSpan progress) throws NoPlan {
        var project = groups.project();
        var actors = project.actors();
        var solved = progress.runAll(
                Message.of("deal.stage.alone"),
                actors.stream()
                        .<ProgressSpan.Task<GroupMemory.Cost>>map(
                                actor -> monitor -> groups.of(Set.of(actor.id()), monitor))
                        .toList());
        var costs = new LinkedHashMap<String, Double>();
        var typed = new ArrayList<String>();
        for (int i = 0; i < actors.size(); i++) {
            var actor = actors.get(i);
            var walkAway = actor.values().typedNumber(Actor.WALK_AWAY);
            if (solved.get(i).least().isPresent()) {
                costs.put(actor.id(), solved.get(i).least().getAsDouble());
            } else if (walkAway.isPresent()) {
                costs.put(actor.id(), walkAway.getAsDouble() / Ledger.outcomePerCost(project, actor));
                typed.add(actor.id());
            }
        }
        return new Alone(
                costs,
                typed,
                solved.stream().allMatch(GroupMemory.Cost::isProven),
                Optional.of(new Apart(
                                solved.stream()
                                        .mapToDouble(GroupMemory.Cost::co2)
                                        .sum(),
                                solved.stream()
                                        .mapToDouble(GroupMemory.Cost::support)
                                        .sum()))
                        .filter(any ->
                                solved.stream().allMatch(cost -> cost.least().isPresent())));
    }

    public static Optional<Alone> in(Result result) {
        return result.find(Alone.class);
    }

    public OptionalDouble cost(Actor actor) {
        var cost = costs.get(actor.id());
        return cost == null ? OptionalDouble.empty() : OptionalDouble.of(cost);
    }

    public boolean hasPlan(Actor actor) {
        return costs.containsKey(actor.id()) && !typed.contains(actor.id());
    }

    public OptionalDouble outcome(Project project, Actor actor) {
        return cost(actor).stream()
                .map(cost -> cost * Ledger.outcomePerCost(project, actor) + 0.0)
                .findFirst();
    }

    /** The money by which the plan beats going alone. */
    public OptionalDouble gain(Plan plan, Actor actor) {
        return cost(actor).stream()
                .map(cost -> cost - plan.ledger().netCostOf(actor.id()))
                .findFirst();
    }

    /** The same for showing: a gain that is only the solvers' rounding is zero. */
    public OptionalDouble clearGain(Plan plan, Actor actor) {
        return gain(plan, actor).stream()
                .map(gain -> Math.abs(gain)
                                <= Floors.sameMoney(cost(actor).orElseThrow()) + Tolerances.SIGNING * allGains(plan)
                        ? 0
                        : gain)
                .findFirst();
    }

    private double allGains(Plan plan) {
        return plan.project().actors().stream()
                .flatMapToDouble(actor -> gain(plan, actor).stream())
                .map(Math::abs)
                .sum();
    }

    /** The actors of whom it is not known what they would get. */
    public List<Actor> unknown(Project project) {
        return project.actors().stream()
                .filter(actor -> !costs.containsKey(actor.id()))
                .toList();
    }

    /** Names an actor that has no plan alone, with the remedy. */
    public static Message noPlan(Project project, Actor actor) {
        var demand = project.ownedBy(actor, Demand.class).stream()
                .filter(own -> !own.hasFallback())
                .findFirst();
        return demand.map(own -> Message.of(
                        "deal.alone.noFallback",
                        Names.of(project, actor),
                        Phrases.quoted(own.name()),
                        own.id(),
                        actor.id()))
                .orElseGet(() -> Message.of("deal.alone.noPlan", Names.of(project, actor), actor.id()));
    }

    @Override
    public boolean isOfTheMean() {
        return true;
    }
}
