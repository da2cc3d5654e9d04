package entente.model.formulation;

import entente.project.component.Trucks;

/** A fleet delivers what it takes, up to what its trailers can shuttle.  */
record TrucksFormulation(OperationBlock block, Trucks trucks) {
    void write() {
        var carried = block.flows.outOf(trucks, trucks.carrier());
        block.requireEqual(carried, block.flows.into(trucks, trucks.carrier()));
        new SizeFormulation(block, trucks).cap(carried.times(1 / trucks.ratePerTrailer()));
    }
}
