package entente.model.formulation;

import entente.model.accounts.Ledger.Category;
import entente.model.formulation.Flows.Port;
import entente.project.component.Component;
import entente.project.component.Outlet;
import entente.project.time.Timeline;

/** What the outside pays for all that a demand or an outlet takes, and the CO₂ that this avoids. */
record OutsideSales(OperationBlock block, Component taker, String carrier) {
    /** The owner earns it; a sale to the outside market is booked to whoever delivers. */
    void book(Timeline price) {
        var avoided = block.timeline(taker, Outlet.AVOIDED_CO2);
        for (var link : block.flows.links(new Port(taker.id(), carrier, true))) {
            String seller = taker.isOutside() ? block.project.origin(link).owner() : taker.owner();
            var income = block.flows.along(link).times(price);
            block.books.bookHourly(seller, taker.id(), Category.OUTSIDE_SALES, income.times(-1));
            if (avoided.peak() > 0) {
                block.books.bookHourly(
                        seller,
                        taker.id(),
                        Category.CO2_AVOIDED,
                        block.flows.along(link).times(avoided).times(-1));
            }
        }
    }
}
