package entente.model.formulation;

import entente.lp.Linear;
import entente.project.ContractRules;
import entente.project.QuantitySpan;
import entente.project.component.Source;
import entente.project.contract.Contract;
import entente.project.contract.Terms;
import java.util.List;

/** What a contract must carry and may carry: its least and largest quantities, and a source's output as it is produced. */
record ContractDuties(OperationBlock block, Contract contract) {
    /** What a rolling operator gives to keep up with a least quantity, as a multiple of the price of waste. That is far more than any real cost. */
    private static final double PACE_WEIGHT = 1e8;

    void write() {
        var terms = contract.terms();
        var flow = block.flows.along(contract.link());
        if (terms.has(Terms.MAX_QUANTITY)) {
            block.limitQuantity(terms, spans(), flow);
        }
        if (terms.has(Terms.MIN_QUANTITY)) {
            var counted = Rate.sum(List.of(flow, block.shortfall(contract)));
            block.program.write(
                    block.program.label().as(Terms.MIN_QUANTITY.key()),
                    () -> spans().forEach(span -> requireLeast(span, counted)));
        }
        if (terms.has(Terms.SHARE_OF_OUTPUT)) {
            block.program.write(
                    block.program.label().as(Terms.SHARE_OF_OUTPUT.key()),
                    () -> block.requireEqual(
                            Rate.sum(List.of(flow, block.shortfall(contract))),
                            output(new ContractRules(block.project)
                                            .producer(terms.link())
                                            .orElseThrow())
                                    .times(terms.number(Terms.SHARE_OF_OUTPUT))));
        }
    }

    private List<QuantitySpan> spans() {
        return QuantitySpan.of(block.project, contract.terms().period());
    }

    private void requireLeast(QuantitySpan span, Rate flow) {
        double pace =
                span.share() * contract.terms().number(Terms.MIN_QUANTITY) / (span.steps() * block.horizon.stepHours());
        if (block.sizing.keptSteps == 0) {
            block.program.requireAtLeast(flow.summed(span.from(), span.to()), Linear.constant(pace * span.steps()));
            return;
        }
        // A window cannot see the period's end. So it carries over how far it is ahead of an even pace, and catches up
        // where it can.
        var lead = Linear.ZERO;
        for (int step = span.from(); step < span.to(); step++) {
            var ahead = block.program.addColumnAt(step);
            var behind = step + 1 < span.to() ? block.program.addColumnAt(step) : Linear.ZERO;
            block.program.requireEqual(
                    ahead.minus(behind), lead.plus(flow.at(step)).minus(Linear.constant(pace)));
            block.waste.add(behind, (step + 1) % block.sizing.keptSteps == 0 ? PACE_WEIGHT : 1);
            lead = ahead.minus(behind);
        }
    }

    /** What the source could give. One with a limit beside its size has a fixed size. */
    private Rate output(Source source) {
        var limit = block.timeline(source, Source.LIMIT);
        var profile = block.project.profile(source);
        if (source.isSet(Source.LIMIT)) {
            return step -> Linear.constant(Math.min(
                    limit.at(step),
                    source.size().map(size -> size.highest() * profile.at(step)).orElse(Double.POSITIVE_INFINITY)));
        }
        var size = new SizeFormulation(block, source).write().orElseThrow();
        return step -> size.times(profile.at(step));
    }
}
