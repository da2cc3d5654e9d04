package entente.lp.search;

import entente.lp.Hint;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.numerics.Tolerances;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over a few design integers, around whichever solver suits the linear programs. It goes depth first until
 * it has a solution, and then takes the lowest bound first. A branch is dropped only where a bound shows that it holds nothing
 * better. Whatever else is left unsearched counts in the bound of the answer. Each instance serves one search.
 */
public final class BranchAndBound {
    /** A search may always solve so many branches. */
    private static final int BRANCHES = 400;

    /** A short program may solve more branches: as many as have this many matrix entries together. */
    private static final int ENTRIES = 5_000_000;

    /** The same for branches that can only improve the solution, since a finished design with a gap holds the bound down. */
    private static final int SPARE_ENTRIES = 100_000;

    private static final int FEWEST_SPARE_BRANCHES = 4;
    private static final int MOST_SPARE_BRANCHES = 60;

    /** Where a known design leaves at most so many branches open, they are solved in place of the LP relaxation of the whole. */
    private static final int FEW_BRANCHES = 3;

    /** A fractional solution is rounded to a design at the start, and then once in so many branches. */
    private static final int ROUNDING_INTERVAL = 10;

    /** Enough to try both sides of four choices. */
    private static final int FEWEST_CHOICE_BRANCHES = 30;

    /** A choice among more columns is left to the finisher. */
    private static final int WIDEST_CHOICE = 24;

    private static final int KEPT_CUTS = 100;

    private static final Comparator<Node> LATEST_FIRST = Comparator.comparingInt(node -> -node.number());
    private static final Comparator<Node> LOWEST_FIRST =
            Comparator.comparingDouble(Node::bound).thenComparing(LATEST_FIRST);

    /** Turns a solution with whole integers into one that keeps every rule. It returns an infeasible one if it finds none, which proves nothing. */
    public interface Finisher {
        Solution finish(Program fixed, Solution relaxed) throws Stopped;
    }

    private record Node(Branch branch, double bound, int number) {}

    private final Program program;
    private final Relaxations relaxations;
    private final Finisher finisher;
    private final Accuracy accuracy;
    private final Deque<DualCut> cuts = new ArrayDeque<>();
    private final Set<List<Long>> triedDesigns = new HashSet<>();
    private Queue<Node> open = new PriorityQueue<>(LATEST_FIRST);
    private List<Exclusion> exclusions = List.of();
    private int exclusionBranches;
    private List<OneOf> choices = List.of();
    private int choiceBranches;
    private @Nullable Program tightened;
    private Solution best = Solution.without(Status.INFEASIBLE);

    /** The optimum of the last branch that had one. The next branch starts near it. */
    private Solution latest = best;

    private boolean isUnbounded;
    private int made;
    private int solved;
    private int spareSolved;

    /** The lowest bound of all branches that are no longer open. */
    private double lowestClosed = Double.POSITIVE_INFINITY;

    public BranchAndBound(Program program, Relaxations relaxations, Finisher finisher, Accuracy accuracy) {
        this.program = program;
        this.relaxations = relaxations;
        this.finisher = finisher;
        this.accuracy = accuracy;
    }

    /** Also branches on these pairs, at most so many times, where a design's solution has both columns of one above zero. */
    public BranchAndBound branchingOn(List<Exclusion> pairs, int mostTimes) {
        exclusions = pairs;
        exclusionBranches = mostTimes;
        return this;
    }

    /** Also tries each column of these choices at zero, where a design's solution has none of them there. A long program can afford only a few such branches. */
    public BranchAndBound choosingAmong(List<OneOf> all) {
        choices = all;
        choiceBranches = Math.max(FEWEST_CHOICE_BRANCHES, ENTRIES / (program.entries() + 1));
        return this;
    }

    /**
     * Returns the best solution, with the bound that the search has proven. The answer is unbounded if any LP relaxation is.
     * A stop ends the search, and is thrown only if there is no solution yet.
     *
     * @param known what an earlier search of this program has found and proven; it may hold no solution
     * @param likely a solution of a similar program, whose design is tried first
     */
    public Solution search(Solution known, @Nullable Solution likely) throws Stopped {
        keep(known);
        try {
            start(known.bound(), likely);
            while (!open.isEmpty() && !isUnbounded && goesOnTo(open.element())) {
                visit(open.remove());
            }
        } catch (Stopped stopped) {
            if (!best.isFound()) {
                throw stopped;
            }
        }
        return isUnbounded
                ? Solution.without(Status.UNBOUNDED)
                : best.withBound(open.stream().mapToDouble(this::boundOn).reduce(lowestClosed, Math::min));
    }

    private void start(double bound, @Nullable Solution likely) throws Stopped {
        var whole = node(Branch.wholeOf(program), bound);
        open.add(whole);
        if (likely == null || whole.branch().isOneDesign()) {
            return;
        }
        double[] values = likely.values();
        var design =
                whole.branch().at(integer -> Math.rint(values[program.integers().get(integer)]));
        visit(node(design, bound));
        var others = whole.branch().around(design).stream()
                .map(other -> node(other, bound))
                .toList();
        if (best.isFound()
                && others.stream().filter(other -> boundOn(other) < cutOff()).count() <= FEW_BRANCHES) {
            open.remove(whole);
            open.addAll(others);
        }
    }

    private boolean goesOnTo(Node next) {
        int entries = program.entries() + 1;
        if (lowestClosed < cutOff() && (next.bound() >= lowestClosed || !best.isFound()) && boundOn(next) < cutOff()) {
            int spare = best.isFound() ? Math.max(FEWEST_SPARE_BRANCHES, SPARE_ENTRIES / entries) : MOST_SPARE_BRANCHES;
            if (spareSolved++ >= Math.min(spare, MOST_SPARE_BRANCHES)) {
                return false;
            }
        }
        return solved < Math.max(BRANCHES, ENTRIES / entries) * (best.isFound() ? 1 : 10);
    }

    private double cutOff() {
        return accuracy.cutOff(best);
    }

    private double boundOn(Node node) {
        return cuts.stream().mapToDouble(cut -> cut.boundOn(node.branch())).reduce(node.bound(), Math::max);
    }

    private Node node(Branch branch, double bound) {
        return new Node(branch, bound, made++);
    }

    private void visit(Node node) throws Stopped {
        var branch = node.branch();
        if (branch.isOneDesign() && !branch.closesColumns() && !triedDesigns.add(branch.design())) {
            return;
        }
        double known = boundOn(node);
        if (known >= cutOff()) {
            close(known);
            return;
        }
        // A design is solved on the program itself, so that its duals are that program's shadow prices.
        var narrowed = branch.of(branch.isOneDesign() ? program : tightened());
        var solution = solve(narrowed, node);
        isUnbounded |= solution.status() == Status.UNBOUNDED;
        if (!solution.isFound()) {
            return;
        }
        if (branch.isOneDesign()) {
            if (!branch.closesColumns() && !program.integers().isEmpty()) {
                learn(new DualCut(narrowed, solution));
            }
            settleDesign(branch, narrowed, solution, Math.max(node.bound(), solution.objective()));
        } else {
            var cut = new DualCut(narrowed, solution);
            learn(cut);
            divide(branch, cut, Math.max(node.bound(), solution.objective()));
        }
    }

    private Solution solve(Program narrowed, Node node) throws Stopped {
        solved++;
        try {
            var solution = relaxations.solve(narrowed.startingNear(latest, Hint.ANOTHER_BRANCH));
            latest = solution.isFound() ? solution : latest;
            return solution;
        } catch (Stopped stopped) {
            open.add(node);
            throw stopped;
        }
    }

    private Program tightened() {
        if (tightened == null) {
            tightened = BigM.of(program).tightened();
        }
        return tightened;
    }

    private void learn(DualCut cut) {
        cuts.addFirst(cut);
        if (cuts.size() > KEPT_CUTS) {
            cuts.removeLast();
        }
    }

    private void close(double bound) {
        lowestClosed = Math.min(lowestClosed, bound);
    }

    /** Branches on the integer whose fraction is worth most, because that one moves the bound most. */
    private void divide(Branch branch, DualCut solution, double bound) throws Stopped {
        if (bound >= cutOff()) {
            close(bound);
            return;
        }
        IntToDoubleFunction nearest = integer -> Math.rint(solution.value(integer));
        IntToDoubleFunction fraction = integer -> Math.abs(solution.value(integer) - nearest.applyAsDouble(integer));
        var fractional = branch.undecided()
                .filter(integer -> fraction.applyAsDouble(integer) > Tolerances.INTEGRALITY)
                .boxed()
                .max(Comparator.comparing(
                        integer -> (Tolerances.DUST + solution.worth(integer)) * fraction.applyAsDouble(integer)));
        if (fractional.isEmpty()) {
            // The other designs stay open: a nearly unbuilt component can carry a real flow if its largest size is
            // huge.
            var design = branch.at(nearest);
            branch.around(design).forEach(other -> open.add(node(other, bound)));
            visit(node(design, bound));
            return;
        }
        int integer = fractional.get();
        double below = Math.max(
                branch.lowest(integer), Math.min(branch.highest(integer) - 1, Math.floor(solution.value(integer))));
        open.add(node(branch.narrowing(integer, branch.lowest(integer), below), bound));
        open.add(node(branch.narrowing(integer, below + 1, branch.highest(integer)), bound));
        if (solved == 1) {
            // Building more seldom makes a program infeasible.
            visit(node(branch.at(each -> Math.ceil(solution.value(each) - Tolerances.INTEGRALITY)), bound));
        } else if (solved % ROUNDING_INTERVAL == 0) {
            visit(node(branch.at(nearest), bound));
        }
    }

    private void settleDesign(Branch design, Program fixed, Solution relaxed, double bound) throws Stopped {
        double[] centre = relaxed.values();
        // An interior point often lies between sides that tie, and rounding them all at once then meets the bound.
        if (!best.isFound()
                && choices.stream()
                                .filter(choice -> choice.breach(centre) > Tolerances.NEGLIGIBLE_AMOUNT)
                                .count()
                        > 1) {
            keep(finisher.finish(fixed, relaxed));
        }
        if (bound < cutOff() && branchOnChoice(design, fixed, centre, bound)) {
            return;
        }
        var clash = exclusionBranches > 0 && bound < cutOff()
                ? worstClash(fixed, relaxed.values())
                : Optional.<Exclusion>empty();
        if (clash.isPresent()) {
            exclusionBranches--;
            double[] values = relaxed.values();
            open.add(node(design.closing(clash.get().larger(values)), bound));
            open.add(node(design.closing(clash.get().smaller(values)), bound));
        } else {
            close(bound);
        }
        if (clash.isEmpty() && relaxed.isBetterThan(best)) {
            keep(finisher.finish(fixed, relaxed));
        }
    }

    /** Whether there was a broken choice to branch on. The column nearest to zero is tried first. */
    private boolean branchOnChoice(Branch design, Program fixed, double[] values, double bound) {
        var broken = choices.stream()
                .filter(choice -> choice.columns().size() <= Math.min(WIDEST_CHOICE, choiceBranches)
                        && choice.isOpenIn(fixed)
                        && choice.breach(values) > Tolerances.NEGLIGIBLE_AMOUNT)
                .max(Comparator.comparingDouble(choice -> choice.breach(values)));
        broken.ifPresent(choice -> {
            choiceBranches -= choice.columns().size();
            choice.columns().stream()
                    .sorted(Comparator.comparingDouble(column -> -values[column]))
                    .forEach(column -> open.add(node(design.closing(column), bound)));
        });
        return broken.isPresent();
    }

    private Optional<Exclusion> worstClash(Program fixed, double[] values) {
        return exclusions.stream()
                .filter(pair -> pair.isOpenIn(fixed) && pair.overlap(values) > Tolerances.NEGLIGIBLE_AMOUNT)
                .max(Comparator.comparingDouble(pair -> pair.overlap(values)));
    }

    private void keep(Solution solution) {
        if (solution.isFound() && !best.isFound()) {
            var reordered = new PriorityQueue<>(LOWEST_FIRST);
            reordered.addAll(open);
            open = reordered;
        }
        if (solution.isBetterThan(best)) {
            best = solution;
        }
    }
}
