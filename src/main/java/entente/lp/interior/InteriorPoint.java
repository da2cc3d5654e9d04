package entente.lp.interior;

import entente.lp.Monitor;
import entente.lp.Optimality;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.numerics.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * An interior-point method for programs that are a narrow band in time with a thin border of long rows and columns.
 *
 * <p>It returns an optimum only after {@link Optimality} has checked it on the original program. In every other case
 * it fails, and so leaves infeasible and unbounded programs to another solver.
 */
public final class InteriorPoint implements Solver {
    private static final int MOST_ITERATIONS = 400;

    /** Steps are bold down to this gap. Below it their residuals would take longer to remove than they save. */
    private static final double BOLD_GAP = 1e-4;

    // After so many iterations that do not halve the gap, it ends bold steps, settles for a checked answer, or gives
    // up.
    private static final int BOLD_PATIENCE = 25;
    private static final int POLISHING_PATIENCE = 4;
    private static final int PATIENCE = 40;

    /** Multiply-adds in one factorisation beyond which the program is no narrow band. */
    private static final double MOST_WORK = 5e10;

    /** A scaled value below its dual and below one of these is dust. The first sweep that passes the check is kept. */
    private static final List<Double> DUST = List.of(1e-6, 1e-8, 0.0);

    /** The second path starts this many times further inside. */
    private static final double SECOND_START = 100;

    private final Orderings orderings = new Orderings();

    @Override
    public Solution solve(Program program, Monitor monitor) {
        var reduction = new Reduction(program);
        if (reduction.isContradictory()) {
            return Solution.without(Status.FAILED);
        }
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        var form = new StandardForm(reduction, orderings);
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        var pattern = new FactorPattern(form);
        if (pattern.work > MOST_WORK || !Double.isFinite(form.offset)) {
            return Solution.without(Status.FAILED);
        }
        var solution = follow(program, form, new CentralPath(form, pattern, 1), true, monitor);
        // A path that has jammed or lost its precision seldom does so twice, and another costs far less than a
        // fallback.
        return solution.status() == Status.FAILED
                ? follow(program, form, new CentralPath(form, pattern, SECOND_START), false, monitor)
                : solution;
    }

    private static Solution follow(
            Program program, StandardForm form, CentralPath path, boolean startsBold, Monitor monitor) {
        var accepted = Solution.without(Status.FAILED);
        // The scaled costs add up to the number of columns, which stands in for an objective near zero.
        double smallObjective = 1e-3 * (form.matrix.columns + 1);
        double start = path.newton.complementarity;
        double lastHalved = Double.POSITIVE_INFINITY;
        boolean bold = startsBold;
        int stalled = 0;
        int iteration = 0;
        for (; iteration < MOST_ITERATIONS; iteration++) {
            if (monitor.stopRequested()) {
                return Solution.without(Status.STOPPED);
            }
            double complementarity = path.newton.complementarity;
            double scale = Math.max(Math.abs(path.newton.objective), smallObjective);
            double gap = complementarity / scale;
            // Steps that only remove residuals are progress too.
            double distance = Math.max(complementarity, gap > Tolerances.FEASIBILITY ? path.newton.residualWorth : 0);
            stalled = distance < lastHalved / 2 && gap > Tolerances.TARGET_GAP ? 0 : stalled + 1;
            lastHalved = stalled == 0 ? distance : lastHalved;
            if (gap <= Tolerances.TARGET_GAP || (gap <= Tolerances.FEASIBILITY && stalled > 0)) {
                accepted = check(program, form, path.point).orElse(accepted);
            }
            boolean done = accepted.status() == Status.OPTIMAL
                    && (gap <= Tolerances.TARGET_GAP || stalled > POLISHING_PATIENCE);
            if (done || stalled > PATIENCE || !Double.isFinite(gap)) {
                break;
            }
            monitor.progress(Math.max(
                    0,
                    Math.min(
                            1,
                            Math.log(start / lastHalved)
                                    / Math.log(start / (Tolerances.TARGET_GAP * smallObjective)))));
            bold &= gap > BOLD_GAP && stalled < BOLD_PATIENCE;
            path.advance(bold);
        }
        return accepted;
    }

    /** The point with its dust swept to the bounds, if it passes the check. */
    private static Optional<Solution> check(Program program, StandardForm form, Point point) {
        double[] duals = form.programDuals(point.y);
        return DUST.stream()
                .map(dust -> form.programValues(swept(form, point, dust)))
                .filter(values -> Optimality.of(program, values, duals).isProven())
                .findFirst()
                .map(values -> Solution.optimal(program, values, duals));
    }

    private static double[] swept(StandardForm form, Point point, double dust) {
        double[] x = Arrays.copyOf(point.x, form.matrix.columns);
        for (int j = 0; j < point.x.length; j++) {
            if (point.x[j] < dust && point.x[j] < point.z[j]) {
                int box = j - x.length;
                if (box < 0) {
                    x[j] = 0;
                } else {
                    x[form.boxed[box]] = form.upper[box];
                }
            }
        }
        return x;
    }
}
