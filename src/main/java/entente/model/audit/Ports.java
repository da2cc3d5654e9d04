package entente.model.audit;

import entente.model.plan.Plan;
import entente.project.component.Component;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What enters and leaves each component in each step, added up from the plan's links. */
final class Ports {
    private final Map<List<String>, double[]> entering = new HashMap<>();
    private final Map<List<String>, double[]> leaving = new HashMap<>();
    private final double[] nothing;

    Ports(Plan plan) {
        var project = plan.project();
        nothing = new double[project.horizon().steps()];
        for (var link : project.routes()) {
            String carrier = project.carrierOf(link).orElseThrow().id();
            var flow = plan.flow(link.id());
            double[] in = entering.computeIfAbsent(List.of(link.to(), carrier), port -> nothing.clone());
            double[] out = leaving.computeIfAbsent(List.of(link.from(), carrier), port -> nothing.clone());
            for (int step = 0; step < nothing.length; step++) {
                in[step] += flow.at(step);
                out[step] += flow.at(step);
            }
        }
    }

    double[] in(Component component, String carrier) {
        return entering.getOrDefault(List.of(component.id(), carrier), nothing);
    }

    double[] out(Component component, String carrier) {
        return leaving.getOrDefault(List.of(component.id(), carrier), nothing);
    }
}
