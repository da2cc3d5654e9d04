package entente.lp.search;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.numerics.Tolerances;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;

/**
 * Branch and bound over a few design integers, around whichever solver suits the long linear programs. It goes depth
 * first and builds before it leaves out, so that a plan is soon at hand.
 */
public final class BranchAndBound {
    private static final int MOST_NODES = 400;

    /** The price of a component that is to be left out, as a multiple of all that its branch could gain. */
    private static final double DEAR = 100;

    /** Turns a solution with whole integers into one that keeps every rule. It returns an infeasible one if it cannot. */
    public interface Finisher {
        Solution finish(Program fixed, Solution relaxed) throws Stopped;
    }

    /** The parent's program, with one column narrowed. */
    private record Node(Program parent, int column, double lowest, double highest, double bound) {
        Program program() {
            return parent.bounding(column, lowest, highest);
        }
    }

    private final Relaxations relaxations;
    private final Finisher finisher;
    private final Deque<Node> open = new ArrayDeque<>();
    private Solution best = Solution.without(Status.INFEASIBLE);

    /** The lowest objective of any design whose integers are all whole, before it was finished. */
    private double lowestLeaf = Double.POSITIVE_INFINITY;

    private double cutOff = Double.POSITIVE_INFINITY;

    public BranchAndBound(Relaxations relaxations, Finisher finisher) {
        this.relaxations = relaxations;
        this.finisher = finisher;
    }

    /** Returns the best solution, with the bound that the search has proven. A stop ends the search, and is thrown only
     * if there is no solution yet.
     *
     * @param root the optimum of the program without regard to its integers
     */
    public Solution search(Program program, Solution root) throws Stopped {
        visit(program, root);
        try {
            for (int count = 0; !open.isEmpty() && (count < MOST_NODES || best.status() != Status.OPTIMAL); count++) {
                var node = open.getFirst();
                var solution = node.bound() < cutOff ? solve(node) : Solution.without(Status.INFEASIBLE);
                if (solution.status() == Status.OPTIMAL && solution.objective() < cutOff) {
                    visit(node.program(), solution);
                }
                open.removeIf(other -> other.equals(node));
            }
        } catch (Stopped stopped) {
            if (!best.isFound()) {
                throw stopped;
            }
        }
        return best.withBound(open.stream().mapToDouble(Node::bound).reduce(lowestLeaf, Math::min));
    }

    /**
     * Leaving out a component often makes a program infeasible, which takes minutes to prove on a long horizon. Making it
     * very dear instead is always feasible, and gives a true bound that mostly settles the branch.
     */
    private Solution solve(Node node) throws Stopped {
        if (Double.isFinite(cutOff) && node.lowest() == node.highest()) {
            double side = node.lowest() == node.parent().lower(node.column()) ? 1 : -1;
            double price = DEAR * (cutOff - node.bound());
            var priced = relaxations.solve(node.parent().penalising(node.column(), side * price, node.lowest()));
            if (priced.status() == Status.OPTIMAL && priced.objective() >= cutOff) {
                return Solution.without(Status.INFEASIBLE);
            }
            if (priced.status() == Status.OPTIMAL
                    && Math.abs(priced.value(Linear.column(node.column())) - node.lowest()) < 1e-10) {
                return priced;
            }
        }
        return relaxations.solve(node.program());
    }

    private void visit(Program program, Solution solution) throws Stopped {
        double[] values = solution.values();
        var loose = program.integers().stream()
                .filter(column -> program.lower(column) < program.upper(column))
                .toList();
        // The dearest open choice first, as it moves the bound most.
        var undecided = loose.stream()
                .max(Comparator.comparing((Integer column) ->
                                Math.abs(values[column] - Math.rint(values[column])) > Tolerances.INTEGRALITY)
                        .thenComparing(column -> (1e-9 + Math.abs(program.cost(column)))
                                * Math.abs(values[column] - Math.rint(values[column]))));
        if (undecided.isEmpty()) {
            finish(program, solution, solution.objective());
            return;
        }
        int column = undecided.get();
        if (Math.abs(values[column] - Math.rint(values[column])) <= Tolerances.INTEGRALITY) {
            var fixed = program.rounding(values);
            var whole = relaxations.solve(fixed);
            // A nearly unbuilt component can carry a real flow if its largest size is huge.
            if (whole.status() == Status.OPTIMAL
                    && whole.objective()
                            <= solution.objective() + Tolerances.PRUNING_GAP * (1 + Math.abs(solution.objective()))) {
                finish(fixed, whole, solution.objective());
                return;
            }
        }
        double below = Math.max(program.lower(column), Math.min(program.upper(column) - 1, Math.floor(values[column])));
        open.push(new Node(program, column, program.lower(column), below, solution.objective()));
        open.push(new Node(program, column, below + 1, program.upper(column), solution.objective()));
    }

    private void finish(Program fixed, Solution relaxed, double bound) throws Stopped {
        var finished = finisher.finish(fixed, relaxed);
        lowestLeaf = Math.min(lowestLeaf, bound);
        if (finished.status() == Status.OPTIMAL) {
            cutOff = Math.min(
                    cutOff, relaxed.objective() - Tolerances.PRUNING_GAP * Math.abs(relaxed.objective()) - 1e-9);
            best = best.status() == Status.OPTIMAL && best.objective() <= finished.objective() ? best : finished;
        }
    }
}
