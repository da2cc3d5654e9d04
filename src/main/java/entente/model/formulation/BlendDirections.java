package entente.model.formulation;

import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.formulation.Directions.Rule;
import entente.model.plan.Addition;
import entente.model.plan.KeptPlan;
import entente.numerics.Tolerances;
import entente.project.Project;
import entente.project.component.Component;
import entente.project.component.GasStorage;
import entente.project.component.Size;
import entente.project.time.OperatingCase;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two plans cannot be blended if one charges a lossy storage in a step in which the other discharges it, or if they
 * differ in a whole-number choice. Where a work depends on the pressure, no two can.
 */
record BlendDirections(Project project, List<KeptPlan> plans) implements Directions {

    @Override
    public BitSet toClose(double[] values, Rule rule) {
        return clashing(values);
    }

    /** The heaviest plan stays, and each lighter one that fits. Once any has to go, so do all that would not fit. */
    BitSet clashing(double[] values) {
        // Reading every plan's timelines is slow, so the few plans with a weight are checked first.
        return misfits(values, Tolerances.NEGLIGIBLE_BLEND_WEIGHT).isEmpty() ? new BitSet() : toFollow(values);
    }

    @Override
    public BitSet toFollow(double[] values) {
        return misfits(values, Double.NEGATIVE_INFINITY);
    }

    /** Of the plans with more than this weight, those that do not fit the heavier ones. */
    private BitSet misfits(double[] values, double above) {
        var lossy = Stream.concat(
                        project.components().stream().filter(Component::mustFlowOneWay),
                        project.all(GasStorage.class).stream()
                                .filter(vessel ->
                                        vessel.compresses() && !IdleCompression.canBeRemoved(project, vessel)))
                .flatMap(storage ->
                        project.operatingCases().stream().map(each -> new Trace(storage.id(), Measure.CHARGE, each)))
                .toList();
        var discrete = project.components().stream()
                .filter(component -> project.periods().stream()
                        .anyMatch(period -> project.in(period)
                                .get(component.id(), Component.class)
                                .size()
                                .filter(Size::isDiscrete)
                                .isPresent()))
                .toList();
        var nonlinear = project.all(GasStorage.class).stream()
                .filter(GasStorage::isNonlinear)
                .toList();
        boolean standsAlone = Blends.hasKinkedPlant(project);
        var kept = new ArrayList<KeptPlan>();
        var charging = new BitSet();
        var discharging = new BitSet();
        var closed = new BitSet();
        IntStream.range(0, lossy.isEmpty() && discrete.isEmpty() && !standsAlone ? 0 : plans.size())
                .filter(column -> values[column] > above)
                .boxed()
                .sorted(Comparator.comparing(column -> -values[column]))
                .forEachOrdered(column -> {
                    var plan = plans.get(column);
                    var charges = steps(plan, lossy, Measure.CHARGE);
                    var discharges = steps(plan, lossy, Measure.DISCHARGE);
                    boolean differs = !kept.isEmpty()
                            && (standsAlone
                                    || !choices(kept.get(0), discrete).equals(choices(plan, discrete))
                                    || nonlinear.stream()
                                            .anyMatch(vessel -> size(plan, vessel) + size(kept.get(0), vessel) > 0));
                    if (differs || charges.intersects(discharging) || discharges.intersects(charging)) {
                        closed.set(column);
                    } else {
                        kept.add(plan);
                        charging.or(charges);
                        discharging.or(discharges);
                    }
                });
        return closed;
    }

    private static double size(KeptPlan plan, Component component) {
        return plan.sizes().getOrDefault(component.id(), 0.0);
    }

    /** For each component, how many units it has, or else whether it is built. */
    private List<Long> choices(KeptPlan plan, List<Component> discrete) {
        var choices = new ArrayList<Long>();
        for (var component : discrete) {
            var size = component.size().orElseThrow();
            double before = size.existing();
            for (var period : project.periods()) {
                double chosen = plan.size(
                        component.id(),
                        new OperatingCase(
                                period, project.scenariosOrBase().get(0).id()));
                choices.add(Math.round(size.wholeUnits()
                        .map(units -> units.count(chosen))
                        .orElse(Math.signum(Addition.between(before, chosen)))));
                before = chosen;
            }
        }
        return choices;
    }

    private static BitSet steps(KeptPlan plan, List<Trace> lossy, Measure direction) {
        var steps = new BitSet();
        for (int storage = 0; storage < lossy.size(); storage++) {
            var rate = plan.timeline(new Trace(
                    lossy.get(storage).element(), direction, lossy.get(storage).operatingCase()));
            for (int step = 0; step < rate.capacity(); step++) {
                if (rate.get(step) > Tolerances.NEGLIGIBLE_AMOUNT) {
                    steps.set(step * lossy.size() + storage);
                }
            }
        }
        return steps;
    }
}
