package entente.study.fairness;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.numerics.Tolerances;

/**
 * Lets one program fall below the satisfactions that earlier programs reached, at a high price. A hard floor at such a
 * level would leave the program no interior, and a much higher price would use up the solver's precision.
 */
final class Breaches {

    /** A program whose floors are breached is solved again at a higher price. Rounds count from 0 up to this. */
    static final int LAST_ROUND = 2;

    /** What a held actor's loss of satisfaction costs, against a gain of the lowest satisfaction. */
    private static final double PRICE = 200;
    /** A large actor's breach costs at least this many times what the same money is worth to the smallest. */
    private static final double PRICE_IN_MONEY = 10;
    /** The factor by which the prices rise in each round. */
    private static final double DEARER = 10;
    /** What is paid for breaches is about what they add to the level. */
    private static final double MOST_PENALTY = 2e-4;

    private final SatisfactionModel satisfactionModel;
    private final ProgramBuilder program;
    private final double markUp;
    private final Linear.Sum amounts = new Linear.Sum();
    private final Linear.Sum penalty = new Linear.Sum();

    Breaches(SatisfactionModel satisfactionModel, ProgramBuilder program, int round) {
        this.satisfactionModel = satisfactionModel;
        this.program = program;
        markUp = Math.pow(DEARER, round);
    }

    /**
     * The floor, less a new breach.
     *
     * @param stakeRatio the money at stake for whoever is held, as a multiple of the smallest stake among those who may gain
     */
    Linear below(double floor, double stakeRatio) {
        var breach = satisfactionModel.addSatisfaction(program, 0, Double.POSITIVE_INFINITY);
        amounts.add(breach);
        penalty.add(breach, markUp * Math.max(PRICE, PRICE_IN_MONEY * stakeRatio));
        return Linear.constant(floor).minus(breach);
    }

    /** The price of all breaches, as a satisfaction. */
    Linear penalty() {
        return penalty.total();
    }

    boolean areNegligibleIn(Solution solution) {
        return solution.value(amounts.total()) <= Tolerances.FLOOR_SLACK && solution.value(penalty()) <= MOST_PENALTY;
    }
}
