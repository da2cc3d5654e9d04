package entente.model.formulation;

import entente.project.Outlet;

/** An outlet takes any flow up to its limit. */
record OutletFormulation(Draft draft, Outlet outlet) {
    void write() {
        var taken = draft.flows.into(outlet, outlet.carrier());
        draft.limit(outlet, Outlet.LIMIT, taken);
        new OutsideSales(draft, outlet, outlet.carrier()).book(draft.timeline(outlet, Outlet.PRICE));
        draft.waste.add(taken.summed(0, draft.steps), draft.horizon.stepHours());
    }
}
