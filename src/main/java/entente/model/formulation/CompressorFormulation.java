package entente.model.formulation;

import entente.project.Carrier;
import entente.project.Compressor;

/** A compressor gives the gas that it takes, and draws the work for each kilogram, up to its size. */
record CompressorFormulation(Draft draft, Compressor compressor) {
    void write() {
        var gas = draft.flows.into(compressor, compressor.carrier());
        draft.requireEqual(gas, draft.flows.outOf(compressor, compressor.carrier()));
        var power = gas.times(compressor.work()
                * draft.project.get(compressor.powerCarrier(), Carrier.class).perKwh());
        draft.requireEqual(draft.flows.into(compressor, compressor.powerCarrier()), power);
        new SizeFormulation(draft, compressor).cap(power);
    }
}
