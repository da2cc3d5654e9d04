package entente.project;

import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Range;
import entente.project.parameter.Values;
import java.util.List;

/** How investment and running costs add up. */
public record Economics(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("economics");
    public static final Parameter CURRENCY = GROUP.word("currency", Form.CURRENCY, "EUR");
    public static final Parameter INTEREST_RATE = GROUP.number("interest_rate", "", Range.SHARE, 0);
    public static final Parameter BASIS = GROUP.choice("basis", Basis.ANNUALISED);
    public static final Parameter YEARS = GROUP.wholeNumber("years", "years", Range.between(1, 200), 20);
    public static final Parameter REPEATS =
            GROUP.number("repeats", "", new Range(0, false, 1e6), 1).byDefault(Parameter.AUTO);
    static final List<Parameter> PARAMETERS = List.of(CURRENCY, INTEREST_RATE, BASIS, YEARS, REPEATS);

    private static final double HOURS_IN_A_YEAR = 8760;

    public enum Basis {
        ANNUALISED,
        PRESENT_VALUE
    }

    @Override
    public ProjectPart kind() {
        return ProjectPart.ECONOMICS;
    }

    public String currency() {
        return values.text(CURRENCY);
    }

    public double interestRate() {
        return values.number(INTEREST_RATE);
    }

    public boolean isPresentValue() {
        return values.choice(BASIS, Basis.class) == Basis.PRESENT_VALUE;
    }

    public int years() {
        return (int) values.number(YEARS);
    }

    /** How many horizons make a year. */
    public double repeats(Horizon horizon) {
        return values.typedNumber(REPEATS).orElse(HOURS_IN_A_YEAR / horizon.hours());
    }

    /** What one unit of the horizon's running money counts for in the ledger. Each year is discounted from its end. */
    public double moneyFactor(Horizon horizon) {
        return isPresentValue() ? repeats(horizon) / capitalRecovery(years()) : 1;
    }

    /** The same for CO₂, which is not discounted. */
    public double co2Factor(Horizon horizon) {
        return isPresentValue() ? repeats(horizon) * years() : 1;
    }

    /** The share of an investment that the ledger bears: all of it, or the horizon's share of each year's annuity. */
    public double investmentFactor(Horizon horizon, double lifetime) {
        return isPresentValue() ? 1 : capitalRecovery(lifetime) * horizon.hours() / HOURS_IN_A_YEAR;
    }

    /** r / (1 − (1 + r)⁻ⁿ), which tends to 1 / n as the rate r goes to zero. */
    private double capitalRecovery(double years) {
        double rate = interestRate();
        return rate == 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
    }
}
