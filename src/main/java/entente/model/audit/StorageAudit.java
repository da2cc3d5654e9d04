package entente.model.audit;

import entente.model.Trace.Measure;
import entente.model.plan.Plan;
import entente.project.component.Storage;
import entente.project.time.Timeline;

/** Replays a storage from what its links bring and take. That leaves no room to charge and discharge at once. */
record StorageAudit(Plan plan, Ports ports, Findings findings, Storage storage) {

    void run() {
        var level = plan.timeline(storage.id(), Measure.LEVEL);
        double size = plan.size(storage.id());
        replay(level, size);
        for (int step = 0; step < level.length(); step++) {
            findings.atMost(storage, "lowest level", step, storage.minLevel() * size, level.at(step));
            findings.atMost(storage, "highest level", step, level.at(step), storage.maxLevel() * size);
        }
        storage.startLevel().ifPresent(share -> findings.equal(storage, "start level", 0, level.at(0), share * size));
        checkCycle(level);
        storage.values()
                .typedNumber(Storage.REQUIRED_LEVEL)
                .ifPresent(share -> storage.dueSteps(plan.project().horizon())
                        .forEach(step ->
                                findings.atMost(storage, "required level", step, share * size, level.at(step + 1))));
    }

    private void replay(Timeline level, double size) {
        double hours = plan.project().horizon().stepHours();
        double kept = Math.exp(hours * Math.log1p(-storage.selfDischarge()));
        double[] in = ports.in(storage, storage.carrier());
        double[] out = ports.out(storage, storage.carrier());
        boolean hasRamps = storage.isSet(Storage.RAMP_UP) || storage.isSet(Storage.RAMP_DOWN);
        var shownCharge = plan.timeline(storage.id(), Measure.CHARGE);
        var shownDischarge = plan.timeline(storage.id(), Measure.DISCHARGE);
        var maxCharge = plan.project().timeline(storage, Storage.MAX_CHARGE);
        var maxDischarge = plan.project().timeline(storage, Storage.MAX_DISCHARGE);
        for (int step = 0; step < in.length; step++) {
            double passing = in[step] + out[step];
            double charge = Math.max(0, in[step] - out[step]);
            double discharge = Math.max(0, out[step] - in[step]);
            findings.equal(storage, "charge", step, shownCharge.at(step), charge, passing);
            findings.equal(storage, "discharge", step, shownDischarge.at(step), discharge, passing);
            findings.atMost(
                    storage,
                    "highest charge",
                    step,
                    charge,
                    Math.min(maxCharge.at(step), bySize(storage.chargeRate(), size)),
                    passing);
            findings.atMost(
                    storage,
                    "highest discharge",
                    step,
                    discharge,
                    Math.min(maxDischarge.at(step), bySize(storage.dischargeRate(), size)),
                    passing);
            if (step > 0 && hasRamps) {
                checkRamps(step, (out[step] - in[step] - (out[step - 1] - in[step - 1])) / hours, size, passing);
            }
            double change = hours * (charge * storage.chargeEfficiency() - discharge / storage.dischargeEfficiency());
            double scale = level.at(step) + hours * (1 + passing) / storage.dischargeEfficiency();
            findings.equal(storage, "level", step, level.at(step + 1), kept * level.at(step) + change, scale);
        }
    }

    private void checkRamps(int step, double rise, double size, double scale) {
        findings.atMost(storage, "ramp up", step, rise, bySize(storage.values().number(Storage.RAMP_UP), size), scale);
        findings.atMost(
                storage, "ramp down", step, -rise, bySize(storage.values().number(Storage.RAMP_DOWN), size), scale);
    }

    private static double bySize(double rate, double size) {
        return Double.isInfinite(rate) ? rate : rate * size;
    }

    private void checkCycle(Timeline level) {
        var horizon = plan.project().horizon();
        if (storage.cycle() != Storage.Cycle.NONE) {
            findings.equal(storage, "cycle", horizon.steps(), level.at(horizon.steps()), level.at(0));
        }
        if (storage.cycle() == Storage.Cycle.DAY) {
            var calendar = new Calendar(horizon);
            for (int step = 1; step < horizon.steps(); step++) {
                if (calendar.beginsDay(step)) {
                    findings.equal(storage, "daily cycle", step, level.at(step), level.at(0));
                }
            }
        }
    }
}
