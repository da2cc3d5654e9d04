package entente.model.formulation;

import entente.model.Ledger.Category;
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
            var payment = flow.times(draft.timeline(link, Link.PRICE));
            String buyer = draft.project.destination(link).owner();
            String seller = draft.project.origin(link).owner();
            draft.books.bookHourly(buyer, link.id(), Category.CONTRACT_PAYMENTS, payment);
            draft.books.bookHourly(seller, link.id(), Category.CONTRACT_INCOME, payment.times(-1));
        }
    }
}
