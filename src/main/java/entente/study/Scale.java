package entente.study;

import entente.numerics.Tolerances;
import java.util.OptionalDouble;

/** The outcomes between which an actor's satisfaction runs from 0 to 1. */
public record Scale(double walkAway, double target, Stake stake, double tolerance) {

    public enum Stake {
        RANKED,
        /** The target is the walk-away value. */
        NOTHING,
        /** The target is worse than the walk-away value: the actor would sign no plan. */
        OUT_OF_REACH
    }

    /**
     * The scale between two outcomes, which also tells whether anything is at stake.
     *
     * @param sign 1 where a higher outcome is better, else −1
     * @param tolerance the difference between outcomes that counts as none
     */
    public static Scale of(double walkAway, double target, int sign, double tolerance) {
        double range = sign * (target - walkAway);
        if (Math.abs(range) <= tolerance) {
            return new Scale(walkAway, walkAway, Stake.NOTHING, sign * tolerance);
        }
        var stake = range > 0 ? Stake.RANKED : Stake.OUT_OF_REACH;
        return new Scale(walkAway, target, stake, sign * Math.max(tolerance, Tolerances.SIGNING * range));
    }

    public boolean isRanked() {
        return stake == Stake.RANKED;
    }

    /** It stops at 1, and is negative below walk-away. Empty for an actor that is left out of the ranking. */
    public OptionalDouble satisfaction(double outcome) {
        return isRanked() ? OptionalDouble.of(Math.min(1, share(outcome)) + 0.0) : OptionalDouble.empty();
    }

    /** The satisfaction of a ranked actor, if it did not stop at 1. */
    public double share(double outcome) {
        return (outcome - walkAway) / (target - walkAway);
    }

    public double outcomeAt(double share) {
        return walkAway + share * (target - walkAway);
    }

    /** The tolerance carries the sign of a gain, so this holds for costs as for profits. */
    public boolean wouldSign(double outcome) {
        return (outcome - walkAway) / tolerance >= -1;
    }
}
