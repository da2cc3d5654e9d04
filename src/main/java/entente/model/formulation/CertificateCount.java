package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.Slice;
import entente.lp.Solution;
import entente.lp.search.Relaxations;
import entente.lp.search.Stopped;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Certifies all that a solution's flows allow. A program has no reason to count a certificate that nobody pays for, so its own count may be too low. The
 * flows stay as they are, and so does every premium between actors.
 */
public final class CertificateCount {
    private final Program network;
    private final List<CertifiedPeriod> periods;
    private final BitSet free = new BitSet();
    private final Linear.Sum counted = new Linear.Sum();

    CertificateCount(Program network, List<OperationBlock> blocks, List<CertifiedPeriod> periods) {
        this.network = network;
        this.periods = periods;
        for (var block : blocks) {
            free.or(block.certificates.columns);
            free.andNot(block.certificates.priced);
            counted.add(block.certificates.counted.total());
        }
    }

    /** The solution with the highest count. It stays as it is if the solver's rounding leaves no other. */
    public Solution raised(Solution solution, Relaxations relaxations) throws Stopped {
        double[] values = solution.values();
        periods.forEach(period -> period.correct(values));
        // A period that certifies something already must go on keeping its CO₂ limit.
        var open = (BitSet) free.clone();
        periods.stream()
                .filter(period -> !period.rule().usesFirst(values))
                .forEach(period -> period.rule().second().forEach(open::set));
        var program = counting(values);
        var first = solve(program, open, values, relaxations);
        if (first.isEmpty()) {
            return solution;
        }
        var failed = periods.stream()
                .filter(period ->
                        period.exceedsLimit(first.get()) && period.rule().usesFirst(first.get()))
                .toList();
        var closed = new BitSet();
        periods.stream()
                .filter(period -> period.exceedsLimit(first.get()))
                .forEach(period -> period.rule().first().forEach(closed::set));
        periods.stream()
                .filter(period -> !period.exceedsLimit(first.get()))
                .forEach(period -> period.rule().second().forEach(closed::set));
        var kept = failed.isEmpty() ? first : solve(program.without(closed), open, values, relaxations);
        return kept.map(solution::withValues).orElse(solution);
    }

    /** Its rows are widened by the solver's rounding, so that the values keep them exactly. */
    private Program counting(double[] values) {
        var builder = network.extend();
        for (int row = 0; row < network.rows(); row++) {
            double activity = network.activity(row, values);
            boolean isEquality = network.rowLower(row) == network.rowUpper(row);
            builder.boundRow(
                    row,
                    isEquality ? activity : Math.min(activity, network.rowLower(row)),
                    isEquality ? activity : Math.max(activity, network.rowUpper(row)));
        }
        return builder.minimise(counted.total().times(-1));
    }

    private static Optional<double[]> solve(Program program, BitSet open, double[] values, Relaxations relaxations)
            throws Stopped {
        int[] rows = IntStream.range(0, program.rows())
                .filter(row -> IntStream.range(program.rowStart(row), program.rowStart(row + 1))
                        .anyMatch(entry -> open.get(program.column(entry))))
                .toArray();
        var slice = new Slice(program, rows, open.stream().toArray(), values);
        var found = slice.program().isEmpty()
                ? Solution.without(Solution.Status.INFEASIBLE)
                : relaxations.solve(slice.program().get());
        if (!found.isFound()) {
            return Optional.empty();
        }
        double[] raised = values.clone();
        slice.putValues(found, raised);
        return Optional.of(raised);
    }
}
