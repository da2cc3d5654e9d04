package entente.model.formulation;

import entente.lp.Linear;
import entente.model.Trace.Measure;
import entente.project.Link;

/** A link carries up to its limit. On a contract the buyer pays the seller for each unit. */
record LinkFormulation(Draft draft, Link link) {
    void write() {
        var flow = draft.flows.along(link);
        draft.trace(link, Measure.FLOW, flow);
        draft.limit(link, Link.LIMIT, flow);
        if (draft.project.canCircle(link)) {
            draft.waste.add(flow.summed(0, draft.steps), draft.horizon.stepHours());
        }
        if (draft.project.isContract(link)) {
            var payment = new Payment(draft.project, link, draft.program, draft.books);
            if (link.values().typedNumber(Link.PRICE).isPresent()) {
                payment.forQuantity(overHorizon(flow));
            } else {
                payment.book(overHorizon(flow.times(draft.timeline(link, Link.PRICE))));
            }
        }
    }

    private Linear overHorizon(Rate rate) {
        return rate.summed(0, draft.steps).times(draft.horizon.stepHours());
    }
}
