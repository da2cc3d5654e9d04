package entente.lp.search;

import entente.lp.Program;
import entente.lp.Solution;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the duals of one solved branch prove about all others. The optimum is convex in the values of the integer columns, and
 * their reduced costs are its slopes. So no design lies below the plane with these slopes through the solution.
 */
final class DualCut {
    private final double objective;
    private final double[] values;
    private final double[] slopes;
    private final double[] worths;

    DualCut(Program program, Solution solution) {
        var integers = program.integers();
        double[] all = solution.values();
        objective = solution.objective();
        values = integers.stream().mapToDouble(column -> all[column]).toArray();
        slopes = integers.stream().mapToDouble(program::cost).toArray();
        worths = DoubleStream.of(slopes).map(Math::abs).toArray();
        int[] places = new int[program.columns()];
        Arrays.fill(places, -1);
        IntStream.range(0, integers.size()).forEach(i -> places[integers.get(i)] = i);
        for (int row = 0; row < program.rows(); row++) {
            double dual = solution.dual(row);
            // A dual of the wrong sign is rounding noise, which a huge coefficient would magnify.
            if (Double.isInfinite(dual > 0 ? program.rowLower(row) : program.rowUpper(row))) {
                continue;
            }
            for (int k = program.rowStart(row); k < program.rowStart(row + 1); k++) {
                int integer = places[program.column(k)];
                if (integer >= 0) {
                    slopes[integer] -= program.value(k) * dual;
                    worths[integer] += Math.abs(program.value(k) * dual);
                }
            }
        }
    }

    /** No solution in the branch has a lower objective. */
    double boundOn(Branch branch) {
        double bound = objective;
        for (int i = 0; i < slopes.length; i++) {
            if (slopes[i] != 0) {
                bound += slopes[i] * ((slopes[i] > 0 ? branch.lowest(i) : branch.highest(i)) - values[i]);
            }
        }
        return bound;
    }

    /** The integer's value in the solution. */
    double value(int integer) {
        return values[integer];
    }

    /** How much objective one unit of the integer costs and brings, at the solution's duals. */
    double worth(int integer) {
        return worths[integer];
    }
}
