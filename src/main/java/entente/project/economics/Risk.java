package entente.project.economics;

import entente.project.parameter.Parameter;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How much someone minds the bad scenarios. A cost is judged by (1 − weight) × its mean + weight × its mean in the worst 1 − level of the
 * scenarios. That second mean is the conditional value at risk (CVaR).
 */
public record Risk(double weight, double level) {
    private static final Parameter.Group GROUP = new Parameter.Group("risk");

    /** The study's. An actor's has the same key, and by default follows the study's. */
    public static final Parameter WEIGHT =
            GROUP.number("risk_weight", "", Range.SHARE, 0).under(Parameter.Topic.RISK);

    public static final Parameter LEVEL =
            GROUP.number("risk_level", "", Range.SHARE, 0.9).under(Parameter.Topic.RISK);
    public static final Parameter OWN_WEIGHT = WEIGHT.byDefault(Parameter.AUTO);
    public static final Parameter OWN_LEVEL = LEVEL.byDefault(Parameter.AUTO);

    public static final Risk NEUTRAL = new Risk(0, 0);

    /** The first values that give a number count. */
    public static Risk of(Values own, Values study) {
        return new Risk(
                own.typedNumber(WEIGHT).orElse(study.typedNumber(WEIGHT).orElse(0)),
                own.typedNumber(LEVEL).orElse(study.typedNumber(LEVEL).orElse(0)));
    }

    public boolean isNeutral() {
        return weight == 0 || level == 0;
    }

    /** The probability of the bad scenarios. A level of 1 means the worst scenario alone, however unlikely that is. */
    public double tail(double[] probabilities) {
        return Math.max(1 - level, DoubleStream.of(probabilities).min().orElse(1));
    }

    /** The mean of the costs in the bad scenarios. */
    public double meanOfWorst(double[] costs, double[] probabilities) {
        double tail = tail(probabilities);
        double left = tail;
        double sum = 0;
        for (int scenario : IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparing(each -> -costs[each]))
                .toList()) {
            double taken = Math.min(left, probabilities[scenario]);
            sum += taken * costs[scenario];
            left -= taken;
        }
        return sum / tail;
    }

    /** What is added to the mean of these costs. */
    public double premium(double[] costs, double[] probabilities) {
        double mean = IntStream.range(0, costs.length)
                .mapToDouble(scenario -> probabilities[scenario] * costs[scenario])
                .sum();
        return isNeutral() ? 0 : weight * (meanOfWorst(costs, probabilities) - mean);
    }
}
