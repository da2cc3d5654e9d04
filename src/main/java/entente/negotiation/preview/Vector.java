package entente.negotiation.preview;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A number for each of a network's {@link PlanFigures}: either the figures of one plan, or weights on them. Immutable. */
final class Vector {
    private final double[] numbers;

    Vector(double[] numbers) {
        // Adding zero turns −0 into 0, so that equal weights compare as equal.
        this.numbers = Arrays.stream(numbers).map(number -> number + 0.0).toArray();
    }

    int size() {
        return numbers.length;
    }

    double at(int figure) {
        return numbers[figure];
    }

    double dot(Vector other) {
        double sum = 0;
        for (int figure = 0; figure < numbers.length; figure++) {
            sum += numbers[figure] * other.numbers[figure];
        }
        return sum;
    }

    /** The dot product with every term counted as positive: the scale against which its errors are judged. */
    double magnitude(Vector other) {
        double sum = 0;
        for (int figure = 0; figure < numbers.length; figure++) {
            sum += Math.abs(numbers[figure] * other.numbers[figure]);
        }
        return sum;
    }

    /** The largest number without its sign, or 1 if all are zero. */
    double largest() {
        return Arrays.stream(numbers)
                .map(Math::abs)
                .filter(size -> size > 0)
                .max()
                .orElse(1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vector vector && Arrays.equals(numbers, vector.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }
}
