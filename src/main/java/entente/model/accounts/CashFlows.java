package entente.model.accounts;

import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import entente.project.time.Period;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One actor's money at the end of each year, from year 0. What comes in is positive. Its outcome, its returns and its red lines on them all
 * follow from these.
 */
public final class CashFlows {
    private final Project project;
    private final Investor investor;
    private final int life;

    /** Investments and replacements, less grants and residual values. */
    private final double[] capital;

    private final double[] operating;
    private final double[] taxable;
    private final double[] borrowed;
    private final double[] debtService;
    private final double[] interest;

    /** What is still owed when the project ends. It is repaid then. */
    private double lastRepayment;

    private CashFlows(Project project, Actor actor) {
        this.project = project;
        investor = project.investor(actor);
        life = project.economics().years();
        capital = new double[life + 1];
        operating = new double[life + 1];
        taxable = new double[life + 1];
        borrowed = new double[life + 1];
        debtService = new double[life + 1];
        interest = new double[life + 1];
    }

    /** Expected over any scenarios. */
    public static CashFlows of(Project project, Ledger ledger, Actor actor) {
        var flows = new CashFlows(project, actor);
        for (var entry : ledger.entries()) {
            if (entry.heading().account().equals(actor.id())
                    && entry.heading().category().isMoney()) {
                flows.enter(
                        entry.heading(),
                        entry.operatingCase().period(),
                        project.weightOf(entry.operatingCase()) * entry.amount());
            }
        }
        return flows;
    }

    /** Those of a cost of 1 in an actor's account. All cash flows are sums of multiples of these. */
    public static CashFlows ofUnit(Project project, Ledger.Heading heading, Period period) {
        var flows = new CashFlows(project, project.get(heading.account(), Actor.class));
        flows.enter(heading, period, 1);
        return flows;
    }

    private void enter(Ledger.Heading heading, Period period, double cost) {
        var category = heading.category();
        var schedule = new Schedule(project, heading, period, investor.hurdleRate());
        boolean isCapital = category.isOfBuilding() && category != Ledger.Category.UPKEEP;
        subtract(isCapital ? capital : operating, cost, schedule.payments());
        subtract(taxable, cost, schedule.deductions(investor));
        if (isCapital && category != Ledger.Category.REPLACEMENT && investor.debtShare() > 0) {
            borrow(schedule.yearBuilt(), investor.debtShare() * cost);
        }
    }

    private static void subtract(double[] flows, double cost, double[] multiples) {
        Arrays.setAll(flows, year -> flows[year] - cost * multiples[year]);
    }

    /** The loan is repaid in equal yearly payments. */
    private void borrow(int drawnIn, double sum) {
        int years = investor.debtYears(drawnIn);
        double payment = sum * Discounting.of(project).at(investor.debtRate()).capitalRecovery(years);
        double owed = sum;
        borrowed[drawnIn] += sum;
        for (int year = drawnIn + 1; year <= Math.min(life, drawnIn + years); year++) {
            interest[year] += investor.debtRate() * owed;
            debtService[year] += payment;
            owed += investor.debtRate() * owed - payment;
        }
        lastRepayment += drawnIn + years > life ? owed : 0;
    }

    /** The account's owner, if that is an actor who values money otherwise than the project does. */
    static Optional<Investor> investorOf(Project project, Ledger.Heading heading) {
        return heading.category().isMoney()
                ? project.find(heading.account(), Actor.class)
                        .map(project::investor)
                        .filter(Investor::hasOwnView)
                : Optional.empty();
    }

    /**
     * What one unit of an entry counts for in its account's net cost. For an actor with its own rate or tax, that is the equal yearly
     * payment before tax that is worth as much to it, discounted at the project's rate. So one side payment is the same sum to all actors,
     * and their gains can be added up.
     */
    public static double borneFactor(Project project, Ledger.Heading heading, Period period) {
        var investor = investorOf(project, heading).orElse(null);
        if (investor == null) {
            return Discounting.factor(project, heading, period);
        }
        var schedule = new Schedule(project, heading, period, investor.hurdleRate());
        double afterTax = schedule.discounted(schedule.payments())
                - investor.taxRate() * schedule.discounted(schedule.deductions(investor));
        return schedule.shareOfPeriod()
                * afterTax
                * Discounting.of(project).at(investor.hurdleRate()).ledgerPerPresentValue(heading.category())
                / ownMoneyPerBorne(project, investor);
    }

    /** What turns the actor's net cost into its own money: after tax, and discounted at its own rate. */
    static double ownMoneyPerBorne(Project project, Actor actor) {
        var investor = project.investor(actor);
        return investor.hasOwnView() ? ownMoneyPerBorne(project, investor) : 1;
    }

    private static double ownMoneyPerBorne(Project project, Investor investor) {
        var whole = Discounting.of(project).over(Period.WHOLE_LIFE);
        return (1 - investor.taxRate()) * whole.at(investor.hurdleRate()).moneyFactor() / whole.moneyFactor();
    }

    public Investor investor() {
        return investor;
    }

    public int years() {
        return life;
    }

    public double capital(int year) {
        return capital[year];
    }

    public double operating(int year) {
        return operating[year];
    }

    /** What is written off in this year. */
    public double depreciation(int year) {
        return operating[year] - taxable[year];
    }

    /** Without any loan. It is negative for a loss, which counts as a credit. */
    public double tax(int year) {
        return investor.taxRate() * taxable[year];
    }

    /** After tax, and before any loan. */
    public double afterTax(int year) {
        return capital[year] + operating[year] - tax(year);
    }

    public double borrowed(int year) {
        return borrowed[year];
    }

    /** Interest and repayment, without the last repayment of a loan that outlasts the project. */
    public double debtService(int year) {
        return debtService[year];
    }

    /** Of a loan that outlasts the project. */
    public double lastRepayment(int year) {
        return year == life ? lastRepayment : 0;
    }

    public double interest(int year) {
        return interest[year];
    }

    /** The cash that is there to serve the debt: the operating cash flow, less the tax that is due once interest is deducted. */
    public double forDebtService(int year) {
        return operating[year] - tax(year) + investor.taxRate() * interest[year];
    }

    public double toEquity(int year) {
        return capital[year] + borrowed[year] + forDebtService(year) - debtService[year] - lastRepayment(year);
    }

    /** The flows by the number of years by which they are discounted. An undiscounted first year is added to the start. */
    public double[] byYear(IntToDoubleFunction flow) {
        double[] flows = new double[life + 1];
        IntStream.rangeClosed(0, life)
                .forEach(year -> flows[project.economics().yearsDiscounted(year)] += flow.applyAsDouble(year));
        return flows;
    }

    public static double presentValue(double[] byYear, double rate) {
        double sum = 0;
        for (int year = byYear.length - 1; year >= 0; year--) {
            sum = sum / (1 + rate) + byYear[year];
        }
        return sum;
    }
}
