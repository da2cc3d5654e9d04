package entente.model.audit;

import entente.project.Project;
import entente.project.contract.Actor;
import entente.project.economics.Investor;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One account's money as the audit works it out, year by year. Costs are positive. */
final class Purse {
    /** As the project counts it. */
    double cost;

    /** As the account's owner values it, in the ledger's terms. */
    double borne;

    /** With everything counted as positive. It scales the tolerances. */
    double gross;

    final double[] capital;
    final double[] operating;
    final double[] deductible;

    /** What a loan may pay a share of. */
    final double[] financed;

    private final Years common;
    private final Years own;
    private final double tax;
    private final double borneForEach;
    private final Optional<Investor> investor;

    Purse(Project project, String account) {
        investor = project.find(account, Actor.class).map(project::investor);
        common = Years.of(project);
        own = new Years(project, investor.map(Investor::hurdleRate).orElse(common.rate()));
        tax = investor.map(Investor::taxRate).orElse(0.0);
        borneForEach = (common.isAnnualised() ? 1 : common.annuity() / own.annuity()) / (1 - tax);
        capital = new double[common.life() + 1];
        operating = new double[capital.length];
        deductible = new double[capital.length];
        financed = new double[capital.length];
    }

    /** What turns its borne cost into the owner's own present value, after tax. */
    double ownMoney() {
        return 1 / borneForEach;
    }

    /** So many times the amount is due in each year. */
    void pay(double amount, double[] due, boolean isOfBuilding) {
        count(
                amount * common.counted(due, isOfBuilding),
                amount * (1 - tax) * own.counted(due, isOfBuilding) * borneForEach);
        add(operating, amount, due);
        add(deductible, amount, due);
    }

    /**
     * Something is built at the end of one year and given up at the end of another.
     *
     * @param isRepeated false for a grant, which pays for the first build only
     */
    void invest(double amount, double lifetime, int first, int last, boolean isRepeated) {
        Function<Years, double[]> due = years -> {
            double[] once = new double[capital.length];
            once[first] = 1;
            return isRepeated || years.isAnnualised() ? years.invested(lifetime, first, last) : once;
        };
        invest(amount, lifetime, last, due);
        financed[first] += amount;
    }

    /** Something is paid for at the ends of these years, and written off like an investment. No loan pays for it. */
    void replace(double amount, double lifetime, List<Integer> years, int last) {
        double[] due = new double[capital.length];
        years.forEach(year -> due[year]++);
        invest(amount, lifetime, last, any -> due);
    }

    private void invest(double amount, double lifetime, int last, Function<Years, double[]> due) {
        double[] paid = due.apply(own);
        double[] writtenOff = new double[paid.length];
        int years = investor.map(owner -> owner.depreciationYears(lifetime)).orElse(1);
        for (int year = 0; year <= last; year++) {
            double left = paid[year];
            for (int later = year + 1; left != 0 && later < last && later <= year + years; later++) {
                writtenOff[later] += paid[year] / years;
                left -= paid[year] / years;
            }
            writtenOff[last] += left;
        }
        count(
                amount * common.counted(due.apply(common), true),
                amount * (own.counted(paid, true) - tax * own.counted(writtenOff, true)) * borneForEach);
        add(capital, amount, paid);
        add(deductible, amount, writtenOff);
    }

    /** Enters a sum without its years. */
    void count(double counted, double valued) {
        cost += counted;
        borne += valued;
        gross += Math.max(Math.abs(counted), Math.abs(valued));
    }

    /** Adds another purse's years, and not its sums. */
    void addYears(Purse other, double weight) {
        add(capital, weight, other.capital);
        add(operating, weight, other.operating);
        add(deductible, weight, other.deductible);
        add(financed, weight, other.financed);
    }

    private static void add(double[] sums, double amount, double[] due) {
        for (int year = 0; year < sums.length; year++) {
            sums[year] += amount * due[year];
        }
    }
}
