package entente.model.formulation;

import entente.lp.Linear;
import entente.lp.ProgramBuilder;
import entente.model.Trace;
import entente.model.accounts.Charge;
import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.project.Project;
import entente.project.time.OperatingCase;
import java.util.ArrayList;
import java.util.Map;
import java.util.Objects;

/**
 * Books charges as expressions of the program.
 *
 * @param weight the probability of the operating case
 */
record ChargeFormulation(
        Project project, OperatingCase operatingCase, double weight, ProgramBuilder program, LedgerExpressions books) {
    /** Books a charge whose quantity is known step by step. */
    void book(Charge charge, Map<Trace, Rate> traces) {
        var parts = new ArrayList<Rate>();
        for (var trace : charge.quantity().traces()) {
            var rate = trace.measure().mayBeAbsent()
                    ? traces.getOrDefault(trace, Rate.ZERO)
                    : Objects.requireNonNull(traces.get(trace), trace.element());
            parts.add(step -> rate.at(Charge.Quantity.index(trace, step)));
        }
        if (charge.quantity().constant() != 0) {
            parts.add(step -> Linear.constant(charge.quantity().constant()));
        }
        var quantity = Rate.sum(parts);
        Rate perHour = step -> quantity.at(step).times(charge.price().at(step));
        if (charge.price() instanceof Charge.ByStep) {
            bookAmount(charge, operatingCase, overHorizon(perHour));
        } else {
            bookAtOnePrice(charge, overHorizon(quantity));
        }
        if (!charge.category().isMoney()) {
            charge.forEachSide((heading, sign) -> books.countForQuota(heading, perHour.times(sign)));
        }
    }

    /** Books a charge that has the same price in all steps, from its quantity over the whole horizon. */
    void bookAtOnePrice(Charge charge, Linear quantity) {
        if (charge.price() instanceof Charge.Negotiated price) {
            // All scenarios share the price, which the plan reads from the expected payment. So only that is booked.
            bookAmount(
                    charge,
                    operatingCase.expected(),
                    negotiated(charge, price, quantity).times(weight));
        } else {
            bookAmount(charge, operatingCase, quantity.times(charge.price().at(0)));
        }
    }

    /**
     * A free price times a free quantity would not be linear. So the program chooses the payment itself, between the
     * lowest and the highest price times the quantity.
     */
    private Linear negotiated(Charge charge, Charge.Negotiated price, Linear carried) {
        // With a column for the quantity, its long sum over all steps stands in one row only.
        var quantity = program.addColumn(0, Double.POSITIVE_INFINITY);
        program.requireEqual(quantity, carried);
        var surcharge = shift(charge, quantity.times(price.within().highest() - price.listed()));
        var rebate =
                shift(charge, quantity.times(price.listed() - price.within().lowest()));
        return quantity.times(price.listed()).plus(surcharge).minus(rebate);
    }

    /** Books what a negotiated price adds to a payment or takes off it, up to these sums. All scenarios share the price, so only the expected sum is booked. */
    void bookShifts(Charge charge, Linear mostAdded, Linear mostTakenOff) {
        bookAmount(
                charge,
                operatingCase.expected(),
                shift(charge, mostAdded).minus(shift(charge, mostTakenOff)).times(weight));
    }

    /** A sum of money, up to the given one, by which the payment differs from what the listed price gives. */
    private Linear shift(Charge charge, Linear most) {
        if (most.isZero()) {
            return most;
        }
        var shift = program.addColumn(0, Double.POSITIVE_INFINITY);
        program.requireAtMost(shift, most);
        var heading = new Ledger.Heading(charge.payer(), charge.element(), charge.category());
        books.priceShifts.add(shift, weight * Discounting.factor(project, heading, operatingCase.period()));
        return shift;
    }

    private void bookAmount(Charge charge, OperatingCase bookedIn, Linear amount) {
        charge.forEachSide((heading, sign) -> books.book(heading, bookedIn, amount.times(sign)));
    }

    private Linear overHorizon(Rate rate) {
        return rate.summed(0, project.horizon().steps()).times(project.horizon().stepHours());
    }
}
