package entente.model.formulation;

import entente.lp.Label;
import entente.lp.Linear;
import entente.lp.Program;
import entente.lp.ProgramBuilder;
import entente.project.Project;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A relaxation of a long program that has no time in it. Each family of rows is added up over all steps and scenarios, and
 * each family of columns becomes one column for its total. Every plan satisfies the result, which still knows that a demand
 * must be met, that a storage gives no more than it takes, and what a supply costs at the least.
 */
public final class TimeSums {
    /** Coefficients that differ by this share differ only by rounding. */
    private static final double ROUNDING = 1e-12;

    /** The first and the last step are kept apart, because only there a storage's level does not cancel out of its summed balance. */
    private record ColumnFamily(Label label, boolean isFirst, boolean isLast) {}

    private record RowKind(Label label, boolean hasLower, boolean hasUpper) {}

    /** An element may write several rows of one kind in a step. The place tells them apart. */
    private record RowFamily(RowKind kind, int place) {}

    private final Program whole;
    private final int steps;
    private final double[] blockWeights;
    private final ProgramBuilder summed = new ProgramBuilder();

    /** For each column of the whole program, the column of its family's total. */
    private final int[] totalOf;

    /** For each total, the number of columns that it adds up. */
    private final int[] members;

    /** The relaxation, without an objective, and some expressions of the whole program as single columns of it. */
    public record Relaxed(Program program, List<Linear> figures) {}

    /** The program is built on a model of the project. */
    public static Relaxed of(Program program, List<Linear> figures, Project project) {
        var builder = program.extend();
        int first = builder.columns();
        figures.forEach(figure ->
                builder.requireEqual(builder.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), figure));
        var sums = new TimeSums(builder.minimise(Linear.ZERO), project);
        return new Relaxed(
                sums.summed.minimise(Linear.ZERO),
                IntStream.range(first, builder.columns())
                        .mapToObj(column -> Linear.column(sums.totalOf[column]))
                        .toList());
    }

    private TimeSums(Program whole, Project project) {
        this.whole = whole;
        steps = project.horizon().steps();
        // Any positive weights give a relaxation. With the scenarios' own, the totals are the expected values.
        blockWeights = Model.casesByBlock(project).stream()
                .mapToDouble(project::weightOf)
                .map(weight -> weight > 0 ? weight : 1)
                .toArray();
        totalOf = new int[whole.columns()];
        members = new int[addTotals()];
        IntStream.of(totalOf).forEach(total -> members[total]++);
        double[] scratch = new double[whole.columns()];
        rowFamilies().forEach(rows -> addSum(rows.build().toArray(), scratch));
    }

    private double weight(Label label) {
        return label.block() == Label.SHARED ? 1 : blockWeights[label.block()];
    }

    /** Returns how many totals there are. */
    private int addTotals() {
        var families = new HashMap<ColumnFamily, Integer>();
        double[] lower = new double[whole.columns()];
        double[] upper = new double[whole.columns()];
        int count = 0;
        for (int column = 0; column < whole.columns(); column++) {
            int step = whole.columnStep(column);
            var label = whole.columnLabel(column);
            int next = count;
            int total = step == Program.NO_STEP || whole.lower(column) < 0
                    ? next
                    : families.computeIfAbsent(
                            new ColumnFamily(label.shared(), step == 0, step == steps - 1), absent -> next);
            count = Math.max(count, total + 1);
            totalOf[column] = total;
            lower[total] += weight(label) * whole.lower(column);
            upper[total] += weight(label) * whole.upper(column);
        }
        for (int total = 0; total < count; total++) {
            summed.addColumn(lower[total], upper[total]);
        }
        return count;
    }

    private List<IntStream.Builder> rowFamilies() {
        var families = new LinkedHashMap<RowFamily, IntStream.Builder>();
        var rowsInStep = new HashMap<RowKind, int[]>();
        for (int row = 0; row < whole.rows(); row++) {
            var label = whole.rowLabel(row);
            var kind = new RowKind(label, Double.isFinite(whole.rowLower(row)), Double.isFinite(whole.rowUpper(row)));
            int step = whole.rowStep(row);
            int place = step == Program.NO_STEP || label.equals(Label.NONE)
                    ? -1 - row
                    : rowsInStep.computeIfAbsent(kind, absent -> new int[steps])[step]++;
            var family = new RowFamily(new RowKind(label.shared(), kind.hasLower(), kind.hasUpper()), place);
            families.computeIfAbsent(family, absent -> IntStream.builder()).add(row);
        }
        return List.copyOf(families.values());
    }

    /**
     * Adds these rows up. Where a family's columns have different coefficients in the sum, the largest stands for all in
     * the lower limit and the smallest in the upper limit. That only loosens the row, since no such column is negative.
     */
    private void addSum(int[] rows, double[] coefficients) {
        double lower = 0;
        double upper = 0;
        var touched = new BitSet();
        for (int row : rows) {
            double weight = weight(whole.rowLabel(row));
            lower += weight * whole.rowLower(row);
            upper += weight * whole.rowUpper(row);
            for (int entry = whole.rowStart(row); entry < whole.rowStart(row + 1); entry++) {
                coefficients[whole.column(entry)] += weight * whole.value(entry);
                touched.set(whole.column(entry));
            }
        }
        var byTotal = new TreeMap<Integer, DoubleSummaryStatistics>();
        touched.stream().forEach(column -> {
            byTotal.computeIfAbsent(totalOf[column], absent -> new DoubleSummaryStatistics())
                    .accept(coefficients[column] / weight(whole.columnLabel(column)));
            coefficients[column] = 0;
        });
        var most = new Linear.Sum();
        var least = new Linear.Sum();
        byTotal.forEach((total, found) -> {
            if (found.getCount() < members[total]) {
                found.accept(0);
            }
            most.add(Linear.column(total), found.getMax());
            least.add(Linear.column(total), found.getMin());
        });
        if (lower == upper
                && byTotal.values().stream()
                        .allMatch(found -> found.getMax() - found.getMin() <= ROUNDING * Math.abs(found.getMax()))) {
            summed.requireEqual(most.total(), Linear.constant(lower));
            return;
        }
        if (Double.isFinite(lower)) {
            summed.requireAtLeast(most.total(), Linear.constant(lower));
        }
        if (Double.isFinite(upper)) {
            summed.requireAtMost(least.total(), Linear.constant(upper));
        }
    }
}
