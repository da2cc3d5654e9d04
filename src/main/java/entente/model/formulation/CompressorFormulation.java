package entente.model.formulation;

import entente.project.component.Carrier;
import entente.project.component.Compressor;

/** A compressor gives the gas that it takes, and draws the work for each kilogram, up to its size. */
record CompressorFormulation(OperationBlock block, Compressor compressor) {
    void write() {
        var gas = block.flows.into(compressor, compressor.carrier());
        block.requireEqual(gas, block.flows.outOf(compressor, compressor.carrier()));
        var power = gas.times(compressor.work()
                * block.project.get(compressor.powerCarrier(), Carrier.class).perKwh());
        block.requireEqual(block.flows.into(compressor, compressor.powerCarrier()), power);
        new SizeFormulation(block, compressor).cap(power);
    }
}
