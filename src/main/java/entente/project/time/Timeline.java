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

    public static Timeline constant(int length, double number) {
        double[] numbers = new double[length];
        Arrays.fill(numbers, number);
        return new Timeline(numbers);
    }

    /** So many of its steps from the given one, times the factor. */
    Timeline part(int from, int length, double factor) {
        if (length == numbers.length && factor == 1) {
            return this;
        }
        double[] part = new double[length];
        for (int step = 0; step < length; step++) {
            part[step] = factor * numbers[from + step];
        }
        return new Timeline(part);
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

    public double[] toArray() {
        return numbers.clone();
    }

    public double sum() {
        // Kahan's summation, as in a stream, which is several times slower.
        double sum = 0;
        double lost = 0;
        for (double number : numbers) {
            double corrected = number - lost;
            double next = sum + corrected;
            lost = (next - sum) - corrected;
            sum = next;
        }
        return Double.isNaN(sum - lost) ? stream().sum() : sum - lost;
    }

    /** The largest number, or zero where there is none above it. */
    public double peak() {
        double peak = 0;
        for (double number : numbers) {
            peak = Math.max(peak, number);
        }
        return peak;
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
