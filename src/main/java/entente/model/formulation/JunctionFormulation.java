package entente.model.formulation;

import entente.project.Junction;

/** A junction gives what it takes. */
record JunctionFormulation(Draft draft, Junction junction) {
    void write() {
        draft.requireEqual(
                draft.flows.into(junction, junction.carrier()), draft.flows.outOf(junction, junction.carrier()));
    }
}
