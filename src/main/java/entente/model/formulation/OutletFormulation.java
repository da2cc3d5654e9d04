package entente.model.formulation;

import entente.lp.Columns;
import entente.model.Trace;
import entente.project.Outlet;

/** An outlet takes any flow up to its limit and its size, but none while the source on its connection gives any. */
record OutletFormulation(Draft draft, Outlet outlet) {
    void write() {
        var taken = draft.flows.into(outlet, outlet.carrier());
        draft.limit(outlet, Outlet.LIMIT, taken);
        new OutsideSales(draft, outlet, outlet.carrier()).book(draft.timeline(outlet, Outlet.PRICE));
        draft.waste.add(taken.summed(0, draft.steps), draft.horizon.stepHours());
        new SizeFormulation(draft, outlet).cap(taken);
        outlet.connection()
                .ifPresent(source -> draft.opposed.add(new Draft.Opposed(
                        meter(new Flows.Port(source, outlet.carrier(), false), Trace.Measure.CHARGE),
                        meter(new Flows.Port(outlet.id(), outlet.carrier(), true), Trace.Measure.DISCHARGE),
                        1)));
    }

    /** The flow through the port as one column in each step, which a solve can close. */
    private Columns meter(Flows.Port port, Trace.Measure direction) {
        var columns = draft.flows.onlyColumns(port).orElseGet(() -> {
            var own = draft.design.addSteps();
            draft.requireEqual(own::at, draft.flows.through(port));
            return own;
        });
        draft.trace(outlet, direction, columns::at);
        return columns;
    }
}
