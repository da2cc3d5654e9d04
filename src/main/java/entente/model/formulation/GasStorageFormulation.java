package entente.model.formulation;

import entente.lp.Linear;
import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.project.component.Carrier;
import entente.project.component.GasStorage;
import entente.project.component.Toll;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A storage whose compressor draws power for each kilogram that goes in, and gives off heat. */
record GasStorageFormulation(OperationBlock block, GasStorage vessel) {
    /** The limits on the work lie a little outside its true range, so that any true work leaves them room. */
    private static final double MARGIN = 1e-3;

    void write() {
        var stock = new StorageFormulation(block, vessel.stock().orElseThrow());
        int trims = block.trims.size();
        stock.write(vessel.compresses() || Toll.isOn(vessel));
        if (vessel.isNonlinear()) {
            // Taking out idle stock or idle volume afterwards would change the pressures, and so the work.
            block.trims.subList(trims, block.trims.size()).clear();
        }
        Rate power = vessel.compresses() ? compress(stock.size()) : Rate.ZERO;
        block.trace(vessel, Measure.POWER, power);
        block.traces.putIfAbsent(new Trace(vessel.id(), Measure.COMPRESSOR), Rate.ZERO);
        block.requireEqual(block.flows.into(vessel, vessel.powerCarrier()), power.times(perKwh(vessel.powerCarrier())));
        vessel.heatCarrier()
                .ifPresent(heat -> block.requireAtMost(
                        block.flows.outOf(vessel, heat),
                        power.times(vessel.values().number(GasStorage.HEAT_SHARE) * perKwh(heat))));
    }

    private double perKwh(String carrier) {
        return block.project.get(carrier, Carrier.class).perKwh();
    }

    private Rate traced(Measure measure) {
        return Objects.requireNonNull(block.traces.get(new Trace(vessel.id(), measure)));
    }

    /** Returns the power, in kW. */
    private Rate compress(Linear size) {
        var charge = traced(Measure.CHARGE);
        double[] works = vessel.model() == GasStorage.WorkModel.EXACT_PRESSURE
                ? new double[] {
                    vessel.gas().work(vessel.lowestPressure()), vessel.gas().work(vessel.highestPressure())
                }
                : vessel.bandWorks();
        double most = (1 + MARGIN) * works[works.length - 1];
        Rate power = vessel.isNonlinear() ? withinRange(charge, (1 - MARGIN) * works[0], most) : charge.times(works[0]);
        if (vessel.isNonlinear()) {
            block.vessels.add(new Vessel(vessel, block.steps, size, traced(Measure.LEVEL), charge, power));
        }
        sizeCompressor(power, most);
        return power;
    }

    /** The program alone knows only the range of the work, which makes its optimum a true bound. {@link Vessel} narrows it. */
    private Rate withinRange(Rate charge, double least, double most) {
        var extra = block.addSteps("extra_work");
        block.requireAtMost(extra::at, charge.times(most - least));
        return Rate.sum(List.of(charge.times(least), extra::at));
    }

    /** No compressor is larger than one that fills the vessel in a step. */
    private void sizeCompressor(Rate power, double mostWork) {
        var staged = block.sizing.compressors.computeIfAbsent(vessel.id(), id -> writeCompressor(mostWork));
        block.requireAtMost(power, step -> staged.in(block.stage));
        block.trace(vessel, Measure.COMPRESSOR, step -> staged.in(block.stage));
        block.trims.add(0, staged.shrinking(block.stage));
    }

    private StagedSize writeCompressor(double mostWork) {
        var sizing = block.sizing;
        var volume = Objects.requireNonNull(sizing.sizes.get(vessel.id()));
        var columns = new ArrayList<Integer>();
        var before = Linear.ZERO;
        for (int stage = 0; stage < sizing.stages.size(); stage++) {
            var then = sizing.stages.get(stage).get(vessel.id(), GasStorage.class);
            columns.add(sizing.addColumn(SizingVariables.role("compressor", stage), 0, Double.POSITIVE_INFINITY));
            var size = Linear.column(columns.get(stage));
            var added = size.minus(before);
            var largest = volume.in(stage).times(mostWork / block.horizon.stepHours());
            sizing.program.requireAtMost(size, largest);
            if (stage > 0) {
                sizing.program.write(
                        sizing.program.label().shared(), () -> sizing.program.requireAtLeast(added, Linear.ZERO));
            }
            sizing.books.bookInvestment(
                    then, sizing.vintage(stage), added.times(then.values().number(GasStorage.COMPRESSOR_CAPEX)));
            sizing.waste.add(size);
            before = size;
        }
        return new StagedSize(columns);
    }
}
