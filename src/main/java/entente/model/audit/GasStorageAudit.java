package entente.model.audit;

import entente.model.Trace.Measure;
import entente.model.plan.Compression;
import entente.model.plan.Plan;
import entente.numerics.Tolerances;
import entente.project.component.Carrier;
import entente.project.component.GasStorage;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Checks a gas storage's pressures and its compressor, beyond the mass balance that it shares with any storage. */
record GasStorageAudit(Plan plan, Ports ports, Findings findings, GasStorage vessel) {

    void run() {
        new StorageAudit(plan, ports, findings, vessel.stock().orElseThrow()).run();
        var power = plan.timeline(vessel.id(), Measure.POWER);
        double[] drawn = ports.in(vessel, vessel.powerCarrier());
        double supplyPerKw = perKwh(vessel.powerCarrier());
        double size = vessel.compresses() ? plan.compressor(vessel) : 0;
        for (int step = 0; step < drawn.length; step++) {
            findings.equal(vessel, "compressor's supply", step, drawn[step], power.at(step) * supplyPerKw);
            findings.atMost(vessel, "compressor's size", step, power.at(step), size);
        }
        vessel.heatCarrier().ifPresent(heat -> {
            double[] given = ports.out(vessel, heat);
            double heatPerKw = vessel.values().number(GasStorage.HEAT_SHARE) * perKwh(heat);
            for (int step = 0; step < given.length; step++) {
                findings.atMost(vessel, "heat", step, given[step], power.at(step) * heatPerKw);
            }
        });
        if (vessel.compresses() && plan.size(vessel.id()) > 0) {
            checkWork(new Compression(plan, vessel));
        }
    }

    private double perKwh(String carrier) {
        return plan.project().get(carrier, Carrier.class).perKwh();
    }

    private void checkWork(Compression run) {
        var level = plan.timeline(vessel.id(), Measure.LEVEL);
        double volume = vessel.volume(plan.size(vessel.id()));
        var gas = vessel.gas();
        for (int step = 0; step < level.length(); step++) {
            // The pressures are cut to their range, so a mass beyond it shows here.
            findings.equal(vessel, "pressure", step, level.at(step), volume * gas.density(run.pressure.at(step)));
        }
        if (vessel.model() == GasStorage.WorkModel.EXACT_PRESSURE) {
            findings.atMost(
                    vessel,
                    "exact work",
                    0,
                    Math.abs(run.work() - run.exactWork()),
                    Tolerances.AUDIT_EXACT_WORK * run.exactWork(),
                    level.length());
            double peak = run.exactPower.peak();
            IntStream.range(0, run.power.length())
                    .forEach(step -> findings.atMost(
                            vessel,
                            "exact power",
                            step,
                            Math.abs(run.power.at(step) - run.exactPower.at(step)),
                            Tolerances.AUDIT_EXACT_WORK * peak));
        } else {
            checkBands(run);
        }
    }

    private void checkBands(Compression run) {
        var edges = vessel.edges();
        double[] works = vessel.bandWorks();
        double edge = vessel.highestPressure() * Tolerances.AUDIT_BAND_EDGE * (1 + 1 / plan.size(vessel.id()));
        DoubleUnaryOperator workAt = pressure -> works[
                (int) edges.subList(1, works.length).stream()
                        .filter(inner -> inner < pressure)
                        .count()];
        var charge = plan.timeline(vessel.id(), Measure.CHARGE);
        for (int step = 0; step < charge.length(); step++) {
            double before = run.pressure.at(step);
            double after = run.pressure.at(step + 1);
            double least =
                    charge.at(step) * (workAt.applyAsDouble(before - edge) + workAt.applyAsDouble(after - edge)) / 2;
            double most =
                    charge.at(step) * (workAt.applyAsDouble(before + edge) + workAt.applyAsDouble(after + edge)) / 2;
            findings.atMost(vessel, "least power", step, least, run.power.at(step));
            findings.atMost(vessel, "most power", step, run.power.at(step), most);
        }
    }
}
