package entente.model.refine;

import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.search.Relaxations;
import entente.lp.search.Stopped;
import entente.model.formulation.Directions;
import entente.model.formulation.Vessel;
import java.util.List;

/** Gives each gas storage's compressor the work that its pressures call for, with no storage that flows both ways. */
record PressureRefinement(
        List<Vessel> vessels, DirectionRefinement directions, Relaxations relaxations, boolean isThorough)
        implements Refinement {
    @Override
    public Solution refine(Program program, Solution relaxed) throws Stopped {
        var quick = refine(program, relaxed, relaxations::attempt);
        // A program that the interior point gave up may have a solution, so the slower solver is asked before the
        // design is lost.
        return quick.isFound() ? quick : refine(program, relaxed, relaxations::solve);
    }

    private Solution refine(Program program, Solution relaxed, PressureSearch.Solve solver) throws Stopped {
        var search = search(program, solver);
        var guided = solver.solve(search.guidedBy(relaxed));
        return search.from(guided.isFound() ? guided : relaxed, isThorough);
    }

    @Override
    public Solution follow(Program program, Solution feasible) throws Stopped {
        return search(program, relaxations::attempt).from(feasible, false);
    }

    private PressureSearch search(Program program, PressureSearch.Solve solver) {
        return new PressureSearch(
                vessels, program, held -> directions.oneWay(held, solver.solve(held), Directions.Rule.BY_INTAKE));
    }
}
