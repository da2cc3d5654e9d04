package entente.lp.interior;

import java.util.Arrays;

/** Follows the central path by Mehrotra's predictor and corrector, with Gondzio's further correctors. */
final class CentralPath {
    /** The start, in a scaling in which values and costs are near 1: each value, and each product x z. */
    private static final double START_VALUE = 3;

    private static final double START_PRODUCT = 300;

    /** The share of the way to the boundary that a step goes. */
    private static final double STEP_SHARE = 0.93;

    /** The share of the variables that a bold step may overrun. See {@link StepLength}. */
    private static final double OVERRUN_SHARE = 5e-4;

    /** The share of the gap that the residuals may be worth before steps become less bold. */
    private static final double AFFORDABLE_RESIDUAL = 0.5;

    /** A variable that is held back gets this multiple of the mean product, so that it does not block again. */
    private static final double HELD_PRODUCT = 2;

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

    final Point point;
    final NewtonSystem newton;
    private final StandardForm form;
    private Point direction;
    private Point trial;

    CentralPath(StandardForm form, FactorPattern pattern, double caution) {
        this.form = form;
        point = new Point(form);
        direction = new Point(form);
        trial = new Point(form);
        newton = new NewtonSystem(form, pattern, point);
        start(caution * START_PRODUCT);
        newton.measure();
    }

    /** All products start equal. A dear column starts so small that its dual can be its cost. */
    private void start(double product) {
        int columns = form.matrix.columns;
        for (int j = 0; j < columns; j++) {
            point.x[j] = product / Math.max(product / START_VALUE, form.cost[j]);
        }
        for (int box = 0; box < form.boxed.length; box++) {
            int column = form.boxed[box];
            point.x[column] = Math.min(point.x[column], form.upper[box] / 2);
            point.x[columns + box] = form.upper[box] - point.x[column];
        }
        Arrays.setAll(point.z, j -> product / point.x[j]);
    }

    /** A bold step may overrun some variables; a careful one is the textbook's. */
    void advance(boolean bold) {
        double target;
        do {
            newton.factor(bold ? overruns() : 0);
            target = predict();
            correct(target);
            for (int corrector = 0; corrector < MOST_CORRECTORS; corrector++) {
                if (Math.min(direction.primalReach, direction.dualReach) >= 0.9 || !recentre(target)) {
                    break;
                }
            }
        } while (!bold && !isSoundOnceRefined() && newton.dampMore());
        step(target);
        if (!bold) {
            newton.dampLess();
        }
        newton.measure();
    }

    /** Each overrun leaves a residual, so there are fewer while the residuals are worth much of the gap. */
    private int overruns() {
        double room = AFFORDABLE_RESIDUAL * newton.complementarity / newton.residualWorth;
        return (int) (OVERRUN_SHARE * point.x.length * Math.min(1, room * room));
    }

    /** Rounding matters only near the optimum, where steps are careful. */
    private boolean isSoundOnceRefined() {
        double miss = newton.refine(direction, Math.max(EXACT_ENOUGH, 0.05 * newton.primalError), trial.y);
        return miss <= Math.max(HARMLESS_MISS, 0.5 * newton.primalError);
    }

    /** Aims straight at the optimum, and returns the product to aim at instead: lower the further that step gets. */
    private double predict() {
        double[] x = point.x;
        double[] z = point.z;
        for (int j = 0; j < x.length; j++) {
            trial.z[j] = -x[j] * z[j];
        }
        newton.solve(trial);
        double primalStep = Math.min(1, trial.primalReach);
        double dualStep = Math.min(1, trial.dualReach);
        double reached = 0;
        for (int j = 0; j < x.length; j++) {
            reached += Math.abs((x[j] + primalStep * trial.x[j]) * (z[j] + dualStep * trial.z[j]));
        }
        double byProgress = Math.pow(Math.min(1, reached / newton.complementarity), 3);
        double byResiduals = Math.min(SLOWEST_FALL, RESIDUAL_SHARE * newton.residualWorth / newton.complementarity);
        return Math.max(byProgress, byResiduals) * newton.complementarity / x.length;
    }

    /** Aims at the target, less the error that the predictor's straight line would make. */
    private void correct(double target) {
        double trust = Math.min(1, bothSteps(trial) / TRUSTED_STEPS);
        for (int j = 0; j < point.x.length; j++) {
            direction.z[j] = target - point.x[j] * point.z[j] - trust * trial.x[j] * trial.z[j];
        }
        newton.solve(direction);
    }

    /** Pulls back the products that a longer step would leave far from the target. Returns whether that helped. */
    private boolean recentre(double target) {
        double[] x = point.x;
        double[] z = point.z;
        double[] dx = direction.x;
        double[] dz = direction.z;
        double primalStep = Math.min(1, direction.primalReach + LONGER);
        double dualStep = Math.min(1, direction.dualReach + LONGER);
        double lowest = target / SPREAD;
        double highest = target * SPREAD;
        for (int j = 0; j < x.length; j++) {
            double product = (x[j] + primalStep * dx[j]) * (z[j] + dualStep * dz[j]);
            double pull = 0;
            if (product < lowest) {
                pull = lowest - product;
            } else if (product > highest) {
                pull = product > 2 * highest ? -highest : highest - product;
            }
            trial.z[j] = z[j] * dx[j] + x[j] * dz[j] + pull;
        }
        newton.solve(trial);
        if (bothSteps(trial) < 1.01 * bothSteps(direction)) {
            return false;
        }
        var replaced = direction;
        direction = trial;
        trial = replaced;
        return true;
    }

    private static double bothSteps(Point direction) {
        return Math.min(1, direction.primalReach) * Math.min(1, direction.dualReach);
    }

    private void step(double target) {
        double[] x = point.x;
        double[] z = point.z;
        double primalStep = Math.min(1, STEP_SHARE * direction.primalReach);
        double dualStep = Math.min(1, STEP_SHARE * direction.dualReach);
        double mean = newton.complementarity / x.length;
        double held = HELD_PRODUCT * (mean + Math.min(primalStep, dualStep) * (target - mean));
        double least = 0.999 * (1 - STEP_SHARE);
        for (int j = 0; j < x.length; j++) {
            double value = x[j] + primalStep * direction.x[j];
            double dual = z[j] + dualStep * direction.z[j];
            boolean valueOverrun = value < least * x[j];
            boolean dualOverrun = dual < least * z[j];
            x[j] = valueOverrun ? heldBack(x[j], dualOverrun ? 0 : held / dual, least) : value;
            z[j] = dualOverrun ? heldBack(z[j], valueOverrun ? 0 : held / value, least) : dual;
        }
        closeBoxes();
        for (int i = 0; i < point.y.length; i++) {
            point.y[i] += dualStep * direction.y[i];
        }
    }

    private static double heldBack(double before, double wanted, double leastShare) {
        return Math.max(leastShare * before, Math.min(before, wanted));
    }

    /** A boxed column and its room must add up to its bound. The smaller of the two is the more exact. */
    private void closeBoxes() {
        double[] x = point.x;
        for (int box = 0; box < form.boxed.length; box++) {
            int column = form.boxed[box];
            int room = form.matrix.columns + box;
            int smaller = x[column] < x[room] ? column : room;
            x[smaller] = Math.min(x[smaller], form.upper[box] / 2);
            x[column + room - smaller] = form.upper[box] - x[smaller];
        }
    }
}
