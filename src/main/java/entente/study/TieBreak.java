package entente.study;

import entente.lp.Hint;
import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.numerics.Tolerances;
import entente.text.Message;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Minimises an objective, and among its optima a secondary term, without giving up any of the objective for that term.
 *
 * <p>One program minimises the sum of both, in which the secondary term is small. Unless a bound shows that this cannot have moved
 * the objective, a second program minimises the objective alone. Where that does better, the secondary term is made smaller.
 *
 * @param secondary already multiplied by its small weight
 * @param mostGivenUp for an optimum of the sum, how much larger the secondary term can be in an optimum of the objective alone. The
 *     objective has lost no more than that. It is infinite where no bound is known.
 */
public record TieBreak(
        ProgramSolver programs, Linear objective, Linear secondary, ToDoubleFunction<Solution> mostGivenUp) {

    /** A program with more entries takes long enough for a further solve to matter. */
    static final int SHORT_PROGRAM = 20_000;
    /** Each retry multiplies the secondary term by this. */
    private static final double LIGHTER = 0.01;

    private static final int MOST_RETRIES = 3;

    /** Solves a program that also allows the known solution. */
    public interface Search {
        Solution solve(Program program, @Nullable Solution known) throws NoPlan;
    }

    /** A solution, with the program to which its duals belong. */
    public record Solved(Program program, Solution solution) {}

    /** For a secondary term whose effect has no known bound. */
    public TieBreak(ProgramSolver programs, Linear objective, Linear secondary) {
        this(programs, objective, secondary, solution -> Double.POSITIVE_INFINITY);
    }

    /**
     * Minimises over the builder's rows. On a short program, it also settles ties between designs.
     *
     * @param known a solution that the rows allow
     */
    public Solution minimise(ProgramBuilder rows, @Nullable Solution known, Message ifUnbounded, Monitor monitor)
            throws NoPlan {
        Search search = (program, start) -> programs.solve(program, start, ifUnbounded, monitor);
        var solved = withObjectiveKept(rows, known, search, monitor);
        var program = solved.program();
        boolean hasChoices =
                program.integers().stream().anyMatch(column -> program.lower(column) < program.upper(column));
        return hasChoices && isShort(program) && solved.solution().gap() == 0 && !secondary.isZero()
                ? amongDesigns(solved, search)
                : solved.solution();
    }

    /** Minimises the sum over the builder's rows, with a secondary term that is small enough to leave the objective at its optimum. */
    public Solved withObjectiveKept(ProgramBuilder rows, @Nullable Solution known, Search search, Monitor monitor)
            throws NoPlan {
        var program = rows.minimise(objective.plus(secondary));
        var first = search.solve(program, known);
        // A search that a stop has cut short keeps its plan, whose gap already says that it is not proven.
        if (secondary.isZero() || isHarmless(program, first) || (first.gap() > 0 && monitor.stopRequested())) {
            return new Solved(program, first);
        }
        var alone = rows.minimise(objective);
        var relaxed = programs.settled(alone.startingNear(first, Hint.NEARLY_THE_SAME), monitor);
        if (relaxed.isFound() && reaches(first, relaxed)) {
            return new Solved(program, first);
        }
        var best = search.solve(alone, first);
        var solved = new Solved(program, first);
        for (int retry = 1; !reaches(solved.solution(), best); retry++) {
            if (retry > MOST_RETRIES) {
                return new Solved(alone, best);
            }
            var lighter = rows.minimise(objective.plus(secondary.times(Math.pow(LIGHTER, retry))));
            solved = new Solved(lighter, search.solve(lighter, best));
        }
        return solved;
    }

    private boolean isHarmless(Program program, Solution solution) {
        // A search among many switches leaves a gap far wider than any tie-break's effect.
        if (programs.model().switches().areMany() && solution.gap() > 0) {
            return true;
        }
        double share =
                isShort(program) && !programs.searches() ? Tolerances.OPTIMALITY_GAP : Tolerances.UNCHECKED_TIE_BREAK;
        return mostGivenUp.applyAsDouble(solution) <= share * scale(solution);
    }

    private boolean reaches(Solution solution, Solution best) {
        return solution.value(objective) - best.value(objective)
                <= (Tolerances.NEGLIGIBLE_GAP + solution.gap()) * scale(solution);
    }

    /** Where the objective's terms nearly cancel, a solver's error follows their size. */
    private double scale(Solution solution) {
        return Math.max(1, Math.max(Math.abs(solution.value(objective)), 0.01 * solution.magnitude(objective)));
    }

    private static boolean isShort(Program program) {
        return program.entries() <= SHORT_PROGRAM;
    }

    /**
     * Branch and bound skips gains as small as the secondary term. So this holds the objective, searches for the design with the
     * least secondary term at full weight, and solves the sum again for that design.
     */
    private Solution amongDesigns(Solved solved, Search search) throws NoPlan {
        var found = solved.solution();
        double size = found.magnitude(secondary);
        if (size == 0) {
            return found;
        }
        var held = solved.program().extend();
        held.requireAtMost(objective, Linear.constant(found.value(objective) + Tolerances.FEASIBILITY * scale(found)));
        Solution tidiest;
        try {
            tidiest = search.solve(held.minimise(secondary.times(scale(found) / size)), found);
        } catch (NoPlan noPlan) {
            // A solver's own tolerance can hide so thin a region.
            if (noPlan.reason() != NoPlan.Reason.INFEASIBLE) {
                throw noPlan;
            }
            return found;
        }
        if (found.value(secondary) - tidiest.value(secondary) <= Tolerances.UNCHECKED_TIE_BREAK * size) {
            return found;
        }
        var other = search.solve(solved.program().rounding(tidiest.values()), tidiest);
        return other.objective() < found.objective() && reaches(other, found) ? other.withBound(found.bound()) : found;
    }
}
