package entente.model.formulation;

import entente.model.Ledger.Category;
import entente.model.formulation.Flows.Port;
import entente.project.Source;

/** A source supplies up to its limit and its profile × size. One that may not spill supplies all that it can. */
record SourceFormulation(Draft draft, Source source) {
    void write() {
        var supplied = draft.flows.outOf(source, source.carrier());
        draft.limit(source, Source.LIMIT, supplied);
        var size = new SizeFormulation(draft, source);
        var profile = draft.project.profile(source);
        if (source.maySpill()) {
            size.cap(supplied, profile);
        } else {
            var output = size.write()
                    .<Rate>map(built -> step -> built.times(profile.at(step)))
                    .orElseGet(() -> Rate.of(draft.timeline(source, Source.LIMIT)));
            draft.requireEqual(supplied, output.minus(draft.shortfall(source)));
        }
        bookPurchases();
    }

    /** The owner bears the price and the CO₂; what comes from the outside market is booked to whoever takes it. */
    private void bookPurchases() {
        var price = draft.timeline(source, Source.PRICE);
        var co2 = draft.timeline(source, Source.CO2);
        for (var link : draft.flows.links(new Port(source.id(), source.carrier(), false))) {
            String buyer = source.isOutside() ? draft.project.destination(link).owner() : source.owner();
            var taken = draft.flows.along(link);
            draft.books.bookHourly(buyer, source.id(), Category.PURCHASES, taken.times(price));
            draft.books.bookHourly(buyer, source.id(), Category.CO2_PURCHASED, taken.times(co2));
        }
    }
}
