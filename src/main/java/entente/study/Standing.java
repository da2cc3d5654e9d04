package entente.study;

import entente.project.contract.Actor;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one actor fares in one plan.
 *
 * @param scale empty where the actor's best or worst outcome has no limit
 */
public record Standing(Actor actor, double outcome, Optional<Scale> scale) {
    public OptionalDouble satisfaction() {
        return scale.map(known -> known.satisfaction(outcome)).orElse(OptionalDouble.empty());
    }

    public boolean refuses() {
        return scale.filter(known -> !known.wouldSign(outcome)).isPresent();
    }
}
