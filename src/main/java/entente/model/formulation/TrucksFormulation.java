package entente.model.formulation;

import entente.model.Ledger.Category;
import entente.project.Trucks;

/** A fleet delivers what it takes, up to what its trailers can shuttle. Each trip costs and emits by its kilometres. */
record TrucksFormulation(Draft draft, Trucks trucks) {
    void write() {
        var carried = draft.flows.outOf(trucks, trucks.carrier());
        draft.requireEqual(carried, draft.flows.into(trucks, trucks.carrier()));
        new SizeFormulation(draft, trucks).cap(carried.times(1 / trucks.ratePerTrailer()));
        draft.books.bookHourly(trucks.owner(), trucks.id(), Category.RUNNING, carried.times(trucks.costPerUnit()));
        draft.books.bookHourly(trucks.owner(), trucks.id(), Category.CO2_DIRECT, carried.times(trucks.co2PerUnit()));
    }
}
