package entente.model.formulation;

import entente.model.accounts.Ledger.Category;
import entente.project.component.Trucks;

/** A fleet delivers what it takes, up to what its trailers can shuttle. Each trip costs and emits by its kilometres. */
record TrucksFormulation(OperationBlock block, Trucks trucks) {
    void write() {
        var carried = block.flows.outOf(trucks, trucks.carrier());
        block.requireEqual(carried, block.flows.into(trucks, trucks.carrier()));
        new SizeFormulation(block, trucks).cap(carried.times(1 / trucks.ratePerTrailer()));
        block.books.bookHourly(trucks.owner(), trucks.id(), Category.RUNNING, carried.times(trucks.costPerUnit()));
        block.books.bookHourly(trucks.owner(), trucks.id(), Category.CO2_DIRECT, carried.times(trucks.co2PerUnit()));
    }
}
