package entente.model.formulation;

import entente.project.component.Junction;

/** A junction gives what it takes. */
record JunctionFormulation(OperationBlock block, Junction junction) {
    void write() {
        block.requireEqual(
                block.flows.into(junction, junction.carrier()), block.flows.outOf(junction, junction.carrier()));
    }
}
