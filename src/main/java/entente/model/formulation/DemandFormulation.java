package entente.model.formulation;

import entente.model.Trace.Measure;
import entente.project.Demand;
import entente.project.Horizon;

/** A demand is served in every step, but for an allowed share of its total. */
record DemandFormulation(Draft draft, Demand demand) {
    void write() {
        var wanted = Rate.of(draft.timeline(demand, Demand.DEMAND));
        var served = draft.flows.into(demand, demand.carrier());
        draft.meet(demand, Demand.DEMAND, served, wanted.minus(unserved(wanted)).minus(draft.shortfall(demand)));
        new OutsideSales(draft, demand, demand.carrier()).book(draft.timeline(demand, Demand.PRICE));
    }

    private Rate unserved(Rate wanted) {
        if (demand.unservedShare() == 0) {
            return draft.project.isPooled(demand) ? draft.decide(demand, Measure.UNSERVED)::at : Rate.ZERO;
        }
        Rate unserved = draft.decide(demand, Measure.UNSERVED)::at;
        var horizon = draft.horizon.spans(Horizon.Period.HORIZON);
        draft.limitTotals(demand, Demand.UNSERVED_SHARE, horizon, unserved, wanted.times(demand.unservedShare()));
        return unserved;
    }
}
