package entente.model.formulation;

import entente.lp.Linear;
import entente.model.Ledger.Category;
import entente.project.Component;
import entente.project.Size;
import entente.project.Timeline;
import java.util.Optional;

/** A size and its investment. A fixed size is a column with equal bounds, so it shares every equation. */
record SizeFormulation(Draft draft, Component component) {
    private static final double HOURS_IN_A_YEAR = 8760;

    /** Empty where the size is unlimited. */
    Optional<Linear> write() {
        return component.size().map(this::write);
    }

    private Linear write(Size size) {
        var built = draft.program.addColumns(1);
        draft.program.bound(built.first(), size.lowest(), size.highest());
        draft.sizeColumns.put(component.id(), built.first());
        payInvestment(size, built.at(0));
        if (size.capex() == 0) {
            draft.waste.add(built.at(0));
        }
        return built.at(0);
    }

    /** The horizon bears its share of each year's annuity. */
    private void payInvestment(Size size, Linear built) {
        double annuity =
                size.capex() * capitalRecovery(draft.project.economics().interestRate(), size.lifetime());
        var share = built.times(annuity * draft.horizon.hours() / HOURS_IN_A_YEAR);
        draft.books.book(component.owner(), component.id(), Category.INVESTMENT, share);
    }

    /** r / (1 − (1 + r)⁻ⁿ), which tends to 1 / n as the rate r goes to zero. */
    private static double capitalRecovery(double rate, double years) {
        return rate == 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
    }

    /** Writes the size, and keeps the rate within it. */
    void cap(Rate rate) {
        cap(rate, Timeline.generate(draft.steps, step -> 1));
    }

    /** Writes the size, and keeps the rate within the available share of it. */
    void cap(Rate rate, Timeline available) {
        write().ifPresent(size -> {
            draft.requireAtMost(rate, step -> size.times(available.at(step)));
            draft.trims.add(size.times(-1));
        });
    }
}
