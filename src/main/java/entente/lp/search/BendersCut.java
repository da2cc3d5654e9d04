package entente.lp.search;

import entente.lp.Linear;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plane below a block's cost as a function of the shared columns: constant + slopes · shared. One of feasibility is
 * at most zero wherever the block has a solution.
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
record BendersCut(boolean isOfFeasibility, double constant, double[] slopes) {
    static BendersCut through(boolean isOfFeasibility, double value, double[] shared, double[] slopes) {
        return new BendersCut(
                isOfFeasibility,
                value
                        - IntStream.range(0, slopes.length)
                                .mapToDouble(i -> slopes[i] * shared[i])
                                .sum(),
                slopes);
    }

    Linear over(List<Linear> shared) {
        var sum = new Linear.Sum();
        sum.add(Linear.constant(constant));
        IntStream.range(0, slopes.length).forEach(i -> sum.add(shared.get(i), slopes[i]));
        return sum.total();
    }
}
