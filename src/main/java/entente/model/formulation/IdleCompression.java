package entente.model.formulation;

import entente.model.Trace;
import entente.model.Trace.Measure;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.component.GasStorage;
import entente.project.component.Source;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where one plan fills a vessel and another draws on it, their blend fills only the difference, and must then buy less
 * power. That is simple where the work is one mean, and the power comes straight from sources that are no other actor's.
 */
final class IdleCompression {
    private final Project project;
    private final Map<Trace, double[]> sums;
    private final List<GasStorage> vessels;

    IdleCompression(Project project, Map<Trace, double[]> sums) {
        this.project = project;
        this.sums = sums;
        vessels = project.all(GasStorage.class).stream()
                .filter(vessel -> canBeRemoved(project, vessel))
                .toList();
    }

    static boolean canBeRemoved(Project project, GasStorage vessel) {
        return project.scenarios().isEmpty()
                && !project.hasPeriods()
                && vessel.compresses()
                && !vessel.isNonlinear()
                && vessel.heatCarrier().isEmpty()
                && supplies(project, vessel).stream()
                        .allMatch(link -> project.origin(link).isSupply()
                                && !project.origin(link).isSet(Source.PEAK_CHARGE)
                                && project.contractOn(link).isEmpty());
    }

    private static List<Link> supplies(Project project, GasStorage vessel) {
        return project.links().stream()
                .filter(link -> link.to().equals(vessel.id())
                        && project.carrierOf(link).orElseThrow().id().equals(vessel.powerCarrier()))
                .toList();
    }

    private double[] sum(Element element, Measure measure) {
        return Objects.requireNonNull(sums.get(new Trace(element.id(), measure)));
    }

    /** Once charge and discharge have been set off against each other. */
    void remove() {
        for (var vessel : vessels) {
            double work = vessel.bandWorks()[0];
            double[] power = sum(vessel, Measure.POWER);
            double[] charge = sum(vessel, Measure.CHARGE);
            var flows = supplies(project, vessel).stream()
                    .map(link -> sum(link, Measure.FLOW))
                    .toList();
            for (int step = 0; step < power.length; step++) {
                double needed = power[step] > 0 ? Math.min(1, work * charge[step] / power[step]) : 1;
                power[step] *= needed;
                for (double[] flow : flows) {
                    flow[step] *= needed;
                }
            }
        }
    }

    /** The plan with the ledger of its flows as they now are. */
    Plan rebooked(Plan plan) {
        return vessels.isEmpty() ? plan : plan.rebooked();
    }
}
