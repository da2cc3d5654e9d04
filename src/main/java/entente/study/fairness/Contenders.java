package entente.study.fairness;

import entente.lp.Hint;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.search.OneOf;
import entente.numerics.Tolerances;
import entente.study.NoPlan;
import entente.study.ProgramSolver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the designs that may tie or beat a solved level of the fair deal. The fairest deal is among them, so all later levels can
 * leave the other designs out. Often a single design is left, and the later levels are then linear programs.
 *
 * <p>A range of designs is ruled out only if its LP relaxation is infeasible or falls short of the level.
 */
final class Contenders {

    /** After so many LP relaxations, ruling designs out would cost more than it saves. */
    private static final int MOST_PROGRAMS = 24;

    /** Each floor costs a search of its own. */
    private static final int MOST_FLOORS = 12;

    private final ProgramSolver programs;
    private final Program program;
    private final double cutOff;
    private final Deque<DesignRange> undecided = new ArrayDeque<>();
    /** The smallest range that holds every contender found so far. */
    private DesignRange hull;

    private Contenders(SatisfactionModel satisfactionModel, Program program, Solution best) {
        this.program = program.startingNear(best, Hint.ANOTHER_BRANCH);
        programs = satisfactionModel.programs;
        cutOff = best.objective() + Tolerances.SAME_LEVEL * satisfactionModel.rowScale;
        hull = DesignRange.only(program, best);
    }

    /** A range that holds every design which is as good as this solution. The program's objective must be a scaled satisfaction. */
    static DesignRange of(SatisfactionModel satisfactionModel, Program program, Solution best, Monitor monitor)
            throws NoPlan {
        var all = DesignRange.of(program);
        var contenders = new Contenders(satisfactionModel, program, best);
        var designs = 2 * all.open().size() > MOST_PROGRAMS ? all : contenders.among(all, monitor);
        return designs.closing(contenders.sidesRuledOut(designs, best, monitor));
    }

    /** The sides of contracts' floors on which no plan is as good as this solution. A side is tried only if the duals say that opening it would help. */
    private Set<Integer> sidesRuledOut(DesignRange designs, Solution best, Monitor monitor) throws NoPlan {
        var floors = programs.model().choices().stream()
                .filter(choice -> choice.columns().size() == 2)
                .toList();
        var closed = Stream.concat(
                        floors.stream().map(OneOf::columns),
                        programs.model().switches().all().stream()
                                .flatMap(each -> Stream.of(each.first(), each.second())))
                .flatMap(List::stream)
                .filter(column -> program.upper(column) == 0)
                .collect(Collectors.toCollection(HashSet::new));
        if (floors.isEmpty() || best.gap() > 0 || best.duals().length != program.rows()) {
            return closed;
        }
        double[] values = best.values();
        double[] reduced = program.reducedCosts(best.duals());
        var tempting = floors.stream()
                .filter(floor -> floor.isOpenIn(program) && reduced[floor.smallest(values)] < -Tolerances.DUST)
                .toList();
        for (var floor : tempting.size() <= MOST_FLOORS ? tempting : List.<OneOf>of()) {
            int unused = floor.smallest(values);
            var otherSide = new HashSet<>(closed);
            floor.columns().stream().filter(column -> column != unused).forEach(otherSide::add);
            if (programs.provenBound(designs.closing(otherSide).restrict(program), monitor) > cutOff) {
                closed.add(unused);
            }
        }
        return closed;
    }

    private DesignRange among(DesignRange all, Monitor monitor) throws NoPlan {
        undecided.push(all);
        for (int solved = 0; !undecided.isEmpty(); ) {
            var range = undecided.pop();
            if (range.spans().keySet().stream()
                    .allMatch(column -> range.span(column).meets(hull.span(column)))) {
                splitAtTheHull(range);
            } else if (solved++ < MOST_PROGRAMS) {
                examine(range, monitor);
            } else {
                hull = hull.joined(range);
            }
        }
        return hull;
    }

    /** What lies within the hull stays anyway, so only the parts outside need a program. */
    private void splitAtTheHull(DesignRange range) {
        range.open().stream()
                .filter(column -> !hull.span(column).holds(range.span(column)))
                .findFirst()
                .ifPresent(column -> {
                    var inside = hull.span(column);
                    double edge =
                            range.span(column).lowest() < inside.lowest() ? inside.lowest() - 1 : inside.highest();
                    range.splitAbove(column, edge).forEach(undecided::push);
                });
    }

    private void examine(DesignRange range, Monitor monitor) throws NoPlan {
        var relaxed = programs.settled(range.restrict(program), monitor);
        if (!relaxed.isFound() || relaxed.objective() > cutOff) {
            return;
        }
        double[] values = relaxed.values();
        var fractional = range.open().stream()
                .filter(column -> Math.abs(values[column] - Math.rint(values[column])) > Tolerances.INTEGRALITY
                        && values[column] > range.span(column).lowest()
                        && values[column] < range.span(column).highest())
                .findFirst();
        if (fractional.isPresent()) {
            range.splitAbove(fractional.get(), Math.floor(values[fractional.get()]))
                    .forEach(undecided::push);
        } else {
            hull = hull.joined(DesignRange.only(program, relaxed));
            undecided.push(range);
        }
    }
}
