package entente.model.formulation;

import entente.model.Trace.Measure;
import entente.project.component.Demand;
import entente.project.time.Horizon;
import java.util.List;

/** A demand is served in every step, by its links or its fallback, but for an allowed share of its total. */
record DemandFormulation(OperationBlock block, Demand demand) {
    void write() {
        var wanted = Rate.of(block.timeline(demand, Demand.DEMAND));
        var linked = block.flows.into(demand, demand.carrier());
        var served =
                demand.hasFallback() ? Rate.sum(List.of(linked, block.decide(demand, Measure.FALLBACK)::at)) : linked;
        block.meet(demand, Demand.DEMAND, served, wanted.minus(unserved(wanted)).minus(block.shortfall(demand)));
    }

    private Rate unserved(Rate wanted) {
        if (demand.unservedShare() == 0) {
            return block.project.isPooled(demand) ? block.decide(demand, Measure.UNSERVED)::at : Rate.ZERO;
        }
        Rate unserved = block.decide(demand, Measure.UNSERVED)::at;
        var horizon = block.horizon.spans(Horizon.Interval.HORIZON);
        block.limitTotals(demand, Demand.UNSERVED_SHARE, horizon, unserved, wanted.times(demand.unservedShare()));
        return unserved;
    }
}
