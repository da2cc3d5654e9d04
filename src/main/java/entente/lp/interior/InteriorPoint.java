package entente.lp.interior;

import entente.jobs.Scheduler;
import entente.lp.Monitor;
import entente.lp.Optimality;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.numerics.Tolerances;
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

    /** A scaled value below its dual and below one of these is dust. The first sweep that passes the check is kept. */
    private static final List<Double> DUST = List.of(1e-6, 1e-8, 0.0);

    /** The second path starts this many times further inside. */
    private static final double SECOND_START = 100;

    @Override
    public Solution solve(Program program, Monitor monitor) {
        var reduction = new Reduction(program);
        if (reduction.isContradictory()) {
            return Solution.without(Status.FAILED);
        }
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        var form = new StandardForm(reduction);
        if (monitor.stopRequested()) {
            return Solution.without(Status.STOPPED);
        }
        try (var crew = Scheduler.machine().crew()) {
            var equations = Equations.of(form, crew);
            if (equations.isEmpty() || !Double.isFinite(form.offset)) {
                return Solution.without(Status.FAILED);
            }
            var newton = new NewtonSystem(form, equations.get(), crew);
            var solution = follow(form, newton, 1, true, monitor);
            // A path that has jammed or lost its precision seldom does so twice, and another costs far less than a
            // fallback.
            return solution.status() == Status.FAILED ? follow(form, newton, SECOND_START, false, monitor) : solution;
        }
    }

    private static Solution follow(
            StandardForm form, NewtonSystem newton, double caution, boolean startsBold, Monitor monitor) {
        long t0 = java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime(); // TRACE
        var path = new CentralPath(newton, caution);
        var accepted = Solution.without(Status.FAILED);
        // The scaled costs add up to the number of columns, which stands in for an objective near zero.
        double smallObjective = 1e-3 * (form.columns + 1);
        double start = newton.complementarity;
        double lastHalved = Double.POSITIVE_INFINITY;
        boolean bold = startsBold;
        int stalled = 0;
        int iteration = 0;
        for (; iteration < MOST_ITERATIONS; iteration++) {
            if (monitor.stopRequested()) {
                return Solution.without(Status.STOPPED);
            }
            double complementarity = newton.complementarity;
            double scale = Math.max(Math.abs(newton.objective), smallObjective);
            double gap = complementarity / scale;
            // Steps that only remove residuals are progress too.
            double distance = Math.max(complementarity, gap > Tolerances.FEASIBILITY ? newton.residualWorth : 0);
            stalled = distance < lastHalved / 2 && gap > Tolerances.TARGET_GAP ? 0 : stalled + 1;
            lastHalved = stalled == 0 ? distance : lastHalved;
            if (gap <= Tolerances.TARGET_GAP || (gap <= Tolerances.FEASIBILITY && stalled > 0)) {
                accepted = check(form, newton).orElse(accepted);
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
        if (Boolean.getBoolean("trace"))
            System.err.printf(
                    "rows %d cols %d its %d %s %.9e %d ms%n",
                    form.rows,
                    form.columns,
                    iteration,
                    accepted.status(),
                    accepted.objective(),
                    (java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - t0)
                            / 1000000); // TRACE
        return accepted;
    }

    /** The point with its dust swept to the bounds, if it passes the check. */
    private static Optional<Solution> check(StandardForm form, NewtonSystem newton) {
        double[] duals = form.programDuals(newton.duals());
        return DUST.stream()
                .map(dust -> form.programValues(newton.values(dust)))
                .filter(values -> Optimality.of(form.program, values, duals).isProven())
                .findFirst()
                .map(values -> Solution.optimal(form.program, values, duals));
    }
}
