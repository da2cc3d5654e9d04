package entente.exchange.draft;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A number that may differ from step to step. */
public final class Varying {
    public static final Varying ZERO = of(0);
    public static final Varying ONE = of(1);

    /** Holds a single number where all steps are alike. */
    private final double[] numbers;

    private Varying(double[] numbers) {
        this.numbers = DoubleStream.of(numbers).allMatch(number -> Double.compare(number + 0.0, numbers[0] + 0.0) == 0)
                ? new double[] {numbers[0] + 0.0}
                : numbers;
    }

    public static Varying of(double number) {
        return new Varying(new double[] {number});
    }

    public static Varying over(int steps, IntToDoubleFunction numberAt) {
        return new Varying(IntStream.range(0, steps).mapToDouble(numberAt).toArray());
    }

    public boolean isConstant() {
        return numbers.length == 1;
    }

    public boolean is(double number) {
        return isConstant() && Double.compare(numbers[0], number) == 0;
    }

    public double at(int step) {
        return numbers[isConstant() ? 0 : step];
    }

    public double lowest() {
        return DoubleStream.of(numbers).min().orElseThrow();
    }

    public double highest() {
        return DoubleStream.of(numbers).max().orElseThrow();
    }

    public double mean() {
        return DoubleStream.of(numbers).average().orElseThrow();
    }

    public Varying map(DoubleUnaryOperator change) {
        return over(numbers.length, step -> change.applyAsDouble(numbers[step]));
    }

    public Varying with(Varying other, DoubleBinaryOperator joint) {
        return over(
                Math.max(numbers.length, other.numbers.length), step -> joint.applyAsDouble(at(step), other.at(step)));
    }

    /** Zero stays zero, also under an infinite factor. */
    public Varying times(double factor) {
        return map(number -> number == 0 ? 0 : number * factor);
    }

    public Varying positivePart() {
        return map(number -> Math.max(0, number));
    }

    public boolean isSameAs(Varying other) {
        return Arrays.equals(numbers, other.numbers);
    }
}
