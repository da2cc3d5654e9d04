package entente.lp.search;

import entente.lp.Linear;
import entente.lp.Program;
import entente.numerics.Tolerances;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Two sets of columns from zero upwards, of which one must be all zero. So a plant is on or off, and runs left or right of a bend in its curve.
 *
 * @param firstMost the most that the first set can add up to. It may depend on columns that belong to no step, with positive weights.
 */
public record Switch(List<Integer> first, List<Integer> second, Linear firstMost, Linear secondMost) {
    public Switch {
        first = List.copyOf(first);
        second = List.copyOf(second);
    }

    /** Whether both sets hold more than a solver's rounding. */
    public boolean isBroken(double[] values) {
        return isUsed(first, firstMost, values) && isUsed(second, secondMost, values);
    }

    public boolean usesFirst(double[] values) {
        return isUsed(first, firstMost, values);
    }

    private static boolean isUsed(List<Integer> columns, Linear most, double[] values) {
        return sum(columns, values) > Tolerances.NEGLIGIBLE_AMOUNT * Math.max(1, Math.min(1e3, most.valueAt(values)));
    }

    /** The set that is nearer to zero, as a share of its most. */
    public List<Integer> weaker(double[] values) {
        return sum(first, values) * secondMost.valueAt(values) <= sum(second, values) * firstMost.valueAt(values)
                ? first
                : second;
    }

    public static double sum(List<Integer> columns, double[] values) {
        double sum = 0;
        for (int column : columns) {
            sum += values[column];
        }
        return sum;
    }

    /** Whether the program still lets both sets rise. */
    public boolean isOpenIn(Program program) {
        return first.stream().anyMatch(column -> program.upper(column) > 0)
                && second.stream().anyMatch(column -> program.upper(column) > 0);
    }

    /** The same switch among the columns of a part of the program. All other columns are held at these values. */
    public Switch within(IntUnaryOperator placeOf, double[] values) {
        return new Switch(
                first.stream().map(placeOf::applyAsInt).toList(),
                second.stream().map(placeOf::applyAsInt).toList(),
                Linear.constant(firstMost.valueAt(values)),
                Linear.constant(secondMost.valueAt(values)));
    }

    /** The program with a binary for each switch that is open in it. Empty where a set has no bound that a solver's own search can be trusted with. */
    public static Optional<Program> withBinaries(Program program, List<Switch> switches) {
        double[] highest = IntStream.range(0, program.columns())
                .mapToDouble(program::upper)
                .toArray();
        var open = switches.stream().filter(each -> each.isOpenIn(program)).toList();
        if (!open.stream()
                .allMatch(each -> Math.max(each.firstMost.valueAt(highest), each.secondMost.valueAt(highest))
                        <= BigM.LARGEST_SAFE)) {
            return Optional.empty();
        }
        return Optional.of(program.with(rows -> open.forEach(each -> {
            var usesFirst = Linear.column(rows.addInteger(0, 1));
            rows.requireAtMost(total(each.first), usesFirst.times(each.firstMost.valueAt(highest)));
            rows.requireAtMost(
                    total(each.second), Linear.constant(1).minus(usesFirst).times(each.secondMost.valueAt(highest)));
        })));
    }

    private static Linear total(List<Integer> columns) {
        var sum = new Linear.Sum();
        columns.forEach(column -> sum.add(Linear.column(column)));
        return sum.total();
    }
}
