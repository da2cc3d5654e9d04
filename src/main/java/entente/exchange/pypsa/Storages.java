package entente.exchange.pypsa;

import entente.exchange.draft.Bus;
import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.component.ComponentKind;
import entente.project.component.Converter;
import entente.project.component.Running;
import entente.project.component.Size;
import entente.project.component.Source;
import entente.project.component.Storage;
import entente.project.parameter.Parameter;
import entente.text.Phrases;
import entente.text.Text;

/** Stores and storage units become storages. A storage unit with an inflow becomes a reservoir with a turbine and a pump. */
record Storages(Network network, ProjectDraft draft) {
    void addStore(Asset store) throws BadInput {
        var price = store.varying("marginal_cost", 0);
        var storage = draft.storage(store.name, network.bus(store, "bus"), price.times(-1), price);
        network.capacities.size(storage, store, "e_nom", 1);
        double floor = share(store, "e_min_pu", 0);
        storage.set(Storage.MIN_LEVEL, floor).set(Storage.MAX_LEVEL, share(store, "e_max_pu", 1));
        carryLevel(storage, store, "e_cyclic", "e_initial");
        draft.remarks.took(store.subject, storage);
    }

    private double share(Asset asset, String attribute, double fallback) throws BadInput {
        double share = asset.number(attribute, fallback);
        if (share < 0 || share > 1) {
            draft.remarks.approximated(asset.subject, "outOfRange", attribute);
        }
        return Math.max(0, Math.min(1, share));
    }

    void addUnit(Asset unit) throws BadInput {
        var bus = network.bus(unit, "bus");
        double hours = unit.number("max_hours", 1);
        var power = Capacities.fixed(unit, "p_nom");
        if (power.isPresent() && unit.differs("inflow", 0)) {
            addReservoir(unit, bus, power.getAsDouble(), hours);
            return;
        } else if (hours <= 0) {
            draft.remarks.leftOut(unit.subject, "outOfRange", "max_hours");
            return;
        }
        var price = unit.varying("marginal_cost", 0);
        if (price.lowest() < 0) {
            draft.remarks.approximated(unit.subject, "outOfRange", "marginal_cost");
        }
        var storage = draft.storage(unit.name, bus, Varying.ZERO, price.positivePart());
        network.capacities.size(storage, unit, "p_nom", hours);
        limitRate(storage, unit, "p_min_pu", -1, Storage.MAX_CHARGE, Storage.CHARGE_RATE);
        limitRate(storage, unit, "p_max_pu", 1, Storage.MAX_DISCHARGE, Storage.DISCHARGE_RATE);
        double in = unit.number("efficiency_store", 1);
        double out = unit.number("efficiency_dispatch", 1);
        if (in == 0) {
            storage.set(Storage.MAX_CHARGE, 0);
        } else {
            storage.set(Storage.CHARGE_EFFICIENCY, in);
        }
        storage.set(Storage.DISCHARGE_EFFICIENCY, out);
        if (in * out < 1) {
            draft.forbidsWaste(unit.subject, "oneDirection");
        }
        carryLevel(storage, unit, "cyclic_state_of_charge", "state_of_charge_initial");
        draft.remarks.took(unit.subject, storage);
    }

    /** The sign is that of the attribute's default: charging is negative. */
    private void limitRate(DraftElement storage, Asset unit, String attribute, int sign, Parameter flow, Parameter rate)
            throws BadInput {
        var share = unit.varying(attribute, sign).times(sign).positivePart();
        var power = Capacities.fixed(unit, "p_nom");
        if (power.isPresent()) {
            storage.set(flow, share.times(power.getAsDouble()));
        } else {
            storage.set(rate, unit.steady(attribute, share) / unit.number("max_hours", 1));
        }
    }

    private void addReservoir(Asset unit, Bus bus, double power, double hours) throws BadInput {
        var water = draft.carrier(Text.of("exchange.name.stored", unit.name), "MWh");
        var storage = draft.component(ComponentKind.STORAGE, unit.name, water).standingAt(power * hours);
        var reservoir = new Bus(storage, water);
        var inflow = draft.source(Text.of("exchange.name.inflow", unit.name), reservoir)
                .set(Source.LIMIT, unit.varying("inflow", 0));
        var turbine = draft.converter(
                        Text.of("exchange.name.discharging", unit.name),
                        reservoir,
                        bus,
                        unit.number("efficiency_dispatch", 1))
                .set(Converter.SIZED_BY, Converter.Side.OUTPUT)
                .standingAt(power)
                .set(Running.AVAILABILITY, unit.varying("p_max_pu", 1))
                .set(Converter.RUNNING_COST, unit.varying("marginal_cost", 0));
        var pumping = unit.varying("p_min_pu", -1).times(-1);
        double efficiency = unit.number("efficiency_store", 1);
        if (pumping.highest() > 0 && efficiency > 0) {
            draft.converter(Text.of("exchange.name.charging", unit.name), bus, reservoir, efficiency)
                    .standingAt(power)
                    .set(Running.AVAILABILITY, pumping.positivePart());
        }
        carryLevel(storage, unit, "cyclic_state_of_charge", "state_of_charge_initial");
        draft.remarks.took(unit.subject, storage, inflow, turbine);
    }

    private void carryLevel(DraftElement storage, Asset asset, String cyclic, String initial) throws BadInput {
        double loss = asset.number("standing_loss", 0);
        double holding = asset.number("marginal_cost_storage", 0);
        storage.set(Storage.SELF_DISCHARGE, loss).set(Storage.HOLDING_COST, Math.max(0, holding));
        if (holding < 0) {
            draft.remarks.leftOut(asset.subject, "outOfRange", "marginal_cost_storage");
        }
        if (asset.flag(cyclic, false)) {
            return;
        }
        if (network.countsCo2Of(asset)) {
            draft.remarks.leftOut(asset.subject, "pypsa.storedCo2");
        }
        // PyPSA spares the initial stock the first step's standing loss, and Entente does not.
        double stock =
                asset.number(initial, 0) / Math.pow(1 - loss, draft.horizon().stepHours());
        double size = storage.get(Size.SIZE).at(0);
        double wanted = stock == 0 ? 0 : stock / size;
        double level = Math.max(
                storage.get(Storage.MIN_LEVEL).at(0),
                Math.min(storage.get(Storage.MAX_LEVEL).at(0), wanted));
        storage.set(Storage.CYCLE, Storage.Cycle.NONE).set(Storage.START_LEVEL, level);
        if (level != wanted || (stock > 0 && Double.isInfinite(size))) {
            draft.remarks.approximated(asset.subject, "pypsa.initial", initial, Phrases.percent(level));
        }
    }
}
