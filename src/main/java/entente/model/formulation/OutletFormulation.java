package entente.model.formulation;

import entente.lp.ColumnRange;
import entente.model.Trace;
import entente.project.component.Outlet;
import entente.project.parameter.Parameter;

/** An outlet takes any flow up to its limit and its size, but none while the source on its connection gives any. */
record OutletFormulation(OperationBlock block, Outlet outlet) {
    void write() {
        var taken = block.flows.into(outlet, outlet.carrier());
        block.limit(outlet, Outlet.LIMIT, taken);
        block.waste.add(taken.summed(0, block.steps), block.horizon.stepHours());
        new SizeFormulation(block, outlet).cap(taken);
        outlet.connection()
                .ifPresent(source -> block.opposed.add(new OperationBlock.Opposed(
                        meter(new Flows.Port(source, outlet.carrier(), false), Trace.Measure.CHARGE),
                        meter(new Flows.Port(outlet.id(), outlet.carrier(), true), Trace.Measure.DISCHARGE),
                        1)));
    }

    /** The flow through the port as one column in each step, which a solve can close. */
    private ColumnRange meter(Flows.Port port, Trace.Measure direction) {
        var columns = block.flows.onlyColumns(port).orElseGet(() -> {
            var own = block.addSteps(Parameter.keyword(direction));
            block.requireEqual(own::at, block.flows.through(port));
            return own;
        });
        block.trace(outlet, direction, columns::at);
        return columns;
    }
}
