package entente.model.formulation;

import entente.lp.Linear;
import entente.model.Trace.Measure;
import entente.project.contract.Link;

/** A link carries up to its limit. On a contract the buyer pays the seller for each unit. */
record LinkFormulation(OperationBlock block, Link link) {
    void write() {
        var flow = block.flows.along(link);
        block.trace(link, Measure.FLOW, flow);
        block.limit(link, Link.LIMIT, flow);
        if (block.project.canCircle(link)) {
            block.waste.add(flow.summed(0, block.steps), block.horizon.stepHours());
        }
        var contract = block.project.contractOn(link);
        if (contract.isPresent()) {
            var payment = new Payment(block.project, contract.get(), block.program, block.books);
            if (link.values().typedNumber(Link.PRICE).isPresent()) {
                payment.forQuantity(overHorizon(flow));
            } else {
                payment.book(overHorizon(flow.times(block.timeline(link, Link.PRICE))));
            }
        }
    }

    private Linear overHorizon(Rate rate) {
        return rate.summed(0, block.steps).times(block.horizon.stepHours());
    }
}
