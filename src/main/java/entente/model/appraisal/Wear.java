package entente.model.appraisal;

import entente.model.Trace;
import entente.model.plan.Plan;
import entente.project.component.Converter;
import entente.project.contract.Link;
import entente.project.time.OperatingCase;
import entente.project.time.Timeline;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A converter that wears by the hours for which it is on, whatever its load. Where the plan keeps its state, as it does for every actor's converter,
 * the ledger has all of that wear. Otherwise the ledger has the wear of its hours at full load, and what part load adds is known only once there is a plan.
 */
public record Wear(Plan plan, Converter converter) {
    /** It is on in a step in which it runs above this share of its size. */
    private static final double ON = 1e-3;

    /** Those that are built and wear so. */
    public static List<Wear> of(Plan plan) {
        return plan.project().all(Converter.class).stream()
                .filter(converter -> converter.wearPerUnit() > 0 && plan.size(converter.id()) > 0)
                .map(converter -> new Wear(plan, converter))
                .toList();
    }

    private List<Link> links() {
        var project = plan.project();
        return project.links().stream()
                .filter(link -> (converter.isSizedByOutput() ? link.from() : link.to()).equals(converter.id())
                        && project.carrierOf(link).orElseThrow().id().equals(converter.sizedCarrier()))
                .toList();
    }

    /** Within the horizon, and expected over any scenarios. */
    public double hoursOn() {
        if (converter.running().hasState()) {
            return plan.timeline(converter.id(), Trace.Measure.ON).sum()
                    * plan.project().horizon().stepHours()
                    / plan.size(converter.id());
        }
        var horizon = plan.project().horizon();
        double least = ON * plan.size(converter.id());
        double hours = 0;
        for (var operatingCase :
                links().isEmpty() ? List.<OperatingCase>of() : plan.project().operatingCases()) {
            var flows = links().stream()
                    .map(link -> plan.timeline(new Trace(link.id(), Trace.Measure.FLOW, operatingCase)))
                    .toList();
            hours += plan.project().shareOf(operatingCase)
                    * horizon.stepHours()
                    * Timeline.mean(
                                    flows,
                                    DoubleStream.generate(() -> 1)
                                            .limit(flows.size())
                                            .toArray())
                            .stream()
                            .filter(load -> load > least)
                            .count();
        }
        return hours;
    }

    /** What its hours cost within the horizon, beyond what the ledger has. */
    public double partLoadCost() {
        var project = plan.project();
        if (converter.running().hasState()) {
            return 0;
        }
        if (project.hasPeriods()) {
            return project.periods().stream()
                    .mapToDouble(period -> project.shareOf(period)
                            * new Wear(plan.in(period), project.in(period).get(converter.id(), Converter.class))
                                    .partLoadCost())
                    .sum();
        }
        double whole = converter.size().orElseThrow().cost().of(plan.size(converter.id()))
                * hoursOn()
                / converter.values().number(Converter.LIFETIME_HOURS);
        return Math.max(
                0,
                whole
                        - converter.wearPerUnit()
                                * links().stream().mapToDouble(plan::quantity).sum());
    }
}
