package entente.lp.search;

import entente.lp.Program;
import java.util.Comparator;
import java.util.List;

/** Columns from zero upwards, of which at least one must be zero. */
public record OneOf(List<Integer> columns) {
    public OneOf {
        columns = List.copyOf(columns);
    }

    /** The column that is nearest to zero. */
    public int smallest(double[] values) {
        return columns.stream()
                .min(Comparator.comparingDouble(column -> values[column]))
                .orElseThrow();
    }

    /** The smallest of the values, which the rule wants to be zero. */
    public double breach(double[] values) {
        return values[smallest(values)];
    }

    /** Whether the program still lets every column rise. */
    public boolean isOpenIn(Program program) {
        return columns.stream().allMatch(column -> program.upper(column) > 0);
    }
}
