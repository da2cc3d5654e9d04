package entente.model.formulation;

import entente.lp.Linear;
import entente.project.time.Timeline;
import java.util.List;

/** Something that has an expression in each step, such as a flow. */
@FunctionalInterface
interface Rate {
    Rate ZERO = step -> Linear.ZERO;

    Linear at(int step);

    default Rate times(double factor) {
        return step -> at(step).times(factor);
    }

    default Rate times(Timeline factors) {
        return step -> at(step).times(factors.at(step));
    }

    default Rate minus(Rate other) {
        return step -> at(step).minus(other.at(step));
    }

    /** The sum over the steps from {@code from} up to, but without, {@code to}. */
    default Linear summed(int from, int to) {
        var sum = new Linear.Sum();
        for (int step = from; step < to; step++) {
            sum.add(at(step));
        }
        return sum.total();
    }

    static Rate of(Timeline numbers) {
        return step -> Linear.constant(numbers.at(step));
    }

    static Rate sum(List<Rate> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? ZERO : parts.get(0);
        }
        return step -> {
            var sum = new Linear.Sum();
            parts.forEach(part -> sum.add(part.at(step)));
            return sum.total();
        };
    }
}
