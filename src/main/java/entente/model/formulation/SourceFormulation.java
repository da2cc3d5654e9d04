package entente.model.formulation;

import entente.lp.Linear;
import entente.model.accounts.PeakCharge;
import entente.project.component.Source;
import java.util.Arrays;

/** A source supplies up to its limit and its profile × size. One that may not spill supplies all that it can. */
record SourceFormulation(OperationBlock block, Source source) {
    void write() {
        var supplied = block.flows.outOf(source, source.carrier());
        block.limit(source, Source.LIMIT, supplied);
        PeakCharge.of(block.project, source).forEach(this::meter);
        var size = new SizeFormulation(block, source);
        var profile = block.project.profile(source);
        if (source.maySpill()) {
            size.cap(supplied, profile);
        } else {
            var output = size.write()
                    .<Rate>map(built -> step -> built.times(profile.at(step)))
                    .orElseGet(() -> Rate.of(block.timeline(source, Source.LIMIT)));
            block.requireEqual(supplied, output.minus(block.surplus(source, source.carrier())));
        }
    }

    /** Each month or year has one column for the taker's peak, which no step's flow exceeds. */
    private void meter(PeakCharge charge) {
        var peaks = new Linear[block.steps];
        for (var period : charge.periods()) {
            var peak = block.program.labelled(
                    block.program.label().as("peak"), () -> block.program.addColumn(0, Double.POSITIVE_INFINITY));
            Arrays.fill(peaks, period.from(), period.to(), peak);
            block.trims.add(peak.times(-1));
        }
        Rate paidFor = step -> peaks[step];
        block.program.write(
                block.program.label().as("peak_of_" + charge.taker()),
                () -> block.requireAtMost(
                        Rate.sum(charge.links().stream().map(block.flows::along).toList()), paidFor));
        block.traces.put(charge.peak(), paidFor);
    }
}
