package entente.lp.interior;

import entente.lp.interior.NewtonSystem.Reach;

/** Follows the central path by Mehrotra's predictor and corrector, with Gondzio's further correctors. */
final class CentralPath {
    /** The share of the variables that a bold step may overrun. See {@link StepLength}. */
    private static final double OVERRUN_SHARE = 5e-4;

    /** The share of the gap that the residuals may be worth before steps become less bold. */
    private static final double AFFORDABLE_RESIDUAL = 0.5;

    private static final int MOST_CORRECTORS = 2;

    /** A corrector tries for this much more step, with every product within this factor of the target. */
    private static final double LONGER = 0.2;

    private static final double SPREAD = 10;

    /** A direction is refined until it misses by less than this, or by a small part of the residual. */
    private static final double EXACT_ENOUGH = 1e-10;

    /** A direction that still misses by more than this, and by half the residual, is computed again with more damping. */
    private static final double HARMLESS_MISS = 1e-7;

    /** The target stays above this share of what the residuals are worth, or the gap would close before they are gone. */
    private static final double RESIDUAL_SHARE = 0.1;

    /** For the residuals' sake, the target is at most this share of the mean product. */
    private static final double SLOWEST_FALL = 0.7;

    /** Where the predictor's two steps multiply to less than this, its second-order term is mostly noise. */
    private static final double TRUSTED_STEPS = 0.02;

    private final NewtonSystem newton;

    /** The reach of the best direction so far. */
    private Reach reach = new Reach(0, 0);

    /** Whether a full step has left the residuals, as it does with rounding errors. Then they are not worth waiting for. */
    private boolean residualsStay;

    /** The share of the start's row residuals that the steps so far have left. */
    private double unmended = 1;

    /** Goes on from the system's present point. */
    CentralPath(NewtonSystem newton) {
        this.newton = newton;
    }

    /** A bold step may overrun some variables; a careful one is the textbook's. */
    void advance(boolean bold) {
        double target;
        do {
            newton.factor(bold ? overruns() : 0);
            target = predict();
            correct(target);
            for (int corrector = 0; corrector < MOST_CORRECTORS; corrector++) {
                if (Math.min(reach.primal(), reach.dual()) >= 0.9 || !recentre(target)) {
                    break;
                }
            }
        } while ((Double.isNaN(target) || (!bold && !isSoundOnceRefined())) && newton.dampMore());
        if (!bold) {
            newton.dampLess();
        }
        double worth = newton.residualWorth;
        unmended *= 1 - Math.min(1, reach.primal());
        newton.move(new Step(reach, newton.complementarity / newton.variables, target)::take);
        residualsStay = !bold && reach.both() >= 1 && newton.residualWorth > worth / 4;
    }

    /** Points the system's direction straight at the optimum, without taking a step. Returns how far the values could go along it. */
    double aimAtOptimum() {
        newton.factor(0);
        predict();
        return reach.primal();
    }

    double unmended() {
        return unmended;
    }

    /** Each overrun leaves a residual, so there are fewer while the residuals are worth much of the gap. */
    private int overruns() {
        double room = AFFORDABLE_RESIDUAL * newton.complementarity / newton.residualWorth;
        return (int) (OVERRUN_SHARE * newton.variables * Math.min(1, room * room));
    }

    /** Rounding matters only near the optimum, where steps are careful. */
    private boolean isSoundOnceRefined() {
        double error = newton.primalError();
        var refined = newton.refine(reach, Math.max(EXACT_ENOUGH, 0.05 * error));
        reach = refined.reach();
        return refined.miss() <= Math.max(HARMLESS_MISS, 0.5 * error);
    }

    /** Aims straight at the optimum, and returns the product to aim at instead: lower the further that step gets. */
    private double predict() {
        reach = newton.solve(
                (system, array, wanted) -> Lanes.times(wanted, -1, system.variables.present[array]),
                (system, array) -> {
                    double[] x = system.point.x[array];
                    addChanges(
                            system.firstOrder.like(x),
                            system.secondOrder.like(x),
                            x,
                            system.point.z[array],
                            system.trial.x[array]);
                });
        newton.acceptTrial();
        // The predictor's two changes of each product add up to −1, so two sums tell the gap after any pair of steps.
        double primalStep = Math.min(1, reach.primal());
        double dualStep = Math.min(1, reach.dual());
        double first = newton.total(system -> system.firstOrder) / newton.complementarity;
        double second = newton.total(system -> system.secondOrder) / newton.complementarity;
        double reached = 1 + primalStep * first - dualStep * (1 + first) - primalStep * dualStep * (first + second);
        double byProgress = Math.pow(Math.min(1, Math.abs(reached)), 3);
        double byResiduals = Math.min(SLOWEST_FALL, RESIDUAL_SHARE * newton.residualWorth / newton.complementarity);
        return Math.max(byProgress, residualsStay ? 0 : byResiduals) * newton.complementarity / newton.variables;
    }

    private static void addChanges(double[] first, double[] second, double[] x, double[] z, double[] change) {
        for (int i = 0; i < first.length; i++) {
            double term = x[i] * z[i] * change[i];
            first[i] += term;
            second[i] += term * change[i];
        }
    }

    /** Aims at the target, less the error that the predictor's straight line would make. */
    private void correct(double target) {
        double trust = Math.min(1, reach.both() / TRUSTED_STEPS);
        reach = newton.solve(
                (system, array, wanted) -> {
                    towards(
                            wanted,
                            target,
                            system.point.x[array],
                            system.point.z[array],
                            system.variables.present[array]);
                    Lanes.addProduct(wanted, -trust, system.direction.x[array], system.direction.z[array]);
                },
                PartSystem.Listener.NONE);
        newton.acceptTrial();
    }

    private static void towards(double[] wanted, double target, double[] x, double[] z, double[] present) {
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = present[i] * (target / (x[i] * z[i] + Lanes.TINY) - 1);
        }
    }

    /** Pulls back the products that a longer step would leave far from the target. Returns whether that helped. */
    private boolean recentre(double target) {
        double primalStep = Math.min(1, reach.primal() + LONGER);
        double dualStep = Math.min(1, reach.dual() + LONGER);
        var tried = newton.solve(
                (system, array, wanted) -> {
                    double[] x = system.point.x[array];
                    double[] z = system.point.z[array];
                    double[] dx = system.direction.x[array];
                    double[] dz = system.direction.z[array];
                    productsAfter(wanted, x, z, primalStep, dx, dualStep, dz);
                    pullsWithin(wanted, target / SPREAD, target * SPREAD, system.variables.present[array]);
                    withPulls(wanted, x, z, dx, dz);
                },
                PartSystem.Listener.NONE);
        if (tried.both() < 1.01 * reach.both()) {
            return false;
        }
        reach = tried;
        newton.acceptTrial();
        return true;
    }

    private static void productsAfter(
            double[] out, double[] x, double[] z, double primalStep, double[] dx, double dualStep, double[] dz) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * z[i] * (1 + primalStep * dx[i]) * (1 + dualStep * dz[i]);
        }
    }

    /** Replaces each product by the change that brings it within the limits. None is lowered by more than the highest. */
    private static void pullsWithin(double[] products, double lowest, double highest, double[] present) {
        for (int i = 0; i < products.length; i++) {
            double capped = Math.min(products[i], 2 * highest);
            products[i] = present[i] * (Math.max(lowest, Math.min(capped, highest)) - capped);
        }
    }

    private static void withPulls(double[] pulls, double[] x, double[] z, double[] dx, double[] dz) {
        for (int i = 0; i < pulls.length; i++) {
            pulls[i] = dx[i] + dz[i] + pulls[i] / (x[i] * z[i] + Lanes.TINY);
        }
    }
}
