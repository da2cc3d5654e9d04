package entente.project.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable run of numbers, one for each step. */
public final class Timeline {
    private final double[] numbers;

    private Timeline(double[] numbers) {
        this.numbers = numbers;
    }

    public static Timeline of(double... numbers) {
        return new Timeline(numbers.clone());
    }

    public static Timeline generate(int length, IntToDoubleFunction numberAt) {
        double[] numbers = new double[length];
        Arrays.setAll(numbers, numberAt);
        return new Timeline(numbers);
    }

    /** Of timelines of one length, with weights that add up to 1. */
    public static Timeline mean(List<Timeline> each, double[] weights) {
        double[] sum = new double[each.get(0).length()];
        for (int i = 0; i < weights.length; i++) {
            double[] numbers = each.get(i).numbers;
            for (int step = 0; step < sum.length; step++) {
                sum[step] += weights[i] * numbers[step];
            }
        }
        return new Timeline(sum);
    }

    public int length() {
        return numbers.length;
    }

    public double at(int step) {
        return numbers[step];
    }

    public DoubleStream stream() {
        return Arrays.stream(numbers);
    }

    public double sum() {
        return stream().sum();
    }

    /** The largest number, or zero where there is none above it. */
    public double peak() {
        return stream().reduce(0, Math::max);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Timeline timeline && Arrays.equals(numbers, timeline.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return "Timeline of " + numbers.length + " steps";
    }
}
