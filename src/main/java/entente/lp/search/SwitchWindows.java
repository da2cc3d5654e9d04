package entente.lp.search;

import entente.lp.Linear;
import entente.lp.Monitor;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.lp.Solution;
import entente.lp.Solver;
import entente.numerics.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Settles the switches of a long program a few steps at a time (relax and fix). Each window is a small mixed-integer program. The steps before it
 * are as they were settled, and those after it as the LP relaxation has them.
 *
 * <p>A row that reaches beyond the window, such as a storage's next balance or a yearly total, may be missed at the price of its dual plus a margin. That
 * draws the plan back to the relaxation's course. So the values need not keep every row, and the caller solves the program again with the switches fixed.
 */
public final class SwitchWindows {
    private static final int KEPT_STEPS = 24;
    private static final int MOST_BRANCHES = 30;

    /** A row whose dual is zero is missed at this share of the window's usual price. */
    private static final double LEAST_PRICE = 0.01;

    private final Program program;
    private final Solver solver;
    private final Monitor monitor;
    private final double margin;
    private final double[] values;
    private final double[] duals;
    private final double[] relaxedActivity;
    private final double[] activity;

    /** The matrix by columns: column j holds the entries from starts[j] up to starts[j + 1]. */
    private final int[] starts;

    private final int[] entryRow;
    private final double[] entryValue;

    /** The margin is what missing a row costs beyond its dual, as a share of that dual. */
    public SwitchWindows(Program program, Solution relaxed, double margin, Solver solver, Monitor monitor) {
        this.program = program;
        this.solver = solver;
        this.monitor = monitor;
        this.margin = margin;
        values = relaxed.values();
        duals = Arrays.copyOf(relaxed.duals(), program.rows());
        relaxedActivity = IntStream.range(0, program.rows())
                .mapToDouble(row -> program.activity(row, values))
                .toArray();
        activity = relaxedActivity.clone();
        starts = new int[program.columns() + 1];
        IntStream.range(0, program.entries()).forEach(entry -> starts[program.column(entry) + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        entryRow = new int[program.entries()];
        entryValue = new double[entryRow.length];
        int[] next = starts.clone();
        for (int row = 0; row < program.rows(); row++) {
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                entryRow[next[program.column(entry)]] = row;
                entryValue[next[program.column(entry)]++] = program.value(entry);
            }
        }
    }

    /**
     * Returns values in which these switches hold. Each switch belongs to the step of its second set. Where a window has no solution, its switches stay broken.
     *
     * @param lookAhead further steps that each window sees and does not keep
     */
    public double[] settle(List<Switch> switches, int lookAhead) throws Stopped {
        var byBlock = switches.stream()
                .filter(each -> each.isOpenIn(program))
                .collect(Collectors.groupingBy(
                        each -> program.columnLabel(each.second().get(0)).block(), TreeMap::new, Collectors.toList()));
        for (var block : byBlock.entrySet()) {
            var columnsAt = IntStream.range(0, program.columns())
                    .filter(column -> program.columnStep(column) >= 0
                            && program.columnLabel(column).block() == block.getKey())
                    .boxed()
                    .collect(Collectors.groupingBy(program::columnStep, TreeMap::new, Collectors.toList()));
            var switchesAt = block.getValue().stream()
                    .collect(Collectors.groupingBy(
                            each -> program.columnStep(each.second().get(0)), TreeMap::new, Collectors.toList()));
            boolean hasMoved = false;
            for (int from = 0; from <= switchesAt.lastKey(); from += KEPT_STEPS) {
                int to = from + KEPT_STEPS + lookAhead;
                var own = switchesAt.subMap(from, to).values().stream()
                        .flatMap(List::stream)
                        .toList();
                boolean isBroken = own.stream().anyMatch(each -> each.isBroken(values));
                // After a change, the next window must be solved too, since the rows that join the two may no longer
                // hold.
                if (isBroken || hasMoved) {
                    solve(
                            columnsAt.subMap(from, to).values().stream()
                                    .flatMap(List::stream)
                                    .mapToInt(Integer::intValue)
                                    .sorted()
                                    .toArray(),
                            own,
                            to);
                }
                hasMoved = isBroken;
            }
        }
        return values.clone();
    }

    private void solve(int[] columns, List<Switch> switches, int end) throws Stopped {
        var window = window(columns, end);
        var own = switches.stream()
                .filter(each -> each.first().stream().allMatch(column -> Arrays.binarySearch(columns, column) >= 0))
                .map(each -> each.within(column -> Arrays.binarySearch(columns, column), values))
                .toList();
        var found = Switch.withBinaries(window, own)
                .map(whole -> solver.solveInIntegers(whole, new SearchLimits(monitor, MOST_BRANCHES, 0)));
        if (monitor.stopRequested()) {
            throw new Stopped();
        }
        found.filter(Solution::isFound).map(Solution::values).ifPresent(settled -> {
            for (int place = 0; place < columns.length; place++) {
                double change = settled[place] - values[columns[place]];
                values[columns[place]] = settled[place];
                for (int entry = starts[columns[place]]; entry < starts[columns[place] + 1]; entry++) {
                    activity[entryRow[entry]] += change * entryValue[entry];
                }
            }
        });
    }

    /** The program of these columns, which come first in it. */
    private Program window(int[] columns, int end) {
        var builder = new ProgramBuilder();
        var cost = new Linear.Sum();
        var terms = new TreeMap<Integer, Linear.Sum>();
        double usual = Double.MIN_NORMAL;
        for (int column : columns) {
            var own = builder.addColumn(program.lower(column), program.upper(column));
            cost.add(own, program.cost(column));
            for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
                terms.computeIfAbsent(entryRow[entry], absent -> new Linear.Sum())
                        .add(own, entryValue[entry]);
                usual += Math.abs(duals[entryRow[entry]] * entryValue[entry]) / columns.length;
            }
        }
        double[] now =
                IntStream.of(columns).mapToDouble(column -> values[column]).toArray();
        for (var each : terms.entrySet()) {
            int row = each.getKey();
            var inside = each.getValue().total();
            double outside = activity[row] - inside.valueAt(now);
            double lower = program.rowLower(row);
            double upper = program.rowUpper(row);
            if (program.rowStep(row) >= end
                    || program.rowStart(row + 1) - program.rowStart(row) > program.longLength()) {
                double least = LEAST_PRICE * usual / inside.typicalWeight();
                double further = Math.max(least, margin * Math.abs(duals[row]));
                var above = builder.addColumn(0, Double.POSITIVE_INFINITY);
                var below = builder.addColumn(0, Double.POSITIVE_INFINITY);
                cost.add(above, further - duals[row]);
                cost.add(below, further + duals[row]);
                inside = inside.minus(above).plus(below);
                if (Math.abs(duals[row]) > least) {
                    lower = relaxedActivity[row];
                    upper = lower;
                }
            }
            builder.boundRow(builder.requireEqual(inside, Linear.ZERO), lower - outside, upper - outside);
        }
        return builder.minimise(cost.total().times(usual > Tolerances.DUST * Tolerances.DUST ? 1 / usual : 1));
    }
}
