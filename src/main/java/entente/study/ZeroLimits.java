package entente.study;

import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.model.formulation.Directions;
import entente.numerics.Tolerances;
import entente.project.component.Outlet;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.contract.Link;
import entente.project.parameter.Parameter;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Settles the duals of limits that are zero in some steps, such as the sun's at night. Such a flow is held from both sides, so its
 * dual can be any number from its true worth upwards, and which one a solver gives is chance. With a little room, it is the true worth.
 */
final class ZeroLimits {

    private static final Set<String> RATES = Stream.of(
                    Source.LIMIT, Outlet.LIMIT, Link.LIMIT, Storage.MAX_CHARGE, Storage.MAX_DISCHARGE)
            .map(Parameter::key)
            .collect(Collectors.toUnmodifiableSet());
    /** In the unit of the rate. It lies well above what a solver can resolve. */
    private static final double ROOM = 100 * Tolerances.FEASIBILITY;

    private ZeroLimits() {}

    /** A solution with the duals to show. That is the given one, unless a limit of zero has a dual in it. */
    static Solution settleDuals(ProgramSolver programs, Program program, Solution solution, Monitor monitor)
            throws NoPlan {
        int[] rows = IntStream.range(0, program.rows())
                .filter(row -> program.rowUpper(row) == 0
                        && RATES.contains(program.rowLabel(row).role()))
                .toArray();
        if (solution.gap() > 0
                || IntStream.of(rows).allMatch(row -> Math.abs(solution.dual(row)) <= Tolerances.BINDING_DUAL)) {
            return solution;
        }
        var eased = program.rounding(solution.values())
                .with(builder -> IntStream.of(rows).forEach(row -> builder.boundRow(row, program.rowLower(row), ROOM)));
        var settled = programs.attempted(eased, monitor);
        // The eased program leaves the directions of flow open, so its duals count only if it keeps to one direction
        // anyway.
        return settled.isFound()
                        && programs.model()
                                .directions()
                                .toClose(settled.values(), Directions.Rule.BY_INTAKE)
                                .isEmpty()
                ? settled
                : solution;
    }
}
