package entente.lp.interior;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Keeps one copy of arrays that never change. Most slots have the same mask or cost as others, and one copy stays in the cache. */
final class SharedArrays {
    private final Map<Double, double[]> bySum = new HashMap<>();

    /** The array, or an equal one that was given earlier. */
    double[] of(double[] values) {
        double sum = Lanes.sum(values.length, values);
        double[] known = bySum.get(sum);
        if (known != null && Arrays.equals(known, values)) {
            return known;
        }
        bySum.put(sum, values);
        return values;
    }

    /** The number of each row or column that the slot holds, and zero where it is empty. */
    double[] pick(double[] numbers, int[] holds) {
        double[] picked = new double[holds.length];
        for (int lane = 0; lane < holds.length; lane++) {
            picked[lane] = holds[lane] == EntrySlots.EMPTY ? 0 : numbers[holds[lane]];
        }
        return of(picked);
    }

    /** One where the slot holds something, and zero where it is empty. */
    double[] mask(int[] holds) {
        double[] mask = new double[holds.length];
        for (int lane = 0; lane < holds.length; lane++) {
            mask[lane] = holds[lane] == EntrySlots.EMPTY ? 0 : 1;
        }
        return of(mask);
    }
}
