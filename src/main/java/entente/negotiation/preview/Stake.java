package entente.negotiation.preview;

import entente.model.accounts.Ledger;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.parameter.Parameter;
import entente.project.parameter.Value;
import java.util.Optional;

/**
 * What is known of one actor's scale at some prices.
 *
 * @param outcomePerIncome what turns the actor's net income into its outcome
 */
record Stake(Actor actor, double outcomePerIncome, ScaleEnd walkAway, ScaleEnd target) {
    /** Ends that lie closer together than a cent count as one in every solve. */
    private static final double CENT = 0.01;

    /** Ends count as distinct once they lie this many times further apart than a solve asks for. */
    private static final double CLEARLY = 4;

    /** Empty where an end has no value yet. */
    static Optional<Stake> of(Project project, Actor actor, Prices prices, Knowledge known, SmallPrograms programs) {
        double perIncome = -Ledger.outcomePerCost(project, actor);
        if (perIncome == 0 || actor.walksAwayAtNadir()) {
            return Optional.empty();
        }
        var walkAway = actor.walkAway().isPresent()
                ? Optional.of(ScaleEnd.typed(actor.walkAway().getAsDouble() / perIncome))
                : ScaleEnd.least(prices.towardsWorst(actor), known, programs);
        var target = actor.target().isPresent()
                ? Optional.of(ScaleEnd.typed(actor.target().getAsDouble() / perIncome))
                : ScaleEnd.least(prices.towardsBest(actor), known, programs).map(ScaleEnd::negated);
        return walkAway.flatMap(lower -> target.map(upper -> new Stake(actor, perIncome, lower, upper)));
    }

    /** The money between the two ends, as a preview takes them. */
    double money() {
        return target.value() - walkAway.value();
    }

    /** The difference in money that a solve counts as none. */
    double tolerance() {
        return CENT + Tolerances.SAME_OPTIMUM * Math.abs(walkAway.value());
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
        return with(with(actor, Actor.TARGET, target), Actor.WALK_AWAY, walkAway);
    }

    /** The actor with those ends typed in that an exact solve need not solve again. */
    Actor typedWhereSolved() {
        if (target.isPreviewed() || walkAway.isPreviewed()) {
            return actor;
        }
        return isSurelyRanked() || (isSurelyUnranked() && actor.walkAway().isPresent()) ? typed() : actor;
    }

    private Actor with(Actor holder, Parameter parameter, ScaleEnd end) {
        return end.weights().isEmpty()
                ? holder
                : (Actor) holder.with(parameter, new Value.Amount(outcomePerIncome * end.value() + 0.0));
    }
}
