package entente.study.verdict;

import entente.model.plan.Plan;
import entente.project.Project;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.study.Finding;
import entente.study.FindingFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What it costs to mind the bad scenarios: the plan's figures beside those of the same study without any caution. All are in the ledger's
 * terms, and expected values count no caution.
 */
public record Caution(Figures cautious, Figures neutral) implements Finding {
    public static final FindingFormat<Caution, Saved> FORMAT = new FindingFormat<>(
            "caution",
            Caution.class,
            Saved.class,
            (found, place) -> new Saved(found.cautious, found.neutral),
            (saved, plans) -> new Caution(saved.cautious(), saved.neutral()));

    public record Saved(Figures cautious, Figures neutral) {}

    /** The total cost, and each actor's outcome by its id. */
    public record Figures(Spread totalCost, Map<String, Spread> byActor) {}

    /** A figure on average, and in the scenario that is worst for it. */
    public record Spread(double expected, double worst) {}

    public static boolean appliesTo(Project project) {
        return !project.riskOf(project.study()).isNeutral()
                || project.actors().stream()
                        .anyMatch(actor -> !project.riskOf(actor).isNeutral());
    }

    /** The project in which nobody minds risk. */
    public static Project neutral(Project project) {
        return project.withAll(Stream.<Element>concat(Stream.of(project.study()), project.actors().stream())
                .map(holder -> holder.resetting(parameter -> parameter.topic() == Parameter.Topic.RISK))
                .toList());
    }

    public static Caution of(Plan cautious, Plan neutral) {
        return new Caution(figures(cautious), figures(neutral));
    }

    private static Figures figures(Plan plan) {
        var project = plan.project();
        var each = project.scenarios().stream().map(plan::in).toList();
        var byActor = new LinkedHashMap<String, Spread>();
        for (var actor : project.actors()) {
            int sign = actor.objective().sign();
            double expected = plan.expectedOutcome(actor);
            byActor.put(
                    actor.id(),
                    new Spread(
                            expected,
                            sign
                                    * each.stream()
                                            .mapToDouble(own -> sign * own.outcome(actor))
                                            .min()
                                            .orElseThrow()));
        }
        return new Figures(
                new Spread(
                        plan.ledger().totalCost(),
                        each.stream()
                                .mapToDouble(own -> own.ledger().totalCost())
                                .max()
                                .orElseThrow()),
                byActor);
    }

    /** What the plan costs more on average. */
    public double cost() {
        return cautious.totalCost().expected() - neutral.totalCost().expected();
    }

    @Override
    public boolean isTiedToPlan() {
        return true;
    }

    @Override
    public boolean isOfTheMean() {
        return true;
    }

    @Override
    public Map<String, Object> resultKeys() {
        return Map.of("cost_of_caution", cost());
    }
}
