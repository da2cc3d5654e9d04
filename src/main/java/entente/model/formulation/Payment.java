package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger.Category;
import entente.project.Project;
import entente.project.contract.Contract;
import entente.project.parameter.Range;

/**
 * What a contract's buyer pays its seller. With one price for the horizon, a price that is free within a range needs no
 * product of two unknowns: the payment itself is chosen, between the lowest and the highest price times the quantity.
 */
record Payment(Project project, Contract contract, ProgramBuilder program, LedgerExpressions books) {
    void forQuantity(Linear quantity) {
        double listed = contract.listedPrice();
        book(contract.priceRange()
                .map(range -> negotiated(quantity, listed, range))
                .orElseGet(() -> quantity.times(listed)));
    }

    private Linear negotiated(Linear carried, double listed, Range range) {
        // A column of its own keeps the long sum out of all rows but one.
        var quantity = program.addColumn(0, Double.POSITIVE_INFINITY);
        program.requireEqual(quantity, carried);
        var surcharge = shift(quantity.times(range.highest() - listed));
        var rebate = shift(quantity.times(listed - range.lowest()));
        return quantity.times(listed).plus(surcharge).minus(rebate);
    }

    private Linear shift(Linear most) {
        if (most.isZero()) {
            return most;
        }
        var shift = program.addColumn(0, Double.POSITIVE_INFINITY);
        program.requireAtMost(shift, most);
        books.priceShifts.add(shift, Discounting.of(project).moneyFactor(contract.link()));
        return shift;
    }

    void book(Linear payment) {
        books.bookRunning(contract.buyer(), contract.id(), Category.CONTRACT_PAYMENTS, payment);
        books.bookRunning(contract.seller(), contract.id(), Category.CONTRACT_INCOME, payment.times(-1));
    }
}
