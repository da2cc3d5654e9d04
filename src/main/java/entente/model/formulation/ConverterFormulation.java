package entente.model.formulation;

import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.project.component.Converter;
import entente.project.component.Running;
import entente.project.time.Timeline;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A converter's ports all flow in fixed ratios to its throughput, the flow of its main input. */
record ConverterFormulation(OperationBlock block, Converter converter) {
    /** The dearest step of a round costs this share of the wear more than the cheapest. */
    private static final double PREFERENCE = 1e-3;

    private static final double ROUND_HOURS = 4;

    void write() {
        var throughput = block.flows.throughput(converter);
        var output = block.flows.output(converter);
        for (var port : block.flows.portsToBalance(converter)) {
            block.requireEqual(
                    block.flows.through(port),
                    block.flows.at(converter, port).minus(block.flows.thrownAway(converter, port)));
        }
        if (block.allowsShortfalls) {
            limitSurpluses();
        }
        var sized = converter.isSizedByOutput() ? output : throughput;
        var state = block.flows.stateOf(converter);
        var size = new SizeFormulation(block, converter);
        if (state.isEmpty() || converter.isSet(Running.AVAILABILITY)) {
            size.cap(sized, block.timeline(converter, Running.AVAILABILITY));
        }
        state.ifPresent(
                columns -> new RunningFormulation(block, columns, size.write().orElseThrow()).write());
        if (converter.isSet(Running.RAMP_UP) || converter.isSet(Running.RAMP_DOWN)) {
            // A start or a stop may jump the minimum load, so only the load above it is held to the ramps.
            var aboveMinimum = state.map(columns ->
                            sized.minus(columns.on().times(converter.running().minLoad())))
                    .orElse(sized);
            block.limitRamps(
                    converter,
                    Running.RAMP_UP,
                    Running.RAMP_DOWN,
                    aboveMinimum,
                    size.write().orElseThrow());
        }
        if (converter.wearPerUnit() > 0 && state.isEmpty()) {
            preferFullLoad(sized.times(converter.wearPerUnit()));
        }
    }

    /**
     * A converter that wears by its hours should run at full load or not at all, but among steps of equal cost a solver may
     * spread the load. So each step gets a tiny price of its own, which rises
     * within rounds of a few hours. The one cheapest plan then fills the first steps of each round, and leaves the rest off.
     */
    private void preferFullLoad(Rate wear) {
        int round = (int) Math.max(4, Math.round(ROUND_HOURS / block.horizon.stepHours()));
        var jitter = new SplittableRandom(1);
        var ranks = Timeline.of(IntStream.range(0, block.steps)
                .mapToDouble(step -> (step % round + jitter.nextDouble()) / round)
                .toArray());
        block.preferences.add(
                wear.times(ranks).summed(0, block.steps),
                PREFERENCE
                        * block.horizon.stepHours()
                        * Discounting.of(block.project).moneyFactor());
    }

    /** No more is thrown away than is made, and a main output that is thrown away has still caused its CO₂. */
    private void limitSurpluses() {
        converter.outputs().forEach(carrier -> block.requireAtMost(Rate.ZERO, block.flows.outOf(converter, carrier)));
        block.books.countForQuota(
                new Ledger.Heading(converter.owner(), converter.id(), Ledger.Category.CO2_DIRECT),
                block.surplus(converter, converter.output()).times(converter.co2PerOutput()));
    }

    /** Kilograms of CO₂ an hour, before any capture. */
    Rate emitted() {
        return block.flows.output(converter).times(converter.co2PerOutput());
    }
}
