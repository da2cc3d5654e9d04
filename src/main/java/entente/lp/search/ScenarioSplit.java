package entente.lp.search;

import entente.lp.Label;
import entente.lp.Program;
import entente.lp.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows and the columns of each block of a program, and the rows of the shared columns alone. */
final class ScenarioSplit {
    final Program program;
    final int[] shared;
    final int[] masterRows;
    final List<int[]> rows = new ArrayList<>();
    /** With the shared ones. */
    final List<int[]> columns = new ArrayList<>();

    /** Empty where a row joins two blocks, or a column has no label to tell its block. */
    static Optional<ScenarioSplit> of(Program program) {
        if (IntStream.range(0, program.columns()).mapToObj(program::columnLabel).anyMatch(Label.NONE::equals)) {
            return Optional.empty();
        }
        int[] blockOf = IntStream.range(0, program.columns())
                .map(column -> program.columnLabel(column).block())
                .toArray();
        int[] blockOfRow = new int[program.rows()];
        for (int row = 0; row < blockOfRow.length; row++) {
            blockOfRow[row] = -1;
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                int block = blockOf[program.column(k)];
                if (block >= 0 && blockOfRow[row] >= 0 && block != blockOfRow[row]) {
                    return Optional.empty();
                }
                blockOfRow[row] = Math.max(block, blockOfRow[row]);
            }
        }
        return Optional.of(new ScenarioSplit(program, blockOf, blockOfRow));
    }

    private ScenarioSplit(Program program, int[] blockOf, int[] blockOfRow) {
        this.program = program;
        int count = IntStream.of(blockOf).max().orElse(-1) + 1;
        var byRow = gathered(blockOfRow, count);
        var byColumn = gathered(blockOf, count);
        shared = byColumn.get(0);
        masterRows = byRow.get(0);
        rows.addAll(byRow.subList(1, count + 1));
        byColumn.subList(1, count + 1)
                .forEach(own -> columns.add(IntStream.concat(IntStream.of(shared), IntStream.of(own))
                        .sorted()
                        .toArray()));
    }

    /** The indices of no block first. */
    private static List<int[]> gathered(int[] blockOf, int count) {
        var builders = Stream.generate(IntStream::builder).limit(count + 1L).toList();
        for (int index = 0; index < blockOf.length; index++) {
            builders.get(blockOf[index] + 1).add(index);
        }
        return builders.stream().map(builder -> builder.build().toArray()).toList();
    }

    int[] sharedIn(int block) {
        return IntStream.of(shared)
                .map(column -> Arrays.binarySearch(columns.get(block), column))
                .toArray();
    }

    /** The shared columns cost nothing in it. */
    Program block(int block) {
        var part = program.part(rows.get(block), columns.get(block));
        int[] free = sharedIn(block);
        return part.costing(column -> Arrays.binarySearch(free, column) < 0 ? part.cost(column) : 0);
    }

    /** One solution of the whole from those of its blocks. The shared columns' own rows get no duals. */
    Solution joined(List<Solution> solutions) {
        double[] values = new double[program.columns()];
        double[] duals = new double[program.rows()];
        for (int block = 0; block < solutions.size(); block++) {
            scatter(solutions.get(block).values(), columns.get(block), values);
            scatter(solutions.get(block).duals(), rows.get(block), duals);
        }
        return Solution.optimal(program, values, duals);
    }

    private static void scatter(double[] part, int[] places, double[] whole) {
        for (int i = 0; i < places.length; i++) {
            whole[places[i]] = part[i];
        }
    }
}
