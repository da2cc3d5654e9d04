package entente.model.appraisal;

import java.util.OptionalDouble;

/**
 * The economics of Roy et al. (2021).
 *
 * @param upkeep in a year
 * @param lifeCycleCost the investment, and the present value of its upkeep and of any replacements by age (equation 28)
 * @param netIncome a year's income less purchases, running costs and wear (equation 31)
 */
public record PaybackFigures(double investment, double upkeep, double lifeCycleCost, double netIncome) {
    /** In years (equation 46). Empty where the income does not even cover the upkeep. */
    public OptionalDouble payback() {
        return netIncome > upkeep ? OptionalDouble.of(investment / (netIncome - upkeep) + 0.0) : OptionalDouble.empty();
    }

    /** What is still owed after so many years, as a share of the investment. It is negative once that is paid back. */
    public double owedAfter(double years) {
        return (investment - years * (netIncome - upkeep)) / Math.max(1, investment);
    }
}
