package entente.model.accounts;

import entente.project.Project;
import entente.project.component.Size;
import entente.project.economics.Economics;
import entente.project.economics.Trend;
import entente.project.parameter.Element;
import entente.project.time.Horizon;
import entente.project.time.Period;
import java.util.stream.IntStream;

/**
 * The factors that turn the ledger's entries into totals. On the annualised basis a total covers the horizon. As a present
 * value it covers the period's years, and each year's running money is discounted from that year's end. CO₂ is never
 * discounted.
 */
public record Discounting(Economics economics, Horizon horizon, Period period) {
    public static Discounting of(Project project) {
        return new Discounting(project.economics(), project.horizon(), project.period());
    }

    /** What one unit of an entry under this heading counts for in a total, before its scenario's weight. */
    public static double factor(Project project, Ledger.Heading heading, Period period) {
        var category = heading.category();
        var discounting = new Discounting(project.economics(), project.horizon(), period.within(project.period()));
        var element = project.get(heading.element(), Element.class);
        if (!category.isMoney()) {
            return category.isOfBuilding()
                    ? new Schedule(project, heading, period).buildsCounted()
                    : discounting.co2Factor(element);
        }
        return switch (category) {
            case INVESTMENT, REPLACEMENT, UPKEEP, GRANT, GRANT_WITHHELD ->
                project.economics().isPresentValue()
                        ? new Schedule(project, heading, period).presentValue()
                        : category == Ledger.Category.REPLACEMENT
                                ? new Schedule(project, heading, period).presentValue()
                                        * discounting.ledgerPerPresentValue(category)
                                : category == Ledger.Category.UPKEEP
                                        ? discounting.yearlyFactor()
                                        : discounting.annualised(
                                                element.values().number(Size.LIFETIME));
            case CARBON_PRICE, PREMIUM, PREMIUM_WITHHELD ->
                new Schedule(project, heading, period).presentValue() * discounting.ledgerPerPresentValue(category);
            default -> discounting.moneyFactor(element);
        };
    }

    /** What turns a present value over the project's life into the ledger's terms. On the annualised basis, those cover one horizon. */
    double ledgerPerPresentValue(Ledger.Category category) {
        return economics.isPresentValue() ? 1 : (category.isOfBuilding() ? shareOfAYear() : 1 / repeats()) / annuity();
    }

    /** The same for someone who discounts at this rate. */
    public Discounting at(double rate) {
        return new Discounting(economics.at(rate), horizon, period);
    }

    public Discounting over(Period years) {
        return new Discounting(economics, horizon, years);
    }

    /** What money at the end of this year is worth at the start, which is the end of year 0. */
    public double discount(int year) {
        return Math.pow(1 + economics.interestRate(), -economics.yearsDiscounted(year));
    }

    /** The present value of 1 in each year of the period. */
    public double annuity() {
        int count = period.count(economics.years());
        int yearBefore = economics.yearsDiscounted(period.firstYear()) - 1;
        return count == 0 ? 0 : Math.pow(1 + economics.interestRate(), -yearBefore) / capitalRecovery(count);
    }

    /** What one unit of the horizon's running money counts for, where it has no trend. */
    public double moneyFactor() {
        return economics.isPresentValue() ? repeats() * annuity() : 1;
    }

    /** What one unit of the horizon's money at this element's price counts for, with that price's trend. */
    public double moneyFactor(Element element) {
        return Trend.ofPrice(element) == 0 || !economics.isPresentValue()
                ? moneyFactor()
                : repeats()
                        * years().mapToDouble(year -> priceLevel(element, year) * discount(year))
                                .sum();
    }

    /** What one kilogram of the element's CO₂ within the horizon counts for. */
    public double co2Factor(Element element) {
        return economics.isPresentValue()
                ? repeats()
                        * years().mapToDouble(year -> co2Level(element, year)).sum()
                : 1;
    }

    /** How many horizons the ledger covers. */
    public double horizons() {
        return economics.isPresentValue() ? repeats() * years().count() : 1;
    }

    public double repeats() {
        return economics.repeats(horizon);
    }

    /** The period's years. The project's first year is 1. */
    public IntStream years() {
        return period.yearsWithin(economics.years());
    }

    /** The element's price in this year, as a multiple of the first year's. */
    public double priceLevel(Element element, int year) {
        return economics.isPresentValue() ? Math.pow(1 + Trend.ofPrice(element), year - 1) : 1;
    }

    public double co2Level(Element element, int year) {
        return economics.isPresentValue() && year > 1
                ? 1 + Trend.ofCo2(element) * (year - 1) / (economics.years() - 1)
                : 1;
    }

    /** The horizon's share of the equal yearly sum that pays for an investment of 1 over its lifetime. */
    private double annualised(double lifetime) {
        return capitalRecovery(lifetime) * shareOfAYear();
    }

    /** What a sum that is due once a year counts for. */
    public double yearlyFactor() {
        return economics.isPresentValue() ? annuity() : shareOfAYear();
    }

    double shareOfAYear() {
        return horizon.hours() / Horizon.HOURS_IN_A_YEAR;
    }

    /** r / (1 − (1 + r)⁻ⁿ), which tends to 1 / n as the rate r goes to zero. */
    double capitalRecovery(double years) {
        double rate = economics.interestRate();
        return rate == 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
    }
}
