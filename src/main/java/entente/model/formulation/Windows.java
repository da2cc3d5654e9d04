package entente.model.formulation;

import entente.lp.Program;
import entente.lp.Slice;
import entente.lp.search.Switch;
import entente.project.time.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A model's program, cut by time. A window holds the columns of its steps and the rows that end in them. A row over many
 * steps is a budget: it is in every window that it touches, so what one leaves unused carries over. Threads may share it.
 */
public final class Windows {
    /** A gas storage's compressor is never the limit while it is operated. In kW. */
    private static final double AMPLE = 1e7;

    private record Budget(int row, int first, int last) {}

    public final Program program;
    private final SizingVariables sizing;
    private final List<OperationBlock.Opposed> opposed;
    private final List<StorageCycle> cycles;
    private final List<CommittedUnit> units;
    private final int[][] columnsAt;
    private final int[][] rowsAt;
    private final List<Budget> budgets = new ArrayList<>();

    Windows(SizingVariables sizing, List<OperationBlock> blocks, Switches switches, Program program) {
        units = switches.units();
        this.sizing = sizing;
        this.program = program;
        opposed = blocks.stream().flatMap(block -> block.opposed.stream()).toList();
        cycles = blocks.stream().flatMap(block -> block.cycles.stream()).toList();
        int steps = blocks.get(0).steps;
        var totals = sizing.budgetRows;
        int[] lastOfRow = new int[program.rows()];
        for (int row = 0; row < lastOfRow.length; row++) {
            var span = IntStream.range(program.rowStart(row), program.rowStart(row + 1))
                    .map(entry -> program.columnStep(program.column(entry)))
                    .filter(step -> step >= 0)
                    .summaryStatistics();
            // A row with no step, such as that of a demand with no link, can still make the project impossible.
            lastOfRow[row] = span.getCount() == 0
                    ? (touchesCompressor(row) ? -1 : 0)
                    : totals.get(row) ? -1 : program.rowStep(row);
            if (span.getCount() > 0 && totals.get(row)) {
                budgets.add(new Budget(row, span.getMin(), span.getMax()));
            }
        }
        columnsAt = byStep(steps, program.columns(), program::columnStep);
        rowsAt = byStep(steps, program.rows(), row -> lastOfRow[row]);
    }

    private boolean touchesCompressor(int row) {
        return IntStream.range(program.rowStart(row), program.rowStart(row + 1))
                .anyMatch(entry -> sizing.compressors.values().stream()
                        .anyMatch(compressor -> compressor.last() == program.column(entry)));
    }

    private static int[][] byStep(int steps, int count, IntUnaryOperator stepOf) {
        int[] counts = new int[steps];
        IntStream.range(0, count).map(stepOf).filter(step -> step >= 0).forEach(step -> counts[step]++);
        int[][] found = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        IntStream.range(0, count)
                .filter(index -> stepOf.applyAsInt(index) >= 0)
                .forEach(index -> found[stepOf.applyAsInt(index)][--counts[stepOf.applyAsInt(index)]] = index);
        return found;
    }

    /** The values before the first window: the sizes, given by id or else fixed, and zero for all else. */
    public double[] start(Map<String, Double> sizes) {
        double[] values = new double[program.columns()];
        sizing.sizes.forEach((id, size) -> values[size.last()] = sizes.getOrDefault(id, program.lower(size.last())));
        sizing.implied.forEach((column, fromSizes) -> values[column] = fromSizes.applyAsDouble(values));
        sizing.compressors.values().forEach(compressor -> values[compressor.last()] = AMPLE);
        return values;
    }

    public int[] columns(Horizon.Span span) {
        return IntStream.range(span.from(), span.to())
                .flatMap(step -> IntStream.of(columnsAt[step]))
                .sorted()
                .toArray();
    }

    /** The window, with everything before it as the values have it. Those after it must be zero. */
    public Slice slice(Horizon.Span span, double[] values) {
        var touched = budgets.stream()
                .filter(budget -> budget.first() < span.to() && budget.last() >= span.from())
                .mapToInt(Budget::row);
        int[] rows = IntStream.concat(
                        IntStream.range(span.from(), span.to()).flatMap(step -> IntStream.of(rowsAt[step])), touched)
                .sorted()
                .toArray();
        return new Slice(program, rows, columns(span), values);
    }

    public StorageDirections directions(Horizon.Span span) {
        return StorageDirections.of(opposed, span);
    }

    /** The switches of the converters within a window, with their columns numbered as its slice numbers them. */
    public List<Switch> switches(Horizon.Span span, Slice slice, double[] values) {
        return units.stream()
                .flatMap(unit -> IntStream.range(span.from(), span.to()).boxed().flatMap(unit::switches))
                .map(each -> each.within(slice::placeOf, values))
                .toList();
    }

    public Imbalances imbalances() {
        return sizing.imbalances;
    }

    public List<StorageCycle> cycles() {
        return cycles;
    }
}
