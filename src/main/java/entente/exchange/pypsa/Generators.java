package entente.exchange.pypsa;

import entente.exchange.draft.Bus;
import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.component.Outlet;
import entente.project.component.Source;
import entente.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** A generator becomes a source, or an outlet where it takes power. With a rule on how it runs, it becomes a converter that burns a fuel. */
final class Generators {
    private final Network network;
    private final ProjectDraft draft;
    private final Map<String, DraftElement> fuels = new HashMap<>();

    Generators(Network network) {
        this.network = network;
        draft = network.draft;
    }

    /**
     * A generator as its bus sees it, whatever its sign.
     *
     * @param scale the flow for each unit of its nominal power
     * @param lowest a share of its size, which is negative where it may take power
     * @param co2 in kg for each unit that it gives
     */
    private record Supply(
            Asset asset, Bus bus, double scale, Varying lowest, Varying highest, Varying price, Varying co2) {}

    void add(Asset asset) throws BadInput {
        var supply = supply(asset);
        var fixed = Capacities.fixed(asset, "p_nom");
        var operation = network.operation(asset);
        var lowest = supply.lowest;
        var highest = supply.highest;
        if (lowest.lowest() < 0) {
            if (operation.needsConverter()) {
                draft.remarks.leftOut(asset.subject, "pypsa.twoWayRules");
            }
            if (fixed.isPresent()) {
                addRanges(supply, fixed.getAsDouble() * supply.scale);
            } else {
                addOptimisedTaker(supply);
            }
        } else if (!operation.needsConverter()
                && (lowest.is(0) || lowest.isSameAs(highest))
                && Double.isFinite(fixed.orElse(0))) {
            addSource(supply);
        } else if (!operation.needsConverter() && fixed.isPresent()) {
            addRanges(supply, fixed.getAsDouble() * supply.scale);
        } else {
            addPlant(supply, operation);
        }
    }

    private Supply supply(Asset asset) throws BadInput {
        double sign = asset.number("sign", 1);
        if (sign == 0) {
            throw asset.error(Text.of("exchange.zero", "sign"));
        }
        var lowest = network.share(asset, "p_min_pu", 0);
        var highest = network.share(asset, "p_max_pu", 1);
        double fuelCo2 = network.co2Of(asset.text("carrier"));
        var co2 = fuelCo2 == 0
                ? Varying.ZERO
                : asset.varying("efficiency", 1).map(efficiency -> fuelCo2 / efficiency / sign);
        return new Supply(
                asset,
                network.bus(asset, "bus"),
                Math.abs(sign),
                sign > 0 ? lowest : highest.times(-1),
                sign > 0 ? highest : lowest.times(-1),
                asset.varying("marginal_cost", 0).times(1 / sign),
                co2);
    }

    private DraftElement source(Supply supply, String name) {
        return draft.source(name, supply.bus).set(Source.PRICE, supply.price).set(Source.CO2, supply.co2);
    }

    private DraftElement outlet(Supply supply) {
        if (supply.co2.lowest() < 0) {
            draft.remarks.leftOut(supply.asset.subject, "outOfRange", "co2_emissions");
        }
        return draft.sink(ComponentKind.OUTLET, Text.of("exchange.name.sale", supply.asset.name), supply.bus)
                .set(Outlet.PRICE, supply.price)
                .set(Outlet.AVOIDED_CO2, supply.co2.positivePart());
    }

    private void addSource(Supply supply) throws BadInput {
        var source = source(supply, supply.asset.name)
                .set(Source.PROFILE, supply.highest.positivePart())
                .set(Source.MAY_SPILL, !supply.lowest.isSameAs(supply.highest));
        network.capacities.size(source, supply.asset, "p_nom", supply.scale);
        draft.remarks.took(supply.asset.subject, source);
    }

    /** With a fixed size, any range is the sum of what must flow and of what may flow, in each direction. */
    private void addRanges(Supply supply, double size) {
        var mustGive = supply.lowest.positivePart();
        var mustTake = supply.highest.times(-1).positivePart();
        var mayGive = supply.highest.positivePart().with(mustGive, (all, forced) -> Math.max(0, all - forced));
        var mayTake = supply.lowest.times(-1).positivePart().with(mustTake, (all, forced) -> Math.max(0, all - forced));
        String name = supply.asset.name;
        var parts = new ArrayList<DraftElement>();
        if (!mayGive.is(0)) {
            parts.add(source(supply, name).set(Source.LIMIT, mayGive.times(size)));
        }
        if (!mayTake.is(0)) {
            parts.add(outlet(supply).set(Outlet.LIMIT, mayTake.times(size)));
        }
        if (!mustGive.is(0)) {
            parts.add(source(supply, Text.of("exchange.name.mustRun", name))
                    .set(Source.LIMIT, mustGive.times(size))
                    .set(Source.MAY_SPILL, false));
        }
        if (!mustTake.is(0)) {
            parts.add(draft.sink(ComponentKind.DEMAND, name, supply.bus)
                    .set(Demand.DEMAND, mustTake.times(size))
                    .set(Demand.PRICE, supply.price)
                    .set(Outlet.AVOIDED_CO2, supply.co2.positivePart()));
        }
        draft.remarks.took(supply.asset.subject, parts.toArray(DraftElement[]::new));
    }

    /** One optimised size cannot serve a source and an outlet together. */
    private void addOptimisedTaker(Supply supply) throws BadInput {
        if (supply.highest.highest() > 0) {
            draft.remarks.leftOut(supply.asset.subject, "pypsa.oneWay");
            addSource(supply);
            return;
        }
        if (!supply.highest.is(0)) {
            draft.remarks.leftOut(supply.asset.subject, "noCounterpart", "p_max_pu");
        }
        var outlet = outlet(supply);
        network.capacities.size(
                outlet, supply.asset, "p_nom", -supply.scale * supply.asset.steady("p_min_pu", supply.lowest));
        draft.remarks.took(supply.asset.subject, outlet);
    }

    private void addPlant(Supply supply, RunningRules operation) throws BadInput {
        var asset = supply.asset;
        var efficiency = asset.varying("efficiency", 1);
        double yield = efficiency.isConstant() && efficiency.at(0) > 0 ? efficiency.at(0) : 1;
        var fuel = fuels.computeIfAbsent(
                asset.text("carrier"),
                carrier -> draft.carrier(
                        carrier.isEmpty() ? Text.of("exchange.name.anyFuel") : Text.of("exchange.name.fuel", carrier),
                        "MWh"));
        var supplier = draft.component(ComponentKind.SOURCE, Text.of("exchange.name.fuel", asset.name), fuel)
                .set(Source.PRICE, supply.price.times(yield))
                .set(Source.CO2, supply.co2.times(yield));
        var plant = draft.converter(asset.name, new Bus(supplier, fuel), supply.bus, yield)
                .set(Converter.SIZED_BY, Converter.Side.OUTPUT);
        network.capacities.size(plant, asset, "p_nom", supply.scale);
        operation.applyTo(plant, supply.lowest, supply.highest.positivePart());
        draft.remarks.took(asset.subject, plant, supplier);
    }
}
