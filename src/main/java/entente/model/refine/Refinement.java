package entente.model.refine;

import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.lp.search.Relaxations;
import entente.lp.search.Stopped;
import entente.model.formulation.PlanSpace;
import entente.model.formulation.StorageDirections;
import java.util.List;

/** Makes a solution keep a rule that its linear program leaves out. It does so by narrowing the program and solving again. */
public interface Refinement {
    /**
     * The refinement that covers all such rules of these plans.
     *
     * @param isThorough whether to spend many more solves on a slightly better answer
     */
    static Refinement of(PlanSpace plans, Solver solver, Relaxations relaxations, boolean isThorough) {
        var directions = new DirectionRefinement(plans.directions(), relaxations, DirectionRefinement.PATIENT_ROUNDS);
        var inner = plans.vessels().isEmpty()
                ? directions
                : new PressureRefinement(plans.vessels(), directions, relaxations, isThorough);
        return plans.switches().isEmpty()
                ? inner
                : new SwitchRefinement(plans.switches(), plans.choices(), inner, solver, relaxations, isThorough);
    }

    /** Leaves every solution as the LP relaxation has it. */
    static Refinement none(Relaxations relaxations) {
        return new DirectionRefinement(new StorageDirections(List.of()), relaxations, 0);
    }

    /** From the program's optimum to a solution that keeps the rule. It is infeasible where none is found. */
    Solution refine(Program program, Solution relaxed) throws Stopped;

    /** The program's best solution that makes the same choices as one that is known to keep the rule. */
    Solution follow(Program program, Solution feasible) throws Stopped;
}
