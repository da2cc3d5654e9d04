package entente.model.accounts;

import entente.project.Project;
import entente.project.component.Ageing;
import entente.project.component.Converter;
import entente.project.component.Size;
import entente.project.economics.Economics;
import entente.project.economics.Investor;
import entente.project.parameter.Element;
import entente.project.time.Dates;
import entente.project.time.Period;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When a ledger's entry is paid. Each array goes by year from 0, the project's start, and holds the multiples of the entry's amount that
 * are due at that year's end.
 */
public final class Schedule {
    private final Project project;
    private final Element element;
    private final Ledger.Category category;
    private final Period period;
    private final Discounting discounting;
    private final int life;

    /** What is built is paid for at the end of the first of these years, and is given up at the end of the second. */
    private final int built;

    private final int givenUp;

    /** The period is that of the entry: its years of operation, or for something built all years from its stage on. */
    public Schedule(Project project, Ledger.Heading heading, Period period) {
        this(project, heading, period, project.economics().interestRate());
    }

    /** As the other, for someone who discounts at this rate. On the annualised basis, the residual value depends on it. */
    public Schedule(Project project, Ledger.Heading heading, Period period, double rate) {
        this.project = project;
        this.period = period;
        element = project.get(heading.element(), Element.class);
        category = heading.category();
        discounting = Discounting.of(project).at(rate).over(Period.WHOLE_LIFE);
        life = project.economics().years();
        built = period.firstYear() - 1;
        givenUp = Dates.areSetOn(element)
                ? Math.max(
                        built,
                        Math.min(
                                life,
                                Dates.of(element, project.economics().firstYear(project.horizon()))
                                        .lastYear()))
                : life;
    }

    private boolean isAnnualised() {
        return !project.economics().isPresentValue();
    }

    public double[] payments() {
        return switch (category) {
            // An annualised ledger books only a stack as a replacement. Its annuity pays for all others, and a grant
            // counts for each build.
            case INVESTMENT, GRANT, GRANT_WITHHELD -> {
                double[] payments = isAnnualised() ? replacements() : new double[life + 1];
                payments[built]++;
                yield payments;
            }
            case REPLACEMENT -> {
                double[] payments = isAnnualised() ? new double[life + 1] : replacements();
                yearsRestacked()
                        .forEach(year -> payments[year] += element.values().number(Ageing.STACK_SHARE));
                yield payments;
            }
            case UPKEEP -> yearly(new Period(built + 1, givenUp), year -> 1);
            case PREMIUM, PREMIUM_WITHHELD -> running(((Converter) element).premiumYears(), year -> 1);
            case CARBON_PRICE ->
                running(
                        period,
                        year -> isAnnualised()
                                ? 1
                                : Math.pow(
                                        1 + project.economics().values().number(Economics.CARBON_PRICE_TREND),
                                        year - 1));
            default -> running(period, year -> discounting.priceLevel(element, year));
        };
    }

    private double[] running(Period years, IntToDoubleFunction level) {
        return yearly(
                years.within(period).within(project.period()),
                year -> discounting.repeats() * level.applyAsDouble(year));
    }

    private double[] yearly(Period years, IntToDoubleFunction inYear) {
        double[] payments = new double[life + 1];
        years.yearsWithin(life).forEach(year -> payments[year] = inYear.applyAsDouble(year));
        return payments;
    }

    /** The year at whose end it is first built. */
    public int yearBuilt() {
        return built;
    }

    private double lifetime() {
        return element.values().number(Size.LIFETIME);
    }

    /** An annualised investment pays for just the years in which it is used. */
    private Economics.Replacement replacement() {
        return isAnnualised()
                ? Economics.Replacement.WITH_RESIDUAL_VALUE
                : project.economics().replacement();
    }

    /** How often it is built, counting the first time. */
    private int builds() {
        return replacement() == Economics.Replacement.NONE
                ? 1
                : Math.max(1, (int) Math.ceil((givenUp - built) / lifetime() - 1e-9));
    }

    /** The years at whose end it is built again. */
    public IntStream yearsReplaced() {
        return project.economics().yearsReplaced(lifetime(), built, givenUp);
    }

    /** The years at whose end its stack alone is bought again. */
    public List<Integer> yearsRestacked() {
        return element instanceof Converter converter && converter.isSet(Ageing.STACK_SHARE)
                ? new Ageing(converter)
                        .course(built, givenUp, yearsReplaced().boxed().collect(Collectors.toSet()))
                        .replaced()
                : List.of();
    }

    private double[] replacements() {
        double[] shares = new double[life + 1];
        yearsReplaced().forEach(year -> shares[year]++);
        if (isAnnualised()) {
            // The residual value is that of the annuities still to come, so that the cash flows are worth what the
            // ledger charges.
            double left = 1 + discounted(shares) - discounting.capitalRecovery(lifetime()) * discounting.annuity();
            shares[life] -= Math.abs(left) < 1e-12 ? 0 : left / discounting.discount(life);
        } else if (replacement() == Economics.Replacement.WITH_RESIDUAL_VALUE) {
            shares[givenUp] -= builds() - (givenUp - built) / lifetime();
        }
        return shares;
    }

    /** When the payments lower the owner's taxable profit. Equipment is written off in equal parts, and what is left when it is given up. */
    public double[] deductions(Investor investor) {
        double[] payments = payments();
        if (!category.isOfBuilding() || category == Ledger.Category.UPKEEP) {
            return payments;
        }
        int years = investor.depreciationYears(lifetime());
        double[] deductions = new double[life + 1];
        for (int paidIn = 0; paidIn <= life; paidIn++) {
            for (int part = 1; payments[paidIn] != 0 && part <= years; part++) {
                deductions[Math.min(givenUp, paidIn + part)] += payments[paidIn] / years;
            }
        }
        return deductions;
    }

    double discounted(double[] byYear) {
        return IntStream.rangeClosed(0, life)
                .filter(year -> byYear[year] != 0)
                .mapToDouble(year -> byYear[year] * discounting.discount(year))
                .sum();
    }

    double presentValue() {
        return shareOfPeriod() * discounted(payments());
    }

    /** In the project as it is in one period, what is built counts as an equal yearly sum over its years of service. */
    double shareOfPeriod() {
        if (project.period().isWholeLife() || !category.isOfBuilding()) {
            return 1;
        }
        var service = service();
        return discounting.over(service.within(project.period())).annuity()
                / discounting.over(service).annuity();
    }

    /** Something that is given up before it has served counts in the year after it is built. */
    private Period service() {
        return new Period(built + 1, Math.max(built + 1, givenUp));
    }

    /** How often the ledger counts the CO₂ of building: once for each time, or the horizon's share. */
    double buildsCounted() {
        return isAnnualised()
                ? discounting.shareOfAYear() / lifetime()
                : (double) builds()
                        * service().within(project.period()).count(life)
                        / service().count(life);
    }

    /** How often the project's life is charged with the CO₂ of building. Annualised, that is only the share that it uses up. */
    public double buildsCharged() {
        return isAnnualised() ? life / lifetime() : buildsCounted();
    }
}
