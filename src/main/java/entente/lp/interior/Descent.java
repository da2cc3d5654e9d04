package entente.lp.interior;

import entente.lp.Monitor;
import entente.lp.Optimality;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.numerics.Tolerances;
import java.util.List;
import java.util.Optional;

/** Follows the central path from one start, and decides when to end: with a checked optimum, or in failure. */
final class Descent {
    private static final int MOST_ITERATIONS = 400;

    /** Steps are bold down to this gap. Below it their residuals would take longer to remove than they save. */
    private static final double BOLD_GAP = 1e-4;

    /** From this gap down, the path is watched for the columns that end at a bound. */
    private static final double WATCHED_GAP = 1e-4;

    /** After so many iterations that do not halve the gap, bold steps end. */
    private static final int BOLD_PATIENCE = 25;

    /** After so many, a checked answer is good enough. */
    private static final int POLISHING_PATIENCE = 4;

    /** After so many, the path is given up. */
    private static final int PATIENCE = 40;

    /** A start whose residuals have not halved after so many iterations was too small. */
    private static final int START_PATIENCE = 12;

    /** Once the gap is this small, rounding rules the steps, and more of them only spoil the point. */
    private static final double SPENT_GAP = 1e-12;

    /** After so many such steps, the path is given up. */
    private static final int SPENT_PATIENCE = 10;

    /** Residuals that are worth this many times the gap, and do not fall, block the path. The program may have no solution. */
    private static final double BLOCKING = 30;

    /** After so many blocked steps, the path is given up. */
    private static final int BLOCKED_PATIENCE = 8;

    /** A scaled value below its dual and below one of these is dust. The first sweep that passes the check is kept. */
    private static final List<Double> DUST = List.of(1e-6, 1e-8, 0.0);

    private final StandardForm form;
    private final NewtonSystem newton;
    private final CentralPath path;
    private final Vanishing vanishing = new Vanishing();

    /** The scaled costs add up to the number of columns, which stands in for an objective near zero. */
    private final double smallObjective;

    private final double firstComplementarity;
    private boolean isBold;
    private double lastHalved = Double.POSITIVE_INFINITY;
    private int stalled;

    Descent(StandardForm form, NewtonSystem newton, boolean startsBold) {
        this.form = form;
        this.newton = newton;
        path = new CentralPath(newton);
        smallObjective = 1e-3 * (form.columns + 1);
        firstComplementarity = newton.complementarity;
        isBold = startsBold;
    }

    Solution follow(Monitor monitor) {
        var accepted = Solution.without(Status.FAILED);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (monitor.stopRequested()) {
                return Solution.without(Status.STOPPED);
            }
            double gap = newton.complementarity / Math.max(Math.abs(newton.objective), smallObjective);
            noteProgress(gap, monitor);
            if (gap <= WATCHED_GAP) {
                vanishing.watch(newton);
            }
            if (gap <= Tolerances.TARGET_GAP || (gap <= Tolerances.FEASIBILITY && stalled > 0)) {
                accepted = check().orElse(accepted);
            }
            if (accepted.isFound() ? isPolished(gap) : isHopeless(gap, iteration)) {
                break;
            }
            isBold &= gap > BOLD_GAP && stalled < BOLD_PATIENCE;
            path.advance(isBold);
        }
        return accepted;
    }

    private boolean isPolished(double gap) {
        return gap <= Tolerances.TARGET_GAP || stalled > POLISHING_PATIENCE || !Double.isFinite(gap);
    }

    private boolean isHopeless(double gap, int iteration) {
        boolean isJammed =
                (iteration == START_PATIENCE && path.unmended() > 0.5) || (stalled > BLOCKED_PATIENCE && isBlocked());
        return isJammed || stalled > (gap < SPENT_GAP ? SPENT_PATIENCE : PATIENCE) || !Double.isFinite(gap);
    }

    /** Whether the rows' residuals stand in the way, and not just rounding. */
    boolean isBlocked() {
        double scale = Math.max(Math.abs(newton.objective), smallObjective);
        return !(newton.residualWorth <= Math.max(BLOCKING * newton.complementarity, scale));
    }

    private void noteProgress(double gap, Monitor monitor) {
        // Steps that only remove residuals are progress too.
        double distance = Math.max(newton.complementarity, gap > Tolerances.FEASIBILITY ? newton.residualWorth : 0);
        stalled = distance < lastHalved / 2 && gap > Tolerances.TARGET_GAP ? 0 : stalled + 1;
        lastHalved = stalled == 0 ? distance : lastHalved;
        double share = Math.log(firstComplementarity / lastHalved)
                / Math.log(firstComplementarity / (Tolerances.TARGET_GAP * smallObjective));
        monitor.progress(Math.max(0, Math.min(1, share)));
    }

    /** The point with its dust swept to the bounds, if it passes the check. */
    private Optional<Solution> check() {
        double[] duals = form.programDuals(newton.duals());
        return DUST.stream()
                .map(dust -> form.programValues(newton.values(dust)))
                .filter(values -> Optimality.keepsRows(form.program, values))
                .filter(values -> Optimality.of(form.program, values, duals).isProven())
                .findFirst()
                .map(values -> vanishing
                        .atBounds(newton)
                        .map(marks -> Solution.central(form.program, values, duals, form.programAtBounds(marks)))
                        .orElseGet(() -> Solution.optimal(form.program, values, duals)));
    }
}
