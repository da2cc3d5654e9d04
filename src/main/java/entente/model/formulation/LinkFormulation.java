package entente.model.formulation;

import entente.project.contract.Link;

/** A link carries up to its limit. */
record LinkFormulation(OperationBlock block, Link link) {
    void write() {
        var flow = block.flows.along(link);
        block.limit(link, Link.LIMIT, flow);
        if (block.project.canCircle(link)) {
            block.waste.add(flow.summed(0, block.steps), block.horizon.stepHours());
        }
    }
}
