package entente.study.advice;

import entente.project.Names;
import entente.project.Project;
import entente.project.contract.Actor;
import entente.study.Scale;
import entente.study.Standing;
import entente.text.Message;
import java.util.Optional;
import java.util.OptionalDouble;

/** Says why an actor has nothing at stake. It needs no solve. */
public final class NoStake {
    private NoStake() {}

    /** Empty for an actor who is ranked, or who has no scale. */
    public static Optional<Message> reason(Project project, Standing standing) {
        return standing.scale()
                .filter(scale -> scale.stake() == Scale.Stake.NOTHING)
                .map(scale -> Message.of(
                        "deal.noStake." + cause(project, standing.actor()), Names.of(project, standing.actor())));
    }

    private static String cause(Project project, Actor actor) {
        var open = project.contracts().stream()
                .filter(contract -> !contract.isClosed())
                .toList();
        boolean sells = open.stream().anyMatch(contract -> contract.seller().equals(actor.id()));
        boolean buys = open.stream().anyMatch(contract -> contract.buyer().equals(actor.id()));
        if (actor.target().isPresent()) {
            return "typed";
        } else if (!sells && !buys) {
            return "noContract";
        } else if (actor.aimsAtSignable()) {
            return "unsignable";
        } else if (actor.walksAwayAtWorst() || actor.walksAwayAtNadir()) {
            return "allAlike";
        } else if (!actor.walksAwayAlone()
                && !(actor.walkAway().equals(OptionalDouble.of(0)) && actor.objective() == Actor.Objective.PROFIT)) {
            return "atBest";
        }
        return sells && buys ? "noMargin" : sells ? "noSale" : "noBargain";
    }
}
