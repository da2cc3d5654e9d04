package entente.model.formulation;

import entente.model.Trace;
import entente.project.component.Carrier;
import entente.project.component.Demand;
import entente.project.time.Horizon;
import java.util.Objects;

/** The demands of a carrier together may go without a share of their total. Written after every component. */
record PoolFormulation(OperationBlock block, Carrier carrier) {
    void write() {
        var demands = block.project.pooledDemands(carrier);
        if (!demands.isEmpty()) {
            var unserved = Rate.sum(demands.stream()
                    .map(demand ->
                            Objects.requireNonNull(block.traces.get(new Trace(demand.id(), Trace.Measure.UNSERVED))))
                    .toList());
            var wanted = Rate.sum(demands.stream()
                    .map(demand -> Rate.of(block.timeline(demand, Demand.DEMAND)))
                    .toList());
            block.limitTotals(
                    carrier,
                    Carrier.UNSERVED_SHARE,
                    block.horizon.spans(Horizon.Interval.HORIZON),
                    unserved,
                    wanted.times(carrier.unservedShare()));
        }
    }
}
