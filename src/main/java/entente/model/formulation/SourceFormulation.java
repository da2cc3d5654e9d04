package entente.model.formulation;

import entente.model.accounts.Ledger.Category;
import entente.model.formulation.Flows.Port;
import entente.project.component.Source;

/** A source supplies up to its limit and its profile × size. One that may not spill supplies all that it can. */
record SourceFormulation(OperationBlock block, Source source) {
    void write() {
        var supplied = block.flows.outOf(source, source.carrier());
        block.limit(source, Source.LIMIT, supplied);
        var size = new SizeFormulation(block, source);
        var profile = block.project.profile(source);
        if (source.maySpill()) {
            size.cap(supplied, profile);
        } else {
            var output = size.write()
                    .<Rate>map(built -> step -> built.times(profile.at(step)))
                    .orElseGet(() -> Rate.of(block.timeline(source, Source.LIMIT)));
            block.requireEqual(supplied, output.minus(block.shortfall(source)));
        }
        bookPurchases();
    }

    /** The owner bears the price and the CO₂; what comes from the outside market is booked to whoever takes it. */
    private void bookPurchases() {
        var price = block.timeline(source, Source.PRICE);
        var co2 = block.timeline(source, Source.CO2);
        for (var link : block.flows.links(new Port(source.id(), source.carrier(), false))) {
            String buyer = source.isOutside() ? block.project.destination(link).owner() : source.owner();
            var taken = block.flows.along(link);
            block.books.bookHourly(buyer, source.id(), Category.PURCHASES, taken.times(price));
            block.books.bookHourly(buyer, source.id(), Category.CO2_PURCHASED, taken.times(co2));
        }
    }
}
