package entente.model.formulation;

import entente.lp.Linear;
import entente.model.Trace.Measure;
import entente.project.component.Storage;
import entente.project.time.Horizon;
import java.util.HashMap;
import java.util.Map;

/** A storage carries its level from step to step, within its limits, and returns to its start as its cycle asks. */
final class StorageFormulation {
    private final OperationBlock block;
    private final Storage storage;
    private final double hours;
    private final Linear size;

    /** The level at the start of each step, and last at the end of the horizon. */
    private final Linear[] level;

    /** The column of each level that has one of its own. */
    private final Map<Integer, Integer> levelColumns = new HashMap<>();

    private final Rate before;
    private final Rate after;

    StorageFormulation(OperationBlock block, Storage storage) {
        this.block = block;
        this.storage = storage;
        hours = block.horizon.stepHours();
        size = new SizeFormulation(block, storage).write().orElseThrow();
        level = new Linear[block.steps + 1];
        before = step -> level[step];
        after = step -> level[step + 1];
    }

    void write() {
        write(storage.mustFlowOneWay());
    }

    Linear size() {
        return size;
    }

    /** Where charging has a price of its own, charge and discharge must be apart. */
    void write(boolean keepsDirectionsApart) {
        chooseLevels();
        var intake = block.flows.into(storage, storage.carrier()).minus(block.flows.outOf(storage, storage.carrier()));
        if (keepsDirectionsApart) {
            splitIntake(intake);
        } else {
            // Without losses a discharge is a negative charge, and the plan shows the positive part of each.
            carryLevel(intake.times(hours), Rate.ZERO);
            limitRates(intake, intake.times(-1));
            block.tracePositivePart(storage, Measure.CHARGE, intake);
            block.tracePositivePart(storage, Measure.DISCHARGE, intake.times(-1));
        }
        block.limitRamps(storage, Storage.RAMP_UP, Storage.RAMP_DOWN, intake.times(-1), size);
        limitLevel();
    }

    /** Each level is a column, except where the cycle makes it the start level again. */
    private void chooseLevels() {
        var everyLevel = new Linear.Sum();
        var startLevel = storage.startLevel();
        level[0] = startLevel.isPresent() ? size.times(startLevel.getAsDouble()) : newLevel(0, everyLevel);
        boolean daily = storage.cycle() == Storage.Cycle.DAY;
        var cycles = block.horizon.spans(daily ? Horizon.Interval.DAY : Horizon.Interval.HORIZON);
        for (var cycle : cycles) {
            for (int step = cycle.from() + 1; step <= cycle.to(); step++) {
                boolean closes = step == cycle.to() && storage.cycle() != Storage.Cycle.NONE;
                level[step] = closes ? level[0] : newLevel(step, everyLevel);
            }
        }
        if (storage.cycle() != Storage.Cycle.NONE) {
            block.cycles.add(new StorageCycle(level[0], levelColumns, cycles));
        }
        block.trace(storage, Measure.LEVEL, before);

        var stock = everyLevel.total();
        if (startLevel.isEmpty()) {
            block.trims.add(stock.times(-1));
        }
        block.trims.add(new SizeFormulation(block, storage)
                .shrinking()
                .minus(stock.times(startLevel.orElse(storage.minLevel()))));
    }

    /** The level at the start of a step is decided in the step before it, and the start level in the first. */
    private Linear newLevel(int step, Linear.Sum everyLevel) {
        levelColumns.put(step, block.program.columns());
        var column = block.program.labelled(
                block.program.label().as("level"), () -> block.program.addColumnAt(Math.max(0, step - 1)));
        everyLevel.add(column);
        return column;
    }

    private void splitIntake(Rate intake) {
        var chargeColumns = block.decide(storage, Measure.CHARGE);
        var dischargeColumns = block.decide(storage, Measure.DISCHARGE);
        Rate charge = chargeColumns::at;
        Rate discharge = dischargeColumns::at;
        block.requireEqual(intake, charge.minus(discharge));

        var stored = charge.times(storage.chargeEfficiency() * hours);
        var drawn = discharge.times(hours / storage.dischargeEfficiency());
        carryLevel(stored, drawn);
        limitRates(charge, discharge);

        if (storage.losesOnRoundTrip()) {
            // Each direction must be possible without the other, so a full or an empty storage cannot burn energy.
            block.requireAtMost(stored, highest().minus(kept()));
            block.requireAtMost(drawn, kept());
        }

        double roundTrip = storage.chargeEfficiency() * storage.dischargeEfficiency();
        block.opposed.add(new OperationBlock.Opposed(chargeColumns, dischargeColumns, roundTrip));
        block.waste.add(charge.summed(0, block.steps), hours);
    }

    /** What is kept from the last step, plus what is stored, less what is drawn. */
    private void carryLevel(Rate stored, Rate drawn) {
        var kept = kept();
        var missing = block.shortfall(storage)
                .minus(block.surplus(storage, storage.carrier()))
                .times(hours);
        block.requireEqual(
                after,
                step -> kept.at(step)
                        .plus(stored.at(step))
                        .minus(drawn.at(step))
                        .plus(missing.at(step)));
    }

    private Rate kept() {
        return before.times(Math.pow(1 - storage.selfDischarge(), hours));
    }

    private Rate highest() {
        return step -> size.times(storage.maxLevel());
    }

    private void limitLevel() {
        block.requireAtMost(after, highest());
        if (storage.minLevel() > 0) {
            block.limit(storage, Storage.MIN_LEVEL, step -> size.times(storage.minLevel()), after);
        }
        storage.values()
                .typedNumber(Storage.REQUIRED_LEVEL)
                .ifPresent(share -> block.limitTotals(
                        storage,
                        Storage.REQUIRED_LEVEL,
                        storage.dueSteps(block.horizon).stream()
                                .map(step -> new Horizon.Span(step, step + 1))
                                .toList(),
                        step -> size.times(share),
                        after));
        if (storage.startLevel().isEmpty() && storage.cycle() == Storage.Cycle.NONE) {
            block.program.requireAtMost(level[0], size.times(storage.maxLevel()));
            block.program.requireAtLeast(level[0], size.times(storage.minLevel()));
        }
    }

    private void limitRates(Rate charge, Rate discharge) {
        block.limit(storage, Storage.MAX_CHARGE, charge);
        block.limit(storage, Storage.MAX_DISCHARGE, discharge);
        if (Double.isFinite(storage.chargeRate())) {
            block.limit(storage, Storage.CHARGE_RATE, charge, step -> size.times(storage.chargeRate()));
        }
        if (Double.isFinite(storage.dischargeRate())) {
            block.limit(storage, Storage.DISCHARGE_RATE, discharge, step -> size.times(storage.dischargeRate()));
        }
    }
}
