package entente.model.refine;

import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.search.Stopped;
import entente.model.formulation.Vessel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a solution that knows only the range of each compressor's work into one whose work follows its pressures. It
 * takes the work from the last plan and solves again, while that helps.
 */
public final class PressureSearch {
    /** How far a fill may move in each round, as a share of itself, for the exact work. Bands hold it by themselves. */
    private static final List<Double> LEEWAYS = List.of(0.5, 0.15, 0.04, 0.012, 0.003, 1e-4);

    /** A round that gains less than this share is the last. */
    private static final double WORTH_A_ROUND = 1e-4;

    /** The matrix entries, over all trials together, that may be spent on moving single steps to another band. */
    private static final long TRIAL_ENTRIES = 1_000_000;

    /** One way to solve a program. */
    interface Solve {
        Solution solve(Program program) throws Stopped;
    }

    private final List<Vessel> vessels;
    private final Program program;

    /** Gives solutions in which no storage flows both ways. */
    private final Solve solver;

    private Solution best = Solution.without(Status.INFEASIBLE);

    PressureSearch(List<Vessel> vessels, Program program, Solve solver) {
        this.vessels = vessels;
        this.program = program;
        this.solver = solver;
    }

    /** A stop keeps the best that there is, and is thrown only if there is none. */
    Solution from(Solution start, boolean isThorough) throws Stopped {
        try {
            var last = start;
            for (double leeway : LEEWAYS) {
                var held = solver.solve(held(fills(last), leeway));
                if (held.status() != Status.OPTIMAL
                        || (agrees(held) && (!improves(held) || vessels.stream().anyMatch(Vessel::isExact)))) {
                    break;
                }
                last = held;
            }
            if (isThorough && best.status() == Status.OPTIMAL) {
                shiftSingleSteps();
            }
        } catch (Stopped stopped) {
            if (!best.isFound()) {
                throw stopped;
            }
        }
        return best;
    }

    private boolean agrees(Solution solution) {
        return vessels.stream().allMatch(vessel -> vessel.agrees(solution));
    }

    /** Keeps the solution if it is the best. Returns whether it is so by enough to go on. */
    private boolean improves(Solution solution) {
        double gain = best.status() == Status.OPTIMAL
                ? (best.objective() - solution.objective()) / Math.max(1, Math.abs(solution.objective()))
                : 1;
        if (gain > 0) {
            best = solution;
        }
        return gain > WORTH_A_ROUND;
    }

    private List<double[]> fills(Solution solution) {
        return vessels.stream().map(vessel -> vessel.fills(solution)).toList();
    }

    /** The program with each step's work taken from this solution, and the pressures left free. */
    Program guidedBy(Solution solution) {
        return program.with(rows -> vessels.forEach(vessel -> vessel.fixWork(rows, vessel.fills(solution))));
    }

    private Program held(List<double[]> fills, double leeway) {
        return program.with(rows -> IntStream.range(0, vessels.size()).forEach(i -> {
            vessels.get(i).fixWork(rows, fills.get(i));
            vessels.get(i).holdFills(rows, fills.get(i), leeway);
        }));
    }

    /** A short horizon can afford to try each step in the next band. On a long one, no single step matters. */
    private void shiftSingleSteps() throws Stopped {
        int moments = fills(best).get(0).length;
        int moves = 2 * moments * vessels.size();
        long trials = TRIAL_ENTRIES / program.entries();
        for (int trial = 0, idle = 0; trials >= moves && trial < trials && idle < moves; trial++, idle++) {
            int vessel = trial / (2 * moments) % vessels.size();
            var fills = new ArrayList<>(fills(best));
            var shifted = vessels.get(vessel).shifted(fills.get(vessel), trial / 2 % moments, trial % 2 == 0 ? -1 : 1);
            if (shifted.isPresent()) {
                fills.set(vessel, shifted.get());
                var tried = solver.solve(held(fills, LEEWAYS.get(LEEWAYS.size() - 1)));
                idle = tried.status() == Status.OPTIMAL && agrees(tried) && improves(tried) ? 0 : idle;
            }
        }
    }
}
