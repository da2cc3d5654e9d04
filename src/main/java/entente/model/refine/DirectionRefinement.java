package entente.model.refine;

import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.search.Relaxations;
import entente.lp.search.Stopped;
import entente.model.formulation.Directions;
import entente.numerics.Tolerances;
import java.util.BitSet;

/**
 * Wherever a storage charges and discharges in one step, closes one of the two and solves again.
 *
 * @param patientRounds after so many rounds of closing only the steps that clash, every step gets a direction
 */
public record DirectionRefinement(Directions directions, Relaxations relaxations, int patientRounds)
        implements Refinement {
    /** Enough for a long program, where each round is a whole solve. */
    static final int PATIENT_ROUNDS = 6;

    @Override
    public Solution refine(Program program, Solution relaxed) throws Stopped {
        var solution = oneWay(program, relaxed, Directions.Rule.BY_LEVEL);
        return solution.isFound() ? solution : oneWay(program, relaxed, Directions.Rule.BY_INTAKE);
    }

    @Override
    public Solution follow(Program program, Solution feasible) throws Stopped {
        return relaxations.solve(program.without(directions.toFollow(feasible.values())));
    }

    /** Goes on by this one rule until nothing flows both ways, or until the program is infeasible. */
    public Solution oneWay(Program program, Solution relaxed, Directions.Rule rule) throws Stopped {
        var closed = new BitSet();
        var solution = relaxed;
        for (int round = 0; solution.isFound(); round++) {
            double[] values = solution.values();
            var clashes = directions.toClose(values, rule);
            if (clashes.isEmpty()) {
                break;
            }
            closed.or(round < patientRounds ? clashes : directions.toFollow(values));
            boolean closesAForcedFlow =
                    closed.stream().anyMatch(column -> program.lower(column) > Tolerances.NEGLIGIBLE_AMOUNT);
            solution = closesAForcedFlow
                    ? Solution.without(Solution.Status.INFEASIBLE)
                    : relaxations.solve(program.without(closed));
        }
        return solution;
    }
}
