package entente.project.economics;

import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Range;
import entente.project.parameter.Value;
import entente.project.parameter.Values;
import entente.project.time.Dates;
import entente.project.time.Horizon;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How investment and running costs add up. */
public record Economics(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("economics");
    public static final Parameter CURRENCY = GROUP.word("currency", Form.CURRENCY, "EUR");
    public static final Parameter INTEREST_RATE = GROUP.number("interest_rate", "", Range.SHARE, 0);
    public static final Parameter BASIS = GROUP.choice("basis", Basis.ANNUALISED);
    public static final Parameter YEARS = GROUP.wholeNumber("years", "years", Range.between(1, 200), 20);
    public static final Parameter REPEATS =
            GROUP.number("repeats", "", new Range(0, false, 1e6), 1).byDefault(Parameter.AUTO);
    public static final Parameter REPLACEMENT =
            GROUP.choice("replacement", Replacement.NONE).when(Applicability.PRESENT_VALUE);
    public static final Parameter DISCOUNTS_FIRST_YEAR =
            GROUP.flag("discounts_first_year", true).when(Applicability.PRESENT_VALUE);
    public static final Parameter PRODUCT =
            GROUP.reference("product", Form.CARRIER).byDefault(Parameter.AUTO);
    public static final Parameter SHOWN_PER =
            GROUP.choice("shown_per", ShownPer.YEAR).as(Parameter.Role.COSMETIC);
    public static final Parameter FIRST_YEAR =
            GROUP.wholeNumber("first_year", "", Dates.CALENDAR, 2030).byDefault(Parameter.AUTO);
    public static final Parameter MONEY = GROUP.choice("money", Money.REAL).as(Parameter.Role.COSMETIC);
    public static final Parameter CARBON_PRICE = GROUP.number("carbon_price", "{money}/t", Range.NOT_NEGATIVE, 0);
    public static final Parameter CARBON_PRICE_TREND =
            GROUP.number("carbon_price_trend", "", Range.between(-1, 1), 0).when(Applicability.PRESENT_VALUE);

    private static final List<Parameter> PARAMETERS = Stream.concat(
                    Stream.of(
                            CURRENCY,
                            INTEREST_RATE,
                            BASIS,
                            YEARS,
                            FIRST_YEAR,
                            REPEATS,
                            REPLACEMENT,
                            DISCOUNTS_FIRST_YEAR,
                            MONEY,
                            CARBON_PRICE,
                            CARBON_PRICE_TREND,
                            PRODUCT,
                            SHOWN_PER),
                    Co2Scope.projectFlags().stream())
            .toList();

    /** What a present value does with equipment whose lifetime ends before the project's. */
    public enum Replacement {
        NONE,
        IN_FULL,
        WITH_RESIDUAL_VALUE
    }

    /** The time for which results show their money and quantities. */
    public enum ShownPer {
        YEAR,
        STUDY
    }

    /** Whether prices and rates leave inflation out. Results only say which it is: no figure depends on it. */
    public enum Money {
        REAL,
        NOMINAL
    }

    public enum Basis {
        ANNUALISED,
        PRESENT_VALUE
    }

    private static final String PRESENT_VALUE = Parameter.keyword(Basis.PRESENT_VALUE);

    public static final Kind KIND = Kind.setting("economics", PARAMETERS, Economics::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public String currency() {
        return values.text(CURRENCY);
    }

    public double interestRate() {
        return values.number(INTEREST_RATE);
    }

    public boolean isPresentValue() {
        return values.is(BASIS, PRESENT_VALUE);
    }

    /** Whether its sums stand for more than the horizon. */
    public boolean coversYears() {
        return isPresentValue() && (years() > 1 || !values.typedNumber(REPEATS).equals(OptionalDouble.of(1)));
    }

    public int years() {
        return (int) values.number(YEARS);
    }

    /** The calendar year of the project's first year. By default it is the one in which the horizon starts. */
    public int firstYear(Horizon horizon) {
        return (int) values.typedNumber(FIRST_YEAR)
                .orElseGet(() -> horizon.values().get(Horizon.START) instanceof Value.Word start
                        ? Horizon.parseTime(start.text())
                                .orElse(Instant.EPOCH)
                                .atZone(horizon.zoneOrUtc())
                                .getYear()
                        : 0);
    }

    /** The same economics, for someone who discounts at this rate. */
    public Economics at(double rate) {
        return rate == interestRate() ? this : (Economics) with(INTEREST_RATE, new Value.Amount(rate));
    }

    /** By how many years the money of this year is discounted. Year 0 is the start, and year 1 the first of operation. */
    public int yearsDiscounted(int year) {
        return isPresentValue() && !values.flag(DISCOUNTS_FIRST_YEAR) ? Math.max(0, year - 1) : year;
    }

    /** How many horizons make a year. */
    public double repeats(Horizon horizon) {
        return values.typedNumber(REPEATS).orElse(Horizon.HOURS_IN_A_YEAR / horizon.hours());
    }

    public Replacement replacement() {
        return values.choice(REPLACEMENT, Replacement.class);
    }

    /** The years at whose end something with this lifetime is built again, between the years at whose ends it is built and given up. */
    public IntStream yearsReplaced(double lifetime, int built, int givenUp) {
        int builds = isPresentValue() && replacement() == Replacement.NONE
                ? 1
                : (int) Math.ceil((givenUp - built) / lifetime - 1e-9);
        return IntStream.range(1, builds).map(build -> built + (int) Math.ceil(build * lifetime - 1e-9));
    }
}
