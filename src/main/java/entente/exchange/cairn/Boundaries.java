package entente.exchange.cairn;

import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.component.ComponentKind;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.component.Size;
import entente.project.component.Source;
import java.util.regex.Pattern;

/** Grids, sources and loads: the components through which a carrier enters or leaves the study. */
record Boundaries(Site site, ProjectDraft draft) {
    void addGrid(Box grid) throws BadInput {
        var terminal = site.soleTerminal(grid, "GridFlow").orElse(null);
        if (terminal == null) {
            return;
        }
        boolean supplies = grid.text("Direction").isEmpty()
                ? !terminal.port().takes()
                : grid.text("Direction").equals("ExtractFromGrid");
        double most = grid.number("MaxFlow", 1e4);
        double scale = Math.abs(terminal.port().coefficient());
        var part = boundary(
                grid, terminal, supplies, ComponentKind.OUTLET, gridPrice(grid, terminal, supplies ? "Buy" : "Sell"));
        var limit = site.shares(grid, "UseProfileGrid", "ComponentAvailability")
                .times(Math.abs(most * grid.number("Weight", 1)));
        if (grid.flag("AddVariableMaxFlow", false)) {
            limit = limit.with(
                    site.series(grid, "UseVariableMaximumGridFlow", Site.flowUnit(terminal))
                            .orElse(limit),
                    Math::min);
        }
        part.set(supplies ? Source.LIMIT : Outlet.LIMIT, limit.times(scale));
        if (site.valuation.burdens(grid, false)) {
            site.valuation.size(part, grid, most, scale);
        }
        if (grid.number("MinFlow", 0) != 0) {
            draft.remarks.leftOut(grid.name, "noCounterpart", "MinFlow");
        }
        // The price of the other direction is never paid.
        grid.passOver(Pattern.compile(".*(Buy|Sell)Price"));
    }

    /** The side is Buy or Sell. A grid with no price of its own takes its carrier's. */
    private Varying gridPrice(Box grid, Site.Terminal terminal, String side) throws BadInput {
        double factor = grid.number("PriceMultiplier", 1);
        if (grid.flag("UseConstantPrice", false)) {
            return Varying.of(factor * grid.number("Constant" + side + "Price", 0));
        }
        String key = "UseProfile" + side + "Price";
        return site.series(grid.text(key).isEmpty() ? terminal.carrier() : grid, key, site.priceUnit(terminal))
                .orElse(Varying.of(terminal.carrier().number(side + "Price", 0)))
                .times(factor);
    }

    /** A source, or else a sink of this kind. The price is paid for what a source gives, and earned for what a sink takes. */
    private DraftElement boundary(Box box, Site.Terminal terminal, boolean supplies, ComponentKind sink, Varying price)
            throws BadInput {
        double perFlow = 1 / Math.abs(terminal.port().coefficient());
        if (terminal.port().coefficient() < 0) {
            draft.remarks.approximated(box.name, "outOfRange", terminal.port().name() + " coeff");
        }
        var co2 = site.co2At(box, terminal.port());
        double running = terminal.port().cost() + box.number("VariableOpex", 0);
        var paid = price.with(
                        co2,
                        (listed, emitted) ->
                                listed + (supplies ? 1 : -1) * (running + site.valuation.co2Price() * emitted))
                .times(perFlow);
        DraftElement part;
        if (supplies) {
            part = draft.source(box.name, terminal.bus())
                    .set(Source.PRICE, paid)
                    .set(Source.CO2, co2.times(perFlow));
        } else {
            part = draft.sink(sink, box.name, terminal.bus())
                    .set(sink == ComponentKind.DEMAND ? Demand.PRICE : Outlet.PRICE, paid)
                    .set(Outlet.AVOIDED_CO2, co2.times(-perFlow).positivePart());
            if (co2.highest() > 0) {
                draft.remarks.leftOut(box.name, "cairn.co2OfSink");
            }
        }
        site.place(part, box);
        return part;
    }

    /** Its flow is its weight times its series, and it must all be given or taken. */
    void addSourceOrLoad(Box box) throws BadInput {
        var terminal = site.soleTerminal(box, "SourceLoadFlow|(IN|OUT)PUTFlux1").orElse(null);
        if (terminal == null) {
            return;
        }
        boolean supplies = box.text("Direction").isEmpty()
                ? !terminal.port().takes()
                : box.text("Direction").equals("Source");
        var given =
                site.series(box, "UseProfileLoadFlux", Site.flowUnit(terminal)).orElse(Varying.ZERO);
        var flow = given.with(site.shares(box, "ComponentAvailability"), (each, share) -> each * share)
                .positivePart()
                .times(Math.abs(terminal.port().coefficient()));
        if (given.lowest() < 0) {
            draft.remarks.approximated(box.name, "outOfRange", "UseProfileLoadFlux");
        }
        var price = box.flag("AddVariableCostModel", false)
                ? site.series(box, "UseProfileEnergyPrice", site.priceUnit(terminal))
                        .orElse(Varying.ZERO)
                : Varying.ZERO;
        var part = boundary(box, terminal, supplies, ComponentKind.DEMAND, price);
        double weight = box.number("Weight", 1);
        double mostWeight = given.highest() > 0
                ? Math.abs(box.number("MaxFlow", Double.POSITIVE_INFINITY)) / given.highest()
                : Double.POSITIVE_INFINITY;
        if (weight > mostWeight) {
            draft.remarks.leftOut(box.name, "noCounterpart", "MaxFlow");
        }
        if (supplies) {
            // A series in MW, and not in shares, gives the source its peak as its size.
            double peak = Math.max(1, flow.highest());
            site.valuation.size(
                    part.set(Source.PROFILE, flow.map(each -> each / peak)).set(Source.MAY_SPILL, false), box, 1, peak);
            if (-weight > mostWeight) {
                part.set(Size.MAX_SIZE, peak * mostWeight);
            }
        } else {
            part.set(Demand.DEMAND, flow.times(Math.abs(weight)));
            if (weight < 0) {
                draft.remarks.approximated(box.name, "cairn.optimisedLoad");
            }
            if (site.valuation.burdens(box, true)) {
                draft.remarks.leftOut(box.name, "cairn.costOfLoad");
            }
        }
        box.passOver(Pattern.compile("UseProfileEnergyPrice|LPWeightOptimization|LPModelONLY"));
    }
}
