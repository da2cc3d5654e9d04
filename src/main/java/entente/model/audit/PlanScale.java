package entente.model.audit;

import entente.model.accounts.Ledger;
import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.component.Capture;
import entente.project.component.Component;
import entente.project.component.Converter;
import entente.project.component.Demand;
import entente.project.contract.Link;
import entente.project.parameter.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The size of a whole plan's flows, money and CO₂. A solver's error in any one figure follows these sizes, even where that figure is
 * near zero, as for an idle actor. So a small share of them adds to the scale of each tolerance.
 */
final class PlanScale {

    private static final double SHARE = 1e-3;

    private final Project project;
    /** By carrier, the highest flow along any link. */
    private final Map<String, Double> peaks = new HashMap<>();

    private final double money;
    private final double co2;

    PlanScale(Plan plan) {
        project = plan.project();
        project.routes()
                .forEach(link ->
                        peaks.merge(carrierOf(link), plan.flow(link.id()).peak(), Math::max));
        money = gross(plan.ledger(), true);
        co2 = gross(plan.ledger(), false);
    }

    private static double gross(Ledger ledger, boolean ofMoney) {
        return ledger.totals().stream()
                .filter(total -> total.heading().category().isMoney() == ofMoney)
                .mapToDouble(total -> Math.abs(total.amount()))
                .sum();
    }

    private String carrierOf(Link link) {
        return project.carrierOf(link).orElseThrow().id();
    }

    /** For a sum in the ledger. */
    double money() {
        return SHARE * money;
    }

    /** For a sum in the ledger. */
    double co2() {
        return SHARE * co2;
    }

    /** For the flows and levels of a link or a component. It is zero for a demand, which must be met however small it is. */
    double flowAt(Element element) {
        if (element instanceof Link link) {
            return SHARE * peaks.getOrDefault(carrierOf(link), 0.0);
        }
        if (element instanceof Capture capture) {
            var converter = project.get(capture.converter(), Converter.class);
            return SHARE * converter.co2PerOutput() * peaks.getOrDefault(converter.output(), 0.0);
        }
        if (!(element instanceof Component component) || component instanceof Demand) {
            return 0;
        }
        double peak = Stream.concat(component.inputs().stream(), component.outputs().stream())
                .mapToDouble(carrier -> peaks.getOrDefault(carrier, 0.0))
                .reduce(0, Math::max);
        return SHARE
                * peak
                * (component.stock().isPresent() ? Math.max(1, project.horizon().stepHours()) : 1);
    }
}
