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
        return new Discounting(project.economics(), project.horizon(), Period.WHOLE_LIFE);
    }

    /** What one unit of an entry under this heading counts for in a total, before its scenario's weight. */
    public static double factor(Project project, Ledger.Heading heading, Period period) {
        var discounting = new Discounting(project.economics(), project.horizon(), period);
        var element = project.get(heading.element(), Element.class);
        return switch (heading.category()) {
            case INVESTMENT -> discounting.investmentFactor(lifetimeOf(element));
            case REPLACEMENT -> discounting.replacementFactor(lifetimeOf(element));
            case UPKEEP -> discounting.yearlyFactor();
            case CO2_EMBODIED -> discounting.embodiedFactor(lifetimeOf(element));
            default -> heading.category().isMoney() ? discounting.moneyFactor(element) : discounting.co2Factor(element);
        };
    }

    private static double lifetimeOf(Element built) {
        return built.values().number(Size.LIFETIME);
    }

    /** What money at the end of this year is worth at the start, which is the end of year 0. */
    public double discount(int year) {
        return Math.pow(1 + economics.interestRate(), -year);
    }

    /** The present value of 1 in each year of the period. */
    public double annuity() {
        return discount(period.firstYear() - 1) / capitalRecovery((double) years().count());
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

    /** The share of an investment that the ledger bears: all of it, or the horizon's share of each year's annuity. */
    public double investmentFactor(double lifetime) {
        return economics.isPresentValue() ? 1 : capitalRecovery(lifetime) * shareOfAYear();
    }

    /** The present value of all replacements less the residual value, as a share of the investment. */
    public double replacementFactor(double lifetime) {
        double[] shares = replacements(lifetime);
        return economics.isPresentValue()
                ? years().mapToDouble(year -> shares[year] * discount(year)).sum()
                : 0;
    }

    /** How often the project's life is charged with building something. Annualised, that is only the share that it uses up. */
    public double buildsCharged(double lifetime) {
        return economics.isPresentValue() ? builds(lifetime) : economics.years() / lifetime;
    }

    /** What a sum that is due once a year counts for. */
    public double yearlyFactor() {
        return economics.isPresentValue() ? annuity() : shareOfAYear();
    }

    /** How often the ledger counts the CO₂ of building something: once for each time, or the horizon's share. */
    public double embodiedFactor(double lifetime) {
        return economics.isPresentValue() ? builds(lifetime) : shareOfAYear() / lifetime;
    }

    /** How often a component is built during the project, counting the first time. */
    public int builds(double lifetime) {
        return replacement() == Economics.Replacement.NONE
                ? 1
                : Math.max(1, (int) Math.ceil(economics.years() / lifetime - 1e-9));
    }

    /** The year at whose end this build is paid. The first build is number 0. */
    public int yearOfBuild(int build, double lifetime) {
        return (int) Math.ceil(build * lifetime - 1e-9);
    }

    /** By year, from 0: the share of the investment that is paid again, or that is left at the end. */
    public double[] replacements(double lifetime) {
        double[] shares = new double[economics.years() + 1];
        int builds = builds(lifetime);
        IntStream.range(1, builds).forEach(build -> shares[yearOfBuild(build, lifetime)]++);
        if (!economics.isPresentValue()) {
            // The residual value is that of the annuities still to come, so the cash flows are worth what the ledger
            // charges.
            double paid = 1
                    + IntStream.rangeClosed(0, economics.years())
                            .mapToDouble(year -> shares[year] * discount(year))
                            .sum();
            double left = paid - capitalRecovery(lifetime) * annuity();
            shares[economics.years()] -= Math.abs(left) < 1e-12 ? 0 : left / discount(economics.years());
        } else if (replacement() == Economics.Replacement.WITH_RESIDUAL_VALUE) {
            shares[economics.years()] -= builds - economics.years() / lifetime;
        }
        return shares;
    }

    /** An annualised investment pays for just the years in which it is used. */
    private Economics.Replacement replacement() {
        return economics.isPresentValue() ? economics.replacement() : Economics.Replacement.WITH_RESIDUAL_VALUE;
    }

    private double shareOfAYear() {
        return horizon.hours() / Horizon.HOURS_IN_A_YEAR;
    }

    /** r / (1 − (1 + r)⁻ⁿ), which tends to 1 / n as the rate r goes to zero. */
    private double capitalRecovery(double years) {
        double rate = economics.interestRate();
        return rate == 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
    }
}
