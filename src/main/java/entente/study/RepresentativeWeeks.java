package entente.study;

import entente.project.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Picks the weeks whose series, taken together, are distributed most like the whole horizon's. */
final class RepresentativeWeeks {
    private static final List<Double> QUANTILES = List.of(0.05, 0.2, 0.4, 0.6, 0.8, 0.95);

    private final int count;

    /** For each trait, each week's distance from the mean of all weeks. */
    private final List<double[]> traits = new ArrayList<>();

    /** A trait is how far a series lies above one of its quantiles, and how far below. Optimal plans live on such tails. */
    RepresentativeWeeks(List<Timeline> series, int stepsInWeek, int count) {
        this.count = count;
        for (var one : series) {
            double[] sorted = one.stream().sorted().toArray();
            for (double quantile : QUANTILES) {
                double threshold = sorted[(int) (quantile * (sorted.length - 1))];
                double side = quantile < 0.5 ? -1 : 1;
                double[] sums = new double[count];
                for (int step = 0; step < count * stepsInWeek; step++) {
                    sums[step / stepsInWeek] += Math.max(0, side * (one.at(step) - threshold));
                }
                double mean = DoubleStream.of(sums).average().orElse(0);
                if (mean > 0) {
                    traits.add(DoubleStream.of(sums).map(sum -> sum / mean - 1).toArray());
                }
            }
        }
    }

    /** From each of several even spreads, it swaps one week at a time while that helps. */
    List<Integer> pick(int wanted) {
        return IntStream.range(0, Math.min(16, count / wanted))
                .mapToObj(first -> improved(IntStream.range(0, wanted)
                        .map(i -> first + i * (count / wanted))
                        .toArray()))
                .min(Comparator.comparingDouble(this::misfit))
                .stream()
                .flatMapToInt(IntStream::of)
                .sorted()
                .boxed()
                .toList();
    }

    private int[] improved(int[] start) {
        int[] best = start;
        for (boolean helps = true; helps; ) {
            helps = false;
            for (int swap = 0; swap < best.length * count; swap++) {
                int[] other = best.clone();
                other[swap / count] = swap % count;
                if (misfit(other) < misfit(best)) {
                    best = other;
                    helps = true;
                }
            }
        }
        return best;
    }

    private double misfit(int[] weeks) {
        double misfit = 0;
        for (double[] trait : traits) {
            double sum = 0;
            for (int week : weeks) {
                sum += trait[week];
            }
            misfit += sum * sum;
        }
        return misfit;
    }
}
