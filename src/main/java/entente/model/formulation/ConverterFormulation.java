package entente.model.formulation;

import entente.model.accounts.Discounting;
import entente.model.accounts.Ledger;
import entente.project.component.Converter;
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
        var output = throughput.times(converter.outputPerInput());
        for (var port : block.flows.portsToBalance(converter)) {
            block.requireEqual(
                    block.flows.through(port),
                    throughput.times(Flows.ratio(converter, port)).minus(block.flows.thrownAway(converter, port)));
        }
        if (block.allowsShortfalls) {
            limitSurpluses();
        }
        var sized = converter.isSizedByOutput() ? output : throughput;
        new SizeFormulation(block, converter).cap(sized);
        if (converter.wearPerUnit() > 0) {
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
        return block.flows.throughput(converter).times(converter.outputPerInput() * converter.co2PerOutput());
    }
}
