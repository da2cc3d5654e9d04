package entente.model.audit;

import entente.project.Project;
import entente.project.contract.Actor;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Works out an actor's tax and loans again from its yearly payments. The arrays go by year from 0, and what comes in is positive. */
final class LoanAudit {
    final double[] afterTax;
    final double[] toEquity;
    final double[] forDebtService;
    final double[] debtService;

    LoanAudit(Project project, Actor actor, Purse paid) {
        var investor = project.investor(actor);
        int life = project.economics().years();
        double rate = investor.debtRate();
        double[] interest = new double[life + 1];
        double[] lent = new double[life + 1];
        debtService = new double[life + 1];
        for (int drawn = 0; drawn < life; drawn++) {
            double loan = investor.debtShare() * paid.financed[drawn];
            int years = investor.debtYears(drawn);
            // What is owed is the present value of the payments that are left.
            IntToDoubleFunction worthOfPayments = left -> rate == 0 ? left : (1 - Math.pow(1 + rate, -left)) / rate;
            double payment = loan / worthOfPayments.applyAsDouble(years);
            lent[drawn] += loan;
            for (int year = drawn + 1; year <= life && year <= drawn + years; year++) {
                debtService[year] += payment;
                interest[year] += rate * payment * worthOfPayments.applyAsDouble(drawn + years - year + 1);
            }
            lent[life] -= payment * worthOfPayments.applyAsDouble(Math.max(0, drawn + years - life));
        }
        double tax = investor.taxRate();
        afterTax = IntStream.rangeClosed(0, life)
                .mapToDouble(year -> tax * paid.deductible[year] - paid.capital[year] - paid.operating[year])
                .toArray();
        forDebtService = IntStream.rangeClosed(0, life)
                .mapToDouble(year -> tax * (paid.deductible[year] + interest[year]) - paid.operating[year])
                .toArray();
        toEquity = IntStream.rangeClosed(0, life)
                .mapToDouble(year -> afterTax[year] + tax * interest[year] + lent[year] - debtService[year])
                .toArray();
    }
}
