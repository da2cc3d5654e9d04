package entente.exchange.cairn;

import entente.exchange.draft.DraftElement;
import entente.exchange.draft.ProjectDraft;
import entente.exchange.draft.Varying;
import entente.project.check.BadInput;
import entente.project.component.Size;
import entente.project.component.Storage;
import java.util.List;

/** Cairn's StorageGen becomes a storage. */
record Stocks(Site site, ProjectDraft draft) {
    void add(Box box) throws BadInput {
        var terminal = site.soleTerminal(box, "Flow|FlowUnit").orElse(null);
        if (terminal == null) {
            return;
        }
        if (terminal.port().gain() != 1) {
            draft.remarks.approximated(box.name, "outOfRange", terminal.port().name() + " coeff");
        }
        if (terminal.port().cost() != 0
                || box.number("VariableOpex", 0) != 0
                || !site.co2At(box, terminal.port()).is(0)) {
            draft.remarks.leftOut(box.name, "cairn.netFlow");
        }
        var storage = draft.storage(box.name, terminal.bus(), Varying.of(box.number("StoragePrice", 0)), Varying.ZERO);
        site.place(storage, box);
        site.valuation.size(storage, box, box.number("MaxEsto", -1e8), 1);
        storage.set(
                        Storage.MAX_CHARGE,
                        site.shares(box, "UseProfileAllowCharge", "ComponentAvailability")
                                .times(box.number("MaxFlowCharge", 1e8)))
                .set(
                        Storage.MAX_DISCHARGE,
                        site.shares(box, "UseProfileAllowDischarge", "ComponentAvailability")
                                .times(box.number("MaxFlowDischarge", 1e8)));
        for (String key : List.of("MinFlowCharge", "MinFlowDischarge")) {
            if (box.number(key, 0) != 0) {
                draft.remarks.leftOut(box.name, "noCounterpart", key);
            }
        }
        loseAsCairnDoes(storage, box);
        limitLevel(storage, box);
    }

    /** Cairn takes a step's loss from the level after the step, and Entente from the level before. The efficiencies make up for that. */
    private void loseAsCairnDoes(DraftElement storage, Box box) throws BadInput {
        double hours = draft.horizon().stepHours();
        double efficiency = box.number("Eta", 1);
        double kept = 1 / (1 + box.number("KLoss", 0) * hours);
        storage.set(Storage.SELF_DISCHARGE, 1 - Math.pow(kept, 1 / hours));
        if (efficiency <= kept) {
            storage.set(Storage.CHARGE_EFFICIENCY, efficiency * kept)
                    .set(Storage.DISCHARGE_EFFICIENCY, efficiency / kept);
        } else {
            storage.set(Storage.CHARGE_EFFICIENCY, efficiency).set(Storage.DISCHARGE_EFFICIENCY, efficiency);
            draft.remarks.approximated(box.name, "cairn.loss");
        }
        if (!box.flag("FlowDirection", true) && efficiency < 1) {
            draft.forbidsWaste(box.name, "oneDirection");
        }
    }

    private void limitLevel(DraftElement storage, Box box) throws BadInput {
        boolean hasShares = box.flag("AddSocConstraints", false);
        double least = box.number("MinEsto", 0);
        double size = storage.get(Size.SIZE).at(0);
        if (least != 0 && Double.isInfinite(size)) {
            draft.remarks.leftOut(box.name, "noCounterpart", "MinEsto");
        }
        double floor = Math.max(hasShares ? box.number("MinSOC", 0) : 0, least == 0 ? 0 : least / size);
        double ceiling = hasShares ? box.number("MaxSOC", 1) : 1;
        storage.set(Storage.MIN_LEVEL, floor).set(Storage.MAX_LEVEL, ceiling);
        double start = box.number("InitSOC", 0.5);
        if (start >= 0) {
            storage.set(Storage.START_LEVEL, Math.max(floor, Math.min(ceiling, start)));
            if (start < floor || start > ceiling) {
                draft.remarks.approximated(box.name, "outOfRange", "InitSOC");
            }
        }
        // The level at the end is given as a multiple of the level at the start.
        double end = box.number("FinalSOC", 1);
        boolean isStrict = box.flag("ImposeStrictFinalSOC", false);
        if (end <= 0 || (start == 0 && !isStrict)) {
            storage.set(Storage.CYCLE, Storage.Cycle.NONE);
        } else if (end != 1 && start != 0) {
            draft.remarks.approximated(box.name, "cairn.finalLevel");
        } else if (!isStrict) {
            draft.forbidsWaste(box.name, "cairn.endsFuller");
        }
    }
}
