package entente.lp.search;

import entente.lp.Linear;
import entente.lp.Program;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows "size ≤ base + M × binary" of a program, each with the smallest M that loses no optimum. The LP relaxation pays
 * only size / M of a fixed cost, so a smaller M gives a better bound.
 */
public final class BigM {
    /** Above this, the tolerance of a solver's own search on a binary lets a real amount through, and its answers are not trusted. */
    static final double LARGEST_SAFE = 1e6;

    private record Switch(int size, int binary, double base, double written, double needed) {}

    private final Program program;
    private final List<Switch> switches = new ArrayList<>();

    private BigM(Program program) {
        this.program = program;
    }

    public static BigM of(Program program) {
        var found = new BigM(program);
        var binaries = program.integers().stream()
                .filter(column -> program.lower(column) == 0 && program.upper(column) == 1)
                .toList();
        if (!binaries.isEmpty()) {
            var bounds = new ImpliedBounds(program);
            binaries.forEach(binary -> bounds.rowsOf(binary).forEach(row -> found.examine(row, binary, bounds)));
        }
        return found;
    }

    private void examine(int row, int binary, ImpliedBounds bounds) {
        int first = program.rowStart(row);
        if (program.rowStart(row + 1) - first != 2 || Double.isFinite(program.rowLower(row))) {
            return;
        }
        int size = program.column(program.column(first) == binary ? first + 1 : first);
        double weight = bounds.coefficient(row, size);
        double written = -bounds.coefficient(row, binary) / weight;
        if (weight > 0 && written > 0) {
            double base = program.rowUpper(row) / weight;
            double useful = largestUseful(size, base + written, bounds);
            switches.add(new Switch(size, binary, base, written, Math.max(0, Math.min(written, useful - base))));
        }
    }

    /** The size from which more of it neither lowers the objective nor helps to keep any row. */
    private double largestUseful(int size, double largest, ImpliedBounds bounds) {
        double useful = program.cost(size) < 0 || program.integers().contains(size) ? largest : program.lower(size);
        for (var rows = bounds.rowsOf(size).iterator(); rows.hasNext() && useful < largest; ) {
            useful = Math.max(useful, neededBy(rows.nextInt(), size, bounds));
        }
        return Math.min(useful, bounds.most(size, ImpliedBounds.NO_COLUMN));
    }

    /** The size from which the row never asks for more, whatever its other columns do. */
    private double neededBy(int row, int size, ImpliedBounds bounds) {
        double weight = bounds.coefficient(row, size);
        double limit = weight > 0 ? program.rowLower(row) : program.rowUpper(row);
        if (Double.isInfinite(limit)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (!bounds.isShort(row)) {
            return Double.POSITIVE_INFINITY;
        }
        double needed = limit / weight;
        for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
            int other = program.column(k);
            double share = -program.value(k) / weight;
            if (other != size) {
                needed += share * (share > 0 ? bounds.most(other, ImpliedBounds.NO_COLUMN) : program.lower(other));
            }
        }
        return needed;
    }

    /** The program with a further row for each M that could be lowered. It has the same optimum in each design. */
    public Program tightened() {
        var lowered =
                switches.stream().filter(each -> each.needed() < each.written()).toList();
        return lowered.isEmpty()
                ? program
                : program.with(rows -> lowered.forEach(each -> rows.requireAtMost(
                        Linear.column(each.size()),
                        Linear.column(each.binary()).times(each.needed()).plus(Linear.constant(each.base())))));
    }

    /** Whether a solver's own search in integers can be trusted with the {@link #tightened} program. */
    public boolean isSafe() {
        return switches.stream().allMatch(each -> each.needed() <= LARGEST_SAFE);
    }
}
