package entente.lp.search;

import entente.jobs.Scheduler;
import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.Solution;
import entente.lp.Solution.Status;
import entente.lp.Solver;
import entente.numerics.Tolerances;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A small master program chooses the shared columns, of which some are whole numbers. Each block answers with a cut,
 * until the best choice so far meets the master's bound. Blocks keep their cuts from one program to the next, so one that
 * only costs the shared columns otherwise starts nearly solved. Threads may share it, and it must be closed.
 */
public final class Benders implements AutoCloseable {

    private static final int MOST_ROUNDS = 300;

    private final Solver solver;
    /** The latest first. Those that are in use are never dropped. */
    private final Deque<List<BendersBlock>> kept = new ArrayDeque<>();

    private final List<List<BendersBlock>> inUse = new ArrayList<>();

    public Benders(Solver solver) {
        this.solver = solver;
    }

    /**
     * Empty if it finds no solution, for whatever reason. The caller must then solve the whole program itself. */
    public Optional<Solution> solve(Program program, Monitor monitor) {
        return ScenarioSplit.of(program).filter(split -> !split.rows.isEmpty()).flatMap(split -> {
            var blocks = borrow(split);
            try {
                return search(split, blocks, monitor);

            } finally {
                giveBack(blocks);
            }
        });
    }

    private List<BendersBlock> borrow(ScenarioSplit split) {
        var programs =
                IntStream.range(0, split.rows.size()).mapToObj(split::block).toList();
        synchronized (kept) {
            var blocks = IntStream.range(0, programs.size())
                    .mapToObj(i -> kept.stream()
                            .filter(old -> i < old.size() && old.get(i).program.isSameAs(programs.get(i)))
                            .map(old -> old.get(i))
                            .findFirst()
                            .orElseGet(() -> new BendersBlock(programs.get(i), split.sharedIn(i), solver)))
                    .toList();
            kept.addFirst(blocks);
            inUse.add(blocks);
            return blocks;
        }
    }

    /** Only the latest blocks stay, as each holds native memory. */
    private void giveBack(List<BendersBlock> blocks) {
        synchronized (kept) {
            inUse.remove(blocks);
            var all = kept.stream().flatMap(List::stream).distinct().toList();
            kept.clear();
            kept.add(blocks);
            kept.addAll(inUse);
            all.stream()
                    .filter(block -> kept.stream().noneMatch(others -> others.contains(block)))
                    .forEach(BendersBlock::close);
        }
    }

    private Optional<Solution> search(ScenarioSplit split, List<BendersBlock> blocks, Monitor monitor) {
        var own = split.program.part(split.masterRows, split.shared);
        double offset = split.program.objectiveAt(new double[split.program.columns()]);
        double[] prices = IntStream.range(0, own.columns())
                .mapToDouble(column -> Math.max(0, own.cost(column)) / blocks.size())
                .toArray();
        var areBounded = new AtomicBoolean(true);
        inParallel(blocks, block -> {
            if (areBounded.get() && !block.bound(prices, monitor)) {
                areBounded.set(false);
            }
        });
        if (!areBounded.get()) {
            return Optional.empty();
        }
        var tried = new HashSet<List<Double>>();
        List<Solution> best = List.of();
        double lowest = Double.POSITIVE_INFINITY;
        double bound = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            var choice = choose(master(own, blocks), monitor);
            if (choice.status() != Status.OPTIMAL) {
                break;
            }
            bound = Math.max(bound, choice.objective() + offset);
            double[] shared = Arrays.copyOf(choice.values(), own.columns());
            if (isProven(lowest, bound)
                    || !tried.add(DoubleStream.of(shared).boxed().toList())) {
                break;
            }
            var answers = answers(blocks, shared, prices, monitor);
            double cost = answers.stream().mapToDouble(Solution::objective).sum() + own.objectiveAt(shared) + offset;
            if (answers.size() == blocks.size() && cost < lowest) {
                best = answers;
                lowest = cost;
            }
            if (isProven(lowest, bound)) {
                break;
            }
            monitor.progress(round / (round + 10.0));
        }
        boolean isOfUse = !best.isEmpty()
                && (lowest - bound <= Tolerances.OPTIMALITY_GAP * (1 + Math.abs(lowest))
                        || monitor.stopRequested()
                        || tried.size() == MOST_ROUNDS);
        return !isOfUse ? Optional.empty() : Optional.of(split.joined(best).withBound(Math.min(lowest, bound)));
    }

    private static boolean isProven(double lowest, double bound) {
        return Double.isFinite(lowest) && lowest - bound <= Tolerances.TARGET_GAP * (1 + Math.abs(lowest));
    }

    /** The shared columns come first in it, and then each block's cost. */
    private static Program master(Program own, List<BendersBlock> blocks) {
        var builder = own.extend();
        var shared = IntStream.range(0, own.columns()).mapToObj(Linear::column).toList();
        var objective = new Linear.Sum();
        IntStream.range(0, own.columns()).forEach(column -> objective.add(shared.get(column), own.cost(column)));
        for (var block : blocks) {
            var cost = builder.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            objective.add(cost);
            block.cuts()
                    .forEach(
                            cut -> builder.requireAtMost(cut.over(shared), cut.isOfFeasibility() ? Linear.ZERO : cost));
        }
        return builder.minimise(objective.total());
    }

    /** A search leaves its integers a little off, so they are rounded and the rest is solved again. */
    private Solution choose(Program master, Monitor monitor) {
        var rough = solver.solveInIntegers(master, monitor);
        if (rough.status() != Status.OPTIMAL) {
            return rough;
        }
        try (var session = solver.session()) {
            return session.solve(master.rounding(rough.values()), monitor);
        }
    }

    /**
     * One for each block, or none once any has no solution. Those that have had none before are asked first. They are
     * asked in batches that double, so that the cuts, and with them the plan, do not depend on the threads' timing.
     */
    private static List<Solution> answers(
            List<BendersBlock> blocks, double[] shared, double[] prices, Monitor monitor) {
        var answers = new ConcurrentHashMap<BendersBlock, Solution>();
        var ordered = blocks.stream()
                .sorted(Comparator.comparing(block -> !block.hasRefused()))
                .toList();
        for (int asked = 0; asked < ordered.size() && answers.size() == asked; asked = 2 * asked + 2) {
            inParallel(ordered.subList(asked, Math.min(ordered.size(), 2 * asked + 2)), block -> {
                var answer = block.at(shared, prices, monitor);
                if (answer.status() == Status.OPTIMAL) {
                    answers.put(block, answer);
                }
            });
        }
        return answers.size() < blocks.size()
                ? List.of()
                : blocks.stream()
                        .map(block -> Objects.requireNonNull(answers.get(block)))
                        .toList();
    }

    /** A block solves in native memory, so it asks for no heap. */
    private static void inParallel(List<BendersBlock> blocks, Consumer<BendersBlock> work) {
        Scheduler.machine()
                .runAll(
                        blocks.stream()
                                .<Runnable>map(block -> () -> work.accept(block))
                                .toList(),
                        0);
    }

    @Override
    public void close() {
        synchronized (kept) {
            kept.stream().flatMap(List::stream).distinct().forEach(BendersBlock::close);
            kept.clear();
        }
    }
}
