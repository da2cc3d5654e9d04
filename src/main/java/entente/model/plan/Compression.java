package entente.model.plan;

import entente.model.Trace.Measure;
import entente.project.Scenario;
import entente.project.component.GasStorage;
import entente.project.parameter.Range;
import entente.project.time.Timeline;
import java.util.List;

/** What a gas storage goes through in a plan: its pressures, and the exact work beside the work that was optimised. */
public final class Compression {
    public final Plan plan;
    public final GasStorage vessel;

    /** In bar: at the start, and then at the end of each step. */
    public final Timeline pressure;

    /** In kW, as the solve counted it. */
    public final Timeline power;

    /** In kW: the work integrated over each step's rise in pressure. */
    public final Timeline exactPower;

    public Compression(Plan plan, GasStorage vessel) {
        this.plan = plan;
        this.vessel = vessel;
        var gas = vessel.gas();
        var level = plan.timeline(vessel.id(), Measure.LEVEL);
        var charge = plan.timeline(vessel.id(), Measure.CHARGE);
        // With stages, the levels are those of a mean year, and so is the volume.
        double volume = vessel.volume(plan.project().periods().stream()
                .mapToDouble(period -> plan.project().shareOf(period) * plan.size(vessel.id(), period))
                .sum());
        var range = Range.between(vessel.lowestPressure(), vessel.highestPressure());
        var pressures = Timeline.generate(
                level.length(), step -> range.nearest(volume > 0 ? gas.pressure(level.at(step) / volume) : 0));
        pressure = pressures;
        power = plan.timeline(vessel.id(), Measure.POWER);
        var project = plan.project();
        var scenarios = project.scenarios();
        exactPower = project.hasPeriods()
                ? Timeline.mean(
                        project.periods().stream()
                                .map(plan::in)
                                .map(then -> new Compression(
                                                then, then.project().get(vessel.id(), GasStorage.class))
                                        .exactPower)
                                .toList(),
                        project.periods().stream().mapToDouble(project::shareOf).toArray())
                : !scenarios.isEmpty()
                        ? Timeline.mean(
                                scenarios.stream()
                                        .map(scenario -> new Compression(plan.in(scenario), vessel).exactPower)
                                        .toList(),
                                scenarios.stream().mapToDouble(Scenario::weight).toArray())
                        : Timeline.generate(
                                charge.length(),
                                step -> charge.at(step) > 0
                                        ? charge.at(step) * gas.meanWork(pressures.at(step), pressures.at(step + 1))
                                        : 0);
    }

    /** One for each gas storage that is built and has a compressor. */
    public static List<Compression> of(Plan plan) {
        return vessels(plan).stream()
                .map(vessel -> new Compression(plan, vessel))
                .toList();
    }

    public static List<GasStorage> vessels(Plan plan) {
        return plan.project().all(GasStorage.class).stream()
                .filter(vessel -> vessel.compresses() && plan.size(vessel.id()) > 0)
                .toList();
    }

    /** In kWh over the horizon. */
    public double work() {
        return power.sum() * plan.project().horizon().stepHours();
    }

    public double exactWork() {
        return exactPower.sum() * plan.project().horizon().stepHours();
    }

    public double heat() {
        return work() * vessel.values().number(GasStorage.HEAT_SHARE);
    }
}
