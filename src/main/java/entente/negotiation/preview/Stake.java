package entente.negotiation.preview;

import entente.model.accounts.Ledger;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.parameter.Value;
import entente.study.Floors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What is known of one actor's scale at some prices.
 *
 * @param outcomePerIncome what turns the actor's net income into its outcome
 */
record Stake(Actor actor, double outcomePerIncome, ScaleEnd walkAway, ScaleEnd target) {

    /** Ends count as distinct once they lie this many times further apart than a solve asks for. */
    private static final double CLEARLY = 4;

    /** One for each actor. Empty where an end has no value yet. */
    static Optional<List<Stake>> ofAll(Project project, Prices prices, Knowledge known, SmallPrograms programs) {
        var walkAways = new LinkedHashMap<Actor, ScaleEnd>();
        project.actors()
                .forEach(actor ->
                        walkAway(project, actor, prices, known, programs).ifPresent(end -> walkAways.put(actor, end)));
        if (walkAways.size() < project.actors().size()) {
            return Optional.empty();
        }
        var signable = new SignableEnd(project, walkAways, prices, known, programs);
        var stakes = new ArrayList<Stake>();
        walkAways.forEach((actor, walkAway) -> {
            double perIncome = -Ledger.outcomePerCost(project, actor);
            var target = actor.target().isPresent()
                    ? Optional.of(ScaleEnd.typed(actor.target().getAsDouble() / perIncome))
                    : actor.aimsAtSignable()
                            ? signable.of(actor)
                            : ScaleEnd.least(prices.towardsBest(actor), known, programs)
                                    .map(ScaleEnd::negated);
            target.ifPresent(end -> stakes.add(new Stake(actor, perIncome, walkAway, end)));
        });
        return Optional.<List<Stake>>of(stakes).filter(all -> all.size() == walkAways.size());
    }

    private static Optional<ScaleEnd> walkAway(
            Project project, Actor actor, Prices prices, Knowledge known, SmallPrograms programs) {
        double perIncome = -Ledger.outcomePerCost(project, actor);
        if (perIncome == 0 || actor.walksAwayAtNadir()) {
            return Optional.empty();
        } else if (actor.walksAwayAlone()) {
            return known.groups()
                    .recall(project, Set.of(actor.id()))
                    .filter(cost -> cost.least().isPresent())
                    .map(cost -> ScaleEnd.typed(-cost.least().getAsDouble()));
        }
        return actor.walkAway().isPresent()
                ? Optional.of(ScaleEnd.typed(actor.walkAway().getAsDouble() / perIncome))
                : ScaleEnd.least(prices.towardsWorst(actor), known, programs);
    }

    /** The money between the two ends, as a preview takes them. */
    double money() {
        return target.value() - walkAway.value();
    }

    /** The difference in money that a solve counts as none. */
    double tolerance() {
        return Floors.sameMoney(walkAway.value());
    }

    /** Whether the actor takes part in the ranking of a preview. */
    boolean seemsRanked() {
        return money() > tolerance();
    }

    boolean isSurelyRanked() {
        return target.low() - walkAway.high() > CLEARLY * tolerance();
    }

    boolean isSurelyUnranked() {
        return target.mostReported() - walkAway.leastReported() <= tolerance();
    }

    boolean isSure() {
        return isSurelyRanked() || isSurelyUnranked();
    }

    /** How uncertain this end is, as a share of the scale. It is 1 at the most, and where it leaves open whether the actor is ranked. */
    double doubtOf(ScaleEnd end) {
        return isSurelyUnranked() ? 0 : isSurelyRanked() ? Math.min(1, (end.high() - end.low()) / money()) : 1;
    }

    /** The actor with both ends typed in, as a preview takes them. */
    Actor typed() {
        var aiming = actor.target().isPresent() ? actor : actor.with(Actor.TARGET, outcome(target));
        return (Actor) (actor.walkAway().isPresent() ? aiming : aiming.with(Actor.WALK_AWAY, outcome(walkAway)));
    }

    private Value outcome(ScaleEnd end) {
        return new Value.Amount(outcomePerIncome * end.value() + 0.0);
    }
}
